/** Judges a heat exchanger network from the loads alone, by adding up. It shares nothing with the methods. */
import type { Loads, Transfer } from "./loads.js";

/** Whatever else is allowed, no stream or limit is missed by more than this share of itself. */
const MOST_OF_ITSELF = 1e-4;
/** The share of all heat that adding up may lose. */
const ROUNDING = 1e-12;
/** The last digits of the data: shares of all heat and of the smallest stream, of which the lesser counts. */
const DIGITS = { ofAll: 1e-9, ofSmallest: 1e-5 };
/** Rounded data shows itself by its imbalance. A stream may be out by several times that, as errors cancel in the whole. */
const IMBALANCES = 40;

export interface NetworkCheck {
  readonly matches: number;
  readonly faults: readonly string[];
}

function add(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The heat that may go astray. */
function excuseOf({ supply, demand, intervals }: Loads): number {
  let [passing, shortfall] = [0, 0];
  for (let at = 0; at < intervals; at++) {
    passing += add(supply.map((own) => own[at])) - add(demand.map((own) => own[at]));
    shortfall = Math.max(shortfall, -passing);
  }
  const all = add(supply.map(add));
  const smallest = [...supply, ...demand].reduce(
    (least, own) => Math.min(least, add(own) || Infinity),
    Infinity,
  );
  return (
    IMBALANCES * Math.max(passing, shortfall) +
    ROUNDING * all +
    Math.min(DIGITS.ofAll * all, DIGITS.ofSmallest * smallest)
  );
}

export function checkNetwork(loads: Loads, transfers: readonly Transfer[]): NetworkCheck {
  const faults: string[] = [];
  const excuse = excuseOf(loads);
  const allowed = (heat: number): number => Math.min(excuse, MOST_OF_ITSELF * heat);
  const [given, taken] = [loads.supply, loads.demand].map((side) =>
    side.map((profile) => profile.map(() => 0)),
  );
  const exchanged = loads.hot.map(() => new Map<number, number>());
  for (const { hot, from, cold, to, amount } of transfers) {
    if (!(amount > 0) || from > to)
      faults.push(
        `${loads.hot[hot]} cannot give ${amount} from interval ${from + 1} to ${loads.cold[cold]} in ${to + 1}`,
      );
    given[hot][from] += amount;
    taken[cold][to] += amount;
    exchanged[hot].set(cold, (exchanged[hot].get(cold) ?? 0) + amount);
  }
  exchanged.forEach((partners, hot) =>
    partners.forEach((heat, cold) => {
      const limit = loads.limits?.[hot][cold] ?? Infinity;
      if (heat > limit + allowed(limit))
        faults.push(`${loads.hot[hot]} gives ${loads.cold[cold]} ${heat}, over ${limit}`);
    }),
  );
  for (const [names, wanted, found] of [
    [loads.hot, loads.supply, given],
    [loads.cold, loads.demand, taken],
  ] as const) {
    wanted.forEach((profile, stream) => {
      const miss = add(profile.map((heat, at) => Math.abs(found[stream][at] - heat)));
      if (miss > allowed(add(profile))) faults.push(`${names[stream]} misses its loads by ${miss}`);
    });
  }
  return { matches: add(exchanged.map(({ size }) => size)), faults };
}
