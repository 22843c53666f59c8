import { withSumsAsRows } from "@psec/compiler";
import {
  copyBox,
  factorsOf,
  isContradictory,
  linearPart,
  withBox,
  withoutIntegrality,
  withoutObjective,
  type ReformulatedProblem,
} from "@psec/problem";
import type { Backend, Hints } from "../backends/backend.js";
import type { Stopping } from "../backends/stopping.js";
import { splitIntoBlocks } from "../global/blocks.js";
import { searchBlocks, type Remainder } from "../global/search-blocks.js";
import { asMinimisation } from "../linear/as-minimisation.js";
import { findRay } from "../linear/find-ray.js";
import { findUnits } from "../linear/find-units.js";
import { ScaledProblem } from "../linear/scaled-problem.js";
import { UNCONFIRMED_REASON } from "../linear/solve-lp.js";
import type { Result } from "../verdict/result.js";
import { BOUND_ROUNDING } from "../verdict/tolerances.js";
import { boundOf, verdict } from "../verdict/verdict.js";
import { solveLinear } from "./solve-linear.js";

/** A direction that leaves every term as it is, and so improves any feasible point for ever. */
async function linearRay(
  backend: Backend,
  problem: ReformulatedProblem,
  stopping: Stopping,
): Promise<Float64Array | undefined> {
  const box = copyBox(problem.columns);
  for (const column of [...factorsOf(problem.terms), ...problem.terms.result])
    box.lower[column] = box.upper[column] = 0;
  const { coefficients } = problem.objective;
  if (
    coefficients.every(
      (cost, column) => cost === 0 || Number.isFinite((cost > 0 ? box.lower : box.upper)[column]),
    )
  )
    return undefined;
  const linear = withoutIntegrality(withBox(linearPart(withSumsAsRows(problem)), box));
  const scaled = new ScaledProblem(linear, findUnits(linear));
  const ray = await findRay({ backend, stopping, hints: {} }, scaled.problem);
  return ray && scaled.point(ray);
}

async function minimise(
  backend: Backend,
  problem: ReformulatedProblem,
  stopping: Stopping,
  hints: Hints,
): Promise<Result> {
  const ray = await linearRay(backend, problem, stopping);
  if (ray) {
    const any = await minimise(backend, withoutObjective(problem), stopping, {});
    const bound = any.status === "infeasible" ? boundOf(any, "minimize") : undefined;
    return {
      ...verdict({
        sense: "minimize",
        gap: 0,
        value: any.point?.objective,
        hasRay: true,
        bound,
        reason: any.reason,
      }),
      ray: any.point && ray,
    };
  }
  const { nonlinear, linear } = splitIntoBlocks(problem);
  const rest = await solveLinear(backend, linearPart(linear.problem), {
    deadline: stopping.deadline,
    gap: 0,
  });
  const { point } = rest;
  if (point === undefined)
    return rest.status === "infeasible"
      ? rest
      : { status: "unknown", reason: rest.reason ?? UNCONFIRMED_REASON };
  const values = new Float64Array(problem.columns.count);
  linear.columns.forEach((column, at) => (values[column] = point.values[at]));
  const { constant } = problem.objective;
  const remainder: Remainder = {
    values,
    value: constant + point.objective,
    bound: { value: constant + (rest.bound ?? -Infinity), proof: rest.proof ?? "checked" },
    rounding: point.rounding + BOUND_ROUNDING * Math.abs(constant),
  };
  return searchBlocks(backend, problem, nonlinear, remainder, stopping, hints, (...given) =>
    solveLinear(backend, ...given),
  );
}

/** Solves a problem with terms to global optimality. */
export function solveNonlinear(
  backend: Backend,
  problem: ReformulatedProblem,
  stopping: Stopping,
  hints: Hints,
): Promise<Result> {
  if (isContradictory(problem)) return solveLinear(backend, linearPart(problem), stopping);
  return asMinimisation(problem, hints, (minimisation, signedHints) =>
    minimise(backend, minimisation, stopping, signedHints),
  );
}
