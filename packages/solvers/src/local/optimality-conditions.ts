/**
 * Checks the first-order conditions of a minimisation at a point, apart from the method that found it. With
 * the rows' multipliers y, each variable has the reduced cost  ∂f/∂x − Σ yᵢ·∂gᵢ/∂x.  That must vanish unless
 * it presses the variable against a bound, and a multiplier must vanish unless it presses its row against a limit.
 */
import { operatorOf, rowActivity, termsByColumn, type Problem } from "@psec/problem";

/** What may be left of a reduced cost or a slack, relative to the sizes of its own terms. */
const TOLERANCE = 1e-5;

export interface Multipliers {
  readonly duals: Float64Array;
  readonly reducedCosts: Float64Array;
}

/** The reduced costs, and the sum of the sizes of each one's terms. */
function reducedCostsAt(
  { rows, terms, objective }: Problem,
  values: Float64Array,
  duals: Float64Array,
): [Float64Array, Float64Array] {
  const costs = objective.coefficients.slice();
  const sizes = costs.map(Math.abs);
  for (let row = 0; row < rows.count; row++) {
    for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++) {
      costs[rows.columns[at]] -= duals[row] * rows.coefficients[at];
      sizes[rows.columns[at]] += Math.abs(duals[row] * rows.coefficients[at]);
    }
  }
  for (let at = terms.count - 1; at >= 0; at--) {
    const w = terms.result[at];
    for (let place = terms.starts[at]; place < terms.starts[at + 1] && sizes[w] > 0; place++) {
      const slope = operatorOf(terms, at).derivative(terms, at, place, values);
      if (slope === 0) continue;
      if (costs[w] !== 0) costs[terms.columns[place]] += costs[w] * slope;
      sizes[terms.columns[place]] += sizes[w] * Math.abs(slope);
    }
  }
  return [costs, sizes];
}

/**
 * Gives the multipliers, with 0 for each that is mere noise, if the conditions hold.
 * @param negligible a change in the objective that does not matter. Where all slopes vanish, nothing else sets a scale.
 */
export function checkedMultipliers(
  problem: Problem,
  values: Float64Array,
  given: Float64Array,
  negligible: number,
): Multipliers | undefined {
  const { rows, columns, terms } = problem;
  const reach = (column: number): number =>
    Math.min(Math.max(1, Math.abs(values[column])), columns.upper[column] - columns.lower[column]);
  const duals = given.map((dual, row) => {
    let size = 0;
    for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++)
      size += Math.abs(rows.coefficients[at] * values[rows.columns[at]]);
    const slack = Math.abs(
      rowActivity(rows, row, values) - (dual > 0 ? rows.lower : rows.upper)[row],
    );
    return slack <= TOLERANCE * size || (size < TOLERANCE && Math.abs(dual) * slack <= negligible)
      ? dual
      : 0;
  });
  const [costs, sizes] = reducedCostsAt(problem, values, duals);
  const termOf = termsByColumn(terms, columns.count);
  for (let column = 0; column < columns.count; column++) {
    if (termOf[column] >= 0 || reach(column) === 0) continue;
    const cost = costs[column];
    const room = Math.abs(values[column] - (cost > 0 ? columns.lower : columns.upper)[column]);
    if (room === 0 && !Number.isNaN(cost)) continue;
    const isBalanced = Math.abs(cost) <= TOLERANCE * sizes[column] && sizes[column] < Infinity;
    if (!isBalanced && !(Math.abs(cost) * Math.min(room, reach(column)) <= negligible))
      return undefined;
    costs[column] = 0;
  }
  return { duals, reducedCosts: costs.map((cost) => (Number.isFinite(cost) ? cost : 0)) };
}
