import { linearProblem, objectiveValue, reducedCosts } from "@psec/problem";
import type { LinearProgram, LpOutcome, LpSession, Solver, Stopping } from "./backend.js";

/** For a solver that keeps nothing between calls: every LP is solved from the start. */
export function coldSession(solver: Solver, { deadline }: Stopping): LpSession {
  function solve({ rows, lower, upper, costs }: LinearProgram): LpOutcome {
    const problem = linearProblem(
      { ...rows, families: [] },
      { count: costs.length, lower, upper, isInteger: new Uint8Array(costs.length), families: [] },
      { sense: "minimize", coefficients: costs, constant: 0 },
    );
    // A presolver's tolerances are too coarse for the narrow boxes deep in a search.
    const { status, values, duals } = solver.solve(problem, { deadline, gap: 0, isCareful: true });
    const iterations = rows.count;
    if (status === "infeasible") return { status, iterations };
    if (status === "no-optimum") return { status: "unbounded", iterations };
    if (status !== "optimal" || !values || !duals) return { status: "failed", iterations };
    return {
      status,
      iterations,
      objective: objectiveValue(problem.objective, values),
      values,
      reducedCosts: reducedCosts(problem, duals),
    };
  }
  return { solve, close: () => undefined };
}
