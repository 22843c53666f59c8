import type { Rows } from "./problem.js";

/** Column c has the entries from `starts[c]` up to `starts[c + 1]`, by rising row. */
export interface SparseColumns {
  readonly starts: Int32Array;
  readonly rows: Int32Array;
  readonly coefficients: Float64Array;
}

/** Counted two places on, so that filling moves each start into its own place. */
function countEntries(columns: Int32Array, starts: Int32Array): void {
  for (let at = 0; at < columns.length; at++) starts[columns[at] + 2]++;
}

function accumulate(starts: Int32Array): void {
  for (let at = 2; at < starts.length; at++) starts[at] += starts[at - 1];
}

function fill(matrix: Rows, { starts, rows, coefficients }: SparseColumns): void {
  const { starts: rowStarts, columns, coefficients: values, count } = matrix;
  for (let row = 0, at = 0; row < count; row++) {
    for (const end = rowStarts[row + 1]; at < end; at++) {
      const place = starts[columns[at] + 1]++;
      rows[place] = row;
      coefficients[place] = values[at];
    }
  }
}

/** Each pass is a function of its own, as V8 would otherwise drop its optimised code after every loop. */
export function transpose(matrix: Rows, columnCount: number): SparseColumns {
  const nonzeros = matrix.starts[matrix.count];
  const starts = new Int32Array(columnCount + 2);
  const transposed = {
    starts,
    rows: new Int32Array(nonzeros),
    coefficients: new Float64Array(nonzeros),
  };
  countEntries(matrix.columns.subarray(0, nonzeros), starts);
  accumulate(starts);
  fill(matrix, transposed);
  return { ...transposed, starts: starts.subarray(0, columnCount + 1) };
}
