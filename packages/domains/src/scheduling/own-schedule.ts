import type { Variables } from "../library.js";
import { naturalPlant } from "./plant/natural-plant.js";
import type { Batch, Plant } from "./plant/plant.js";
import { EMPTY, inOrder, readBatches } from "./read-batches.js";
import { replay } from "./replay.js";

const DIGITS = 15;

/** The schedule at a point of a user's model, with the first fault of its replay. */
export function scheduleIn(
  plant: Plant,
  slot: number,
  variables: Variables,
): { solution: Batch[]; fault?: string } {
  const { amount } = naturalPlant(plant).units;
  const tidy = (time: number): number => Number(time.toPrecision(DIGITS));
  const readings = EMPTY.map((empty) => {
    const batches = readBatches(plant, { ...plant, slot }, variables, empty * amount);
    const solution = inOrder(batches).map((batch) => ({
      ...batch,
      start: tidy(batch.start),
      end: tidy(batch.end),
    }));
    return { solution, fault: replay(plant, solution).faults.at(0) };
  });
  return readings.find(({ fault }) => fault === undefined) ?? readings[0];
}
