/** `solve --local`: one local optimum from the user's start, with its conditions checked. */
import { verify, type Problem } from "@psec/problem";
import { reasonToStop, type Stopping } from "../backends/stopping.js";
import { asMinimisation } from "../linear/as-minimisation.js";
import type { Result } from "../verdict/result.js";
import { findLocalOptimum, type LocalOutcome } from "./local-optimum.js";
import { checkedMultipliers } from "./optimality-conditions.js";

const MOST_STEPS = 3000;
/** The tolerance of each try. A later one starts beside the last point, which leaves a saddle and renews the scaling. */
const TOLERANCES = [1e-9, 1e-10, 1e-11];
const NUDGE = 1e-3;
/** A change in the objective does not matter below this share of its size, or of the unit that the method gave it. */
const NEGLIGIBLE = { ofValue: 1e-6, ofUnit: 1e-6 };

export const LOCALLY_OPTIMAL = "the point is locally optimal; a better one may lie elsewhere";

const REASONS: Readonly<Record<LocalOutcome["ending"], string>> = {
  converged: "the local solver converged, but psec could not confirm the optimality conditions",
  infeasible:
    "the local solver came to no feasible point from this start, though the model may have one",
  diverged: "the local solver's steps grew without limit, so the model may be unbounded",
  stalled: "the local solver made no more progress",
  stopped: "the local solver was stopped",
  undefined: "some formula has no value or no slope at the start; give other starting values",
};

/** How much the objective's parts come to at a point. */
function objectiveSize({ objective }: Problem, values: Float64Array): number {
  return objective.coefficients.reduce(
    (total, cost, column) => total + (cost === 0 ? 0 : Math.abs(cost * values[column]) || 0),
    0,
  );
}

function minimise(problem: Problem, start: Float64Array, stopping: Stopping): Result {
  const shouldStop = (): boolean => reasonToStop(stopping) !== undefined;
  let point = verify(problem, start);
  let [guess, reason] = [start, ""];
  for (const [attempt, tolerance] of TOLERANCES.entries()) {
    const found = findLocalOptimum(problem, problem.columns, guess, {
      tolerance,
      mostSteps: MOST_STEPS,
      shouldStop,
    });
    if (found.point && found.duals && !found.isSaddle && found.ending !== "diverged") {
      const negligible =
        NEGLIGIBLE.ofValue * objectiveSize(problem, found.point.values) +
        NEGLIGIBLE.ofUnit / found.objectiveScale;
      const checked = checkedMultipliers(problem, found.point.values, found.duals, negligible);
      if (checked)
        return { status: "feasible", point: found.point, ...checked, reason: LOCALLY_OPTIMAL };
    }
    if (found.point && !(point && point.objective <= found.point.objective)) point = found.point;
    reason = found.isSaddle ? "the local solver came to a saddle point" : REASONS[found.ending];
    if (shouldStop() || found.ending === "undefined" || found.ending === "diverged") break;
    const size = found.point ? NUDGE : 100 * NUDGE * (attempt + 1);
    guess = (found.point?.values ?? start).map(
      (value, column) =>
        value + size * Math.max(1, Math.abs(value)) * Math.sin(1 + column * (attempt + 1)),
    );
  }
  return {
    status: point ? "feasible" : "unknown",
    point,
    reason: reasonToStop(stopping) ?? reason,
  };
}

/** @param problem has its integers fixed, and no implications */
export function solveLocally(
  problem: Problem,
  start: Float64Array,
  stopping: Stopping,
): Promise<Result> {
  return asMinimisation(problem, {}, async (minimisation) =>
    minimise(minimisation, start, stopping),
  );
}
