/** `--work` and `--cluster`: a study is run task by task, and what is finished is not run again. */
import { inTurns, oneOf, threadsOf, type Platform } from "@psec/core";
import type { SolverOptions } from "@psec/core/types";
import { counted, fail } from "@psec/dsl";
import type { Command } from "commander";
import { showStatusLine, writeMessage } from "../terminal/output.js";
import { runTask } from "./run-task.js";
import { SlurmStudy } from "./slurm.js";
import type { StudyKind } from "./tasks.js";
import { fingerprint, keyOf, WorkFolder, type Finished } from "./work-folder.js";

/** These change how a study is run or shown, and not what it finds. */
const INCIDENTAL = new Set([
  "work",
  "cluster",
  "sbatch",
  "threads",
  "quiet",
  "json",
  "csv",
  "report",
  "svg",
  "log",
  "onLog",
  "option",
  "signal",
]);

export interface StudyFlags {
  readonly work?: string;
  readonly cluster?: string;
  readonly sbatch?: readonly string[];
  readonly quiet?: boolean;
}

export function addStudyFlags(command: Command): Command {
  return command
    .option("--work <folder>", "keep the finished rows here, and run only the others")
    .option("--cluster <name>", "slurm: run the rows as a job array; needs --work")
    .option(
      "--sbatch <option>",
      "an option for sbatch, as in --sbatch=--time=10; repeatable",
      (option: string, earlier: string[] = []) => [...earlier, option],
    );
}

export function checkStudyFlags({ work, cluster, sbatch = [] }: StudyFlags): void {
  if (cluster !== undefined) oneOf("cluster", cluster, ["slurm"]);
  if (cluster !== undefined && work === undefined)
    fail("usage", "--cluster needs --work, with a folder that the nodes share");
  if (sbatch.length > 0 && cluster === undefined) fail("usage", "--sbatch needs --cluster slurm");
  const wrong = sbatch.find(
    (option) =>
      !/^-/.test(option) ||
      /^-[aJo]|^--(?:array(?!=%\d+$)|job-name|output|wrap|wait|test-only|clusters?=)/.test(option),
  );
  if (wrong !== undefined)
    fail("usage", `--sbatch cannot take '${wrong}'`, undefined, {
      hint: "give each option as one word, as in --sbatch=--time=10; psec sets the array, name and output, but --array=%8 limits how many run at once",
    });
}

class Study<Options extends SolverOptions & StudyFlags, Result> {
  private readonly tasks: { key: string; options: Options }[];
  private readonly finished = new Map<string, Finished<Result>>();
  private readonly fingerprints = new Map<string, string>();

  constructor(
    private readonly kind: StudyKind<Options, Result>,
    private readonly options: Options & { signal: AbortSignal },
    private readonly folder: WorkFolder,
  ) {
    const essential = Object.entries(options).filter(
      ([name, value]) => !INCIDENTAL.has(name) && value !== undefined,
    );
    this.tasks = kind
      .split(Object.fromEntries(essential) as Options)
      .map((own) => ({ key: keyOf(kind.name, own), options: own }));
  }

  private say(text: string): void {
    if (!this.options.quiet) writeMessage(`${text}\n`);
  }

  private get open(): { key: string; options: Options }[] {
    return [
      ...new Map(
        this.tasks.filter(({ key }) => !this.finished.has(key)).map((task) => [task.key, task]),
      ).values(),
    ];
  }

  private changedInput({ inputs = {} }: Finished<Result>): string | undefined {
    return Object.keys(inputs).find((path) => {
      if (!this.fingerprints.has(path)) this.fingerprints.set(path, fingerprint(path));
      return this.fingerprints.get(path) !== inputs[path];
    });
  }

  /** Takes what is finished and still true, and clears away what must be run again. */
  resume(): void {
    const changed = new Set<string>();
    for (const { key } of this.open) {
      const kept = this.folder.read<Finished<Result>>("rows", key);
      const path = kept && this.changedInput(kept);
      if (path !== undefined) changed.add(path);
      if (kept?.result && path === undefined && !this.kind.hasError(kept.result))
        this.finished.set(key, kept);
      else this.folder.remove("rows", key);
    }
    if (changed.size > 0)
      this.say(
        `Changed since the last run, so their rows are run again: ${[...changed].join(", ")}`,
      );
    if (this.finished.size > 0)
      this.say(
        `${this.finished.size} of ${counted(this.tasks.length, "task")} are kept from an earlier run.`,
      );
  }

  private progress(left: number): void {
    showStatusLine(
      this.options.quiet ? "" : `${this.tasks.length - left} of ${this.tasks.length} tasks done`,
    );
  }

  async runHere(platform: Platform): Promise<void> {
    const { options, open } = this;
    const { signal, onLog } = options;
    const threads = Math.max(1, Math.floor(threadsOf(options) / this.tasks.length));
    const work = async (task: (typeof open)[number]): Promise<void> => {
      const done = await runTask(this.kind, platform, { ...task.options, threads, signal, onLog });
      if (done) this.finished.set(task.key, done);
      if (done && !signal.aborted) this.folder.write("rows", task.key, done);
    };
    await inTurns(open, options, work, (done, total) => this.progress(total - done));
  }

  async runOnSlurm(): Promise<void> {
    const { options, folder, kind } = this;
    const { threads, signal } = options;
    const slurm = new SlurmStudy(folder, kind.name, options.sbatch ?? []);
    // The queue is read first, so that a task which ends meanwhile is either there or finished.
    const queued = await slurm.adopt();
    this.resume();
    const { open } = this;
    const fresh = open.filter(({ key }) => !queued.has(key));
    if (fresh.length < open.length)
      this.say(
        `Still in the queue from an earlier run: ${counted(open.length - fresh.length, "task")}.`,
      );
    if (fresh.length > 0) {
      await slurm.submit(fresh.map((task) => ({ ...task, options: { ...task.options, threads } })));
      this.say(`Submitted ${counted(fresh.length, "task")} to Slurm.`);
    }
    await slurm.wait(
      open.map(({ key }) => key),
      signal,
      (left) => this.progress(left),
    );
    this.fingerprints.clear();
    for (const task of open) {
      const done = folder.read<Finished<Result>>("rows", task.key);
      const path = done && this.changedInput(done);
      const reason =
        path === undefined
          ? `its task was lost; see ${slurm.logs.get(task.key)}`
          : `${path} changed while its task ran`;
      if (done && path === undefined) this.finished.set(task.key, done);
      else if (!signal.aborted)
        this.finished.set(task.key, {
          inputs: {},
          messages: [],
          result: kind.failed(task.options, reason),
        });
    }
  }

  /** In the order of the tasks. Each of their messages is shown once. */
  results(): Result[] {
    const all = this.tasks.flatMap(({ key }) => this.finished.get(key) ?? []);
    const messages = all
      .flatMap((done) => done.messages)
      .filter(({ severity }) => severity === "error" || !this.options.quiet);
    for (const text of new Set(messages.map((message) => message.text)))
      writeMessage(`${text}\n\n`);
    return all.map(({ result }) => result);
  }
}

export async function runStudy<Options extends SolverOptions & StudyFlags, Result>(
  kind: StudyKind<Options, Result>,
  platform: Platform,
  options: Options & { signal: AbortSignal },
  work: string,
): Promise<Result[]> {
  await kind.check(platform, options, { warn: () => undefined, print: () => undefined });
  const folder = new WorkFolder(work);
  folder.make("rows");
  const study = new Study(kind, options, folder);
  if (options.cluster === undefined) {
    study.resume();
    await study.runHere(platform);
  } else await study.runOnSlurm();
  return study.results();
}
