/** The bounds that hold in one case of a disjunction. Envelopes over them are tighter than over the whole box. */
import { narrowSum, operatorOf, type Box, type Problem } from "@psec/problem";

const ROUNDS = 3;
/** A new bound is moved outward to a multiple of about this share of the column's size, which also covers rounding. */
const GRID = 2 ** -16;

/**
 * Narrows `box`, a copy of `whole`, in place. A case that turns out to be impossible keeps some box, and its rows rule it out.
 * @param rows the case's rows, among those of the implications
 * @param places its terms, whose columns all have finite bounds
 */
export function narrowToCase(
  { terms, implications, columns }: Problem,
  rows: readonly number[],
  places: readonly number[],
  whole: Box,
  box: Box,
): void {
  const { lower, upper } = box;
  const confine = (column: number, least: number, greatest: number): void => {
    const size = Math.max(Math.abs(whole.lower[column]), Math.abs(whole.upper[column]));
    const step = GRID * 2 ** Math.ceil(Math.log2(size));
    if (columns.isInteger[column] === 1 || !(step > 0 && step < Infinity)) return;
    const [from, to] = [Math.ceil(least / step - 2) * step, Math.floor(greatest / step + 2) * step];
    if (from > lower[column] && from < upper[column]) lower[column] = from + 0;
    if (to < upper[column] && to > lower[column]) upper[column] = to + 0;
  };
  for (let round = 0; round < ROUNDS; round++) {
    for (const row of rows) {
      const [least, most] = [implications.rows.lower[row], implications.rows.upper[row]];
      if (most < Infinity) narrowSum(implications.rows, row, 1, most, 0, box, confine);
      if (least > -Infinity) narrowSum(implications.rows, row, -1, -least, 0, box, confine);
    }
    for (const at of places) {
      const operator = operatorOf(terms, at);
      confine(terms.result[at], ...operator.range(terms, at, box));
      operator.narrow(terms, at, box, confine);
    }
  }
}
