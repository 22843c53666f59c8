/** A plant in the units for which the solvers' tolerances are made. */
import { naturalUnit } from "../natural-unit.js";
import type { Assignment, Plant } from "./plant.js";
import { withUsableBatches } from "./usable-batches.js";

const TYPICAL = { batch: 64, value: 8, time: 2 };

export interface NaturalPlant {
  readonly plant: Plant;
  /** What an amount, a time and a profit of 1 stand for. */
  readonly units: Readonly<Record<"amount" | "time" | "profit", number>>;
}

function commonDivisor(a: number, b: number): number {
  return b === 0 ? a : commonDivisor(b, a % b);
}

function longestTime({ duration, durationPerAmount, largest }: Assignment): number {
  return duration + (durationPerAmount && durationPerAmount * largest);
}

/**
 * In discrete time, the unit is the greatest that divides all durations: moving every start back to a
 * multiple of it keeps the order of all events, so no schedule is lost.
 */
export function naturalPlant(given: Plant): NaturalPlant {
  const { horizon, points, produces } = given;
  const { assignments, states } = withUsableBatches(given, Infinity);
  const amount = naturalUnit(
    withUsableBatches(given, horizon ?? Infinity).assignments.map(({ largest }) => largest),
    TYPICAL.batch,
  );
  const worth = naturalUnit(
    states.map(({ value }) => value),
    TYPICAL.value,
  );
  const durations = assignments.map(longestTime);
  const time =
    points === undefined
      ? [...durations, ...produces.map(({ early }) => early)].reduce(commonDivisor, 0) || 1
      : naturalUnit(durations, TYPICAL.time);
  // No slot between two points need be longer than the longest batch. The horizon is a big-M there.
  const longest = assignments.reduce(
    (most, own) => Math.max(most, own.largest && longestTime(own)),
    0,
  );
  const usable =
    points === undefined
      ? horizon && Math.floor(horizon / time)
      : Math.min(horizon ?? Infinity, longest * (points - 1)) / time;
  return {
    units: { amount, time, profit: amount * worth },
    plant: {
      ...given,
      horizon: usable,
      states: states.map(({ name, initial, most, demand, value }) => ({
        name,
        initial: initial / amount,
        most: most / amount,
        demand: demand / amount,
        value: value / worth,
      })),
      assignments: assignments.map((own) => ({
        ...own,
        duration: own.duration / time,
        durationPerAmount: (own.durationPerAmount * amount) / time,
        smallest: own.smallest / amount,
        largest: own.largest / amount,
      })),
      produces: produces.map((portion) => ({ ...portion, early: portion.early / time })),
    },
  };
}
