import { readPlant } from "@psec/domains";
import { viewOf } from "../../../../test/support/domains.js";

/** Mixing takes 1 hour and baking 2, each in batches of up to 10. The oven can bake at 1, 3 and 5. */
export const LINE = {
  STATES: ["flour", "dough", "bread"],
  TASKS: ["mix", "bake"],
  UNITS: ["mixer", "oven"],
  ASSIGNMENTS: [
    ["mix", "mixer"],
    ["bake", "oven"],
  ],
  CONSUMES: [
    ["mix", "flour"],
    ["bake", "dough"],
  ],
  PRODUCES: [
    ["mix", "dough"],
    ["bake", "bread"],
  ],
  fraction_in: [
    ["mix", "flour", 1],
    ["bake", "dough", 1],
  ],
  fraction_out: [
    ["mix", "dough", 1],
    ["bake", "bread", 1],
  ],
  horizon: 7,
  duration: [
    ["mix", "mixer", 1],
    ["bake", "oven", 2],
  ],
  batch_max: [
    ["mix", "mixer", 10],
    ["bake", "oven", 10],
  ],
  stock_initial: [["flour", 50]],
  value: [["bread", 3]],
};

export const bothTasks = (mix, bake) => [
  ["mix", "mixer", mix],
  ["bake", "oven", bake],
];

export function plantOf(changes, { amount = 1, time = 1, price = 1 } = {}) {
  const { horizon, ...values } = { ...LINE, ...changes };
  const factors = {
    duration: time,
    released_early: time,
    duration_per_amount: time / amount,
    value: price,
    batch_min: amount,
    batch_max: amount,
    stock_initial: amount,
    stock_max: amount,
    demand: amount,
  };
  for (const [name, factor] of Object.entries(factors))
    values[name] &&= values[name].map((row) => [...row.slice(0, -1), row.at(-1) * factor]);
  const isContinuous = "points" in values;
  const model = `scheduling/${isContinuous ? "continuous" : "discrete-data"}.pse`;
  const view = viewOf(model, { ...values, horizon: (horizon ?? 0) * time });
  return readPlant(view, isContinuous, horizon !== undefined);
}
