/** `--work` and `--cluster`: a study is run task by task, and what is finished is not run again. */
import { inTurns, threadsOf, type Platform } from "@psec/core";
import type { SolverOptions } from "@psec/core/types";
import { counted, renderDiagnostic, type Diagnostic } from "@psec/dsl";
import { showStatusLine, writeMessage } from "../terminal/output.js";
import { runTask } from "./run-task.js";
import { SlurmStudy } from "./slurm.js";
import type { TaskKind } from "./tasks.js";
import { fingerprint, keyOf, WorkFolder, type Finished, type Said } from "./work-folder.js";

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

export interface StudyOptions extends SolverOptions {
  readonly work: string;
  readonly cluster?: string;
  readonly sbatch?: readonly string[];
  readonly quiet?: boolean;
  readonly signal: AbortSignal;
}

/** Tasks of one kind, none of which needs another. */
class Round<Options extends SolverOptions, Result> {
  private readonly tasks: { key: string; options: Options }[];
  private readonly finished = new Map<string, Finished<Result>>();
  private readonly fingerprints = new Map<string, string>();

  constructor(
    private readonly study: Study,
    private readonly kind: TaskKind<Options, Result>,
    tasks: readonly Options[],
  ) {
    this.tasks = tasks.map((task) => {
      const options = Object.fromEntries(
        Object.entries(task).filter(
          ([name, value]) => !INCIDENTAL.has(name) && value !== undefined,
        ),
      ) as Options;
      return { key: keyOf(kind.noun[0], options), options };
    });
  }

  private counted(count: number): string {
    return counted(count, ...this.kind.noun);
  }

  private get open(): { key: string; options: Options }[] {
    const open = this.tasks.filter(({ key }) => !this.finished.has(key));
    return [...new Map(open.map((task) => [task.key, task])).values()];
  }

  private changedInput({ inputs = {} }: Finished<Result>): string | undefined {
    return Object.keys(inputs).find((path) => {
      if (!this.fingerprints.has(path)) this.fingerprints.set(path, fingerprint(path));
      return this.fingerprints.get(path) !== inputs[path];
    });
  }

  /** Takes what is finished and still true, and clears away what must be run again. */
  resume(): void {
    const { study, tasks } = this;
    const changed = new Set<string>();
    for (const { key } of this.open) {
      const kept = study.folder.read<Finished<Result>>("rows", key);
      const path = kept && this.changedInput(kept);
      if (path !== undefined) changed.add(path);
      if (kept?.result && path === undefined && !this.kind.hasError(kept.result))
        this.finished.set(key, kept);
      else study.folder.remove("rows", key);
    }
    if (changed.size > 0)
      study.say(
        `Changed since the last run, so their rows are run again: ${[...changed].join(", ")}`,
      );
    if (this.finished.size > 0)
      study.say(
        `Kept from an earlier run: ${this.finished.size} of ${this.counted(tasks.length)}.`,
      );
  }

  private progress(left: number): void {
    const { length } = this.tasks;
    showStatusLine(
      this.study.options.quiet ? "" : `${length - left} of ${this.counted(length)} done`,
    );
  }

  async runHere(): Promise<void> {
    const { platform, options, folder } = this.study;
    const { signal, onLog } = options;
    this.resume();
    const threads = Math.max(1, Math.floor(threadsOf(options) / this.tasks.length));
    const work = async (task: { key: string; options: Options }): Promise<void> => {
      const done = await runTask(this.kind, platform, { ...task.options, threads, signal, onLog });
      if (done) this.finished.set(task.key, done);
      if (done && !signal.aborted) folder.write("rows", task.key, done);
    };
    await inTurns(this.open, options, work, (done, total) => this.progress(total - done));
  }

  async runOnSlurm(): Promise<void> {
    const { study, kind } = this;
    const { threads, signal, sbatch = [] } = study.options;
    const slurm = new SlurmStudy(study.folder, kind.noun[0], sbatch);
    // The queue is read first, so that a task which ends meanwhile is either there or finished.
    const queued = await slurm.adopt();
    this.resume();
    const { open } = this;
    const fresh = open.filter(({ key }) => !queued.has(key));
    if (fresh.length < open.length)
      study.say(
        `Still in the queue from an earlier run: ${this.counted(open.length - fresh.length)}.`,
      );
    if (fresh.length > 0 && !signal.aborted) {
      await slurm.submit(fresh.map((task) => ({ ...task, options: { ...task.options, threads } })));
      study.say(`Submitted ${this.counted(fresh.length)} to Slurm.`);
    }
    const keys = open.map(({ key }) => key);
    await slurm.wait(keys, signal, (left) => this.progress(left));
    this.fingerprints.clear();
    for (const task of open) {
      const done = study.folder.read<Finished<Result>>("rows", task.key);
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

  results(): (Finished<Result> | undefined)[] {
    return this.tasks.map(({ key }) => this.finished.get(key));
  }
}

export class Study {
  readonly folder: WorkFolder;
  private readonly said = new Set<string>();

  constructor(
    readonly platform: Platform,
    readonly options: StudyOptions,
  ) {
    this.folder = new WorkFolder(options.work);
    this.folder.make("rows");
  }

  /** Each message is shown once. */
  private show({ severity, text }: Said): void {
    if (!this.said.has(text) && (severity === "error" || !this.options.quiet))
      writeMessage(`${text}\n`);
    this.said.add(text);
  }

  say(text: string): void {
    this.show({ severity: "note", text });
  }

  warn(diagnostic: Diagnostic): void {
    this.show({ severity: diagnostic.severity, text: `${renderDiagnostic(diagnostic)}\n` });
  }

  /** Gives the results in the tasks' order, with nothing for one that Ctrl-C kept from finishing. */
  async run<Options extends SolverOptions, Result>(
    kind: TaskKind<Options, Result>,
    tasks: readonly Options[],
  ): Promise<(Result | undefined)[]> {
    const round = new Round(this, kind, tasks);
    await (this.options.cluster === undefined ? round.runHere() : round.runOnSlurm());
    return round.results().map((done) => {
      for (const { severity, text } of done?.messages ?? [])
        this.show({ severity, text: `${text}\n` });
      return done?.result;
    });
  }
}
