import {
  appendRow,
  termsOfRow,
  type Box,
  type LinearTerm,
  type RowList,
  type Rows,
} from "@psec/problem";

/** A MILP solver is trusted with a row whose coefficients differ by less than this. */
const WIDEST_RATIO = 1e5;
const LARGEST_LIMIT = 1e9;

/**
 * Copies a one-sided cut, with each term that is tiny beside the others replaced by its most favourable
 * value. Leaves it out if that cannot be done, or if it restricts nothing.
 */
export function appendTamed(list: RowList, rows: Rows, row: number, { lower, upper }: Box): void {
  const sign = rows.upper[row] < Infinity ? 1 : -1;
  let limit = sign * (sign > 0 ? rows.upper : rows.lower)[row];
  const terms = termsOfRow(rows, row);
  const largest = terms.reduce((most, [coefficient]) => Math.max(most, Math.abs(coefficient)), 0);
  const kept: LinearTerm[] = [];
  for (const [coefficient, column] of terms) {
    const weight = sign * coefficient;
    if (Math.abs(weight) * WIDEST_RATIO >= largest) kept.push([weight, column]);
    else limit -= weight * (weight > 0 ? lower : upper)[column];
  }
  if (kept.length > 0 && Math.abs(limit) < LARGEST_LIMIT * largest)
    appendRow(list, -Infinity, kept, limit);
}
