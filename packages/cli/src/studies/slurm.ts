/** Runs a study's tasks as Slurm job arrays. Slurm does all the scheduling; psec only submits, and waits. */
import { setTimeout as sleep } from "node:timers/promises";
import { fail } from "@psec/dsl";
import { findProgram } from "../programs/find-program.js";
import { hashOf, type WorkFolder } from "./work-folder.js";

/** Slurm's MaxArraySize is 1001 unless a site changes it. */
const LARGEST_ARRAY = 1000;
const POLL_MILLISECONDS = { first: 500, growth: 1.1, most: 15_000 };
/** A busy controller may not answer. */
const MOST_SILENT_POLLS = 8;
/** A shared file system may show a task's file so much later than the queue shows its end. */
const LAG_MILLISECONDS = 3000;
/** The script holds nothing of the user's. What to run comes as its arguments. */
const SCRIPT = '#!/bin/sh\nexec "$@"\n';

export interface SlurmTask {
  readonly key: string;
  readonly options: object;
}

/** One job array. It is written before it is submitted, and is found again by its name. */
export interface Job {
  readonly kind: string;
  readonly cwd: string;
  readonly tasks: readonly SlurmTask[];
}

function slurm(
  name: string,
  args: readonly string[],
): Promise<{ output: string; failure?: string }> {
  const program =
    findProgram(name) ??
    fail("cluster", `cannot find Slurm's ${name}`, undefined, {
      hint: "run this where jobs are submitted",
    });
  const { execFile } = process.getBuiltinModule("node:child_process");
  return new Promise((resolve) => {
    execFile(program, args, { maxBuffer: 2 ** 28 }, (failure, output, said) =>
      resolve({ output, failure: failure ? said.trim() || failure.message : undefined }),
    );
  });
}

export class SlurmStudy {
  /** Where each task that was submitted writes its log. */
  readonly logs = new Map<string, string>();
  private readonly jobs = new Map<string, Job>();

  /** @param sbatch the user's own options */
  constructor(
    private readonly folder: WorkFolder,
    private readonly kind: string,
    private readonly sbatch: readonly string[],
  ) {}

  /** The tasks that are waiting or running, by key, each with its id. If Slurm does not answer, what it said. */
  private async queued(): Promise<Map<string, string> | string> {
    const found = new Map<string, string>();
    if (this.jobs.size === 0) return found;
    const names = [...this.jobs.keys()].map((id) => `psec-${id}`);
    const { output, failure } = await slurm("squeue", [
      "--all",
      "--noheader",
      "--array",
      `--name=${names.join()}`,
      "--format=%j %K %i",
    ]);
    for (const [, id, index, element] of output.matchAll(/^psec-(\w+) (\d+) (\S+)/gm)) {
      const key = this.jobs.get(id)?.tasks[Number(index)]?.key;
      if (key === undefined) continue;
      found.set(key, element);
      this.logs.set(key, this.folder.pathOf("logs", `${id}-${index}.log`));
    }
    return failure ?? found;
  }

  private silence(said: string): never {
    return fail("cluster", "Slurm's queue cannot be read", undefined, {
      notes: [said],
      hint: "tasks that were submitted go on; run this command again",
    });
  }

  /** The keys of the tasks that an earlier command left in the queue. */
  async adopt(): Promise<ReadonlySet<string>> {
    for (const id of this.folder.names("jobs")) {
      const job = this.folder.read<Job>("jobs", id);
      if (job) this.jobs.set(id, job);
    }
    const queued = await this.queued();
    return typeof queued === "string" ? this.silence(queued) : new Set(queued.keys());
  }

  async submit(tasks: readonly SlurmTask[]): Promise<void> {
    const { folder } = this;
    folder.make("jobs", "logs");
    const script = folder.pathOf("jobs", "task.sh");
    folder.writeText(script, SCRIPT);
    for (let first = 0; first < tasks.length; first += LARGEST_ARRAY) {
      const job = {
        kind: this.kind,
        cwd: process.cwd(),
        tasks: tasks.slice(first, first + LARGEST_ARRAY),
      };
      const id = hashOf(`${folder.path} ${process.pid} ${Date.now()} ${first}`).slice(0, 12);
      folder.write("jobs", id, job);
      const limit =
        this.sbatch.map((option) => /^--array=(%\d+)$/.exec(option)?.[1]).findLast(Boolean) ?? "";
      const { failure } = await slurm("sbatch", [
        ...this.sbatch.filter((option) => !option.startsWith("--array")),
        ...[`--array=0-${job.tasks.length - 1}${limit}`, `--job-name=psec-${id}`],
        `--output=${folder.pathOf("logs", id).replaceAll("%", "%%")}-%a.log`,
        ...[script, process.execPath, process.argv[1], "task", folder.path, id],
      ]);
      if (failure) {
        folder.remove("jobs", id);
        fail("cluster", "sbatch refused the job", undefined, { notes: failure.split("\n") });
      }
      this.jobs.set(id, job);
      job.tasks.forEach(({ key }, index) =>
        this.logs.set(key, folder.pathOf("logs", `${id}-${index}.log`)),
      );
    }
  }

  /** Until none of the tasks is in the queue. At the signal, it cancels them. */
  async wait(
    keys: readonly string[],
    signal: AbortSignal,
    onLeft: (count: number) => void,
  ): Promise<void> {
    for (
      let [pause, silent] = [POLL_MILLISECONDS.first, 0];
      ;
      pause = Math.min(POLL_MILLISECONDS.most, pause * POLL_MILLISECONDS.growth)
    ) {
      const queued = await this.queued();
      if (typeof queued !== "string") {
        const left = keys.flatMap((key) => queued.get(key) ?? []);
        if (left.length === 0) break;
        if (signal.aborted) return void (await slurm("scancel", left));
        onLeft(left.length);
        silent = 0;
      } else if (++silent === MOST_SILENT_POLLS) this.silence(queued);
      await sleep(pause, undefined, { signal }).catch(() => undefined);
    }
    const kept = new Set(this.folder.names("rows"));
    if (!signal.aborted && !keys.every((key) => kept.has(key))) await sleep(LAG_MILLISECONDS);
  }
}
