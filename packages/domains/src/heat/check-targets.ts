/** Judges utility loads from the temperatures alone. It uses no intervals, no model and no solver. */
import type { Stream, Streams } from "./streams.js";

/** Temperatures are the same if they differ by these shares of their size and of the process's range. */
const SAME = { ofSize: 1e-14, ofRange: 1e-11 };
/** The share of the utilities' heat that adding up may lose. */
const ROUNDING = 1e-13;

/**
 * Above every temperature, at least as much heat must be given as is taken, and below it no more.
 * A utility gives or takes its heat at its inlet temperature. Each side is added up on its own, and
 * only to within rounding, so that no stream is lost beside a larger one.
 * @param duties by stream; those of process streams are not read
 */
export function checkTargets({ all, approach }: Streams, duties: readonly number[]): string[] {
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

  /** @param side 1 for above a level, and −1 for below it, where hot and cold change places */
  const isShort = (level: number, side: 1 | -1): boolean => {
    let [surplus, allowed] = [0, 0];
    all.forEach((stream, at) => {
      const gives = stream.isHot === (side === 1);
      const [inlet, outlet] = [stream.inlet, stream.outlet].map(
        (end) => side * shifted(stream, end),
      );
      const [near, far] = [Math.min(inlet, outlet), Math.max(inlet, outlet)];
      const { heatCapacityFlow } = stream;
      if (heatCapacityFlow !== undefined) {
        if (far <= side * level) return;
        surplus +=
          (gives ? 1 : -1) * heatCapacityFlow * Math.max(0, far - Math.max(near, side * level));
        allowed += heatCapacityFlow * same;
      } else if (inlet > side * level + (gives ? same : -same)) {
        surplus += (gives ? 1 : -1) * duties[at];
        allowed += ROUNDING * duties[at];
      }
    });
    return surplus < -allowed;
  };

  const faults = all.flatMap((stream, at) => {
    if (stream.cost !== undefined && !(duties[at] >= 0 && duties[at] < Infinity))
      return [`${stream.name} cannot have a load of ${duties[at]}`];
    const level = shifted(stream, stream.inlet);
    return isShort(level, 1) || isShort(level, -1)
      ? [`heat would have to flow upward past the inlet of ${stream.name}`]
      : [];
  });
  return isShort(-Infinity, 1) || isShort(Infinity, -1)
    ? [...faults, "the heat given and taken differ"]
    : faults;
}
