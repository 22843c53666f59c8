import type { VerifiedPoint } from "@psec/problem";

export type Status = "optimal" | "feasible" | "relaxed" | "infeasible" | "unbounded" | "unknown";

export interface Result {
  readonly status: Status;
  /** Verified against the problem that was asked about. */
  readonly point?: VerifiedPoint;
  /** No feasible point is better than this. */
  readonly bound?: number;
  readonly duals?: Float64Array;
  /** Why the status is no stronger. */
  readonly reason?: string;
}

/** Values this close count as equal, however small they are. */
const ABSOLUTE_GAP = 1e-9;

/** The distance from a value to a bound, relative to the value. */
export function relativeGap(value: number, bound: number): number {
  const distance = Math.abs(value - bound);
  return distance <= ABSOLUTE_GAP ? 0 : distance / Math.abs(value);
}

export const TIME_LIMIT_REASON = "the time limit was reached";

/** Near 0 a relative gap cannot close, so this much is always allowed. */
const ALLOWED_ABSOLUTE_GAP = 1e-6;

export function isWithinGap(value: number, bound: number, gap: number): boolean {
  const distance = Math.abs(value - bound);
  return (
    distance <= ALLOWED_ABSOLUTE_GAP || (distance < Infinity && distance <= gap * Math.abs(value))
  );
}
