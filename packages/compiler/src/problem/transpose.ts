import type { Rows } from "./problem.js";

/** Column c has the entries from `starts[c]` up to `starts[c + 1]`, by rising row. */
export interface SparseColumns {
  readonly starts: Int32Array;
  readonly rows: Int32Array;
  readonly coefficients: Float64Array;
}

export function transpose(matrix: Rows, columnCount: number): SparseColumns {
  const { columns } = matrix;
  const nonzeros = matrix.starts[matrix.count];
  // Counted two places on, so that filling moves each start into its own place.
  const starts = new Int32Array(columnCount + 2);
  for (let at = 0; at < nonzeros; at++) starts[columns[at] + 2]++;
  for (let column = 2; column < starts.length; column++) starts[column] += starts[column - 1];
  const rows = new Int32Array(nonzeros);
  const coefficients = new Float64Array(nonzeros);
  for (let row = 0, at = 0; row < matrix.count; row++) {
    for (const end = matrix.starts[row + 1]; at < end; at++) {
      const place = starts[columns[at] + 1]++;
      rows[place] = row;
      coefficients[place] = matrix.coefficients[at];
    }
  }
  return { starts: starts.subarray(0, columnCount + 1), rows, coefficients };
}
