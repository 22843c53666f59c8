import { boxFactors, flatForm, relax, type Relaxation, type Rewrites } from "@psec/compiler";
import {
  isContradictory,
  verify,
  withBox,
  type Box,
  type LinearProblem,
  type Problem,
  type VerifiedPoint,
} from "@psec/problem";
import type { Hints } from "../backends/backend.js";
import type { Stopping } from "../backends/stopping.js";
import type { Claim, Result } from "../verdict/result.js";
import { CLEAN } from "../verdict/tolerances.js";
import type { Engine } from "./engine.js";

export interface RelaxedModel {
  /** Linear, and keeps every feasible point of the model. */
  readonly relaxed: LinearProblem;
  readonly rewrites: Rewrites;
  /** The products that could not be rewritten exactly. */
  readonly products: number;
  readonly hasLostIntegrality: boolean;
}

/** Rewrites a problem exactly where that is possible, and relaxes the rest. Gives nothing if it was cut short. */
export async function relaxModel(
  engine: Engine,
  original: Problem,
  relaxation: Relaxation,
  stopping: Stopping,
): Promise<RelaxedModel | undefined> {
  const exact = engine.within(stopping, () => {
    const { problem, rewrites } = flatForm(original);
    return { problem: boxFactors(problem), rewrites };
  });
  if (exact === undefined) return undefined;
  const { problem, rewrites } = exact;
  const products = problem.terms.count;
  let box: Box = problem.columns;
  if (relaxation.obbt && products > 0 && !isContradictory(problem)) {
    const halfTime = { ...stopping, deadline: (performance.now() + stopping.deadline) / 2 };
    box = await engine.tighten(problem, relaxation.rlt, halfTime);
  }
  const hasLostIntegrality = relaxation.dropsIntegrality && problem.columns.isInteger.includes(1);
  const relaxed = engine.within(stopping, () => relax(withBox(problem, box), relaxation));
  return relaxed && { relaxed, rewrites, products, hasLostIntegrality };
}

export interface RelaxationResult extends Claim, Pick<Result, "nearZero"> {
  /** The relaxation's point, in the rare case that it is feasible for the model too. */
  readonly feasiblePoint?: VerifiedPoint;
}

/** Solves a relaxation, and claims of the model only what follows for it. */
export async function solveRelaxation(
  engine: Engine,
  original: Problem,
  { relaxed, products, hasLostIntegrality }: RelaxedModel,
  stopping: Stopping,
  hints: Hints = {},
): Promise<RelaxationResult> {
  const { status, point, bound, proof, reason, nearZero } = await engine.solve(relaxed, stopping, {
    ...hints,
    prefersInteriorPoint: products > 0,
  });
  if (status === "unbounded" && (products > 0 || hasLostIntegrality)) {
    return { status: "unknown", reason: "the relaxation is unbounded, so it gives no bound" };
  }
  if (bound === undefined)
    return { status: status === "feasible" ? "unknown" : status, proof, reason };
  return {
    status: "relaxed",
    nearZero,
    bound,
    proof,
    reason,
    feasiblePoint: point && verify(original, point.values, CLEAN),
  };
}
