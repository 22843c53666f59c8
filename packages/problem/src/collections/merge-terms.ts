// Each loop ends its function. Where code follows a long loop, V8 leaves its optimised form on every call.
function addUp(
  columns: Int32Array,
  coefficients: Float64Array,
  start: number,
  end: number,
  lastPlace: Int32Array,
): number {
  let merged = start;
  for (let at = start; at < end; at++) {
    const column = columns[at];
    const place = lastPlace[column];
    if (place >= start && place < merged && columns[place] === column) {
      coefficients[place] += coefficients[at];
    } else {
      lastPlace[column] = merged;
      columns[merged] = column;
      coefficients[merged++] = coefficients[at];
    }
  }
  return merged;
}

function dropZeros(
  columns: Int32Array,
  coefficients: Float64Array,
  start: number,
  end: number,
): number {
  let kept = start;
  for (let at = start; at < end; at++) {
    if (coefficients[at] === 0) continue;
    columns[kept] = columns[at];
    coefficients[kept++] = coefficients[at];
  }
  return kept;
}

/**
 * Adds up the terms of each column from `start` up to `end`, in place, and drops those that cancel.
 * Returns the new end.
 *
 * @param lastPlace scratch space, by column; it need not be cleared between calls
 */
export function mergeInPlace(
  columns: Int32Array,
  coefficients: Float64Array,
  start: number,
  end: number,
  lastPlace: Int32Array,
): number {
  if (end - start === 2 && columns[start] !== columns[start + 1]) return end;
  const merged = addUp(columns, coefficients, start, end, lastPlace);
  return merged === end ? end : dropZeros(columns, coefficients, start, merged);
}
