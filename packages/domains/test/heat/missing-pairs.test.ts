import { expect, test } from "vitest";
import { cutsAgainst } from "../../src/heat/missing-pairs.js";
import { naturalLoads } from "../../src/heat/natural-loads.js";
import { loadsOf } from "./loads.js";

const DIAGONAL = [
  [0, 0],
  [1, 1],
  [2, 2],
];
const cuts = (supply, demand, pairs) =>
  cutsAgainst(naturalLoads(loadsOf(supply, demand)), pairs).map((cut) =>
    cut.map((pair) => pair.join("")),
  );

test("pairs that move all heat are not cut off", () => {
  expect(cuts([[1], [2], [3]], [[1], [2], [3]], DIAGONAL)).toEqual([]);
});

test("a group with heat to spare must give, one that lacks heat must take, and a balanced one need not", () => {
  expect(cuts([[2], [2], [3]], [[1], [3], [3]], DIAGONAL)).toEqual([
    ["01", "02"],
    ["01", "21"],
  ]);
});

test("balanced groups whose heat is too cold need some other pair", () => {
  expect(
    cuts(
      [
        [0, 1],
        [1, 0],
      ],
      [
        [1, 0],
        [0, 1],
      ],
      DIAGONAL.slice(0, 2),
    ),
  ).toEqual([["01", "10"]]);
});
