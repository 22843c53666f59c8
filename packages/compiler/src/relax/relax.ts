import type { Box, Problem } from "@psec/problem";
import { adoptDefinitions } from "./adopt-definitions.js";
import { factorBox } from "./factor-box.js";
import { mccormick } from "./mccormick.js";
import { piecewise } from "./piecewise.js";
import type { Relaxation } from "./relaxation.js";
import { addRltRows } from "./rlt.js";

/** A linearized problem with the finite bounds that its products are relaxed over. */
export interface Boxed {
  readonly problem: Problem;
  readonly box: Box;
}

/** Throws if a factor has no finite bounds. The model's variables keep their columns. */
export function boxProducts(linearized: Problem): Boxed {
  if (linearized.products.count === 0) return { problem: linearized, box: linearized.columns };
  const problem = adoptDefinitions(linearized);
  return { problem, box: factorBox(problem) };
}

export function withoutIntegrality(problem: Problem): Problem {
  return {
    ...problem,
    columns: { ...problem.columns, isInteger: new Uint8Array(problem.columns.count) },
  };
}

/** A linear problem that keeps every feasible point. Tightening the box, for `obbt`, is the caller's part. */
export function relax(
  { problem, box }: Boxed,
  { pieces, rlt, dropsIntegrality }: Omit<Relaxation, "name" | "obbt">,
): Problem {
  let relaxed = problem;
  if (problem.products.count > 0) {
    if (rlt) relaxed = addRltRows(relaxed, box);
    relaxed = pieces > 1 ? piecewise(relaxed, box, pieces) : mccormick(relaxed, box);
  }
  return dropsIntegrality && relaxed.columns.isInteger.includes(1)
    ? withoutIntegrality(relaxed)
    : relaxed;
}
