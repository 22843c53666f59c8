/** The temperature intervals between the inlets, as in intervals.pse. Latent heat has an interval of no width. */
import { positions } from "../library.js";
import type { Loads } from "./loads.js";
import { isUtility, shifted, type Stream, type Streams } from "./streams.js";

/** Temperatures are the same if they differ by these shares of their size and of the process's range. */
const SAME = { ofSize: 1e-15, ofRange: 1e-12 };

export interface Intervals {
  /** Hottest first, on the hot side's scale. */
  readonly boundaries: readonly number[];
  /** Temperatures that differ by no more than this are the same. */
  readonly resolution: number;
  /** For each stream, the boundary at which it enters. */
  readonly inlets: readonly number[];
  /** By stream, then interval: its heat, or for a utility the share of its heat. */
  readonly loads: readonly (readonly number[])[];
}

function isLatent({ duty, heatCapacityFlow }: Stream): boolean {
  return duty > 0 && heatCapacityFlow === 0;
}

/** @param hasOutlets the outlets are boundaries too, as in the textbooks' table */
export function intervalsOf(streams: Streams, hasOutlets: boolean = false): Intervals {
  const { all, approach } = streams;
  const ends = all
    .flatMap((stream) => (isUtility(stream) ? [] : [stream.inlet, stream.outlet]))
    .sort((a, b) => a - b);
  const [lowest = 0, highest = 0] = [ends.at(0), ends.at(-1)];
  const resolution =
    SAME.ofSize * (approach + Math.max(-lowest, highest)) + SAME.ofRange * (highest - lowest);
  const levels = all
    .flatMap((stream) =>
      [stream.inlet, ...(hasOutlets ? [stream.outlet] : [])].map((end) =>
        shifted(streams, stream, end),
      ),
    )
    .sort((a, b) => b - a)
    .filter((level, at, sorted) => at === 0 || sorted[at - 1] > level + resolution);
  const inlets = all.map(
    (stream) => levels.findLast((level) => level >= shifted(streams, stream, stream.inlet)) ?? NaN,
  );
  const latent = new Set(inlets.filter((_, at) => isLatent(all[at])));
  const boundaries = levels.flatMap((level) => (latent.has(level) ? [level, level] : level));

  const loads = all.map((stream, at) => {
    const { isHot, heatCapacityFlow, glides } = stream;
    const inlet = inlets[at];
    if (heatCapacityFlow === 0 && !glides) {
      const own = isHot ? boundaries.indexOf(inlet) : boundaries.lastIndexOf(inlet) - 1;
      const heat = isUtility(stream) ? 1 : stream.duty;
      return boundaries.slice(1).map((_, interval) => (interval === own ? heat : 0));
    }
    const end = shifted(streams, stream, stream.outlet);
    const outlet = levels.find((level) => Math.abs(level - end) <= resolution) ?? end;
    const [top, bottom] = [Math.max(inlet, outlet), Math.min(inlet, outlet)];
    const perDegree = glides ? 1 / (top - bottom) : heatCapacityFlow;
    return boundaries
      .slice(1)
      .map(
        (under, over) =>
          perDegree * Math.max(0, Math.min(top, boundaries[over]) - Math.max(bottom, under)) || 0,
      );
  });
  return { boundaries, resolution, inlets, loads };
}

/** The streams that move heat, by their positions: the hot ones, and the cold. */
export function activeStreams({ all }: Streams, duties: readonly number[]): number[][] {
  return [true, false].map((isHot) =>
    positions(all).filter((at) => all[at].isHot === isHot && duties[at] > 0),
  );
}

/** The matches problem for some duties, in which the utilities in use are streams. */
export function loadsWith(
  streams: Streams,
  { loads, boundaries }: Intervals,
  duties: readonly number[],
): Loads {
  const { all, forbidden } = streams;
  const profileOf = (at: number): readonly number[] =>
    isUtility(all[at]) ? loads[at].map((share) => share * duties[at]) : loads[at];
  const [hot, cold] = activeStreams(streams, duties);
  const barred = new Set(forbidden.map(String));
  return {
    hot: hot.map((at) => all[at].name),
    cold: cold.map((at) => all[at].name),
    intervals: Math.max(0, boundaries.length - 1),
    supply: hot.map(profileOf),
    demand: cold.map(profileOf),
    limits:
      barred.size === 0
        ? undefined
        : hot.map((giver) => cold.map((taker) => (barred.has(`${giver},${taker}`) ? 0 : Infinity))),
  };
}
