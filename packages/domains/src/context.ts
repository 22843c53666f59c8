import type { Problem } from "@psec/problem";
import {
  solveModel,
  type Claim,
  type Engine,
  type Hints,
  type Result,
  type Stopping,
} from "@psec/solvers";
import type { Library } from "./library.js";

/** What an algorithm works with. */
export interface Context {
  readonly library: Library;
  /** Long solves run beside the caller, and can be cut short. Its back end serves many short LPs. */
  readonly engine: Engine;
  readonly stopping: Stopping;
  readonly threads: number;
  /** Lets other work, such as Ctrl-C, be seen. Gives false once the algorithm should stop. */
  mayContinue(): Promise<boolean>;
  onProgress(objective: number | undefined, bound: number | undefined): void;
}

/** An algorithm's solution, which has passed its checker, with all that can be claimed for it. */
export interface Answer<Solution> extends Claim {
  readonly solution?: Solution;
  readonly objective?: number;
  readonly guarantee: string;
}

export const UNGUARANTEED = "none beyond the bound";

export function solveWith(
  context: Context,
  problem: Problem,
  limits: Partial<Stopping> = {},
  hints: Hints = {},
): Promise<Result> {
  return solveModel(context.engine, problem, { ...context.stopping, ...limits }, hints);
}

/** A deadline that uses this share of the time that is left. */
export function partOfTime({ stopping }: Context, share: number): number {
  const now = performance.now();
  return now + share * (stopping.deadline - now);
}

class CutShort extends Error {}

/** Runs work that never pauses. If the time limit or Ctrl-C ends it, so does the `untilStopped` around it. */
export function within<Value>({ engine, stopping }: Context, work: () => Value): Value {
  const done = engine.within(stopping, () => ({ value: work() }));
  if (done === undefined) throw new CutShort();
  return done.value;
}

/** Gives nothing if a step of the work was cut short. */
export async function untilStopped<Value>(
  work: () => Value | Promise<Value>,
): Promise<Value | undefined> {
  try {
    return await work();
  } catch (failure) {
    if (failure instanceof CutShort) return undefined;
    throw failure;
  }
}

/** One of the library's models. It may be cut short, as `within` is. */
export function compile(
  context: Context,
  name: string,
  values: object,
  objective?: string,
): Problem {
  return within(context, () => context.library.problem(`${name}.pse`, values, objective));
}
