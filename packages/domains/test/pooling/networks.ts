import { readFileSync } from "node:fs";
import { readNetwork } from "@psec/domains";
import { library } from "../../../../test/support/command.js";
import { viewOf } from "../../../../test/support/domains.js";

/** Its optimum of -400 sends 100 of sweet through the tank and 100 of medium straight to premium. */
export const HAVERLY = JSON.parse(readFileSync(library("pooling/haverly1.json"), "utf8"));

export const networkOf = (values) => readNetwork(viewOf("pooling/general-data.pse", values));

function changed(table, change) {
  if (!Array.isArray(table))
    return Object.fromEntries(Object.entries(table).map(([key, value]) => [key, change(value)]));
  return table.map((row) => [...row.slice(0, -1), change(row.at(-1))]);
}

export function inUnits(values, { flow = 1, price = 1, quality = 1, offset = 0 }) {
  const changeOf = (name) =>
    name.startsWith("quality")
      ? (level) => level * quality + offset
      : (value) => value * (/cost|price/.test(name) ? price : flow);
  return Object.fromEntries(
    Object.entries(values).map(([name, table]) => [
      name,
      /^[a-z]/.test(name) ? changed(table, changeOf(name)) : table,
    ]),
  );
}

const names = (stem, count) => Array.from({ length: count }, (_, at) => `${stem}${at}`);
export const pairs = (left, right) => left.flatMap((from) => right.map((to) => [from, to]));
export const each = (keys, value) => Object.fromEntries(keys.map((key) => [key, value()]));

/** A network with every feed and draw, of the given numbers of inputs, pools, outputs and qualities. */
export function denseNetwork(sizes, changes = () => ({}), number = () => 2) {
  const [INPUTS, POOLS, OUTPUTS, QUALITIES] = ["i", "l", "j", "k"].map((stem, at) =>
    names(stem, sizes[at]),
  );
  const sets = {
    INPUTS,
    POOLS,
    OUTPUTS,
    QUALITIES,
    FEEDS: pairs(INPUTS, POOLS),
    DRAWS: pairs(POOLS, OUTPUTS),
    BYPASSES: [],
  };
  const values = {
    ...sets,
    cost: each(INPUTS, number),
    price: each(OUTPUTS, () => 4 + number()),
    demand_max: each(OUTPUTS, () => 10 * number()),
    quality: each(INPUTS, () => each(QUALITIES, number)),
    quality_max: each(OUTPUTS, () => each(QUALITIES, number)),
    ...changes(sets),
  };
  return networkOf(values);
}

/** The data of a network with every feed and draw and some bypasses, in which clean inputs are dear. */
export function randomValues(sizes, between) {
  const [INPUTS, POOLS, OUTPUTS, QUALITIES] = ["i", "l", "j", "k"].map((stem, at) =>
    names(stem, sizes[at]),
  );
  const grade = Object.fromEntries(
    INPUTS.map((input, at) => [input, at % 2 ? between(1, 3) : between(5, 8)]),
  );
  const byInput = (valueOf) =>
    Object.fromEntries(INPUTS.map((input) => [input, valueOf(grade[input])]));
  return {
    INPUTS,
    POOLS,
    OUTPUTS,
    QUALITIES,
    FEEDS: pairs(INPUTS, POOLS),
    DRAWS: pairs(POOLS, OUTPUTS),
    BYPASSES: pairs(INPUTS, OUTPUTS).filter(() => between(1, 5) === 1),
    cost: byInput((level) => 12 - level + between(0, 2)),
    price: each(OUTPUTS, () => between(9, 14)),
    supply_max: each(INPUTS, () => between(10, 60)),
    pool_capacity: each(POOLS, () => between(10, 60)),
    demand_max: each(OUTPUTS, () => between(10, 40)),
    quality: byInput((level) => each(QUALITIES, () => level + between(-10, 10) / 10)),
    quality_max: each(OUTPUTS, () => each(QUALITIES, () => between(35, 70) / 10)),
    quality_min: OUTPUTS.filter(() => between(1, 3) === 1).map((output) => [
      output,
      "k0",
      between(20, 35) / 10,
    ]),
  };
}
