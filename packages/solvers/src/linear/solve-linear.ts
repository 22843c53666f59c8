import {
  isContradictory,
  objectiveValue,
  verify,
  withoutObjective,
  type Problem,
  type VerifiedPoint,
} from "@psec/problem";
import type { Solver, Stopping } from "../backends/backend.js";
import { relativeGap, TIME_LIMIT_REASON, type Result } from "../verdict/result.js";
import { solveReduced } from "./solve-reduced.js";
import { solveScaled } from "./solve-scaled.js";

/** A violation that is only rounding error. */
const CLEAN = 1e-10;

/**
 * A search over integers leans on its tolerances: a binary of 1e-7 still opens a big-M row.
 * So the integers are fixed at whole values, and the rest is solved for again.
 */
function polish(
  solver: Solver,
  problem: Problem,
  values: Float64Array,
  gap: number,
): VerifiedPoint | undefined {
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
  const outcome = solveScaled(solver, fixed, { deadline: performance.now() + 1000, gap });
  return outcome.values && verify(problem, outcome.values);
}

/** A problem with no optimum is unbounded if it has any feasible point at all. */
function classifyNoOptimum(solver: Solver, problem: Problem, stopping: Stopping): Result {
  if (problem.objective.coefficients.every((cost) => cost === 0)) return { status: "infeasible" };
  const result = solveLinear(solver, withoutObjective(problem), {
    ...stopping,
    onProgress: undefined,
  });
  return result.point ? { status: "unbounded" } : { status: result.status, reason: result.reason };
}

function solveOnce(solver: Solver, problem: Problem, stopping: Stopping): Result {
  const { columns, objective } = problem;
  if (isContradictory(problem)) return { status: "infeasible" };
  if (columns.count === 0) {
    return { status: "optimal", point: verify(problem, columns.lower), bound: objective.constant };
  }
  const { status, values, duals, bound: claimed } = solveReduced(solver, problem, stopping);
  if (status === "infeasible") return { status };
  if (status === "no-optimum") return classifyNoOptimum(solver, problem, stopping);
  if (status === "failed") return { status: "unknown", reason: "the solver failed numerically" };

  let point = values && verify(problem, values);
  if (values && (point?.violation ?? 1) > CLEAN)
    point = polish(solver, problem, values, stopping.gap) ?? point;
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
export function solveLinear(solver: Solver, problem: Problem, stopping: Stopping): Result {
  const first = solveOnce(solver, problem, stopping);
  if (first.reason === undefined || first.reason === TIME_LIMIT_REASON) return first;
  const second = solveOnce(solver, problem, { ...stopping, isCareful: true });
  return second.reason === undefined || first.point === undefined ? second : first;
}
