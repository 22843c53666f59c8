import type { Problem } from "@psec/problem";
import { solveModel, type Engine, type Hints, type Result, type Stopping } from "@psec/solvers";
import type { Library } from "./library.js";

/** What an algorithm works with. */
export interface Context {
  readonly library: Library;
  /** Long solves run beside the caller, and can be cut short. Its back end serves many short LPs. */
  readonly engine: Engine;
  readonly stopping: Stopping;
  /** Lets other work, such as Ctrl-C, be seen. Gives false once the algorithm should stop. */
  mayContinue(): Promise<boolean>;
  onProgress(objective: number | undefined, bound: number | undefined): void;
}

/** An algorithm's solution, which has passed its checker, with all that can be claimed for it. */
export interface Answer<Solution> {
  readonly status: "optimal" | "feasible" | "infeasible" | "unbounded" | "unknown";
  readonly solution?: Solution;
  readonly objective?: number;
  readonly bound?: number;
  readonly guarantee: string;
  readonly reason?: string;
}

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
