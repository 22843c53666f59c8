import type { Box, Cut, Terms } from "@psec/problem";

/** A formula that is convex or concave as a whole, though its terms one by one are not. */
export interface ConvexPiece {
  /** 1 if it is convex, and −1 if concave. */
  readonly curvature: number;
  /** The terms between it and its leaves. */
  readonly inner: readonly number[];
  tangent(values: Float64Array, box: Box, cut: Cut): boolean;
}

/** Where pieces are sought. A piece holds for every point in the box. */
export interface Formulas {
  readonly terms: Terms;
  /** By column: its term, or −1. */
  readonly termOf: Int32Array;
  readonly box: Box;
}

/** What a tangent's coefficients may be off by, relative to their size. */
export const ROUNDING = 1e-14;
/** A formula may be upright at 0, so its tangent is taken this share of the way to the upper bound. */
const OFF_ZERO = 1e-4;

export function offZero(values: Float64Array, { upper }: Box, column: number): number {
  return values[column] > 0 ? values[column] : OFF_ZERO * Math.min(upper[column], 1 / OFF_ZERO);
}
