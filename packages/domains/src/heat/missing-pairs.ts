/** What to do about a set of pairs that cannot move all the heat. */
import { sum } from "../library.js";
import { HeatFlow } from "./heat-flow.js";
import { allowedPairs, type Pair, type Profiles, type Transfer } from "./loads.js";
import type { NaturalLoads } from "./natural-loads.js";

function others(loads: NaturalLoads, pairs: readonly Pair[]): Pair[] {
  const used = new Set(pairs.map(String));
  return allowedPairs(loads).filter((pair) => !used.has(String(pair)));
}

/** Adds pairs, each the largest of those that help, until all heat is moved. It knows no limit but 0. */
export function completed(
  loads: NaturalLoads,
  capacities: Profiles,
  pairs: readonly Pair[],
): Transfer[] {
  const open = others(loads, pairs).sort(([a, b], [c, d]) => capacities[c][d] - capacities[a][b]);
  const flow = new HeatFlow(loads, pairs, open.length);
  while (!flow.deliversAll && open.length > 0) {
    const { hottest, coldest } = flow.openings();
    const helpful = open.findIndex(([hot, cold]) => hottest[hot] <= coldest[cold]);
    flow.add(open.splice(Math.max(0, helpful), 1)[0]);
  }
  return flow.transfers();
}

/**
 * Lists of further pairs, from each of which every network has one. A MILP solver can overlook a small
 * stream, and these put it right. There are none unless the pairs are sure to fall short.
 */
export function cutsAgainst(loads: NaturalLoads, pairs: readonly Pair[]): Pair[][] {
  const { supply, demand, leeway } = loads;
  if (new HeatFlow(loads, pairs).unmet() <= 2 * leeway) return [];
  const heats = [...supply.map(sum), ...demand.map((profile) => -sum(profile))];
  let groups = [...heats.keys()];
  for (const [hot, cold] of pairs) {
    const [kept, joined] = [groups[hot], groups[supply.length + cold]];
    groups = groups.map((group) => (group === joined ? kept : group));
  }
  const open = others(loads, pairs);
  // A group of streams with heat to spare must give to another, and one that lacks heat must take.
  const ofGroups = [...new Set(groups)].flatMap((group) => {
    const surplus = sum(heats.filter((_, stream) => groups[stream] === group));
    const crosses = ([hot, cold]: Pair): boolean =>
      (groups[hot] === group) === surplus > 0 &&
      (groups[supply.length + cold] === group) === surplus < 0;
    return Math.abs(surplus) > 2 * leeway ? [open.filter(crosses)] : [];
  });
  return ofGroups.length > 0 ? ofGroups : [open];
}
