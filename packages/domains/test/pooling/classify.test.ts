import { classify, readNetwork, solvePooling } from "@psec/domains";
import fc from "fast-check";
import { expect, test } from "vitest";
import { library } from "../../../../test/support/command.js";
import { context, viewOf } from "../../../../test/support/domains.js";
import { checkFlows } from "../../src/pooling/check-flows.js";

const names = (stem, count) => Array.from({ length: count }, (_, at) => `${stem}${at}`);
const pairs = (left, right) => left.flatMap((from) => right.map((to) => [from, to]));
const each = (keys, value) => Object.fromEntries(keys.map((key) => [key, value()]));

/** A network with every feed and draw, of the given numbers of inputs, pools, outputs and qualities. */
function network(sizes, changes = () => ({}), number = () => 2) {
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
  return readNetwork(viewOf("pooling/network.pse", values));
}

const bypassed = ({ INPUTS, OUTPUTS }) => ({ BYPASSES: pairs(INPUTS, OUTPUTS) });
const fixedDemands = (sets) => ({ ...bypassed(sets), demand_min: each(sets.OUTPUTS, () => 20) });
const singleFeeds = ({ POOLS }) => ({ FEEDS: POOLS.map((pool, at) => [`i${at}`, pool]) });

test.each([
  ["one input", "polynomial", [1, 2, 4, 4]],
  ["one output", "polynomial", [4, 2, 1, 4]],
  ["no quality limits", "polynomial", [4, 2, 4, 0]],
  ["no pools", "polynomial", [4, 0, 4, 4], bypassed],
  ["every pool has one feed or one draw", "polynomial", [4, 2, 4, 4], singleFeeds],
  ["one pool, no bypasses and a bounded number of inputs", "polynomial", [2, 1, 5, 5]],
  ["one pool, no bypasses and a bounded number of outputs", "polynomial", [5, 1, 2, 5]],
  ["one pool, no bypasses and a bounded number of qualities", "polynomial", [5, 1, 5, 2]],
  [
    "one pool, one quality, fixed demands and unlimited supplies and pool",
    "polynomial",
    [5, 1, 5, 1],
    fixedDemands,
  ],
  ["one pool and no bypasses", "np-hard", [5, 1, 5, 5]],
  ["one quality", "np-hard", [4, 3, 4, 1]],
  ["two inputs and one quality", "np-hard", [2, 3, 4, 1]],
  ["two outputs and one quality", "np-hard", [4, 3, 2, 1]],
  ["two inputs, two outputs and one quality", "np-hard", [2, 3, 2, 1]],
  ["at most two arcs out of each input and pool", "np-hard", [4, 2, 2, 4]],
  ["at most two arcs into each pool and output", "np-hard", [2, 2, 4, 4]],
])("%s is %s", (condition, complexity, sizes, changes = undefined) => {
  const found = classify(network(sizes, changes));
  expect(found.complexity).toBe(complexity);
  expect(found.cases).toContainEqual(expect.objectContaining({ condition, complexity }));
  expect(classify(network([4, 3, 4, 4])).cases).toEqual([]);
});

test("both roundings earn at least 1/n of the optimum, and best reaches it", async () => {
  const numbers = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 30, maxLength: 30 });
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 2, max: 3 }), numbers, async (outputs, drawn) => {
      let next = 0;
      const instance = network([3, 2, outputs, 2], undefined, () => drawn[next++]);
      const solve = async (method) => solvePooling(await context(), instance, method, 2);
      const exact = await solve("exact");
      expect(exact.status).toBe("optimal");
      for (const method of ["single-output", "discretize"]) {
        const { objective, bound } = await solve(method);
        expect(objective).toBeLessThanOrEqual(bound / outputs + 1e-6);
        expect(objective).toBeGreaterThanOrEqual(exact.objective - 1e-3);
        expect(bound).toBeLessThanOrEqual(exact.objective + 1e-6);
      }
      expect((await solve("best")).objective).toBeCloseTo(exact.objective, 2);
    }),
    { seed: 6, numRuns: 15 },
  );
});

test("the checker refuses flows that are off quality", async () => {
  const haverly = readNetwork(viewOf("pooling/network.pse", library("pooling/haverly1.json")));
  const { solution } = await solvePooling(await context(), haverly, "best", 2);
  expect(checkFlows(haverly, solution)).toMatchObject({
    cost: expect.closeTo(-400, 4),
    faults: [],
  });
  expect(checkFlows(haverly, { ...solution, feed: solution.feed.toReversed() }).faults).not.toEqual(
    [],
  );
});
