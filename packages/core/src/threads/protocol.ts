import type { Annealed, Trial } from "@psec/domains";
import type { Diagnostic } from "@psec/dsl";
import type { Box, Problem, ReformulatedProblem } from "@psec/problem";
import type { Hints, Progress, Result, SolverSettings, Stopping } from "@psec/solvers";

export type Work =
  | { readonly kind: "anneal"; readonly trial: Trial }
  | { readonly kind: "local"; readonly problem: Problem; readonly start: Float64Array }
  | {
      readonly kind: "solve";
      readonly problem: ReformulatedProblem;
      readonly hints: Omit<Hints, "onProgress">;
    }
  | { readonly kind: "tighten"; readonly problem: ReformulatedProblem; readonly usesRlt: boolean };

export interface Task {
  readonly backendName: string;
  readonly options: SolverSettings["options"];
  readonly isLogged: boolean;
  /** Its deadline is on the wall clock, as each thread's own clock starts at 0. */
  readonly stopping: Omit<Stopping, "signal">;
  readonly work: Work;
}

/** Asks a thread to load a back end, by default the first. It gets no reply. */
export interface WarmUp {
  readonly warms: string | undefined;
}

export type Reply =
  | { readonly log: string }
  | { readonly progress: Progress }
  | { readonly result: Result | Box | Annealed | undefined }
  | { readonly errors: readonly Diagnostic[] }
  | { readonly crash: string };
