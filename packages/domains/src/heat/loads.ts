import type { DataView } from "@psec/compiler";
import type { Member } from "@psec/problem";
import { positionIn, positions, sum, type Variables } from "../library.js";
import { traceDeliveries } from "./trace-deliveries.js";

/** A row of numbers for each stream. */
export type Profiles = readonly (readonly number[])[];

/** An instance of the matches problem. Intervals count from 0, the hottest. */
export interface Loads {
  readonly hot: readonly Member[];
  readonly cold: readonly Member[];
  readonly intervals: number;
  /** By stream, then interval. */
  readonly supply: Profiles;
  readonly demand: Profiles;
  /** The most that a pair may exchange, by hot and then cold stream. Absent if nothing is limited. */
  readonly limits?: Profiles;
}

/** Heat from a hot stream in one interval to a cold stream in the same or a colder one. */
export interface Transfer {
  readonly hot: number;
  readonly from: number;
  readonly cold: number;
  readonly to: number;
  readonly amount: number;
}

export type Pair = readonly [hot: number, cold: number];

/** From data for matches.pse. */
export function readLoads({ tuples, tuplesIfAny, value }: DataView): Loads {
  const [hot, cold, intervals] = [tuples("HOT").flat(), tuples("COLD").flat(), value("intervals")];
  const profile = (parameter: string) => (stream: Member) =>
    Array.from({ length: intervals }, (_, at) => value(parameter, stream, at + 1));
  const given = hot.map((stream) => value("total_supply", stream));
  const taken = cold.map((stream) => value("total_demand", stream));
  const forbidden = new Set(tuplesIfAny("FORBIDDEN").map((pair) => JSON.stringify(pair)));
  const limits = hot.map((giver, i) =>
    cold.map((taker, j) => {
      const limit = forbidden.has(JSON.stringify([giver, taker]))
        ? 0
        : value("big_m", giver, taker);
      return limit < Math.min(given[i], taken[j]) ? limit : Infinity;
    }),
  );
  return {
    hot,
    cold,
    intervals,
    supply: hot.map(profile("supply")),
    demand: cold.map(profile("demand")),
    limits: limits.flat().some(Number.isFinite) ? limits : undefined,
  };
}

/** Data for the library's models, with positions for names. */
export function loadValues({
  intervals,
  supply,
  demand,
}: Pick<Loads, "intervals" | "supply" | "demand">): object {
  const rows = (loads: Profiles): number[][] =>
    loads.flatMap((profile, stream) =>
      profile.flatMap((heat, at) => (heat > 0 ? [[stream, at + 1, heat]] : [])),
    );
  return {
    HOT: positions(supply),
    COLD: positions(demand),
    intervals,
    supply: rows(supply),
    demand: rows(demand),
  };
}

/** The network at a point of transshipment.pse or transportation.pse. */
export function transfersIn(loads: Loads, variables: Variables): Transfer[] {
  const [hotAt, coldAt] = [loads.hot, loads.cold].map(positionIn);
  const matched = new Set(variables("match").map(({ subscripts }) => JSON.stringify(subscripts)));
  const deliveries = variables("heat").flatMap(({ subscripts, value }) => {
    const [hot, cold, interval] = [subscripts[0], ...subscripts.slice(-2)];
    return matched.has(JSON.stringify([hot, cold]))
      ? { hot: hotAt(hot), cold: coldAt(cold), to: Number(interval) - 1, amount: value }
      : [];
  });
  return traceDeliveries(loads.supply, deliveries, 0);
}

/** Rows of data for a value of each pair. */
export function byPair(values: Profiles): number[][] {
  return values.flatMap((row, hot) => row.map((value, cold) => [hot, cold, value]));
}

export function isAllowed({ limits }: Loads, [hot, cold]: Pair): boolean {
  return limits?.[hot][cold] !== 0;
}

export function allowedPairs(loads: Loads): Pair[] {
  return positions(loads.hot)
    .flatMap((hot) => positions(loads.cold).map((cold): Pair => [hot, cold]))
    .filter((pair) => isAllowed(loads, pair));
}

export function pairsOf(transfers: readonly Pick<Transfer, "hot" | "cold">[]): Pair[] {
  return [
    ...new Map(transfers.map(({ hot, cold }) => [`${hot} ${cold}`, [hot, cold] as const])).values(),
  ];
}

export function totalHeat({ supply }: Pick<Loads, "supply">): number {
  return sum(supply.map(sum));
}

/** The heat of each match, by hot and then cold stream. */
export function heatByPair(
  transfers: readonly Transfer[],
): { hot: number; cold: number; amount: number }[] {
  const totals = new Map(
    pairsOf(transfers).map(([hot, cold]) => [`${hot} ${cold}`, { hot, cold, amount: 0 }]),
  );
  for (const { hot, cold, amount } of transfers) {
    const total = totals.get(`${hot} ${cold}`);
    if (total) total.amount += amount;
  }
  return [...totals.values()].sort((a, b) => a.hot - b.hot || a.cold - b.cold);
}
