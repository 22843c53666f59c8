/**
 * Judges a point by the formulas as they were written. A row's miss is measured against that row's own
 * largest term, so no change of units can excuse it, and only rounding error is forgiven outright.
 */
import { copyBox, type Box } from "../form/box.js";
import { objectiveValue, type Problem, type Rows } from "../form/problem.js";
import { isPolynomial, lastArgument, type Terms } from "../form/terms.js";
import { operatorOf, termValue } from "../operators/registry.js";

/** The largest violation that a reported point may have. */
export const FEASIBILITY_TOLERANCE = 1e-6;
/** How far from its exact value a computed variable may lie, relative to its size. */
const VARIABLE_ROUNDING = 1e-13;
/** The same for an integer or a fixed variable, and for one operation. */
const EXACT_ROUNDING = 1e-15;
/** A slope passes an error on only if it changes by less than this share within that error. */
const STEADY_SLOPE = 1e-3;

export interface VerifiedPoint {
  readonly values: Float64Array;
  readonly objective: number;
  /** How far rounding may have moved the objective. */
  readonly rounding: number;
  readonly violation: number;
}

/** A point, with what each of its columns counts for. */
export interface Measured {
  readonly values: Float64Array;
  /** How far rounding may have moved each value. */
  readonly errors: Float64Array;
  /**
   * The size that excuses a miss. An offset excuses nothing, so it is at most the width of the column's
   * bounds. An integer has none, so that a big-M does not excuse an error in the rest of its row.
   */
  readonly sizes: Float64Array;
}

/** What an argument's error does to a term. Beside a pole or a domain's edge that could be anything, and excuses nothing. */
function passedOn(
  terms: Terms,
  at: number,
  place: number,
  values: Float64Array,
  error: number,
): number {
  if (error === 0) return 0;
  const operator = operatorOf(terms, at);
  const slope = Math.abs(operator.derivative(terms, at, place, values));
  if (isPolynomial(terms.operator[at])) return slope * error;
  const bend = Math.abs(operator.secondDerivative?.(terms, at, place, place, values) ?? 0);
  return slope < Infinity && bend * error <= STEADY_SLOPE * slope ? slope * error : 0;
}

/** Whether rounding could put a term on either side of a pole, so that its value means nothing. */
function mayBeAtPole(
  terms: Terms,
  at: number,
  values: Float64Array,
  errors: Float64Array,
  scratch: Box,
): boolean {
  const y = lastArgument(terms, at);
  scratch.lower[y] = values[y] - errors[y];
  scratch.upper[y] = values[y] + errors[y];
  return operatorOf(terms, at).pole?.(terms, at, scratch) !== undefined;
}

/**
 * Puts a candidate inside its bounds, with whole integers and true terms, so that the point that is
 * judged is the point that is reported.
 * @param candidate may go on past the problem's columns, and need not hold its terms
 */
export function measure({ columns, terms }: Problem, candidate: Float64Array): Measured {
  const { lower, upper, isInteger, count } = columns;
  const [values, errors, sizes] = [0, 1, 2].map(() => new Float64Array(count));
  for (let column = 0; column < count; column++) {
    const value = isInteger[column] === 1 ? Math.round(candidate[column]) : candidate[column];
    values[column] = Math.min(Math.max(value, lower[column]), upper[column]) + 0;
    const size = Math.abs(values[column]);
    const width = isInteger[column] === 1 ? 0 : upper[column] - lower[column];
    errors[column] = (width > 0 ? VARIABLE_ROUNDING : EXACT_ROUNDING) * size;
    sizes[column] = Math.min(size, width);
  }
  const blur = terms.operator.every(isPolynomial) ? undefined : copyBox(columns);
  for (let at = 0; at < terms.count; at++) {
    const result = terms.result[at];
    const isAtPole = blur && mayBeAtPole(terms, at, values, errors, blur);
    values[result] = isAtPole ? NaN : termValue(terms, at, values);
    let error = EXACT_ROUNDING * Math.abs(values[result]);
    let isExact = true;
    for (let place = terms.starts[at]; place < terms.starts[at + 1]; place++) {
      error += passedOn(terms, at, place, values, errors[terms.columns[place]]);
      isExact &&= sizes[terms.columns[place]] === 0;
    }
    errors[result] = error;
    sizes[result] = isExact ? 0 : Math.abs(values[result]);
  }
  return { values, errors, sizes };
}

function relativeMiss(miss: number, size: number): number {
  return miss <= 0 ? 0 : miss / size;
}

export function rowViolation(
  { columns }: Problem,
  rows: Rows,
  row: number,
  { values, errors, sizes }: Measured,
): number {
  let [activity, error, size] = [0, 0, 0];
  let [isDiscrete, smallestStep] = [true, Infinity];
  for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++) {
    const column = rows.columns[at];
    const weight = Math.abs(rows.coefficients[at]);
    activity += rows.coefficients[at] * values[column];
    error += weight * errors[column];
    size = Math.max(size, weight * sizes[column]);
    if (columns.isInteger[column] === 1) smallestStep = Math.min(smallestStep, weight);
    else isDiscrete &&= columns.lower[column] === columns.upper[column];
  }
  // A row of integers alone is measured by the least that one of them can change it.
  if (isDiscrete && smallestStep < Infinity) size = smallestStep;
  return relativeMiss(
    Math.max(rows.lower[row] - activity, activity - rows.upper[row]) - error,
    size,
  );
}

/** Of a column's bounds and integrality, which only a term's result can miss. */
export function columnViolation(
  { columns }: Problem,
  column: number,
  { values, errors }: Measured,
): number {
  const value = values[column];
  // A term that no row and no bound asks about need have no value.
  if (
    columns.lower[column] === -Infinity &&
    columns.upper[column] === Infinity &&
    columns.isInteger[column] === 0
  )
    return 0;
  const fraction = columns.isInteger[column] === 1 ? Math.abs(value - Math.round(value)) : 0;
  const miss = Math.max(columns.lower[column] - value, value - columns.upper[column]);
  return Math.max(relativeMiss(miss - errors[column], Math.abs(value)), fraction - errors[column]);
}

function largestViolation(problem: Problem, point: Measured): number {
  const { rows, columns, implications } = problem;
  let largest = 0;
  for (let row = 0; row < rows.count; row++)
    largest = Math.max(largest, rowViolation(problem, rows, row, point));
  for (let at = 0; at < implications.count; at++) {
    const violation = rowViolation(problem, implications.rows, implications.row[at], point);
    // Its formulas must have values even where its premise is false.
    const isInForce = point.values[implications.binary[at]] === implications.value[at];
    if (isInForce || Number.isNaN(violation)) largest = Math.max(largest, violation);
  }
  for (let column = 0; column < columns.count; column++)
    largest = Math.max(largest, columnViolation(problem, column, point));
  return largest;
}

/** The point, if it is feasible. */
export function verify(
  problem: Problem,
  candidate: Float64Array,
  tolerance: number = FEASIBILITY_TOLERANCE,
): VerifiedPoint | undefined {
  const point = measure(problem, candidate);
  const { values, errors } = point;
  const violation = largestViolation(problem, point);
  const { coefficients, constant } = problem.objective;
  const objective = objectiveValue(problem.objective, values);
  let rounding = EXACT_ROUNDING * Math.abs(constant);
  for (let column = 0; column < values.length; column++)
    if (coefficients[column] !== 0) rounding += Math.abs(coefficients[column]) * errors[column];
  return violation <= tolerance && Number.isFinite(objective)
    ? { values, objective, rounding, violation }
    : undefined;
}
