import { objectiveValue, type Problem } from "@psec/compiler";

/** The largest error that a reported point may have, relative to its row's scale. */
export const FEASIBILITY_TOLERANCE = 1e-6;
const NOISE = 1e-12;

export interface VerifiedPoint {
  readonly values: Float64Array;
  readonly objective: number;
  readonly violation: number;
}

/** The largest amount by which a row is missed, over the size of its largest term or limit. */
function largestViolation({ rows, columns }: Problem, values: Float64Array): number {
  let largest = 0;
  for (let row = 0; row < rows.count; row++) {
    let activity = 0;
    let scale = 0;
    let heaviest = 0;
    for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++) {
      const term = rows.coefficients[at] * values[rows.columns[at]];
      activity += term;
      scale = Math.max(scale, Math.abs(term));
      heaviest = Math.max(heaviest, Math.abs(rows.coefficients[at]));
    }
    const miss = Math.max(rows.lower[row] - activity, activity - rows.upper[row]);
    if (!(miss <= 0)) largest = Math.max(largest, miss / Math.max(scale, Math.min(1, heaviest)));
  }
  for (let column = 0; column < columns.count; column++) {
    const miss = Math.max(
      columns.lower[column] - values[column],
      values[column] - columns.upper[column],
    );
    largest = Math.max(largest, miss / Math.max(1, Math.abs(values[column])));
  }
  return largest;
}

/**
 * Evaluates a candidate in the problem itself. It is first put inside its bounds, with whole
 * integers and true products, so that the point that is judged is the point that is reported.
 * @param candidate may go on past the problem's columns
 */
export function evaluatePoint(problem: Problem, candidate: Float64Array): VerifiedPoint {
  const { columns, products } = problem;
  const values = new Float64Array(columns.count);
  for (let column = 0; column < columns.count; column++) {
    let value = candidate[column] ?? 0;
    if (columns.isInteger[column] === 1) value = Math.round(value);
    if (Math.abs(value) < NOISE) value = 0;
    values[column] = Math.min(Math.max(value, columns.lower[column]), columns.upper[column]) + 0;
  }
  for (let product = 0; product < products.count; product++) {
    values[products.result[product]] =
      values[products.left[product]] * values[products.right[product]];
  }
  return {
    values,
    objective: objectiveValue(problem.objective, values),
    violation: largestViolation(problem, values),
  };
}

/** The point, if it is feasible. */
export function verify(problem: Problem, candidate: Float64Array): VerifiedPoint | undefined {
  const point = evaluatePoint(problem, candidate);
  return point.violation <= FEASIBILITY_TOLERANCE && Number.isFinite(point.objective)
    ? point
    : undefined;
}
