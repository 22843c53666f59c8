/** w = c + Σ aᵢ·xᵢ. It keeps T − 350 whole inside (T − 350)⁴. */
import type { Box } from "../form/box.js";
import { termsOfRow } from "../form/problem-editor.js";
import { rowActivity, type SparseRows } from "../form/problem.js";
import type { Affine } from "../form/term-range.js";
import type { Terms } from "../form/terms.js";
import type { Confine, Operator } from "./operator.js";

export const MOST_TERMS_SHOWN = 5;

/** Sums of whole numbers below this are exact. */
const LARGEST_EXACT = 2 ** 52;

/** What a sum of `count` parts may have lost to rounding, its data's own included. */
function roundingOf(magnitude: number, count: number, isWhole: boolean): number {
  return isWhole && magnitude < LARGEST_EXACT ? 0 : (count + 4) * Number.EPSILON * magnitude;
}

/**
 * Applies `sign · row ≤ limit + more` to each of the row's columns:
 *   a·x + rest ≤ limit   gives   a·x ≤ limit − least(rest)
 * Large parts that cancel lose digits, so the room is widened by what they may have lost.
 */
export function narrowSum(
  { starts, columns, coefficients }: SparseRows,
  row: number,
  sign: number,
  limit: number,
  more: number,
  { lower, upper }: Box,
  confine: Confine,
): void {
  const start = starts[row];
  const end = starts[row + 1];
  let room = limit + more;
  let magnitude = Math.abs(limit) + Math.abs(more);
  // The most negative part is summed apart, so that a huge bound does not blur its own column's other one.
  let deepest = -1;
  let depth = 0;
  let widest = 0;
  for (let at = start; at < end; at++) {
    const coefficient = sign * coefficients[at];
    const atLower = coefficient * lower[columns[at]];
    const atUpper = coefficient * upper[columns[at]];
    let part = coefficient > 0 ? atLower : atUpper;
    const width = Math.abs(atUpper - atLower);
    if (width > widest) widest = width;
    if (part < depth) {
      const shallower = depth;
      deepest = at;
      depth = part;
      part = shallower;
    }
    if (part === -Infinity) return;
    room -= part;
    magnitude += Math.abs(part);
  }
  if (room - depth >= widest && widest < Infinity) return;
  let isWhole = Number.isInteger(limit) && Number.isInteger(more);
  for (let at = start; isWhole && at < end; at++) {
    const bound = sign * coefficients[at] > 0 ? lower[columns[at]] : upper[columns[at]];
    isWhole = Number.isInteger(coefficients[at]) && Math.floor(bound) === bound;
  }
  const ownRoom = room + roundingOf(magnitude, end - start, isWhole);
  const sharedRoom = room - depth + roundingOf(magnitude - depth, end - start, isWhole);
  for (let at = start; at < end; at++) {
    const coefficient = sign * coefficients[at];
    const column = columns[at];
    const atLower = coefficient * lower[column];
    const atUpper = coefficient * upper[column];
    if (at !== deepest && sharedRoom >= Math.abs(atUpper - atLower)) continue;
    const bound =
      (at === deepest ? ownRoom : sharedRoom + (coefficient > 0 ? atLower : atUpper)) / coefficient;
    if (coefficient > 0) confine(column, -Infinity, bound);
    else confine(column, bound, Infinity);
  }
}

function greatestOf(terms: Terms, at: number, sign: number, { lower, upper }: Box): number {
  const { starts, columns, coefficients, parameter } = terms;
  let total = sign * parameter[at];
  let magnitude = Math.abs(total);
  let isWhole = Number.isInteger(total);
  for (let place = starts[at]; place < starts[at + 1]; place++) {
    const coefficient = sign * coefficients[place];
    const part = coefficient * (coefficient > 0 ? upper : lower)[columns[place]];
    total += part;
    magnitude += Math.abs(part);
    isWhole &&= Number.isInteger(coefficient) && Number.isInteger(part);
  }
  return total + roundingOf(magnitude, starts[at + 1] - starts[at], isWhole);
}

export function numberText(value: number): string {
  return String(Number(value.toPrecision(10)));
}

/** The first few parts of a sum, each a coefficient and a text. */
export function sumText(
  parts: readonly (readonly [number, string])[],
  constant: number = 0,
): string {
  const signed = (value: number, text: string): string => `${value < 0 ? "-" : "+"} ${text}`;
  const texts = parts
    .slice(0, MOST_TERMS_SHOWN)
    .map(([coefficient, text]) =>
      signed(
        coefficient,
        Math.abs(coefficient) === 1 ? text : `${numberText(Math.abs(coefficient))} ${text}`,
      ),
    );
  if (parts.length > MOST_TERMS_SHOWN) texts.push("+ …");
  if (constant !== 0 || parts.length === 0)
    texts.push(signed(constant, numberText(Math.abs(constant))));
  return texts.join(" ").replace(/^\+ /, "").replace(/^- /, "-");
}

export function affineOf(terms: Terms, at: number): Affine {
  return { terms: termsOfRow(terms, at), constant: terms.parameter[at] };
}

export const affineOperator: Operator = {
  value: (terms, at, values) => rowActivity(terms, at, values) + terms.parameter[at],
  derivative: (terms, _, place) => terms.coefficients[place],
  monotonicity: (terms, _, place) => Math.sign(terms.coefficients[place]),
  curvature: () => 0,
  range: (terms, at, box) => [0 - greatestOf(terms, at, -1, box), greatestOf(terms, at, 1, box)],
  narrow(terms, at, box, confine): void {
    const [least, greatest] = [box.lower[terms.result[at]], box.upper[terms.result[at]]];
    const constant = terms.parameter[at];
    if (greatest < Infinity) narrowSum(terms, at, 1, greatest, -constant, box, confine);
    if (least > -Infinity) narrowSum(terms, at, -1, -least, constant, box, confine);
  },
  text: (terms, at, operands) =>
    sumText(
      operands.map((text, place) => [terms.coefficients[terms.starts[at] + place], text]),
      terms.parameter[at],
    ),
};
