/** Which way it can pay to move each column: for the objective, or to satisfy a row. */
import { operatorOf, type Box, type Problem, type Rows } from "@psec/problem";

export const RISING = 1;
export const FALLING = 2;
const EITHER = RISING | FALLING;
/** A bound this near its term's range, relative to its size, restricts nothing. */
const IMPLIED = 1e-9;

/**
 * For each column, `RISING`, `FALLING`, both, or neither if nothing depends on it.
 * @param box if given, it holds every column of every point that matters, and may show more terms to be monotone
 */
export function helpfulDirections(problem: Problem, box?: Box): Uint8Array {
  const { rows, objective, terms, implications } = problem;
  const helpful = new Uint8Array(problem.columns.count);
  /** @param slope its sign is how the column moves what it stands in; 0 if that is not known */
  const note = (column: number, slope: number, directions: number): void => {
    if (directions === 0) return;
    helpful[column] |=
      slope === 0 || directions === EITHER ? EITHER : slope > 0 ? directions : directions ^ EITHER;
  };
  const noteRow = ({ starts, columns, coefficients, lower, upper }: Rows, row: number): void => {
    const directions =
      (lower[row] > -Infinity ? RISING : 0) | (upper[row] < Infinity ? FALLING : 0);
    for (let at = starts[row]; at < starts[row + 1]; at++)
      note(columns[at], coefficients[at], directions);
  };
  for (let row = 0; row < rows.count; row++) noteRow(rows, row);
  for (const row of implications.row) noteRow(implications.rows, row);
  objective.coefficients.forEach((cost, column) => {
    if (cost !== 0) note(column, cost, objective.sense === "maximize" ? RISING : FALLING);
  });
  for (let at = terms.count - 1; at >= 0; at--) {
    const operator = operatorOf(terms, at);
    const [result, first] = [terms.result[at], terms.columns[terms.starts[at]]];
    if (box) {
      const [least, most] = operator.range(terms, at, box);
      const isAbove = (bound: number, end: number): boolean =>
        bound > end + IMPLIED * Math.abs(bound);
      if (isAbove(problem.columns.lower[result], least)) helpful[result] |= RISING;
      if (isAbove(-problem.columns.upper[result], -most)) helpful[result] |= FALLING;
    } else if (helpful[result] !== 0) {
      // Moving an argument can also pay by bringing it into the domain.
      const [least, most] = operator.domain?.(terms, at) ?? [-Infinity, Infinity];
      note(first, 1, (least > -Infinity ? RISING : 0) | (most < Infinity ? FALLING : 0));
    }
    for (let place = terms.starts[at]; place < terms.starts[at + 1]; place++)
      note(
        terms.columns[place],
        operator.monotonicity(terms, at, place, box),
        helpful[terms.result[at]],
      );
  }
  return helpful;
}
