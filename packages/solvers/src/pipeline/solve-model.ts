import { boxProducts, linearize } from "@psec/compiler";
import { isContradictory, reducedCosts, verify, type Problem } from "@psec/problem";
import type { Hints } from "../backends/backend.js";
import { reasonToStop, type Stopping } from "../backends/stopping.js";
import { isWithinGap } from "../verdict/gap.js";
import type { Result } from "../verdict/result.js";
import type { Engine } from "./engine.js";

export interface ModelResult extends Result {
  /** The problem after exact rewriting. */
  readonly linearized: Problem;
  readonly reducedCosts?: Float64Array;
}

/** The form that an engine solves. The model's variables keep their columns. */
export function numericForm(linearized: Problem): Problem {
  const { problem, box } = boxProducts(linearized);
  return { ...problem, columns: { ...problem.columns, ...box } };
}

/** Solves a problem as instantiated, globally if it has products, and verifies the point against it. */
export async function solveModel(
  engine: Engine,
  original: Problem,
  stopping: Stopping,
  hints: Hints = {},
): Promise<ModelResult> {
  const linearized = engine.within(stopping, () => linearize(original).problem);
  if (!linearized)
    return { status: "unknown", reason: reasonToStop(stopping), linearized: original };
  if (isContradictory(linearized)) return { status: "infeasible", proof: "checked", linearized };
  const found = await engine.solve(numericForm(linearized), stopping, hints);
  if (found.point === undefined) return { ...found, linearized };

  const point = verify(original, found.point.values);
  if (point === undefined) {
    return {
      status: "unknown",
      bound: found.bound,
      reason: "the solver's point failed our verification",
      linearized,
    };
  }
  const weaker = original.objective.sense === "minimize" ? Math.min : Math.max;
  const bound = found.duals
    ? point.objective
    : found.bound === undefined
      ? undefined
      : weaker(found.bound, point.objective);
  const isHarmed =
    found.status === "optimal" &&
    !isWithinGap(point.objective, found.point.objective, Math.max(stopping.gap, 1e-6), {
      rounding: 1e-6,
    });
  if (isHarmed) {
    return {
      status: "feasible",
      point,
      bound: found.bound,
      reason: "the solver's best point held only within its tolerances",
      linearized,
    };
  }
  return {
    ...found,
    point,
    bound,
    linearized,
    reducedCosts: found.duals && reducedCosts(linearized, found.duals),
  };
}
