/**
 * A bound without an LP, from a local optimum and its multipliers. Each term is replaced by its tangent there, and
 * that tangent gets the multiplier which cancels the term's cost. The bound holds whatever the point and the
 * multipliers are; on a convex problem it meets the optimum.
 */
import {
  AFFINE,
  appendRow,
  RowList,
  termsOfRow,
  type Box,
  type LinearTerm,
  type Problem,
} from "@psec/problem";
import { dualBound } from "../linear/dual-bound.js";
import type { Tangents } from "./tangents.js";

/** @param duals by row */
export function multiplierBound(
  { rows, terms, objective }: Problem,
  tangents: Tangents,
  box: Box,
  values: Float64Array,
  duals: Float64Array,
): number {
  const list = new RowList();
  const multipliers: number[] = [];
  const costs = objective.coefficients.slice();
  const add = (
    lower: number,
    sum: readonly LinearTerm[],
    upper: number,
    multiplier: number,
  ): void => {
    if (multiplier === 0 || !Number.isFinite(multiplier > 0 ? lower : upper)) return;
    appendRow(list, lower, sum, upper);
    multipliers.push(multiplier);
    for (const [coefficient, column] of sum) costs[column] -= multiplier * coefficient;
  };
  duals.forEach((dual, row) => add(rows.lower[row], termsOfRow(rows, row), rows.upper[row], dual));
  for (let at = terms.count - 1; at >= 0; at--) {
    const [w, constant] = [terms.result[at], terms.parameter[at]];
    if (terms.operator[at] === AFFINE)
      add(-constant, [[-1, w], ...termsOfRow(terms, at)], -constant, -costs[w]);
    const tangent = costs[w] !== 0 && tangents.of(at, Math.sign(costs[w]), values, box);
    if (!tangent) continue;
    const sum = tangent.columns.map((column, place): LinearTerm => [
      tangent.coefficients[place],
      column,
    ]);
    add(tangent.lower, sum, tangent.upper, costs[w]);
  }
  const program = { ...box, rows: list.view(), costs: objective.coefficients };
  return dualBound(program, Float64Array.from(multipliers), { at: values }).value;
}
