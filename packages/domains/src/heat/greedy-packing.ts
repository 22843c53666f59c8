/** The methods that commit one pair after another, each with all the heat that it can exchange. */
import { positions, sum } from "../library.js";
import { allPairs, TOLERANCE, type Loads, type Pair, type Transfer } from "./loads.js";
import { Remainder } from "./remainder.js";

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
  const known = pairs.map(() => Infinity);
  for (;;) {
    let [best, bestScore] = [-1, -Infinity];
    pairs.forEach((pair, at) => {
      if (known[at] <= TOLERANCE || score(known[at], pair) <= bestScore + margin) return;
      known[at] = remainder.capacity(...pair);
      if (known[at] > TOLERANCE && score(known[at], pair) > bestScore + margin)
        [best, bestScore] = [at, score(known[at], pair)];
    });
    if (best < 0) return;
    remainder.commit(remainder.greedyTransfers(...pairs[best]));
    known[best] = 0;
  }
}

export function largestMatch(loads: Loads): Transfer[] {
  const remainder = new Remainder(loads);
  commitBest(remainder, allPairs(loads), (capacity) => capacity, 0);
  return remainder.transfers;
}

export function largestFraction(loads: Loads): Transfer[] {
  const remainder = new Remainder(loads);
  const [given, taken] = [loads.supply.map(sum), loads.demand.map(sum)];
  commitBest(
    remainder,
    allPairs(loads),
    (capacity, [hot, cold]) => capacity / given[hot] + capacity / taken[cold],
    TOLERANCE,
  );
  return remainder.transfers;
}

export function shortestStream(loads: Loads): Transfer[] {
  const remainder = new Remainder(loads);
  const given = loads.supply.map(sum);
  for (const hot of positions(given).sort((a, b) => given[a] - given[b])) {
    commitBest(
      remainder,
      positions(loads.cold).map((cold) => [hot, cold]),
      (capacity) => capacity,
      0,
    );
  }
  return remainder.transfers;
}
