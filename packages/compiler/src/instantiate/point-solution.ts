import type { Sense } from "@psec/problem";
import type { Assembled } from "./assemble.js";
import type { Solution } from "./suffix-reader.js";
import type { VariableStore } from "./variable-store.js";

/** A verified point, by the problem's columns, with duals and reduced costs if it has them. */
export interface Point {
  readonly values: Float64Array;
  readonly duals?: Float64Array;
  readonly reducedCosts?: Float64Array;
}

/** The suffixes that a reduced cost gives. `lrc` is the part that the lower bound bears, and `urc` the upper. */
export function costSuffixes(cost: number, sense: Sense): Record<string, number> {
  const isLower = cost > 0 === (sense === "minimize");
  return { rc: cost, lrc: isLower ? cost : 0, urc: isLower ? 0 : cost };
}

/** The solution of a model that is solved once. */
export function pointSolution(
  { problem, finalColumns }: Assembled,
  { values, duals, reducedCosts }: Point,
): Solution {
  const columnOf = (store: VariableStore, slot: number): number =>
    finalColumns[store.column(slot)] ?? -1;
  return {
    hasDuals: duals !== undefined,
    valueOf: (store, slot) => values[columnOf(store, slot)],
    boundsOf(store, slot): [number, number] | undefined {
      const column = columnOf(store, slot);
      return column < 0
        ? undefined
        : [problem.columns.lower[column], problem.columns.upper[column]];
    },
    ofVariable: (suffix, store, slot) =>
      costSuffixes(reducedCosts?.[columnOf(store, slot)] ?? 0, problem.objective.sense)[suffix],
    ofRow: (suffix, _, row) => (suffix === "dual" ? (duals?.[row] ?? 0) : 0),
    columnValues: () => values,
  };
}
