import { objectiveValue, type LinearProblem } from "@psec/problem";
import type { Hints, Outcome } from "./backend.js";
import { problemOf } from "./linear-program.js";
import type { LinearProgram, LpOutcome, LpSession } from "./lp-session.js";
import type { Stopping } from "./stopping.js";

/** For a solver that keeps nothing between calls: every LP is solved from the start. */
export function coldSession(
  solveNow: (problem: LinearProblem, stopping: Stopping, hints: Hints) => Outcome,
  { deadline }: Stopping,
): LpSession {
  function solve(program: LinearProgram): LpOutcome {
    const problem = problemOf(program);
    // A presolver's tolerances are too coarse for the narrow boxes deep in a search.
    const { status, values, duals } = solveNow(problem, { deadline, gap: 0 }, { isCareful: true });
    const iterations = program.rows.count;
    if (status === "infeasible") return { status, iterations };
    if (status === "no-optimum") return { status: "unbounded", iterations };
    if (status !== "optimal" || !values || !duals) return { status: "failed", iterations };
    return {
      status,
      iterations,
      objective: objectiveValue(problem.objective, values),
      values,
      duals,
    };
  }
  return { solve, close: () => undefined };
}
