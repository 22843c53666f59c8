import type { Member } from "@psec/problem";
import { positionIn, type Variables } from "../library.js";
import { timeOf, type Batch, type Plant } from "./plant/plant.js";

/** A point is put off if a batch that stops there lacks more than this share of its time. */
const HASTE = 1e-9;

/** Natural sizes up to which a batch may be only a solver's noise. An empty one may yet spare a changeover. */
export const EMPTY = [1e-7, 1e-11, 0, -1];

/** How a point names things, and measures them. */
export interface Naming {
  readonly tasks: readonly Member[];
  readonly units: readonly Member[];
  /** In discrete time, the length of a slot. */
  readonly slot: number;
}

/**
 * The batches in a point of discrete.pse or continuous.pse.
 * @param empty batches up to this size are left out
 */
export function readBatches(
  plant: Plant,
  naming: Naming,
  variables: Variables,
  empty: number,
): Batch[] {
  const [taskAt, unitAt] = [naming.tasks, naming.units].map(positionIn);
  const rows = (name: string): { task: number; unit: number; step: number; value: number }[] =>
    variables(name).map(({ subscripts: [task, unit, step], value }) => ({
      task: taskAt(task),
      unit: unitAt(unit),
      step: Number(step),
      value,
    }));
  const sizes = new Map(
    rows("batch").map(({ task, unit, step, value }) => [`${task} ${unit} ${step}`, value]),
  );
  const stops = rows("stop");
  const runs = rows("start").flatMap(({ task, unit, step: first }) => {
    const size = Math.max(0, sizes.get(`${task} ${unit} ${first}`) ?? 0);
    const assignment = plant.assignments.find((own) => own.task === task && own.unit === unit);
    const needed = assignment ? timeOf(assignment, size) : NaN;
    const stop = stops.find((own) => own.task === task && own.unit === unit && own.step > first);
    return size <= empty
      ? []
      : {
          task,
          unit,
          size,
          needed,
          first,
          last: stop?.step ?? first + Math.round(needed / naming.slot),
        };
  });

  // A solver keeps the points in order, apart by a batch's time and on their dates, only within its tolerances.
  const given = new Map(variables("time").map(({ subscripts: [point], value }) => [point, value]));
  const passed = variables("passed").map(({ subscripts }) => subscripts.map(Number));
  const times = new Map<number, number>();
  for (let point = 1; point <= (plant.points ?? 0); point++) {
    const earlier = times.get(point - 1) ?? 0;
    let time = Math.max(given.get(point) ?? 0, earlier);
    for (const { first, last, needed } of runs) {
      const start = times.get(first) ?? NaN;
      if (last === point && time - start < needed * (1 - HASTE)) time = start + needed;
    }
    const date = passed.find(
      ([own, at]) => at === point && !passed.some((row) => row[0] === own && row[1] < at),
    )?.[0];
    times.set(point, date ?? time);
  }
  const at = (step: number): number => times.get(step) ?? step * naming.slot;
  return runs.map(({ task, unit, size, first, last }) => ({
    task,
    unit,
    start: at(first),
    end: at(last),
    size,
  }));
}

export function inOrder(batches: readonly Batch[]): Batch[] {
  return batches.toSorted((a, b) => a.start - b.start || a.unit - b.unit);
}
