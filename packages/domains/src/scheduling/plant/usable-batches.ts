import { sum } from "../../library.js";
import { narrowed } from "../../natural-unit.js";
import type { Assignment, Plant, Portion } from "./plant.js";

/** A smallest batch is out of reach only if it passes the usable size by more than this share. */
const MARGIN = 1e-4;
/** The share by which fractions that sum to 1 may differ through arithmetic alone. */
const ROUNDING = 1e-14;

/** All that there is at the start or is delivered, if no task gives more than it takes, or gives anything as it starts. */
function mostMaterial({ assignments, states, consumes, produces, dates }: Plant): number {
  const isConserved = assignments.every(({ task, duration }) => {
    const [taken, given] = [consumes, produces].map((all) =>
      all.filter((own) => own.task === task),
    );
    const [intake, output] = [taken, given].map((own) => sum(own.map(({ fraction }) => fraction)));
    return (
      intake > 0 &&
      output <= intake * (1 + ROUNDING) &&
      given.every(({ early }) => early === 0 || early < duration)
    );
  });
  return isConserved
    ? sum(states.map(({ initial }) => initial)) +
        sum(dates.map(({ amount }) => Math.max(0, amount)))
    : Infinity;
}

/**
 * The same schedules are feasible, but no largest batch, which is a big-M, is far above what the stocks
 * allow. A batch takes no more than is in store or arrives just then, and gives no more than can be
 * stored or is taken just then. An assignment that can never run is left out.
 * @param horizon may be infinite
 */
export function withUsableBatches(plant: Plant, horizon: number): Plant {
  const { assignments, states, consumes, produces, points, dates, resources } = plant;
  const material = mostMaterial(plant);
  const usable = assignments.map(({ largest }) => Math.min(largest, material));
  const mostBatches = ({ duration }: Assignment): number =>
    points === undefined ? Math.floor(horizon / duration) : points - 1;
  const ofTask = plant.tasks.map((): number[] => []);
  assignments.forEach(({ task }, at) => ofTask[task].push(at));
  const moved = (
    portions: readonly Portion[],
    times: (assignment: Assignment) => number,
  ): number[] => {
    const totals = states.map(() => 0);
    for (const { task, state, fraction } of portions)
      for (const at of ofTask[task])
        totals[state] += fraction * usable[at] * times(assignments[at]) || 0;
    return totals;
  };
  const [delivered, due] = [1, -1].map((sign) => {
    const totals = states.map(() => 0);
    for (const { state, amount } of dates) totals[state] += Math.max(0, sign * amount);
    return totals;
  });
  for (let pass = 0; pass <= assignments.length; pass++) {
    const before = [...usable];
    const limit = (portions: readonly Portion[], room: readonly number[]): void => {
      for (const { task, state, fraction } of portions)
        for (const at of fraction > 0 ? ofTask[task] : [])
          usable[at] = Math.min(usable[at], room[state] / fraction);
    };
    const [inAll, atOnce] = [moved(produces, mostBatches), moved(produces, () => 1)];
    limit(
      consumes,
      states.map(
        ({ initial, most }, at) =>
          delivered[at] + Math.min(initial + inAll[at], Math.max(initial, most) + atOnce[at]),
      ),
    );
    const taken = moved(consumes, () => 1);
    limit(
      produces,
      states.map(({ most }, at) => most + due[at] + taken[at]),
    );
    if (usable.every((size, at) => size === before[at])) break;
  }
  return {
    ...plant,
    assignments: assignments.flatMap((own, at) =>
      own.smallest > usable[at] * (1 + MARGIN) ||
      resources.some(({ most, use }) => use[own.task] > most)
        ? []
        : { ...own, largest: narrowed(own.largest, usable[at]) },
    ),
  };
}
