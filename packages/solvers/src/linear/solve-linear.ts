import {
  isContradictory,
  objectiveValue,
  verify,
  withoutObjective,
  type Problem,
  type VerifiedPoint,
} from "@psec/problem";
import type { Backend, Hints } from "../backends/backend.js";
import { TIME_LIMIT_REASON, type Stopping } from "../backends/stopping.js";
import { relativeGap } from "../verdict/gap.js";
import type { Result } from "../verdict/result.js";
import { solveReduced } from "./solve-reduced.js";
import { solveScaled } from "./solve-scaled.js";

/** A violation that is only rounding error. */
const CLEAN = 1e-10;

/**
 * A search over integers leans on its tolerances: a binary of 1e-7 still opens a big-M row.
 * So the integers are fixed at whole values, and the rest is solved for again.
 */
async function polish(
  solver: Backend,
  problem: Problem,
  values: Float64Array,
  gap: number,
): Promise<VerifiedPoint | undefined> {
  const { columns } = problem;
  if (!columns.isInteger.includes(1)) return undefined;
  const [lower, upper] = [columns.lower, columns.upper].map((bounds) =>
    bounds.map((bound, column) =>
      columns.isInteger[column] === 1 ? Math.round(values[column]) : bound,
    ),
  );
  const fixed = {
    ...problem,
    columns: { ...columns, lower, upper, isInteger: new Uint8Array(columns.count) },
  };
  const outcome = await solveScaled(solver, fixed, { deadline: performance.now() + 1000, gap });
  return outcome.values && verify(problem, outcome.values);
}

/** A problem with no optimum is unbounded if it has any feasible point at all. */
async function classifyNoOptimum(
  solver: Backend,
  problem: Problem,
  stopping: Stopping,
): Promise<Result> {
  if (problem.objective.coefficients.every((cost) => cost === 0)) return { status: "infeasible" };
  const result = await solveLinear(solver, withoutObjective(problem), stopping);
  return result.point ? { status: "unbounded" } : { status: result.status, reason: result.reason };
}

async function solveOnce(
  solver: Backend,
  problem: Problem,
  stopping: Stopping,
  hints: Hints = {},
): Promise<Result> {
  const { columns, objective } = problem;
  if (isContradictory(problem)) return { status: "infeasible" };
  if (columns.count === 0) {
    return { status: "optimal", point: verify(problem, columns.lower), bound: objective.constant };
  }
  const {
    status,
    values,
    duals,
    bound: claimed,
  } = await solveReduced(solver, problem, stopping, hints);
  if (status === "infeasible") return { status };
  if (status === "no-optimum") return classifyNoOptimum(solver, problem, stopping);
  if (status === "failed") return { status: "unknown", reason: "the solver failed numerically" };

  let point = values && verify(problem, values);
  if (values && (point?.violation ?? 1) > CLEAN)
    point = (await polish(solver, problem, values, stopping.gap)) ?? point;
  if (point === undefined || values === undefined) {
    const reason =
      status === "stopped" ? TIME_LIMIT_REASON : "the solver's point failed our verification";
    return { status: "unknown", bound: claimed, reason };
  }
  if (duals) return { status: "optimal", point, bound: point.objective, duals };
  const weaker = objective.sense === "minimize" ? Math.min : Math.max;
  const bound = claimed === undefined ? undefined : weaker(claimed, point.objective);
  if (status === "stopped") return { status: "feasible", point, bound, reason: TIME_LIMIT_REASON };
  const solversValue = objectiveValue(objective, values);
  const isUnharmed =
    Math.abs(point.objective - solversValue) <= 1e-6 * Math.max(1, Math.abs(solversValue));
  return isUnharmed || (bound !== undefined && relativeGap(point.objective, bound) <= stopping.gap)
    ? { status: "optimal", point, bound }
    : {
        status: "feasible",
        point,
        bound,
        reason: "the solver's best point held only within its tolerances",
      };
}

/** Solves a problem without products, and verifies the solver's point. */
export async function solveLinear(
  solver: Backend,
  problem: Problem,
  stopping: Stopping,
  hints: Hints = {},
): Promise<Result> {
  const first = await solveOnce(solver, problem, stopping, hints);
  const proved = (result: Result): Result => ({
    ...result,
    estimate: result.point?.values,
    proof: "solver",
  });
  if (first.reason === undefined || first.reason === TIME_LIMIT_REASON) return proved(first);
  const second = await solveOnce(solver, problem, stopping, { ...hints, isCareful: true });
  return proved(second.reason === undefined || first.point === undefined ? second : first);
}
