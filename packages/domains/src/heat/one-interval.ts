/** Matching within one temperature interval, where any hot stream can serve any cold one. */

export interface Exchange {
  readonly hot: number;
  readonly cold: number;
  readonly amount: number;
}

function byFallingLoad(loads: readonly number[], negligible: number): number[] {
  return [...loads.keys()]
    .filter((stream) => loads[stream] > negligible)
    .sort((a, b) => loads[b] - loads[a]);
}

/** Each match finishes a stream, and an optimum has a match for every two streams: at most twice the optimum. */
export function sweep(
  supply: readonly number[],
  demand: readonly number[],
  negligible: number,
): Exchange[] {
  const [hots, colds] = [byFallingLoad(supply, negligible), byFallingLoad(demand, negligible)];
  const [left, needed] = [[...supply], [...demand]];
  const exchanges: Exchange[] = [];
  for (let [i, j] = [0, 0]; i < hots.length && j < colds.length;) {
    const [hot, cold] = [hots[i], colds[j]];
    const amount = Math.min(left[hot], needed[cold]);
    exchanges.push({ hot, cold, amount });
    if ((left[hot] -= amount) <= negligible) i++;
    if ((needed[cold] -= amount) <= negligible) j++;
  }
  return exchanges;
}

/** Once equal loads are paired off, an optimum needs two matches for every three streams: at most 1.5 times it. */
export function pairedSweep(
  supply: readonly number[],
  demand: readonly number[],
  negligible: number,
): Exchange[] {
  const [left, needed] = [[...supply], [...demand]];
  const pairs = byFallingLoad(supply, negligible).flatMap((hot): Exchange[] => {
    const cold = needed.findIndex(
      (load) => load > negligible && Math.abs(load - left[hot]) <= negligible,
    );
    if (cold < 0) return [];
    left[hot] = needed[cold] = 0;
    return [{ hot, cold, amount: Math.min(supply[hot], demand[cold]) }];
  });
  return [...pairs, ...sweep(left, needed, negligible)];
}
