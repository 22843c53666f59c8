import { readStreams } from "@psec/domains";
import { viewOf } from "../../../../test/support/domains.js";

/** The textbook's four streams. The problem table gives heating of 20, cooling of 60 and a pinch at 90/80. */
export const FOUR_STREAMS = {
  HOT: { h1: [170, 60, 3], h2: [150, 30, 1.5] },
  COLD: { c1: [20, 135, 2], c2: [80, 140, 4] },
  HOT_UTILITIES: { steam: [200, 200, 10] },
  COLD_UTILITIES: { water: [10, 15, 1] },
};

/** Each stream is its inlet, its outlet, and its heat capacity flow or its cost. dt_min is 10. */
export function dataOf(sets, { degree = 1, offset = 0, flow = 1, price = 1 } = {}) {
  const column = (pattern, value) =>
    Object.entries(sets).flatMap(([set, own]) =>
      pattern.test(set) ? Object.entries(own).map(([name, row]) => [name, value(row)]) : [],
    );
  return {
    ...Object.fromEntries(Object.entries(sets).map(([set, own]) => [set, Object.keys(own)])),
    dt_min: 10 * degree,
    t_in: column(/./, (row) => row[0] * degree + offset),
    t_out: column(/./, (row) => row[1] * degree + offset),
    heat_capacity_flow: column(/^(HOT|COLD)$/, (row) => row[2] * flow),
    utility_cost: column(/UTILITIES/, (row) => row[2] * price),
  };
}

export const streamsOf = (sets, units) =>
  readStreams(viewOf("heat/process.pse", dataOf(sets, units)));

export const UNITS = [
  {},
  { degree: 1e-9 / 3, flow: 1e-9, price: 1e9 },
  { degree: 1e9 / 3, flow: 1e9, price: 1e-9 },
  { degree: 5 / 9, offset: 1e6 },
  { degree: 5 / 9, offset: -1e6 },
];
