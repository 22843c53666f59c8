import { classify } from "@psec/domains";
import { expect, test } from "vitest";
import { denseNetwork, each, pairs } from "./networks.js";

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
  const found = classify(denseNetwork(sizes, changes));
  expect(found.complexity).toBe(complexity);
  expect(found.cases).toContainEqual(expect.objectContaining({ condition, complexity }));
  expect(classify(denseNetwork([4, 3, 4, 4])).cases).toEqual([]);
});

test("a limit on a feed is a limit on supply", () => {
  const limited = (sets) => ({ ...fixedDemands(sets), feed_max: [["i0", "l0", 5]] });
  expect(classify(denseNetwork([5, 1, 5, 1], limited)).complexity).toBe("np-hard");
});
