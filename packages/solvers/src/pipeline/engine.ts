import type { Box, Problem, ReformulatedProblem } from "@psec/problem";
import type { Backend, Hints } from "../backends/backend.js";
import type { Stopping } from "../backends/stopping.js";
import { tightenFactors } from "../global/tighten-factors.js";
import { solveLocally } from "../local/solve-locally.js";
import type { Result } from "../verdict/result.js";
import { solveLinear } from "./solve-linear.js";
import { solveNonlinear } from "./solve-nonlinear.js";

/** Where the long work runs. The command uses other threads, which can be ended at any moment. */
export interface Engine {
  readonly backend: Backend;
  /** Solves a reformulated problem: by the back end if that accepts it, else by the global search. */
  solve(problem: ReformulatedProblem, stopping: Stopping, hints?: Hints): Promise<Result>;
  /** Finds a local optimum of a problem in its local form. */
  solveLocally(problem: Problem, start: Float64Array, stopping: Stopping): Promise<Result>;
  /** The problem's box, with its factors' bounds tightened by optimisation for as long as time allows. */
  tighten(problem: ReformulatedProblem, usesRlt: boolean, stopping: Stopping): Promise<Box>;
  /** Runs work that never pauses, such as a rewrite, in this thread. Gives nothing if it had to be cut short. */
  within<Value>(stopping: Stopping, work: () => Value): Value | undefined;
}

export function engineInThisThread(backend: Backend): Engine {
  return {
    backend,
    solve: (problem, stopping, hints = {}) =>
      backend.accepts(problem)
        ? solveLinear(backend, problem, stopping, hints)
        : solveNonlinear(backend, problem, stopping, hints),
    solveLocally,
    tighten: (problem, usesRlt, stopping) => tightenFactors(backend, problem, usesRlt, stopping),
    within: (_, work) => work(),
  };
}
