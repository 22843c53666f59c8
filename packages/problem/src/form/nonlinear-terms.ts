import { termsOfRow } from "./problem-editor.js";
import { rowActivity, type Maxima, type Problem } from "./problem.js";
import type { Affine } from "./term-range.js";

export interface NonlinearTerm {
  readonly kind: "product" | "maximum";
  readonly at: number;
  readonly result: number;
}

/** The products and maxima of a problem as instantiated, each after those that it is made from. */
export function termsInOrder({ products, maxima }: Problem): NonlinearTerm[] {
  const terms = [
    ...Array.from(products.result, (result, at): NonlinearTerm => ({
      kind: "product",
      at,
      result,
    })),
    ...Array.from(maxima.result, (result, at): NonlinearTerm => ({ kind: "maximum", at, result })),
  ];
  return maxima.count === 0 ? terms : terms.sort((a, b) => a.result - b.result);
}

export function operandsOfMaximum({ starts, operands, constants }: Maxima, at: number): Affine[] {
  return Array.from(constants.subarray(starts[at], starts[at + 1]), (constant, offset) => ({
    terms: termsOfRow(operands, starts[at] + offset),
    constant,
  }));
}

/** Gives the column of each product and maximum its true value. */
export function evaluateTerms(problem: Problem, values: Float64Array): void {
  const { products, maxima } = problem;
  for (const { kind, at, result } of termsInOrder(problem)) {
    if (kind === "product") values[result] = values[products.left[at]] * values[products.right[at]];
    else {
      values[result] = -Infinity;
      for (let operand = maxima.starts[at]; operand < maxima.starts[at + 1]; operand++) {
        values[result] = Math.max(
          values[result],
          rowActivity(maxima.operands, operand, values) + maxima.constants[operand],
        );
      }
    }
  }
}

export function factorsOf({ products }: Problem): number[] {
  return [...new Set([...products.left, ...products.right])].sort((a, b) => a - b);
}
