import type { DataView } from "@psec/compiler";
import type { Member } from "@psec/problem";
import { positions, sum } from "../library.js";

/** An instance of the matches problem. Intervals count from 0, the hottest. */
export interface Loads {
  readonly hot: readonly Member[];
  readonly cold: readonly Member[];
  readonly intervals: number;
  /** By stream, then interval. */
  readonly supply: readonly (readonly number[])[];
  readonly demand: readonly (readonly number[])[];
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

/** Heat below this counts as none. */
export const TOLERANCE = 1e-7;

/** From data for matches.pse. */
export function readLoads({ tuples, value }: DataView): Loads {
  const [hot, cold, intervals] = [tuples("HOT").flat(), tuples("COLD").flat(), value("intervals")];
  const profile = (parameter: string) => (stream: Member) =>
    Array.from({ length: intervals }, (_, at) => value(parameter, stream, at + 1));
  return {
    hot,
    cold,
    intervals,
    supply: hot.map(profile("supply")),
    demand: cold.map(profile("demand")),
  };
}

/** Data for the library's models, with positions for names. */
export function loadValues({
  intervals,
  supply,
  demand,
}: Pick<Loads, "intervals" | "supply" | "demand">): object {
  const rows = (loads: Loads["supply"]): number[][] =>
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

export function allPairs({ hot, cold }: Loads): Pair[] {
  return positions(hot).flatMap((i) => positions(cold).map((j): Pair => [i, j]));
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
