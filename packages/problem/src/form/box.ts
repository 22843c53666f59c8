import type { Columns, Problem, Stage } from "./problem.js";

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

export function withBox<At extends Stage>(
  problem: Problem<At>,
  { lower, upper }: Box,
): Problem<At> {
  return { ...problem, columns: { ...problem.columns, lower, upper } };
}
