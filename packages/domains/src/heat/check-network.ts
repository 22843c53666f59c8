/** Judges a heat exchanger network from the loads alone, by adding up. It shares nothing with the methods. */
import type { Loads, Transfer } from "./loads.js";

export interface NetworkCheck {
  readonly matches: number;
  readonly faults: readonly string[];
}

export function checkNetwork(loads: Loads, transfers: readonly Transfer[]): NetworkCheck {
  const faults: string[] = [];
  const [given, taken] = [loads.supply, loads.demand].map((side) =>
    side.map((profile) => profile.map(() => 0)),
  );
  const pairs = new Set<string>();
  for (const { hot, from, cold, to, amount } of transfers) {
    if (!(amount > 0) || from > to)
      faults.push(
        `${loads.hot[hot]} cannot give ${amount} from interval ${from + 1} to ${loads.cold[cold]} in ${to + 1}`,
      );
    given[hot][from] += amount;
    taken[cold][to] += amount;
    pairs.add(`${hot} ${cold}`);
  }
  // The data's own imbalance, which its rounding allows, has to end up somewhere.
  const [supplied, demanded] = [loads.supply, loads.demand].map((side) =>
    side.flat().reduce((total, heat) => total + heat, 0),
  );
  const unavoidable = Math.abs(supplied - demanded) + 1e-9 * supplied;
  for (const [names, wanted, found] of [
    [loads.hot, loads.supply, given],
    [loads.cold, loads.demand, taken],
  ] as const) {
    wanted.forEach((profile, stream) => {
      const allowed = unavoidable + 1e-6 * Math.max(1, ...profile);
      profile.forEach((heat, at) => {
        if (Math.abs(found[stream][at] - heat) > allowed)
          faults.push(
            `${names[stream]} exchanges ${found[stream][at]} in interval ${at + 1}, not ${heat}`,
          );
      });
    });
  }
  return { matches: pairs.size, faults };
}
