import {
  linearPart,
  withBox,
  withoutIntegrality,
  type LinearProblem,
  type ReformulatedProblem,
} from "@psec/problem";
import { adoptDefinitions } from "../reformulate/adopt-definitions.js";
import { factorBox } from "../reformulate/factor-box.js";
import { mccormick } from "./mccormick.js";
import { piecewise } from "./piecewise.js";
import type { Relaxation } from "./relaxation.js";
import { addRltRows } from "./rlt.js";

/**
 * Gives the factors the finite bounds that they are relaxed over, and throws if one has none.
 * The model's variables keep their columns.
 */
export function boxFactors(flat: ReformulatedProblem): ReformulatedProblem {
  if (flat.terms.count === 0) return flat;
  const problem = adoptDefinitions(flat, () => true);
  return withBox(problem, factorBox(problem));
}

/** A linear problem that keeps every feasible point. Tightening the box, for `obbt`, is the caller's part. */
export function relax(
  boxed: ReformulatedProblem,
  { pieces, rlt, dropsIntegrality }: Omit<Relaxation, "name" | "obbt">,
): LinearProblem {
  let relaxed = linearPart(boxed);
  if (boxed.terms.count > 0) {
    const problem = rlt ? addRltRows(boxed, boxed.columns) : boxed;
    const box = { lower: boxed.columns.lower, upper: boxed.columns.upper };
    relaxed = pieces > 1 ? piecewise(problem, box, pieces) : mccormick(problem, box);
  }
  return dropsIntegrality && relaxed.columns.isInteger.includes(1)
    ? withoutIntegrality(relaxed)
    : relaxed;
}
