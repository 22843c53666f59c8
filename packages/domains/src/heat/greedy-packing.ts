/** The methods that commit one pair after another, each with all the heat that it can exchange. */
import { positions, sum } from "../library.js";
import { allowedPairs, type Pair, type Transfer } from "./loads.js";
import type { NaturalLoads } from "./natural-loads.js";
import { Remainder } from "./remainder.js";

/** Fractions of streams that differ by less than this are a tie. */
const SAME_FRACTION = 1e-7;

type Score = (capacity: number, pair: Pair) => number;

/**
 * Commits the best of the open pairs until none can move heat. Ties go to the first.
 * A pair's capacity only falls, so one whose last known capacity cannot win is not worked out again.
 */
function commitBest(
  remainder: Remainder,
  pairs: readonly Pair[],
  score: Score,
  margin: number,
): void {
  const { negligible } = remainder;
  const known = pairs.map(() => Infinity);
  for (;;) {
    let [best, bestScore] = [-1, -Infinity];
    pairs.forEach((pair, at) => {
      if (known[at] <= negligible || score(known[at], pair) <= bestScore + margin) return;
      known[at] = remainder.capacity(...pair);
      if (known[at] > negligible && score(known[at], pair) > bestScore + margin)
        [best, bestScore] = [at, score(known[at], pair)];
    });
    if (best < 0) return;
    remainder.commit(remainder.greedyTransfers(...pairs[best]));
    known[best] = 0;
  }
}

export function largestMatch(loads: NaturalLoads): Transfer[] {
  const remainder = new Remainder(loads);
  commitBest(remainder, allowedPairs(loads), (capacity) => capacity, loads.negligible);
  return remainder.transfers;
}

export function largestFraction(loads: NaturalLoads): Transfer[] {
  const remainder = new Remainder(loads);
  const [given, taken] = [loads.supply.map(sum), loads.demand.map(sum)];
  commitBest(
    remainder,
    allowedPairs(loads),
    (capacity, [hot, cold]) => capacity / given[hot] + capacity / taken[cold],
    SAME_FRACTION,
  );
  return remainder.transfers;
}

export function shortestStream(loads: NaturalLoads): Transfer[] {
  const remainder = new Remainder(loads);
  const given = loads.supply.map(sum);
  for (const hot of positions(given).sort((a, b) => given[a] - given[b])) {
    commitBest(
      remainder,
      positions(loads.cold).map((cold) => [hot, cold]),
      (capacity) => capacity,
      loads.negligible,
    );
  }
  return remainder.transfers;
}
