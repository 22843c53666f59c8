import { isContradictory, verify, type LinearProblem, type VerifiedPoint } from "@psec/problem";
import type { Backend, Hints } from "../backends/backend.js";
import type { Stopping } from "../backends/stopping.js";
import { solveMilp } from "../integer/solve-milp.js";
import { solveLp } from "../linear/solve-lp.js";
import type { Result } from "../verdict/result.js";
import { signOf, verdict } from "../verdict/verdict.js";

/** Solves an LP or a MILP, and claims only what holds. */
export async function solveLinear(
  backend: Backend,
  problem: LinearProblem,
  stopping: Stopping,
  hints: Hints = {},
): Promise<Result> {
  const { columns, objective } = problem;
  const settled = (bound: number, point?: VerifiedPoint): Result => ({
    ...verdict({
      sense: objective.sense,
      gap: 0,
      value: point?.objective,
      bound: { value: bound, proof: "checked" },
    }),
    point,
  });
  if (isContradictory(problem)) return settled(signOf(objective.sense) * Infinity);
  if (columns.count === 0) return settled(objective.constant, verify(problem, columns.lower));
  return (columns.isInteger.includes(1) ? solveMilp : solveLp)(backend, problem, stopping, hints);
}
