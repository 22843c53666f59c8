import { classify } from "@psec/domains";
import { expect, test } from "vitest";
import { denseNetwork, each, pairs } from "./networks.js";

const bypassed = ({ INPUTS, OUTPUTS }) => ({ BYPASSES: pairs(INPUTS, OUTPUTS) });
const fixedDemands = (sets) => ({ ...bypassed(sets), demand_min: each(sets.OUTPUTS, () => 20) });
const singleFeeds = ({ POOLS }) => ({ FEEDS: POOLS.map((pool, at) => [`i${at}`, pool]) });
/** Every limit of 2 shuts out some input. */
const limited = (sizes, changes = () => ({})) =>
  denseNetwork(sizes, (sets) => ({
    quality: pairs(sets.INPUTS, sets.QUALITIES).map(([input, quality]) => [
      input,
      quality,
      input === "i1" ? 1 : 3,
    ]),
    ...changes(sets),
  }));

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
  const found = classify(limited(sizes, changes));
  expect(found.complexity).toBe(complexity);
  expect(found.cases).toContainEqual(expect.objectContaining({ condition, complexity }));
  expect(classify(limited([4, 3, 4, 4])).cases).toEqual([]);
});

test("a limit on a feed is a limit on supply", () => {
  const narrow = (sets) => ({ ...fixedDemands(sets), feed_max: [["i0", "l0", 5]] });
  expect(classify(limited([5, 1, 5, 1], narrow)).complexity).toBe("np-hard");
});

test("limits that every input meets are no limits", () => {
  expect(classify(denseNetwork([4, 3, 4, 4])).reason).toBe("no quality limits");
});

test("an arc that can carry nothing is no arc", () => {
  const closed = ({ INPUTS }) => ({
    feed_max: pairs(INPUTS, ["l1", "l2"]).map((arc) => [...arc, 0]),
  });
  expect(classify(limited([4, 3, 2, 4], closed)).reason).toMatch("bounded number of outputs");
});

test.each([
  ["links", { LINKS: [["l0", "l1"]] }],
  ["fixed charges", { pool_fixed_cost: { l0: 1 } }],
])("no case is claimed with %s", (words, changes) => {
  expect(classify(limited([4, 2, 1, 4], () => changes))).toMatchObject({
    cases: [],
    reason: expect.stringContaining(words),
  });
});
