import type { Problem } from "@psec/problem";
import { loadSolver } from "../backends/registry.js";
import type { Solver, SolverName, Stopping } from "../backends/backend.js";
import { solveGlobal } from "../global/solve-global.js";
import { solveLinear } from "../linear/solve-linear.js";
import type { Result } from "../verdict/result.js";

/** Solves a linearized problem whose factors, if it has products, all have finite bounds. */
export function solveNumeric(solver: Solver, problem: Problem, stopping: Stopping): Result {
  return (problem.products.count > 0 ? solveGlobal : solveLinear)(solver, problem, stopping);
}

/** Where the long solves run. The command uses other threads, which can be stopped at any moment. */
export interface Engine {
  readonly solverName: SolverName;
  /** As `solveNumeric`. */
  solve(problem: Problem, stopping: Stopping): Promise<Result>;
}

export function engineInThisThread(solverName: SolverName): Engine {
  return {
    solverName,
    solve: async (problem, stopping) =>
      solveNumeric(await loadSolver(solverName), problem, stopping),
  };
}
