/** When a product of sums is multiplied out. */
import type { Affine, Columns } from "@psec/problem";
import type { Expansion } from "./multiply-out.js";

/** A sum's constant over the most that the rest of it can vary by. Multiplying out loses that many digits. */
function offsetOf({ terms, constant }: Affine, { lower, upper }: Columns): number {
  const variation = terms.reduce(
    (total, [coefficient, column]) =>
      total + Math.abs(coefficient) * (upper[column] - lower[column]),
    0,
  );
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

/**
 * For the global search: only a column times a sum whose parts cannot cancel, such as a quality times a
 * total flow. That loses no digits, and gives RLT its products.
 */
export const SEARCH_EXPANSION: Expansion = {
  expands: (sums, columns) =>
    sums.length === 2 &&
    sums.some(
      (sum, at) =>
        sum.terms.length === 1 && sum.constant === 0 && keepsOneSign(sums[1 - at], columns),
    ),
  keepsPowers: true,
};
