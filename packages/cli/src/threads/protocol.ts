import type { Diagnostic } from "@psec/dsl";
import type { Problem } from "@psec/problem";
import type { Progress, Result, SolverName, Stopping } from "@psec/solvers";

export interface Task {
  readonly solverName: SolverName;
  readonly problem: Problem;
  /** Its deadline is on the wall clock, as each thread's own clock starts at 0. */
  readonly stopping: Omit<Stopping, "onProgress" | "signal">;
}

export type Reply =
  | { readonly progress: Progress }
  | { readonly result: Result }
  | { readonly errors: readonly Diagnostic[] };
