/** Optimisation-based bound tightening: each factor is minimised and maximised over the relaxation. */
import type { Box } from "@psec/problem";
import type { RelaxationLp, WarmStart } from "./relaxation-lp.js";

/** A bound from an LP is loosened by this, relative to its size, for the solver's tolerance. */
const SAFETY = 1e-7;

export interface Tightening {
  readonly columns: readonly number[];
  /** Points with a greater objective may be cut off. */
  readonly ceiling?: number;
  readonly warmStart?: WarmStart;
  readonly shouldStop: () => boolean;
}

/** Tightens `box` in place. Returns the share of their width that the columns lost in all, or nothing if it is empty. */
export function tightenByOptimisation(
  lp: RelaxationLp,
  box: Box,
  options: Tightening,
): number | undefined {
  const { lower, upper } = box;
  const { columns, ceiling, shouldStop } = options;
  const costs = new Float64Array(lower.length);
  // A bound that some solution has reached cannot be improved.
  const isReached = [new Set<number>(), new Set<number>()];
  let { warmStart } = options;
  let gained = 0;
  for (const column of columns) {
    for (const [side, sign] of [1, -1].entries()) {
      const width = upper[column] - lower[column];
      if (isReached[side].has(column) || !(width > 10 * SAFETY && width < Infinity) || shouldStop())
        continue;
      costs[column] = sign;
      const outcome = lp.solve({ box, warmStart, costs, ceiling });
      costs[column] = 0;
      if (outcome.status === "infeasible") return undefined;
      if (outcome.status !== "optimal") continue;
      ({ warmStart } = outcome);
      const { values } = outcome;
      const margin = SAFETY * Math.max(1, Math.abs(values[column]));
      if (sign > 0)
        lower[column] = Math.min(Math.max(lower[column], values[column] - margin), upper[column]);
      else
        upper[column] = Math.max(Math.min(upper[column], values[column] + margin), lower[column]);
      gained += 1 - (upper[column] - lower[column]) / width;
      for (const other of columns) {
        const reach = 1e-4 * (upper[other] - lower[other]);
        if (values[other] <= lower[other] + reach) isReached[0].add(other);
        if (values[other] >= upper[other] - reach) isReached[1].add(other);
      }
    }
  }
  return gained;
}
