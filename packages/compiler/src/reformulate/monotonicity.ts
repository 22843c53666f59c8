/** Which way it can pay to move each column: for the objective, or to satisfy a row. */
import { operatorOf, type Problem, type Rows } from "@psec/problem";

export const RISING = 1;
const FALLING = 2;
const EITHER = RISING | FALLING;

/** For each column, `RISING`, `FALLING`, both, or neither if nothing depends on it. */
export function helpfulDirections(problem: Problem): Uint8Array {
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
    for (let place = terms.starts[at]; place < terms.starts[at + 1]; place++)
      note(
        terms.columns[place],
        operator.monotonicity(terms, at, place),
        helpful[terms.result[at]],
      );
  }
  return helpful;
}
