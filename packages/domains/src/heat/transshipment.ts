import { copyBox, withoutIntegrality, type Problem } from "@psec/problem";
import { compile, type Context } from "../context.js";
import { columnsOf } from "../library.js";
import { byPair, loadValues, pairsOf, type Pair, type Profiles, type Transfer } from "./loads.js";
import type { NaturalLoads } from "./natural-loads.js";
import { traceDeliveries, type Delivery } from "./trace-deliveries.js";

/** A big-M is this much more than its capacity, so that rounding never makes the only feasible flow infeasible. */
const HEADROOM = 1 + 1e-9;

export function deliveriesAt(problem: Problem, values: Float64Array): Delivery[] {
  return columnsOf(problem, "heat").map(({ column, at: [hot, cold, interval] }) => ({
    hot,
    cold,
    to: interval - 1,
    amount: values[column],
  }));
}

/** transshipment.pse, with the greedy capacities as its big-M values. */
export class Transshipment {
  readonly problem: Problem;

  /** @param cuts lists of pairs, from each of which one must be matched */
  constructor(
    context: Context,
    private readonly loads: NaturalLoads,
    capacities: Profiles,
    cuts: readonly (readonly Pair[])[] = [],
  ) {
    const bigM = capacities.map((row, hot) =>
      row.map((capacity, cold) =>
        capacity > loads.negligible
          ? Math.min(capacity * HEADROOM, loads.limits?.[hot][cold] ?? Infinity)
          : 0,
      ),
    );
    this.problem = compile(context, "steps/cut-matches", {
      ...loadValues(loads),
      big_m: byPair(bigM),
      most_imbalance: 1,
      cuts: cuts.length,
      CHOICES: cuts.flatMap((pairs, cut) => pairs.map((pair) => [cut + 1, ...pair])),
    });
  }

  /** The LP in which some pairs cost nothing. The others cost by their heat, or are closed. */
  lpWith(pairs: readonly Pair[], mayAdd: boolean): Problem {
    const { problem } = this;
    const used = new Set(pairs.map(String));
    const box = copyBox(problem.columns);
    for (const { column, at } of columnsOf(problem, "match")) {
      if (used.has(String(at))) box.lower[column] = 1;
      else if (!mayAdd) box.upper[column] = 0;
    }
    return withoutIntegrality({ ...problem, columns: { ...problem.columns, ...box } });
  }

  matchesAt(values: Float64Array): Pair[] {
    return columnsOf(this.problem, "match").flatMap(({ column, at }): Pair[] =>
      values[column] === 1 ? [[at[0], at[1]]] : [],
    );
  }

  /** The pairs that move heat at a point. */
  pairsAt(values: Float64Array): Pair[] {
    return pairsOf(
      deliveriesAt(this.problem, values).filter(({ amount }) => amount > this.loads.negligible),
    );
  }

  transfersAt(values: Float64Array): Transfer[] {
    const { supply, negligible } = this.loads;
    return traceDeliveries(supply, deliveriesAt(this.problem, values), negligible);
  }
}
