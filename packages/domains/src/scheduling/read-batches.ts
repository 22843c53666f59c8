import type { Problem } from "@psec/problem";
import { columnsOf } from "../library.js";
import type { NaturalPlant } from "./natural-plant.js";
import type { Batch } from "./plant.js";

/** A point is put off if a batch that stops there lacks more than this share of its time. */
const HASTE = 1e-9;

/**
 * The batches in a point of discrete.pse or continuous.pse, in the user's units.
 * @param empty batches up to this natural size are left out
 */
export function readBatches(
  { plant, units }: NaturalPlant,
  problem: Problem,
  values: Float64Array,
  empty: number,
): Batch[] {
  const chosen = (name: string): (readonly number[])[] =>
    columnsOf(problem, name).flatMap(({ column, at }) => (values[column] === 1 ? [at] : []));
  const [started, stops] = [new Set(chosen("start").map(String)), chosen("stop")];
  const runs = columnsOf(problem, "batch").flatMap(({ column, at }) => {
    const [[task, unit, first], size] = [at, values[column]];
    if (size <= empty || !started.has(String(at))) return [];
    const { duration = NaN, durationPerAmount = 0 } =
      plant.assignments.find((own) => own.task === task && own.unit === unit) ?? {};
    const needed = duration + durationPerAmount * size;
    const stop = stops.find((own) => own[0] === task && own[1] === unit && own[2] > first);
    return [{ task, unit, size, needed, first, last: stop?.[2] ?? first + needed }];
  });

  // A solver keeps the points in order, and apart by a batch's time, only within its tolerances.
  const times = new Map<number, number>();
  for (const { column, at } of columnsOf(problem, "time")) {
    let time = Math.max(values[column], times.get(at[0] - 1) ?? 0);
    for (const { first, last, needed } of runs) {
      const start = times.get(first) ?? NaN;
      if (last === at[0] && time - start < needed * (1 - HASTE)) time = start + needed;
    }
    times.set(at[0], time);
  }
  const timeOf = (step: number): number => (times.get(step) ?? step) * units.time;
  return runs
    .map(({ task, unit, size, first, last }) => ({
      task,
      unit,
      start: timeOf(first),
      end: timeOf(last),
      size: size * units.amount,
    }))
    .sort((a, b) => a.start - b.start || a.unit - b.unit);
}
