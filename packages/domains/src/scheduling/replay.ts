/**
 * Judges a schedule by running it against the units, the resources and the stocks. It uses no model and no solver. Each
 * error is measured against its own batch or material, so neither units nor a larger batch can hide it.
 */
import { byTask, changeoverOf, type Batch, type Plant } from "./plant/plant.js";

const TOLERANCE = 1e-6;
/** The share of a time, or of a material's largest movement, that arithmetic may lose. */
const ROUNDING = 1e-12;
/** A stock is never out by more than this share of its smallest movement, or of its demand. */
const OF_SMALLEST = 1e-4;

export type Levels = readonly { readonly time: number; readonly level: number }[];

export interface Replay {
  readonly makespan: number;
  readonly profit: number;
  /** The worth of all stocks and movements, which the profit is the sum of. */
  readonly turnover: number;
  readonly faults: readonly string[];
  /** For each material, its level from each time at which it changes. */
  readonly stocks: readonly Levels[];
  /** The same for the use of each resource. */
  readonly uses: readonly Levels[];
}

/** What arrives and leaves at one moment never shows in a level. */
function levelsOf(
  initial: number,
  changes: readonly { time: number; amount: number }[],
  moment: number,
): Levels {
  const events = [{ time: 0, amount: 0 }, ...changes].sort((a, b) => a.time - b.time);
  let change = 0;
  return events.flatMap(({ time, amount }, at) => {
    change += amount;
    return events[at + 1]?.time <= time * (1 + ROUNDING) + moment
      ? []
      : [{ time, level: initial + change }];
  });
}

/** @param before the last batch on its unit */
function faultOf(plant: Plant, batch: Batch, before: Batch | undefined): string | undefined {
  const { task, unit, start, end, size } = batch;
  const allowed = plant.assignments.find((own) => own.task === task && own.unit === unit);
  if (allowed === undefined) return "is not an assignment";
  if (!(size >= allowed.smallest * (1 - TOLERANCE) && size <= allowed.largest * (1 + TOLERANCE)))
    return "has a size that the unit cannot take";
  const needed = allowed.duration + allowed.durationPerAmount * size;
  if (plant.points === undefined && !(Math.abs(end - start - needed) <= ROUNDING * end))
    return "does not keep to its duration";
  const slack = TOLERANCE * needed + ROUNDING * end;
  if (!(end - start >= needed - slack && end < Infinity)) return "is too short, or never ends";
  const freeFrom = before?.end ?? 0;
  if (start < freeFrom * (1 - ROUNDING)) return "starts before the unit is free";
  const change = before ? changeoverOf(plant, unit, before.task, task) : 0;
  if (start - freeFrom < change * (1 - TOLERANCE) - ROUNDING * start)
    return "leaves no time for the changeover";
  const isHeld = end - start > needed + slack;
  if (
    isHeld &&
    plant.produces.some((own) => own.task === task && plant.states[own.state].isZeroWait)
  )
    return "holds a material that cannot wait";
  const overrun = plant.points === undefined ? ROUNDING * end : slack;
  return end > (plant.horizon ?? Infinity) + overrun ? "ends after the horizon" : undefined;
}

export function replay(plant: Plant, batches: readonly Batch[]): Replay {
  const faults: string[] = [];
  const makespan = batches.reduce((latest, batch) => Math.max(latest, batch.end), 0);
  const changes = plant.states.map((_, at) => plant.dates.filter(({ state }) => state === at));
  const [inputs, outputs] = [byTask(plant, plant.consumes), byTask(plant, plant.produces)];
  const last = new Map<number, Batch>();
  for (const batch of batches.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const { task, unit, start, end, size } = batch;
    const fault = faultOf(plant, batch, last.get(unit));
    if (fault) faults.push(`${plant.tasks[task]} on ${plant.units[unit]} at ${start} ${fault}`);
    if (!(end < (last.get(unit)?.end ?? 0))) last.set(unit, batch);
    for (const { state, fraction } of inputs[task])
      changes[state].push({ state, time: start, amount: -fraction * size });
    for (const { state, fraction, early } of outputs[task])
      changes[state].push({ state, time: end - early, amount: fraction * size });
  }
  // An early release is a difference of two times, so its rounding is that of the larger.
  const moment = ROUNDING * plant.produces.reduce((most, { early }) => Math.max(most, early), 0);
  const uses = plant.resources.map(({ name, most, use }) => {
    const steps = batches.flatMap(({ task, start, end }) =>
      use[task] === 0
        ? []
        : [
            { time: start, amount: use[task] },
            { time: end, amount: -use[task] },
          ],
    );
    const levels = levelsOf(0, steps, 0);
    const over = levels.find(({ level }) => level > most * (1 + TOLERANCE));
    if (over) faults.push(`the use of ${name} is ${over.level} at ${over.time}`);
    return levels;
  });

  let [profit, turnover] = [0, 0];
  const stocks = plant.states.map(({ name, initial, most, demand, value }, state) => {
    const moves = changes[state].map(({ amount }) => Math.abs(amount)).filter(Boolean);
    const largest = moves.reduce((a, b) => Math.max(a, b), 0);
    const smallest = moves.reduce((a, b) => Math.min(a, b), largest);
    const slack = Math.min(TOLERANCE * largest, OF_SMALLEST * smallest) + ROUNDING * largest;
    const levels = levelsOf(initial, changes[state], moment);
    for (const { time, level } of levels)
      if (level < -slack || level > most + slack)
        faults.push(`the stock of ${name} is ${level} at ${time}`);
    const { level } = levels[levels.length - 1];
    if (demand > 0 && level < demand - Math.min(slack, OF_SMALLEST * demand))
      faults.push(`${name} ends at ${level}, short of its demand`);
    profit += value * level;
    turnover += Math.abs(value) * moves.reduce((a, b) => a + b, initial);
    return levels;
  });
  return { makespan, profit, turnover, faults, stocks, uses };
}
