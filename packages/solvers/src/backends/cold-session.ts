import { linearProblem, objectiveValue, reducedCosts, type Problem } from "@psec/problem";
import type { Hints, Outcome } from "./backend.js";
import type { LinearProgram, LpOutcome, LpSession } from "./lp-session.js";
import type { Stopping } from "./stopping.js";

/** For a solver that keeps nothing between calls: every LP is solved from the start. */
export function coldSession(
  solveNow: (problem: Problem, stopping: Stopping, hints: Hints) => Outcome,
  { deadline }: Stopping,
): LpSession {
  function solve({ rows, lower, upper, costs }: LinearProgram): LpOutcome {
    const problem = linearProblem(
      { ...rows, families: [] },
      { count: costs.length, lower, upper, isInteger: new Uint8Array(costs.length), families: [] },
      { sense: "minimize", coefficients: costs, constant: 0 },
    );
    // A presolver's tolerances are too coarse for the narrow boxes deep in a search.
    const { status, values, duals } = solveNow(problem, { deadline, gap: 0 }, { isCareful: true });
    const iterations = rows.count;
    if (status === "infeasible") return { status, iterations };
    if (status === "no-optimum") return { status: "unbounded", iterations };
    if (status !== "optimal" || !values || !duals) return { status: "failed", iterations };
    return {
      status,
      iterations,
      objective: objectiveValue(problem.objective, values),
      values,
      duals,
      reducedCosts: reducedCosts(problem, duals),
    };
  }
  return { solve, close: () => undefined };
}
