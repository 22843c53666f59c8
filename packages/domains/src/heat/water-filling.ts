/** Interval by interval from the top: existing pairs move all they can, new pairs meet the rest, and leftover heat passes down. */
import { compile, partOfTime, solveWith, within, type Context } from "../context.js";
import { columnsOf } from "../library.js";
import { HeatFlow } from "./heat-flow.js";
import { pairsOf, type Transfer } from "./loads.js";
import type { NaturalLoads } from "./natural-loads.js";
import { pairedSweep, type Exchange } from "./one-interval.js";
import { traceDeliveries, type Delivery } from "./trace-deliveries.js";

const NODES_FOR_AN_INTERVAL = 500;

type IntervalMethod = (
  supply: readonly number[],
  demand: readonly number[],
  negligible: number,
  intervalsLeft: number,
) => Promise<Exchange[]>;

export const greedyInterval: IntervalMethod = (supply, demand, negligible) =>
  Promise.resolve(pairedSweep(supply, demand, negligible));

/** Finds the most groups in which supply covers demand, and sweeps each. The greedy stands in if that is no better. */
export function exactInterval(context: Context): IntervalMethod {
  return async (supply, demand, negligible, intervalsLeft) => {
    const greedy = pairedSweep(supply, demand, negligible);
    const [hots, colds] = [supply, demand].map((side) =>
      [...side.keys()].filter((stream) => side[stream] > negligible),
    );
    if (greedy.length <= colds.length || hots.length < 2) return greedy;
    const rows = (streams: number[], side: readonly number[]): number[][] =>
      streams.map((stream, at) => [at + 1, side[stream]]);
    const problem = compile(context, "steps/groups", {
      hot: hots.length,
      cold: colds.length,
      supply: rows(hots, supply),
      demand: rows(colds, demand),
    });
    const { point } = await solveWith(context, problem, {
      mostNodes: NODES_FOR_AN_INTERVAL,
      deadline: partOfTime(context, 1 / (intervalsLeft + 1)),
    });
    if (point === undefined || point.objective >= greedy.length) return greedy;
    const inGroup = (
      name: string,
      streams: number[],
      side: readonly number[],
      group: number,
    ): number[] => {
      const members = columnsOf(problem, name).flatMap(({ column, at }) =>
        at[1] === group && point.values[column] === 1 ? [streams[at[0] - 1]] : [],
      );
      return side.map((load, stream) => (members.includes(stream) ? load : 0));
    };
    return colds.flatMap((_, at) =>
      pairedSweep(
        inGroup("hot_in", hots, supply, at + 1),
        inGroup("cold_in", colds, demand, at + 1),
        negligible,
      ),
    );
  };
}

export async function fillWater(
  context: Context,
  loads: NaturalLoads,
  matchInterval: IntervalMethod,
): Promise<Transfer[]> {
  const deliveries: Delivery[] = [];
  const spare = loads.hot.map(() => 0);
  for (let to = 0; to < loads.intervals; to++) {
    loads.supply.forEach((profile, hot) => (spare[hot] += profile[to]));
    const needed = loads.demand.map((profile) => profile[to]);
    const deliver = ({ hot, cold, amount }: Exchange): void => {
      spare[hot] -= amount;
      needed[cold] -= amount;
      deliveries.push({ hot, cold, to, amount });
    };
    const interval = {
      ...loads,
      intervals: 1,
      supply: spare.map((heat) => [heat]),
      demand: needed.map((heat) => [heat]),
    };
    within(context, () => new HeatFlow(interval, pairsOf(deliveries)).transfers()).forEach(deliver);
    (await matchInterval([...spare], [...needed], loads.negligible, loads.intervals - to)).forEach(
      deliver,
    );
  }
  return traceDeliveries(loads.supply, deliveries, loads.negligible);
}
