import type { Problem } from "@psec/compiler";
import type { Solver, Stopping } from "./backends/solver.js";
import type { Result } from "./result.js";
import { solveLinear } from "./solve-linear.js";
import { verify, type VerifiedPoint } from "./verify.js";

export interface RelaxationResult extends Omit<Result, "point" | "duals"> {
  /** The relaxation's point, in the rare case that it is feasible for the problem too. */
  readonly feasiblePoint?: VerifiedPoint;
}

/** Solves a relaxation of `problem`, and claims of the problem only what follows for it. */
export function solveRelaxation(
  solver: Solver,
  problem: Problem,
  relaxation: Problem,
  stopping: Stopping,
): RelaxationResult {
  const { status, point, bound, reason } = solveLinear(solver, relaxation, stopping);
  if (status === "unbounded" && relaxation !== problem) {
    return { status: "unknown", reason: "the relaxation is unbounded, so it gives no bound" };
  }
  if (bound === undefined) return { status: status === "feasible" ? "unknown" : status, reason };
  return {
    status: "relaxed",
    bound,
    reason,
    feasiblePoint: point && verify(problem, point.values),
  };
}
