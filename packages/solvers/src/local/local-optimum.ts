import type { Box, Problem, VerifiedPoint } from "@psec/problem";
import { largestOf } from "../sparse/ldl.js";
import { finishPoint } from "./finish-point.js";
import { InteriorPoint, type Effort, type Ending } from "./interior-point.js";
import { LEAST_REGULARISATION } from "./newton-system.js";
import { StandardForm } from "./standard-form.js";

/** A point with a larger scaled miss is too far off to be finished. */
const LARGEST_MISS = 1e-4;
/** A curvature above minus this, in scaled units and relative to the largest, is not taken for a way down. */
const FLAT = 1e-6;

export interface LocalOutcome {
  /** `undefined`: no point near the start gives every formula a value and a slope. */
  readonly ending: Ending | "undefined";
  readonly point?: VerifiedPoint;
  /** By row. They are not checked. */
  readonly duals?: Float64Array;
  /** Whether the objective curves downward along some direction that the constraints leave open. */
  readonly isSaddle?: boolean;
  /** What the objective was multiplied by, to give it a slope of ordinary size at the start. */
  readonly objectiveScale: number;
  /** In multiplications, which are the same on every run. */
  readonly work: number;
}

function curvesDownward(
  form: StandardForm,
  { system, barrier, current, multipliers }: InteriorPoint,
): boolean {
  form.columnsAt(current.x);
  form.differentiate();
  form.hessian(1, multipliers, system.hessian);
  barrier.addCurvature(current.x, system.diagonal.fill(0));
  const shift = FLAT * Math.max(1, largestOf(system.hessian));
  return [1, 1e2].every((more) => !system.factorise(shift, more * LEAST_REGULARISATION));
}

/**
 * Runs the interior-point method on a minimisation, over a box that fixes its integers.
 * @param guess by column
 */
export function findLocalOptimum(
  problem: Problem,
  box: Box,
  guess: Float64Array,
  effort: Effort,
): LocalOutcome {
  const form = new StandardForm(problem, box, guess);
  const setUp = 30 * form.derivatives.work;
  if (form.start === undefined) return { ending: "undefined", objectiveScale: 1, work: setUp };
  const method = new InteriorPoint(form, form.start);
  const ending = method.run(effort);
  const isSaddle = ending === "converged" && curvesDownward(form, method);
  const isNear = largestOf(method.current.misses) <= LARGEST_MISS;
  return {
    ending,
    point: isNear ? finishPoint(problem, form, method) : undefined,
    duals: form.dualsOf(method.multipliers),
    isSaddle,
    objectiveScale: form.objectiveScale,
    work: setUp + method.system.work + 3 * method.steps * form.derivatives.work,
  };
}
