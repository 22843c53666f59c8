import { anneal, solvePooling } from "@psec/domains";
import { expect, test } from "vitest";
import { context } from "../../../../test/support/domains.js";
import { searchBlends } from "../../src/pooling/annealing/blend-search.js";
import { checkFlows } from "../../src/pooling/network/check-flows.js";
import { SeededRandom } from "../../src/seeded-random.js";
import { each, HAVERLY, inUnits, networkOf, randomValues } from "./networks.js";

function valuesOf(sizes) {
  const random = new SeededRandom(3);
  return randomValues(sizes, (least, most) => least + random.below(most - least + 1));
}

/** The best blend after a number of trials. */
async function searched(network, trials, changes = {}) {
  let [best, left] = [undefined, trials];
  const offer = (blend) => (best = best?.cost < blend.cost ? best : blend);
  await searchBlends({ ...(await context()), ...changes }, network, offer, () => left-- <= 0);
  return best;
}

test.each([{}, { flow: 1e-6, price: 1e6, quality: 1e-6 }, { flow: 1e6, price: 1e-6, offset: 1e3 }])(
  "annealing finds Haverly's optimum in units %j",
  async (units) => {
    const network = networkOf(inUnits(HAVERLY, units));
    const { flows, cost } = await searched(network, 60);
    expect([cost, checkFlows(network, flows).faults]).toEqual([expect.closeTo(-400, 2), []]);
  },
);

test("further threads get trials of their own", async () => {
  const seeds = new Set();
  const annealAside = (trial) => (
    seeds.add(trial.seed),
    anneal(structuredClone(trial), () => true)
  );
  const { cost } = await searched(networkOf(HAVERLY), 60, { threads: 3, annealAside });
  expect([cost, seeds.size > 5]).toEqual([expect.closeTo(-400, 2), true]);
});

test("an output whose limits leave almost no room is made all the same", async () => {
  // Sour and sweet in equal parts miss the ash by a millionth, which only the trace of a dear third input mends.
  const values = {
    INPUTS: ["sour", "sweet", "fine"],
    POOLS: ["near", "far"],
    OUTPUTS: ["special", "plain"],
    QUALITIES: ["sulphur", "ash"],
    FEEDS: [
      ["sour", "near"],
      ["sweet", "near"],
      ["fine", "far"],
      ["sour", "far"],
    ],
    DRAWS: [
      ["near", "special"],
      ["far", "special"],
      ["far", "plain"],
    ],
    cost: { sour: 1, sweet: 1, fine: 50 },
    price: { special: 11, plain: 2 },
    demand_max: { special: 100, plain: 100 },
    quality: {
      sour: { sulphur: 3, ash: 1 },
      sweet: { sulphur: 1, ash: 3 },
      fine: { sulphur: 2, ash: 1 },
    },
    quality_max: { special: { sulphur: 2, ash: 2 - 1e-6 } },
  };
  expect((await searched(networkOf(values), 60)).cost).toBeLessThan(-999);
});

test.each([
  ["minimums", ({ OUTPUTS }) => ({ demand_min: each(OUTPUTS, () => 5) })],
  [
    "links",
    () => ({
      LINKS: [
        ["l0", "l1"],
        ["l1", "l0"],
      ],
    }),
  ],
  ["fixed charges", ({ POOLS }) => ({ pool_fixed_cost: each(POOLS, () => 5) })],
  [
    "uncertain qualities",
    ({ INPUTS }) => ({
      quality_deviation: each(INPUTS, () => ({ k0: 0.2 })),
      uncertainty_budget: 1,
    }),
  ],
])("a large network with %s gets flows within a tenth of its bound", async (_, change) => {
  const plain = valuesOf([10, 8, 9, 2]);
  const network = networkOf({ ...plain, ...change(plain) });
  const given = { ...(await context()), stopping: { deadline: Infinity, gap: 0.1 } };
  const { objective, bound, solution } = await solvePooling(given, network, "best", 2);
  expect(checkFlows(network, solution)).toMatchObject({ cost: objective, faults: [] });
  expect(bound / objective).toBeLessThanOrEqual(1.1);
});
