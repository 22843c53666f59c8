import { HIGHS_BACKEND } from "@psec/solvers";
import { expect, test } from "vitest";
import { problemOf } from "../../../../test/support/models.js";
import { checkedRay, findRay } from "../../src/linear/find-ray.js";
import { liar } from "../support/liars.js";
import { NO_LIMIT } from "../support/problems.js";

const OPEN = "var x >= 3; var y; minimize o: 9 - x; s.t. c: x - y <= 7;";

test.each([
  [OPEN, [1, 1], true],
  [OPEN, [0.5, 1], true],
  [OPEN, [1, 0.5], false],
  [OPEN, [1, 1 - 1e-9], false],
  [OPEN, [0, 1], false],
  ["var x <= 1e30; minimize o: -x;", [1], false],
  ["var x >= -1e30; minimize o: x;", [-1], false],
  ["var x; minimize o: x;", [-1], true],
  ["var x; minimize o: x; s.t. c: x >= -1e30;", [-1], false],
  ["var x; minimize o: x; s.t. c: 5 * x <= -9;", [-1], true],
  ["var x; minimize o: -1e-30 * x;", [1], true],
  ["var x integer; minimize o: -x;", [0.25], true],
  ["var x; var y; minimize o: 0.3 * x - (0.1 + 0.2) * y;", [1, 1], false],
])("in %s, %j is a ray: %s", (model, direction, expected) => {
  expect(checkedRay(problemOf(model), Float64Array.from(direction)) !== undefined).toBe(expected);
});

const rayOf = (backend, model) =>
  findRay({ backend, stopping: NO_LIMIT, hints: {} }, problemOf(model));

test("a ray moves no variable needlessly", async () => {
  const ray = await rayOf(HIGHS_BACKEND, `${OPEN} var z; s.t. d: z <= x + 1;`);
  expect([...ray].map((step) => step / ray[0])).toEqual([1, 1, 0]);
});

test("a direction that a solver makes up is no ray", async () => {
  const backend = liar({ lp: (said) => ({ ...said, values: said.values.map(() => 1) }) });
  expect(await rayOf(backend, "var x; minimize o: -x; s.t. c: x <= 7;")).toBeUndefined();
});
