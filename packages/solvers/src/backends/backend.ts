import { fail } from "@psec/dsl";
import type { Problem, Rows } from "@psec/problem";

export type SolverName = "highs" | "glpk";

/** What is known so far. The point is not yet verified. */
export interface Progress {
  readonly values?: Float64Array;
  readonly bound?: number;
  readonly nodes?: number;
}

/** One thread's part in a global search. */
export interface Share {
  readonly index: number;
  /** In shared memory: the value of each thread's best point, in the search's own terms. */
  readonly values: Float64Array;
}

export interface Stopping {
  /** On the clock of `performance.now()`; infinite for no limit. */
  readonly deadline: number;
  /** The relative gap at which a search may stop. */
  readonly gap: number;
  /** For a second try: no presolve, and tighter tolerances where the solver has them. */
  readonly isCareful?: boolean;
  /** The problem is a relaxation by envelopes. Those are so degenerate that simplex stalls on a large one. */
  readonly isEnveloped?: boolean;
  /** A limit on the search that, unlike the deadline, gives the same result on every run. */
  readonly mostNodes?: number;
  readonly share?: Share;
  /** A feasible point to start from. */
  readonly start?: Float64Array;
  /** Ends a solve on another thread, with the best that it has. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** What a solver claims. Nothing here is verified yet. */
export interface Outcome {
  /** `no-optimum` is infeasible or unbounded, not known which; `stopped` is at a limit. */
  readonly status: "optimal" | "infeasible" | "no-optimum" | "stopped" | "failed";
  readonly values?: Float64Array;
  /** Of an LP: the objective's rate of change with each row's limit. */
  readonly duals?: Float64Array;
  /** Of a search over integers: no point is better than this. */
  readonly bound?: number;
}

/** A continuous problem to minimise. */
export interface LinearProgram {
  readonly rows: Omit<Rows, "families">;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly costs: Float64Array;
  /** For a caller that would rather have a failure than wait. */
  readonly mostIterations?: number;
}

/** A simplex basis: a status for each column and row. */
export interface Basis {
  readonly columns: Int32Array;
  readonly rows: Int32Array;
}

export const BASIC = 1;

export type LpOutcome =
  | { readonly status: "infeasible" | "unbounded" | "failed"; readonly iterations: number }
  | {
      readonly status: "optimal";
      readonly iterations: number;
      readonly objective: number;
      readonly values: Float64Array;
      readonly reducedCosts: Float64Array;
      readonly basis?: Basis;
    };

/** One solver instance, kept for a long run of similar LPs. */
export interface LpSession {
  /** A time limit ends it as `failed`. */
  solve(program: LinearProgram, start?: Basis): LpOutcome;
  close(): void;
}

export interface Solver {
  readonly name: SolverName;
  /** The problem has no products, at least one column, and no lower limit above its upper one. */
  solve(problem: Problem, stopping: Stopping): Outcome;
  open(stopping: Stopping): LpSession;
}

export function secondsLeft({ deadline }: Stopping): number {
  return Math.max(0, (deadline - performance.now()) / 1000);
}

/** Reports a solver's abort, which in WebAssembly is most often exhausted memory. */
export function solverAborted(solver: string, failure: unknown): never {
  return fail("solver", `${solver} gave up on this problem`, undefined, {
    notes: [
      (failure instanceof Error ? failure.message : String(failure)).replace(
        /^Aborted\(.*/,
        "it stopped abruptly, most likely for lack of memory",
      ),
    ],
    hint: "the embedded solvers have limited memory; write a file with psec compile for a native solver",
  });
}
