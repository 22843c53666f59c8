/** For a solver that gives no duals: they are the solution of another LP. */
import { linearProblem, transpose, type LinearProblem } from "@psec/problem";

/**
 * Each limit of a row or column has a multiplier of at least 0, which stays 0 if the limit is infinite.
 * @param problem a minimisation
 */
export function dualProblem({ rows, columns, objective }: LinearProblem): {
  dual: LinearProblem;
  dualsAt(values: Float64Array): Float64Array;
} {
  const matrix = transpose(rows, columns.count);
  const count = 2 * (rows.count + columns.count);
  const [upper, costs] = [new Float64Array(count), new Float64Array(count)];
  let multiplier = 0;
  for (const axis of [rows, columns])
    for (let at = 0; at < axis.count; at++)
      for (const cost of [-axis.lower[at], axis.upper[at]]) {
        if (cost < Infinity) [upper[multiplier], costs[multiplier]] = [Infinity, cost + 0];
        multiplier++;
      }
  const starts = Int32Array.from(
    { length: columns.count + 1 },
    (_, column) => 2 * (matrix.starts[column] + column),
  );
  const [places, coefficients] = [
    new Int32Array(starts[columns.count]),
    new Float64Array(starts[columns.count]),
  ];
  let next = 0;
  const add = (line: number, coefficient: number): void => {
    places.set([2 * line, 2 * line + 1], next);
    coefficients.set([coefficient, -coefficient], next);
    next += 2;
  };
  for (let column = 0; column < columns.count; column++) {
    for (let at = matrix.starts[column]; at < matrix.starts[column + 1]; at++)
      add(matrix.rows[at], matrix.coefficients[at]);
    add(rows.count + column, 1);
  }
  const limits = { lower: objective.coefficients, upper: objective.coefficients };
  return {
    dual: linearProblem(
      { count: columns.count, ...limits, families: [], starts, columns: places, coefficients },
      {
        count,
        lower: new Float64Array(count),
        upper,
        families: [],
        isInteger: new Uint8Array(count),
      },
      { sense: "minimize", coefficients: costs, constant: 0 },
    ),
    dualsAt: (values) => rows.lower.map((_, row) => values[2 * row] - values[2 * row + 1]),
  };
}
