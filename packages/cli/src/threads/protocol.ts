import type { Diagnostic } from "@psec/dsl";
import type { Box, ReformulatedProblem } from "@psec/problem";
import type { Hints, Progress, Result, Stopping } from "@psec/solvers";

export type Work =
  | { readonly kind: "solve"; readonly hints: Omit<Hints, "onProgress"> }
  | { readonly kind: "tighten"; readonly usesRlt: boolean };

export interface Task {
  readonly backendName: string;
  readonly problem: ReformulatedProblem;
  /** Its deadline is on the wall clock, as each thread's own clock starts at 0. */
  readonly stopping: Omit<Stopping, "signal">;
  readonly work: Work;
}

export type Reply =
  | { readonly progress: Progress }
  | { readonly result: Result | Box }
  | { readonly errors: readonly Diagnostic[] };
