import { LEAST_GAP, NEGLIGIBLE_GAP } from "./tolerances.js";

/** What is allowed beside the relative gap, in the objective's units. */
export interface Leeway {
  /** How far rounding may have moved the value. */
  readonly rounding?: number;
  /** Around 0 a relative gap cannot close, so this much is allowed where 0 lies between value and bound. */
  readonly nearZero?: number;
}

/** The distance from a value to a bound, relative to the value. */
export function relativeGap(value: number, bound: number): number {
  return value === bound ? 0 : Math.abs(value - bound) / Math.abs(value);
}

/** How far from a value its bound may lie. */
export function allowedDistance(value: number, gap: number): number {
  const size = Math.abs(value);
  return Math.max(Math.max(gap, LEAST_GAP) * size || 0, NEGLIGIBLE_GAP * Math.min(1, size));
}

export function isWithinGap(
  value: number,
  bound: number,
  gap: number,
  { rounding = 0, nearZero = 0 }: Leeway = {},
): boolean {
  const distance = Math.abs(value - bound);
  if (!(distance < Infinity)) return false;
  const holdsZero = Math.min(value, bound) <= rounding && Math.max(value, bound) >= -rounding;
  return distance <= allowedDistance(value, gap) + rounding || (holdsZero && distance <= nearZero);
}
