/**
 * Judges a schedule by running it against the units and the stocks. It uses no model and no solver. Each
 * error is measured against its own batch or material, so neither units nor a larger batch can hide it.
 */
import type { Batch, Plant } from "./plant.js";

const TOLERANCE = 1e-6;
/** The share of a time, or of a material's largest movement, that arithmetic may lose. */
const ROUNDING = 1e-12;
/** A stock is never out by more than this share of its smallest movement, or of its demand. */
const OF_SMALLEST = 1e-4;

export interface Replay {
  readonly makespan: number;
  readonly profit: number;
  /** The worth of all stocks and movements, which the profit is the sum of. */
  readonly turnover: number;
  readonly faults: readonly string[];
  /** For each material, its level from each time at which it changes. */
  readonly stocks: readonly (readonly { readonly time: number; readonly level: number }[])[];
}

/** @param freeFrom the time at which its unit is free */
function faultOf(plant: Plant, batch: Batch, freeFrom: number): string | undefined {
  const { task, unit, start, end, size } = batch;
  const allowed = plant.assignments.find((own) => own.task === task && own.unit === unit);
  if (allowed === undefined) return "is not an assignment";
  if (!(size >= allowed.smallest * (1 - TOLERANCE) && size <= allowed.largest * (1 + TOLERANCE)))
    return "has a size that the unit cannot take";
  const needed = allowed.duration + allowed.durationPerAmount * size;
  if (plant.points === undefined && !(Number.isInteger(start) && end === start + needed))
    return "does not keep to its slots";
  const slack = TOLERANCE * needed + ROUNDING * end;
  if (!(end - start >= needed - slack && end < Infinity)) return "is too short, or never ends";
  if (start < freeFrom * (1 - ROUNDING)) return "starts before the unit is free";
  const overrun = plant.points === undefined ? 0 : slack;
  return end > (plant.horizon ?? Infinity) + overrun ? "ends after the horizon" : undefined;
}

export function replay(plant: Plant, batches: readonly Batch[]): Replay {
  const faults: string[] = [];
  const makespan = batches.reduce((latest, batch) => Math.max(latest, batch.end), 0);
  const changes = plant.states.map(() => [{ time: 0, amount: 0 }]);
  const freeFrom = plant.units.map(() => 0);
  for (const batch of batches.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const { task, unit, start, end, size } = batch;
    const fault = faultOf(plant, batch, freeFrom[unit]);
    if (fault) faults.push(`${plant.tasks[task]} on ${plant.units[unit]} at ${start} ${fault}`);
    freeFrom[unit] = Math.max(freeFrom[unit], end);
    for (const taken of plant.consumes)
      if (taken.task === task)
        changes[taken.state].push({ time: start, amount: -taken.fraction * size });
    for (const given of plant.produces)
      if (given.task === task)
        changes[given.state].push({ time: end - given.early, amount: given.fraction * size });
  }

  let [profit, turnover] = [0, 0];
  const stocks = plant.states.map(({ name, initial, most, demand, value }, state) => {
    const events = changes[state].sort((a, b) => a.time - b.time);
    const moves = events.map(({ amount }) => Math.abs(amount)).filter(Boolean);
    const largest = moves.reduce((a, b) => Math.max(a, b), 0);
    const smallest = moves.reduce((a, b) => Math.min(a, b), largest);
    const slack = Math.min(TOLERANCE * largest, OF_SMALLEST * smallest) + ROUNDING * largest;
    let change = 0;
    // What arrives and leaves at one moment never enters storage.
    const levels = events.flatMap(({ time, amount }, at) => {
      change += amount;
      if (events[at + 1]?.time <= time * (1 + ROUNDING)) return [];
      const level = initial + change;
      if (level < -slack || level > most + slack)
        faults.push(`the stock of ${name} is ${level} at ${time}`);
      return [{ time, level }];
    });
    const level = initial + change;
    if (demand > 0 && level < demand - Math.min(slack, OF_SMALLEST * demand))
      faults.push(`${name} ends at ${level}, short of its demand`);
    profit += value * level;
    turnover += Math.abs(value) * moves.reduce((a, b) => a + b, initial);
    return levels;
  });
  return { makespan, profit, turnover, faults, stocks };
}
