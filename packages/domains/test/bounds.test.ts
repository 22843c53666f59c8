import { expect, test } from "vitest";
import { Bounds, isSettled } from "../src/bounds.js";

function claim(value, ...bounds) {
  const gathered = new Bounds("minimize");
  for (const [bound, proof] of bounds) gathered.add({ value: bound, proof });
  gathered.add(undefined);
  return gathered.claim({ gap: 0.01, value });
}

test.each([
  ["a solver's that says more", 10, [5, "checked"], [10, "solver"], "optimal", 10, "solver"],
  [
    "a checked one that is enough",
    10,
    [9.95, "checked"],
    [10, "solver"],
    "optimal",
    9.95,
    "checked",
  ],
  [
    "the stronger of two checked ones",
    10,
    [7, "checked"],
    [5, "checked"],
    "feasible",
    7,
    "checked",
  ],
  ["the stronger of two by solvers", 10, [7, "solver"], [5, "solver"], "feasible", 7, "solver"],
  [
    "a checked one if a point refutes the solver",
    10,
    [12, "solver"],
    [5, "checked"],
    "feasible",
    5,
    "checked",
  ],
])("the claim rests on %s", (_, value, first, second, status, bound, proof) => {
  expect(claim(value, first, second)).toMatchObject({ status, bound, proof });
});

test("a withdrawn bound is explained", () => {
  expect(claim(10, [5, "checked"], [Infinity, "solver"]).reason).toMatch(/withdrawn/);
});

test("only a proved status is settled", () => {
  const all = ["optimal", "feasible", "infeasible", "unbounded", "unknown"];
  expect(all.filter((status) => isSettled({ status }))).toEqual([
    "optimal",
    "infeasible",
    "unbounded",
  ]);
});
