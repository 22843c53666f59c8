/** Judges utility loads from the temperatures alone. It uses no intervals, no model and no solver. */
import type { Stream, Streams } from "./streams.js";

/** Temperatures are the same if they differ by these shares of their size and of the process's range. */
const SAME = { ofSize: 1e-14, ofRange: 1e-11 };
/** The share of a duty that adding up may lose, and that an LP may. */
const ROUNDING = { sum: 1e-13, solver: 1e-9 };

/**
 * Above every temperature, at least as much heat must be given as is taken, and below it no more.
 * A utility that does not glide gives or takes its heat at its inlet temperature. Each side is added
 * up on its own, and only to within rounding, so that no stream is lost beside a larger one.
 * @param duties by stream; those of process streams are not read
 */
export function checkTargets(
  { all, approach }: Streams,
  duties: readonly number[],
  isFromSolver: boolean = false,
): string[] {
  const shifted = ({ isHot }: Stream, temperature: number): number =>
    temperature + (isHot ? 0 : approach);
  const ends = all.flatMap((stream) =>
    stream.cost === undefined ? [stream.inlet, stream.outlet] : [],
  );
  const [lowest, highest] = [Math.min, Math.max].map((pick) =>
    ends.reduce((a, b) => pick(a, b), ends.at(0) ?? 0),
  );
  const same =
    SAME.ofSize * (Math.max(-lowest, highest) + approach) + SAME.ofRange * (highest - lowest);

  /**
   * @param side 1 for above a level, and −1 for below it, where hot and cold change places
   * @param edge whether heat at the level itself is left out (1) or counted (−1)
   */
  const isShort = (level: number, side: number, edge: number): boolean => {
    let [surplus, allowed] = [0, 0];
    all.forEach((stream, at) => {
      const [inlet, outlet] = [stream.inlet, stream.outlet].map(
        (end) => side * shifted(stream, end),
      );
      const [near, far] = [Math.min(inlet, outlet), Math.max(inlet, outlet)];
      const duty = stream.cost === undefined ? stream.duty : duties[at];
      const perDegree = stream.glides ? duty / (far - near) : stream.heatCapacityFlow;
      let heat = inlet > side * level + edge * same ? duty : 0;
      if (perDegree > 0) heat = perDegree * Math.max(0, far - Math.max(near, side * level));
      if (heat === 0) return;
      surplus += stream.isHot === (side === 1) ? heat : -heat;
      allowed += perDegree * same || ROUNDING.sum * heat;
      if (isFromSolver) allowed += ROUNDING.solver * heat;
    });
    return surplus < -allowed;
  };

  const faults = all.flatMap((stream, at) => {
    if (stream.cost !== undefined && !(duties[at] >= 0 && duties[at] < Infinity))
      return [`${stream.name} cannot have a load of ${duties[at]}`];
    const level = shifted(stream, stream.inlet);
    return [1, -1].some((side) => isShort(level, side, 1) || isShort(level, side, -1))
      ? [`heat would have to flow upward past the inlet of ${stream.name}`]
      : [];
  });
  return isShort(-Infinity, 1, 1) || isShort(Infinity, -1, 1)
    ? [...faults, "the heat given and taken differ"]
    : faults;
}
