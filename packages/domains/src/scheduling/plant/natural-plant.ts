/** A plant in the units for which the solvers' tolerances are made. */
import { naturalUnit } from "../../natural-unit.js";
import { commonDivisor } from "./common-divisor.js";
import { changeTimes, timeOf, type Assignment, type Plant } from "./plant.js";
import { withUsableBatches } from "./usable-batches.js";

const TYPICAL = { batch: 64, value: 8, time: 2 };
const DIGITS = 15;
/** The share by which a horizon may miss a whole number of slots through arithmetic alone. */
const ROUNDING = 1e-13;

export interface NaturalPlant {
  readonly plant: Plant;
  /** What an amount, a time and a profit of 1 stand for. */
  readonly units: Readonly<Record<"amount" | "time" | "profit", number>>;
}

function longestTime(own: Assignment): number {
  return timeOf(own, own.largest);
}

/** A time in the user's units, without the noise of the product. */
export function userTime({ units: { time } }: NaturalPlant, natural: number): number {
  return Number.isInteger(Math.log2(time)) || Number.isInteger(time)
    ? natural * time
    : Number((natural * time).toPrecision(DIGITS));
}

/**
 * In discrete time, the unit is the greatest that divides all durations and dates: moving every start back to a
 * multiple of it keeps the order of all events, so no schedule is lost.
 */
export function naturalPlant(given: Plant): NaturalPlant {
  const { horizon, points, produces, dates } = given;
  const changes = changeTimes(given);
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
      ? commonDivisor([
          ...durations,
          ...produces.map(({ early }) => early),
          ...changes,
          ...dates.map((date) => date.time),
        ])
      : naturalUnit(durations, TYPICAL.time);
  // No slot between two points need be longer than the longest batch or changeover, but for a date. The horizon is a big-M there.
  const longest = assignments.reduce(
    (most, own) => Math.max(most, own.largest && longestTime(own)),
    changes.reduce((a, b) => Math.max(a, b), 0),
  );
  const usable =
    points === undefined
      ? horizon && Math.floor((horizon / time) * (1 + ROUNDING))
      : Math.min(
          horizon ?? Infinity,
          (longest && longest * (points - 1)) + (dates.at(-1)?.time ?? 0),
        ) / time;
  const natural = (length: number): number =>
    points === undefined ? Math.round(length / time) : length / time;
  return {
    units: { amount, time, profit: amount * worth },
    plant: {
      ...given,
      horizon: usable,
      states: states.map(({ initial, most, demand, value, ...rest }) => ({
        ...rest,
        initial: initial / amount,
        most: most / amount,
        demand: demand / amount,
        value: value / worth,
      })),
      assignments: assignments.map((own) => ({
        ...own,
        duration: natural(own.duration),
        durationPerAmount: (own.durationPerAmount * amount) / time,
        smallest: own.smallest / amount,
        largest: own.largest / amount,
      })),
      produces: produces.map((portion) => ({ ...portion, early: natural(portion.early) })),
      changeovers: given.changeovers.map(
        (times) => new Map([...times].map(([key, length]) => [key, natural(length)])),
      ),
      resources: given.resources.map(({ name, most, use }) => {
        const unit = naturalUnit(use, 1);
        return { name, most: most / unit, use: use.map((own) => own / unit) };
      }),
      dates: dates.map((date) => ({
        ...date,
        time: natural(date.time),
        amount: date.amount / amount,
      })),
    },
  };
}
