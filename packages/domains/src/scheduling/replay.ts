/** Judges a schedule by running it against the units and the stocks. It uses no model and no solver. */
import type { Batch, Plant } from "./plant.js";

const TOLERANCE = 1e-6;

export interface Replay {
  readonly makespan: number;
  readonly profit: number;
  readonly faults: readonly string[];
  /** For each material, its level from each time at which it changes. */
  readonly stocks: readonly (readonly { readonly time: number; readonly level: number }[])[];
}

export function replay(plant: Plant, batches: readonly Batch[]): Replay {
  const faults: string[] = [];
  const makespan = batches.reduce((latest, batch) => Math.max(latest, batch.end), 0);
  const moment = TOLERANCE * Math.max(1, makespan);
  const changes = plant.states.map(() => [{ time: 0, amount: 0 }]);
  const freeFrom = plant.units.map(() => 0);
  for (const { task, unit, start, end, size } of batches.toSorted(
    (a, b) => a.start - b.start || a.end - b.end,
  )) {
    const fault = (what: string): number =>
      faults.push(`${plant.tasks[task]} on ${plant.units[unit]} at ${start} ${what}`);
    const allowed = plant.assignments.find(
      (assignment) => assignment.task === task && assignment.unit === unit,
    );
    const slack = TOLERANCE * Math.max(1, size);
    if (allowed === undefined) fault("is not an assignment");
    else if (size < allowed.smallest - slack || size > allowed.largest + slack)
      fault("has a size that the unit cannot take");
    else if (end - start < allowed.duration + allowed.durationPerAmount * size - moment)
      fault("is too short");
    if (start < freeFrom[unit] - moment) fault("starts before the unit is free");
    if (end > (plant.horizon ?? Infinity) + moment) fault("ends after the horizon");
    freeFrom[unit] = Math.max(freeFrom[unit], end);
    for (const taken of plant.consumes)
      if (taken.task === task)
        changes[taken.state].push({ time: start, amount: -taken.fraction * size });
    for (const given of plant.produces)
      if (given.task === task)
        changes[given.state].push({ time: end - given.early, amount: given.fraction * size });
  }

  let profit = 0;
  const stocks = plant.states.map(({ name, initial, most, demand, value }, state) => {
    const events = changes[state].sort((a, b) => a.time - b.time);
    const slack =
      TOLERANCE * events.reduce((largest, { amount }) => Math.max(largest, Math.abs(amount)), 1);
    let level = initial;
    // What arrives and leaves at one moment never enters storage.
    const levels = events.flatMap(({ time, amount }, at) => {
      level += amount;
      if (at + 1 < events.length && events[at + 1].time <= time + moment) return [];
      if (level < -slack || level > most + slack)
        faults.push(`the stock of ${name} is ${level} at ${time}`);
      return [{ time, level }];
    });
    if (level < demand - slack) faults.push(`${name} ends at ${level}, short of its demand`);
    profit += value * level;
    return levels;
  });
  return { makespan, profit, faults, stocks };
}
