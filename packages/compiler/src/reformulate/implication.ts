/**
 * Replaces "b = 1 implies e ≤ u", with b binary, exactly:
 *   e ≤ u + M·(1 − b)    M is the most by which e can pass u, so b = 0 restricts nothing
 * For "b = 0 implies", 1 − b becomes b. A lower limit is an upper limit on −e.
 */
import {
  greatest,
  negatedTerms,
  termsOfRow,
  type Box,
  type Implications,
  type LinearTerm,
  type MissingBounds,
  type ProblemEditor,
} from "@psec/problem";
import type { SwitchedRows } from "./switched-rows.js";

export function addImplication(
  editor: ProblemEditor,
  box: Box,
  { rows, row, binary, value, origin }: Implications,
  at: number,
  missing: MissingBounds,
  switched?: SwitchedRows,
): void {
  const restrict = (terms: readonly LinearTerm[], limit: number): void => {
    if (limit === Infinity) return;
    const excess = { terms, constant: -limit };
    const bigM = greatest(box, excess);
    if (switched && bigM === Infinity)
      return switched.add(binary[at], value[at], excess, origin[at]);
    if (!missing.requireGreatest(terms, origin[at]) || bigM <= 0) return;
    if (value[at] === 1) editor.atMost([...terms, [bigM, binary[at]]], limit + bigM);
    else editor.atMost([...terms, [-bigM, binary[at]]], limit);
  };
  const terms = termsOfRow(rows, row[at]);
  restrict(terms, rows.upper[row[at]]);
  restrict(negatedTerms(terms), -rows.lower[row[at]]);
}
