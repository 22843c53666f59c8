/** When a product of sums is multiplied out. */
import {
  AFFINE,
  argumentsOf,
  PRODUCT,
  termsByColumn,
  type Affine,
  type Columns,
  type Problem,
} from "@psec/problem";
import type { Expansion } from "./multiply-out.js";

/** A sum's constant over the most that the rest of it can vary by. Multiplying out loses that many digits. */
function offsetOf({ terms, constant }: Affine, { lower, upper }: Columns): number {
  if (constant === 0) return 1;
  let variation = 0;
  for (let at = 0; at < terms.length; at++)
    variation += Math.abs(terms[at][0]) * (upper[terms[at][1]] - lower[terms[at][1]]);
  return variation > 0 ? Math.max(1, Math.abs(constant) / variation) : 1;
}

function losesAtMost(ratio: number): Expansion {
  return {
    expands: (sums, columns) =>
      sums.reduce((lost, sum) => lost * offsetOf(sum, columns), 1) <= ratio,
    keepsPowers: false,
  };
}

/** For files and relaxations: everything, unless rounding would then change the model. */
export const FULL_EXPANSION = losesAtMost(1e8);

/** For a MILP solver, whose tolerances leave fewer digits to lose. */
export const INTEGER_EXPANSION = losesAtMost(1e2);

function keepsOneSign({ terms, constant }: Affine, { lower, upper }: Columns): boolean {
  const hasSign = (sign: number): boolean =>
    terms.every(([coefficient, column]) =>
      sign * coefficient > 0 ? lower[column] >= 0 : upper[column] <= 0,
    );
  return constant === 0 && (hasSign(1) || hasSign(-1));
}

/** For the search, a shifted variable is multiplied out only up to this offset. */
const LARGEST_SHARED_OFFSET = 1e3;

/** Whether two columns meet in several products, such as x·y, (x − 2)·y and (x + z)·y. */
function sharedPairs({ terms, columns }: Problem): (first: number, second: number) => boolean {
  const termOf = termsByColumn(terms, columns.count);
  const partsOf = (column: number): ArrayLike<number> & Iterable<number> =>
    terms.operator[termOf[column]] === AFFINE ? argumentsOf(terms, termOf[column]) : [column];
  const keyOf = (first: number, second: number): string =>
    first < second ? `${first} ${second}` : `${second} ${first}`;
  const counts = new Map<string, number>();
  for (let at = 0; at < terms.count; at++) {
    if (terms.operator[at] !== PRODUCT) continue;
    const [left, right] = Array.from(argumentsOf(terms, at), partsOf);
    if (left.length > 1 && right.length > 1) continue;
    for (const x of left)
      for (const y of right) counts.set(keyOf(x, y), (counts.get(keyOf(x, y)) ?? 0) + 1);
  }
  return (first, second) => (counts.get(keyOf(first, second)) ?? 0) > 1;
}

/**
 * For the global search, only a column times:
 * - a sum whose parts cannot cancel, such as a total flow. That loses no digits, and gives RLT its products.
 * - a shifted variable, such as a quality less its limit, if their product is then shared.
 */
export function searchExpansion(written: Problem): Expansion {
  let isShared: ReturnType<typeof sharedPairs> | undefined;
  const expandsBy = (column: number, sum: Affine, columns: Columns): boolean =>
    keepsOneSign(sum, columns) ||
    (sum.terms.length === 1 &&
      offsetOf(sum, columns) <= LARGEST_SHARED_OFFSET &&
      (isShared ??= sharedPairs(written))(column, sum.terms[0][1]));
  return {
    expands: (sums, columns) =>
      sums.length === 2 &&
      sums.some(
        ({ terms, constant }, at) =>
          terms.length === 1 && constant === 0 && expandsBy(terms[0][1], sums[1 - at], columns),
      ),
    keepsPowers: true,
  };
}
