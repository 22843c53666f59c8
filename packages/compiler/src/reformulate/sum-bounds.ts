/** Bounds for the sums inside terms that propagation cannot find. They keep 1/(μ − λ) to one side of its pole. */
import {
  AFFINE,
  lastArgument,
  operatorOf,
  termsByColumn,
  termsOfRow,
  type Box,
  type Problem,
  type SparseRows,
} from "@psec/problem";

/** A sum of two numbers may be off by this share of them. A bound that near 0 is 0. */
const ROUNDING = 1e-14;

/** The same for sums that are multiples of each other, with the first coefficient as the multiplier. */
function shapeOf(sums: SparseRows, at: number): { key: string; scale: number } {
  const parts = termsOfRow(sums, at).sort((a, b) => a[1] - b[1]);
  const [[scale]] = parts;
  return { key: parts.map(([weight, column]) => `${weight / scale} ${column}`).join(), scale };
}

function lowerSum(first: number, second: number): number {
  const error = ROUNDING * (Math.abs(first) + Math.abs(second));
  return Math.abs(first + second) <= error && error < Infinity ? 0 : first + second - error;
}

/** A row that is a multiple of a sum gives that sum its limits. */
export function boundSumsByRows({ rows, terms }: Problem, { lower, upper }: Box): void {
  const lengthOf = ({ starts }: SparseRows, at: number): number => starts[at + 1] - starts[at];
  const sums = new Map<string, { at: number; scale: number }[]>();
  const lengths = new Set<number>();
  for (let at = 0; at < terms.count; at++) {
    if (terms.operator[at] !== AFFINE || lengthOf(terms, at) < 2) continue;
    const { key, scale } = shapeOf(terms, at);
    if (!sums.get(key)?.push({ at, scale })) sums.set(key, [{ at, scale }]);
    lengths.add(lengthOf(terms, at));
  }
  for (let row = 0; row < rows.count; row++) {
    if (!lengths.has(lengthOf(rows, row))) continue;
    const shape = shapeOf(rows, row);
    for (const { at, scale } of sums.get(shape.key) ?? []) {
      const [w, constant, ratio] = [terms.result[at], terms.parameter[at], scale / shape.scale];
      const ends = [ratio * rows.lower[row], ratio * rows.upper[row]];
      lower[w] = Math.min(Math.max(lower[w], lowerSum(Math.min(...ends), constant)), upper[w]);
      upper[w] = Math.max(
        Math.min(upper[w], 0 - lowerSum(-Math.max(...ends), -constant)),
        lower[w],
      );
    }
  }
}

/** A divisor that passes 0 only by rounding ends there. No point that near a pole is ever verified. */
export function endSumsAtPoles({ terms, columns }: Problem, box: Box): void {
  const termOf = termsByColumn(terms, columns.count);
  for (let at = 0; at < terms.count; at++) {
    if (operatorOf(terms, at).pole?.(terms, at, box) !== 0) continue;
    const y = lastArgument(terms, at);
    const error =
      terms.operator[termOf[y]] === AFFINE ? ROUNDING * Math.abs(terms.parameter[termOf[y]]) : 0;
    if (-box.lower[y] <= error) box.lower[y] = 0;
    else if (box.upper[y] <= error) box.upper[y] = 0;
  }
}
