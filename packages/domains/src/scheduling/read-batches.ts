import type { Problem } from "@psec/problem";
import { columnsOf } from "../library.js";
import type { Batch, Plant } from "./plant.js";

const EMPTY = 1e-7;

/** The batches in a point of discrete.pse or continuous.pse. Empty ones are left out. */
export function readBatches(plant: Plant, problem: Problem, values: Float64Array): Batch[] {
  const times = new Map(
    columnsOf(problem, "time").map(({ column, at }) => [at[0], values[column]]),
  );
  const stops = columnsOf(problem, "stop").filter(({ column }) => values[column] === 1);
  const batches = columnsOf(problem, "batch").flatMap(
    ({ column, at: [task, unit, step] }): Batch[] => {
      const size = values[column];
      if (size <= EMPTY) return [];
      if (plant.points === undefined) {
        const duration =
          plant.assignments.find(
            (assignment) => assignment.task === task && assignment.unit === unit,
          )?.duration ?? NaN;
        return [{ task, unit, start: step, end: step + duration, size }];
      }
      const stop = Math.min(
        ...stops.flatMap(({ at }) =>
          at[0] === task && at[1] === unit && at[2] > step ? [at[2]] : [],
        ),
      );
      return [
        { task, unit, start: times.get(step) ?? NaN, end: times.get(stop) ?? Infinity, size },
      ];
    },
  );
  return batches.sort((a, b) => a.start - b.start || a.unit - b.unit);
}
