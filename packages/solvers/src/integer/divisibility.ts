import type { Problem } from "@psec/problem";
import { BOUND_ROUNDING } from "../verdict/tolerances.js";

function greatestCommonDivisor(first: number, second: number): number {
  while (second !== 0) [first, second] = [second, first % second];
  return first;
}

/** A limit this near a multiple, in steps, may be that multiple but for rounding. */
const NEARLY_A_MULTIPLE = 1e-6;

/** Whether a row of integers with whole coefficients has no multiple of their common divisor within its limits. */
export function hasIndivisibleRow({ rows, columns }: Problem): boolean {
  for (let row = 0; row < rows.count; row++) {
    let divisor = 0;
    for (let at = rows.starts[row]; at < rows.starts[row + 1] && divisor >= 0; at++) {
      const isWhole =
        columns.isInteger[rows.columns[at]] === 1 && Number.isSafeInteger(rows.coefficients[at]);
      divisor = isWhole ? greatestCommonDivisor(Math.abs(rows.coefficients[at]), divisor) : -1;
    }
    if (divisor <= 0) continue;
    const [least, most] = [rows.lower[row] / divisor, rows.upper[row] / divisor];
    const allowed = NEARLY_A_MULTIPLE + BOUND_ROUNDING * Math.abs(least);
    if (Math.ceil(least - allowed) > most + allowed) return true;
  }
  return false;
}
