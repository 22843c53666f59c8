/** Which way each column is pushed, by the objective and by the rows that it could help to satisfy. */
import { operandsOfMaximum, termsInOrder, type Problem, type Rows } from "@psec/problem";

export const UP = 1;
const DOWN = 2;

/** For each column, `UP`, `DOWN`, both, or neither if nothing depends on it. */
export function pressures(problem: Problem): Uint8Array {
  const { rows, objective, products, maxima, implications } = problem;
  const pushed = new Uint8Array(problem.columns.count);
  const push = (column: number, coefficient: number, directions: number): void => {
    const isFlipped = coefficient < 0 && (directions === UP || directions === DOWN);
    pushed[column] |= isFlipped ? directions ^ (UP | DOWN) : directions;
  };
  const pushRow = ({ starts, columns, coefficients, lower, upper }: Rows, row: number): void => {
    const directions = (lower[row] > -Infinity ? UP : 0) | (upper[row] < Infinity ? DOWN : 0);
    for (let at = starts[row]; at < starts[row + 1]; at++)
      push(columns[at], coefficients[at], directions);
  };
  for (let row = 0; row < rows.count; row++) pushRow(rows, row);
  for (const row of implications.row) pushRow(implications.rows, row);
  objective.coefficients.forEach((cost, column) => {
    if (cost !== 0) push(column, cost, objective.sense === "maximize" ? UP : DOWN);
  });
  for (const { kind, at } of termsInOrder(problem).reverse()) {
    if (kind === "maximum") {
      for (const { terms } of operandsOfMaximum(maxima, at)) {
        for (const [coefficient, column] of terms)
          push(column, coefficient, pushed[maxima.result[at]]);
      }
    } else if (pushed[products.result[at]] !== 0) {
      pushed[products.left[at]] = pushed[products.right[at]] = UP | DOWN;
    }
  }
  return pushed;
}
