import type { Columns } from "./problem.js";

/** A lower and an upper bound for each column. */
export interface Box {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

export function copyBox({ lower, upper }: Box | Columns): Box {
  return { lower: lower.slice(), upper: upper.slice() };
}

/** A product of bounds, in which 0 · ∞ is 0. */
export function boundProduct(first: number, second: number): number {
  return first === 0 || second === 0 ? 0 : first * second;
}

/** The least and greatest value of a product of two columns over a box. */
export function productRange({ lower, upper }: Box, left: number, right: number): [number, number] {
  const lowLow = boundProduct(lower[left], lower[right]);
  const highHigh = boundProduct(upper[left], upper[right]);
  if (left === right) {
    const holdsZero = lower[left] < 0 && upper[left] > 0;
    return [holdsZero ? 0 : Math.min(lowLow, highHigh), Math.max(lowLow, highHigh)];
  }
  const lowHigh = boundProduct(lower[left], upper[right]);
  const highLow = boundProduct(upper[left], lower[right]);
  return [
    Math.min(lowLow, lowHigh, highLow, highHigh),
    Math.max(lowLow, lowHigh, highLow, highHigh),
  ];
}
