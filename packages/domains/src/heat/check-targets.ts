/** Judges utility loads from the temperatures alone. It uses no intervals, no model and no solver. */
import type { Streams } from "./streams.js";

/**
 * Above every temperature, at least as much heat must be given as is taken, and overall just as much.
 * A hot utility gives its heat at its inlet temperature, and a cold one takes it at its own.
 * @param duties by stream; those of process streams are not read
 */
export function checkTargets({ all, approach }: Streams, duties: readonly number[]): string[] {
  const surplusAbove = (temperature: number): number =>
    all.reduce((total, { isHot, inlet, outlet, heatCapacityFlow }, at) => {
      const level = temperature - (isHot ? 0 : approach);
      const span = Math.max(0, Math.max(inlet, outlet) - Math.max(Math.min(inlet, outlet), level));
      const isAbove = isHot ? inlet > level + 1e-9 : inlet >= level - 1e-9;
      return (
        total +
        (isHot ? 1 : -1) *
          (heatCapacityFlow === undefined ? Number(isAbove) * duties[at] : heatCapacityFlow * span)
      );
    }, 0);
  const allowed =
    1e-6 *
    all.reduce(
      (total, { inlet, outlet, heatCapacityFlow = 0 }) =>
        total + heatCapacityFlow * Math.abs(inlet - outlet),
      1,
    );
  const faults = all.flatMap(({ name, isHot, inlet }) =>
    surplusAbove(inlet + (isHot ? 0 : approach)) < -allowed
      ? [`heat would have to flow upward past the inlet of ${name}`]
      : [],
  );
  return Math.abs(surplusAbove(-Infinity)) > allowed
    ? [...faults, "the heat given and taken differ"]
    : faults;
}
