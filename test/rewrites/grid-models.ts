// Models whose optimum lies on whole numbers, so that trying every point finds it.
import { compare, compile } from "psec";
import { expect } from "vitest";
import { named, solved } from "../support/api.js";
import { highsValue } from "../support/readers.js";

export const wholeNumbers = (from, to) =>
  Array.from({ length: to - from + 1 }, (_, at) => from + at);

/** PSEC_SEEDS asks for a longer run. */
export const SEEDS = wholeNumbers(1, Number(process.env.PSEC_SEEDS ?? 12));

/** @param ranges by name, `[lower, upper]` */
export function leastOnGrid(ranges, cost, holds) {
  const points = Object.entries(ranges).reduce(
    (all, [name, range]) =>
      all.flatMap((point) => wholeNumbers(...range).map((value) => ({ ...point, [name]: value }))),
    [{}],
  );
  return Math.min(...points.filter(holds).map(cost));
}

export function linearCost(random, names) {
  const weights = names.map(() => random.nonzero(5));
  return {
    text: names.map((name, at) => `${weights[at]} * ${name}`).join(" + "),
    value: (point) => names.reduce((total, name, at) => total + weights[at] * point[name], 0),
  };
}

/** Both rewrites reach the optimum, in psec and in a written file, and the hull's relaxation is no weaker. */
export async function expectOptimum(text, least, isLinear = true) {
  for (const reformulate of ["big-m", "hull"]) {
    const { status, objective } = await solved(text, { reformulate, gap: 1e-7 });
    expect(status, `${reformulate}: ${text}`).toBe(least < Infinity ? "optimal" : "infeasible");
    if (least === Infinity) continue;
    expect(objective, `${reformulate}: ${text}`).toBeCloseTo(least, 3);
    if (!isLinear) continue;
    const file = await compile({ model: named(text), reformulate });
    expect(await highsValue(file.text, "lp"), `${reformulate} file: ${text}`).toBeCloseTo(least, 4);
  }
  if (least === Infinity) return;
  const [bigM, hull] = await compare({
    models: [named(text)],
    reformulate: ["big-m", "hull"],
    best: least,
  });
  expect(hull.bound, text).toBeGreaterThanOrEqual(bigM.bound - 1e-6);
  expect(hull.bound, text).toBeLessThanOrEqual(least + 1e-6);
}
