/** Optimisation-based bound tightening: each factor is minimised and maximised over the relaxation. */
import type { Box } from "@psec/problem";
import { isSplittable } from "./branching.js";
import { RelaxationLp, type WarmStart } from "./relaxation-lp.js";

/** A bound is left this share of the old width short of the checked one, which keeps later LPs from being razor-thin. */
const MARGIN = 1e-10;
/** A point this near a bound, as a share of the width, shows that the bound cannot move. */
const REACHED = 1e-4;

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
  const isReached = [new Set<number>(), new Set<number>()];
  let { warmStart } = options;
  let gained = 0;
  for (const column of columns) {
    for (const [side, sign] of [1, -1].entries()) {
      if (isReached[side].has(column) || !isSplittable(box, column) || shouldStop()) continue;
      const width = upper[column] - lower[column];
      const costs = new Float64Array(lower.length);
      costs[column] = sign;
      const outcome = lp.solve({ box, warmStart, costs, ceiling });
      if (outcome.status === "infeasible") return undefined;
      if (outcome.status !== "solved") continue;
      ({ warmStart } = outcome);
      const { values } = outcome;
      const { value } = outcome.bound;
      const least = value - MARGIN * (width < Infinity ? width : Math.abs(value));
      const limit =
        sign * (lp.problem.columns.isInteger[column] === 1 ? Math.ceil(least) : least) + 0;
      if (sign > 0) lower[column] = Math.min(Math.max(lower[column], limit), upper[column]);
      else upper[column] = Math.max(Math.min(upper[column], limit), lower[column]);
      gained += 1 - (upper[column] - lower[column]) / width || 0;
      for (const other of columns) {
        const span = upper[other] - lower[other];
        const reach = span < Infinity ? REACHED * span : 0;
        if (values[other] <= lower[other] + reach) isReached[0].add(other);
        if (values[other] >= upper[other] - reach) isReached[1].add(other);
      }
    }
  }
  return gained;
}
