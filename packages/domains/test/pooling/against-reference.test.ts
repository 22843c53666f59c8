import { classify, solvePooling } from "@psec/domains";
import fc from "fast-check";
import { expect, test } from "vitest";
import { context } from "../../../../test/support/domains.js";
import { SeededRandom } from "../../src/seeded-random.js";
import { each, networkOf, pairs, randomValues } from "./networks.js";
import { reference } from "./reference.js";

const RUNS = Number(process.env.PSEC_POOLING_RUNS ?? 5);
const charges = (arcs, between) => arcs.map((arc) => [...arc, between(0, 1) * between(1, 25)]);
const linked = ({ POOLS, FEEDS }, between) => {
  const LINKS = pairs(POOLS, POOLS).filter(([from, to]) => from !== to);
  return {
    LINKS,
    FEEDS: FEEDS.filter((_, arc) => arc % 4 !== 1 && arc !== 4),
    link_cost: LINKS.map((link) => [...link, between(0, 1)]),
    link_max: LINKS.map((link) => [...link, between(5, 30)]),
  };
};
const unlimited = { supply_max: {}, pool_capacity: {} };

const KINDS = {
  "few inputs": [[3, 1, 5, 4], "served sets", () => ({ BYPASSES: [] })],
  "few outputs": [[5, 1, 3, 4], "served sets", () => ({ BYPASSES: [] })],
  "few qualities": [[5, 1, 5, 2], "served sets", () => ({ BYPASSES: [] })],
  "one pool and a minimum": [
    [4, 1, 4, 1],
    "served sets",
    () => ({ BYPASSES: [], demand_min: { j0: 3 } }),
  ],
  "fixed demands": [
    [4, 1, 4, 1],
    "pool quality",
    ({ demand_max, INPUTS, OUTPUTS }) => ({
      ...unlimited,
      demand_min: demand_max,
      BYPASSES: pairs(INPUTS.slice(0, 2), OUTPUTS),
      FEEDS: pairs(INPUTS.slice(1), ["l0"]),
    }),
  ],
  "one output": [[4, 2, 1, 2], "one LP", () => ({})],
  "links in a cycle": [[3, 2, 2, 1], undefined, linked],
  "fixed charges": [
    [3, 2, 2, 1],
    undefined,
    ({ FEEDS, DRAWS, BYPASSES, POOLS }, between) => ({
      feed_fixed_cost: charges(FEEDS, between),
      draw_fixed_cost: charges(DRAWS, between),
      bypass_fixed_cost: charges(BYPASSES, between),
      pool_fixed_cost: each(POOLS, () => between(1, 30)),
    }),
  ],
  "links with fixed charges": [
    [3, 2, 2, 1],
    undefined,
    (values, between) => {
      const changes = linked(values, between);
      return { ...changes, link_fixed_cost: charges(changes.LINKS, between) };
    },
  ],
  "uncertain qualities": [
    [3, 2, 2, 1],
    undefined,
    ({ INPUTS, QUALITIES }, between) => ({
      quality_deviation: each(INPUTS, () => each(QUALITIES, () => between(1, 4) / 4)),
      uncertainty_budget: between(1, 2),
    }),
  ],
};

/** @param check is given the data, the network and the reference's result */
function forSome(sizes, change, check) {
  const property = fc.asyncProperty(
    fc.noBias(fc.noShrink(fc.integer({ min: 1, max: 1e9 }))),
    async (seed) => {
      const random = new SeededRandom(seed);
      const between = (least, most) => least + random.below(most - least + 1);
      const plain = randomValues(sizes, between);
      const values = { ...plain, ...change(plain, between) };
      await check(networkOf(values), await reference(values));
    },
  );
  return fc.assert(property, { seed: 16, numRuns: RUNS });
}

const slackOf = (optimum) => 3e-4 * Math.max(1, Math.abs(optimum));

test.each(Object.entries(KINDS))("%s", async (_, [sizes, algorithm, change]) => {
  const algorithms = [];
  await forSome(sizes, change, async (network, expected) => {
    const answer = await solvePooling(
      { ...(await context()), stopping: { deadline: Infinity, gap: 1e-4 } },
      network,
      "best",
      2,
    );
    expect(answer.status).toBe(expected.status === "infeasible" ? "infeasible" : "optimal");
    if (expected.status === "infeasible") return;
    expect(Math.abs(answer.objective - expected.objective)).toBeLessThan(
      slackOf(expected.objective),
    );
    if (algorithm && classify(network).algorithm === algorithm)
      expect(answer.guarantee).toContain(algorithm);
    algorithms.push(classify(network).algorithm);
  });
  expect(algorithms).toContain(algorithm);
});

test.each([
  ["cuts", () => ({})],
  ["piecewise", () => ({})],
  ["piecewise", linked],
  ["single-output", linked],
])("%s brackets the optimum", (method, change) =>
  forSome([3, 2, 3, 2], change, async (network, { objective: optimum }) => {
    const { bound, objective, guarantee } = await solvePooling(await context(), network, method, 3);
    expect(bound).toBeLessThanOrEqual(optimum + slackOf(optimum));
    expect(objective).toBeGreaterThanOrEqual(optimum - slackOf(optimum));
    if (network.link.length > 0) expect(guarantee).not.toContain("1/");
  }),
);
