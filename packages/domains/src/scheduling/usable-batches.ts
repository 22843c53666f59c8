import { sum } from "../library.js";
import { narrowed } from "../natural-unit.js";
import type { Assignment, Plant, Portion } from "./plant.js";

/** A smallest batch is out of reach only if it passes the usable size by more than this share. */
const MARGIN = 1e-4;
/** The share by which fractions that sum to 1 may differ through arithmetic alone. */
const ROUNDING = 1e-14;

/** All that there is at the start, if no task gives more than it takes, or gives anything as it starts. */
function mostMaterial({ assignments, states, consumes, produces }: Plant): number {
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
  return isConserved ? sum(states.map(({ initial }) => initial)) : Infinity;
}

/**
 * The same schedules are feasible, but no largest batch, which is a big-M, is far above what the stocks
 * allow. A batch takes no more than is in store or arrives just then, and gives no more than can be
 * stored or is taken just then.
 * @param horizon may be infinite
 */
export function withUsableBatches(plant: Plant, horizon: number): Plant {
  const { assignments, states, consumes, produces, points } = plant;
  const material = mostMaterial(plant);
  const usable = assignments.map(({ largest }) => Math.min(largest, material));
  const mostBatches = ({ duration }: Assignment): number =>
    points === undefined ? Math.floor(horizon / duration) : points - 1;
  const moved = (
    portions: readonly Portion[],
    state: number,
    times: (assignment: Assignment) => number,
  ): number => {
    let total = 0;
    for (const { task, fraction } of portions.filter((portion) => portion.state === state))
      assignments.forEach((own, at) => {
        if (own.task === task) total += fraction * usable[at] * times(own) || 0;
      });
    return total;
  };
  for (let pass = 0; pass <= assignments.length; pass++) {
    const before = [...usable];
    const limit = (portions: readonly Portion[], room: readonly number[]): void => {
      for (const { task, state, fraction } of portions)
        assignments.forEach((own, at) => {
          if (own.task === task && fraction > 0)
            usable[at] = Math.min(usable[at], room[state] / fraction);
        });
    };
    limit(
      consumes,
      states.map(({ initial, most }, at) =>
        Math.min(
          initial + moved(produces, at, mostBatches),
          Math.max(initial, most) + moved(produces, at, () => 1),
        ),
      ),
    );
    limit(
      produces,
      states.map(({ most }, at) => most + moved(consumes, at, () => 1)),
    );
    if (usable.every((size, at) => size === before[at])) break;
  }
  return {
    ...plant,
    assignments: assignments.map((own, at) =>
      own.smallest > usable[at] * (1 + MARGIN)
        ? { ...own, smallest: 0, largest: 0 }
        : { ...own, largest: narrowed(own.largest, usable[at]) },
    ),
  };
}
