import { fail } from "@psec/dsl";
import type { Problem } from "@psec/compiler";

export type SolverName = "highs" | "glpk";

export interface Stopping {
  /** On the clock of `performance.now()`; infinite for no limit. */
  readonly deadline: number;
  /** The relative gap at which a search may stop. */
  readonly gap: number;
  /** For a second try: no presolve, and tighter tolerances where the solver has them. */
  readonly isCareful?: boolean;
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

export interface Solver {
  readonly name: SolverName;
  /** The problem has no products, at least one column, and no lower limit above its upper one. */
  solve(problem: Problem, stopping: Stopping): Outcome;
}

export function secondsLeft({ deadline }: Stopping): number {
  return Math.max(0, (deadline - performance.now()) / 1000);
}

/** Reports a solver's abort, which in WebAssembly is most often exhausted memory. */
export function solverAborted(solver: string, failure: unknown): never {
  return fail("solver", `${solver} gave up on this problem`, undefined, {
    notes: [failure instanceof Error ? failure.message : String(failure)],
    hint: "the embedded solvers have limited memory; write a file with psec compile for a native solver",
  });
}
