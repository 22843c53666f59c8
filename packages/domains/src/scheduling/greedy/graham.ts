/** Graham's ratios for list scheduling, where the plant is one of fixed batches on identical units. */
import { counted } from "@psec/dsl";
import { byTask, changeTimes, needsOf, type Batch, type Plant } from "../plant/plant.js";

/** The share of a batch that rounding may add to a need. */
const ROUNDING = 1e-9;

function hasIdenticalUnits(plant: Plant): boolean {
  const { tasks, units, assignments, states, resources, dates } = plant;
  const first = new Map(assignments.toReversed().map((own) => [own.task, own]));
  return (
    assignments.length === tasks.length * units.length &&
    assignments.every((own) => {
      const { duration, smallest, largest } = first.get(own.task) ?? own;
      return (
        own.durationPerAmount === 0 &&
        own.duration === duration &&
        own.smallest === smallest &&
        own.largest === largest
      );
    }) &&
    states.every(({ most }) => most === Infinity) &&
    resources.length + dates.length + changeTimes(plant).length === 0
  );
}

/** No task waits for another, and every schedule has these batches at least. */
function areIndependent(plant: Plant, batches: readonly Batch[]): boolean {
  const [outputs, needs] = [byTask(plant, plant.produces), needsOf(plant)];
  const made = outputs.flat().map(({ state }) => state);
  const counts = plant.tasks.map(() => 0);
  for (const { task } of batches) counts[task]++;
  const isMade = new Set(made);
  return (
    isMade.size === made.length &&
    plant.consumes.every(({ state }) => !isMade.has(state)) &&
    plant.assignments.every(
      ({ task, largest }) =>
        counts[task] <=
        Math.max(
          0,
          ...outputs[task].map(({ state, fraction }) =>
            Math.ceil(needs[state] / (fraction * largest) - ROUNDING),
          ),
        ),
    )
  );
}

/**
 * In words; nothing if neither applies.
 * @param batches the list schedule on any free unit, which the answer is no longer than
 * @param ratio of the answer to its bound. With precedence, that confirms the claim, as other batches might do too.
 */
export function grahamGuarantee(
  plant: Plant,
  batches: readonly Batch[],
  ratio: number,
): string | undefined {
  if (!hasIdenticalUnits(plant)) return undefined;
  const m = plant.units.length;
  const words = (formula: string, value: number, method: string): string =>
    `within ${formula} = ${Number(value.toFixed(3))} times the optimum, by Graham's ratio for ${method} on ${counted(m, "identical unit")}`;
  if (areIndependent(plant, batches))
    return words("4/3 - 1/(3m)", 4 / 3 - 1 / (3 * m), "longest first");
  return ratio <= 2 - 1 / m ? words("2 - 1/m", 2 - 1 / m, "a list") : undefined;
}
