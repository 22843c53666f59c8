import { INTERRUPTED_REASON, reasonToStop, type Engine, type Stopping } from "@psec/solvers";
import type { Platform } from "../platform/platform.js";
import type { Reporter } from "./reporter.js";

/** Steps run on for this long, before waiting events are let in. */
const SLICE_MILLISECONDS = 100;
/** What is allowed for reporting on work that has used up its time. */
const WIND_UP_MILLISECONDS = 700;

/** Thrown in place of the result of work that a time limit or an interruption ended. The message is the reason. */
export class CutShort extends Error {}

/** Runs a job's synchronous work under its time limit and its signal. Work that they end throws `CutShort`. */
export class Pacer {
  /** @param limits if absent, all work runs to its end */
  constructor(
    readonly platform: Platform,
    readonly reporter: Reporter,
    private readonly limits?: { readonly engine: Engine; readonly stopping: Stopping },
  ) {}

  private get isInterrupted(): boolean {
    return this.limits?.stopping.signal?.aborted ?? false;
  }

  silenced(): Pacer {
    return new Pacer(this.platform, { warn: () => undefined, print: () => undefined }, this.limits);
  }

  private runAtOnce<Value>(work: () => Value): Value {
    if (this.limits === undefined) return work();
    const { engine, stopping } = this.limits;
    const done = engine.within(stopping, () => ({ value: work() }));
    this.reporter.flush?.();
    if (done === undefined) throw new CutShort(reasonToStop(stopping) ?? INTERRUPTED_REASON);
    return done.value;
  }

  /** Lets an abort that came during earlier work be seen. */
  async pause(): Promise<void> {
    if (this.limits) await this.platform.pause();
  }

  async run<Value>(work: () => Value): Promise<Value> {
    await this.pause();
    return this.runAtOnce(work);
  }

  /** Between two steps, even a signal that cannot end synchronous work is seen. */
  async runSteps<Value>(steps: Generator<void, Value>): Promise<Value> {
    for (;;) {
      const last = await this.run(() => {
        const end = performance.now() + SLICE_MILLISECONDS;
        let step = steps.next();
        while (!step.done && performance.now() < end && !this.isInterrupted) step = steps.next();
        return step;
      });
      if (last.done) return last.value;
    }
  }

  /** For work that gives out what was found: it gets a moment, even if the job is already stopped. */
  async windUp<Value>(work: () => Value): Promise<Value> {
    if (this.limits === undefined) return work();
    await this.pause();
    const { engine, stopping } = this.limits;
    const soon = performance.now() + WIND_UP_MILLISECONDS;
    const limits = this.isInterrupted
      ? {
          engine: this.platform.stoppableEngine(engine.backend),
          stopping: { gap: stopping.gap, deadline: soon },
        }
      : { engine, stopping: { ...stopping, deadline: Math.max(stopping.deadline, soon) } };
    return new Pacer(this.platform, this.reporter, limits).runAtOnce(work);
  }
}

/** Gives the `CutShort` of work that was ended. Any other failure passes through. */
export function orCutShort<Value>(work: Promise<Value>): Promise<Value | CutShort> {
  return work.catch((failure: unknown) => {
    if (failure instanceof CutShort) return failure;
    throw failure;
  });
}
