import { evaluateTerms } from "../form/nonlinear-terms.js";
import { objectiveValue, type Columns, type Problem, type Rows } from "../form/problem.js";

/** The largest error that a reported point may have, relative to its row's scale. */
const FEASIBILITY_TOLERANCE = 1e-6;
const NOISE = 1e-12;

export interface VerifiedPoint {
  readonly values: Float64Array;
  readonly objective: number;
  readonly violation: number;
}

/**
 * The amount by which a row is missed, over the size of its largest term. An integer's term is exact,
 * so it hardly counts: a big-M must not excuse an error in the rest of its row.
 */
function rowViolation(
  { isInteger }: Columns,
  rows: Rows,
  row: number,
  values: Float64Array,
): number {
  let activity = 0;
  let scale = 0;
  let heaviest = 0;
  for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++) {
    const term = rows.coefficients[at] * values[rows.columns[at]];
    activity += term;
    scale = Math.max(scale, Math.abs(term) * (isInteger[rows.columns[at]] === 1 ? 1e-6 : 1));
    heaviest = Math.max(heaviest, Math.abs(rows.coefficients[at]));
  }
  const miss = Math.max(rows.lower[row] - activity, activity - rows.upper[row]);
  return miss <= 0 ? 0 : miss / Math.max(scale, Math.min(1, heaviest || 1));
}

function largestViolation({ rows, columns, implications }: Problem, values: Float64Array): number {
  let largest = 0;
  for (let row = 0; row < rows.count; row++)
    largest = Math.max(largest, rowViolation(columns, rows, row, values));
  for (let at = 0; at < implications.count; at++) {
    if (values[implications.binary[at]] !== implications.value[at]) continue;
    largest = Math.max(
      largest,
      rowViolation(columns, implications.rows, implications.row[at], values),
    );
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
function evaluatePoint(problem: Problem, candidate: Float64Array): VerifiedPoint {
  const { columns } = problem;
  const values = new Float64Array(columns.count);
  for (let column = 0; column < columns.count; column++) {
    let value = candidate[column] ?? 0;
    if (columns.isInteger[column] === 1) value = Math.round(value);
    if (Math.abs(value) < NOISE) value = 0;
    values[column] = Math.min(Math.max(value, columns.lower[column]), columns.upper[column]) + 0;
  }
  evaluateTerms(problem, values);
  return {
    values,
    objective: objectiveValue(problem.objective, values),
    violation: largestViolation(problem, values),
  };
}

/** The point, if it is feasible. */
export function verify(
  problem: Problem,
  candidate: Float64Array,
  tolerance: number = FEASIBILITY_TOLERANCE,
): VerifiedPoint | undefined {
  const point = evaluatePoint(problem, candidate);
  return point.violation <= tolerance && Number.isFinite(point.objective) ? point : undefined;
}

/** For a search, whose points must pass again in the model as it was written. */
export function verifyWithMargin(
  problem: Problem,
  candidate: Float64Array,
): VerifiedPoint | undefined {
  return verify(problem, candidate, FEASIBILITY_TOLERANCE / 5);
}
