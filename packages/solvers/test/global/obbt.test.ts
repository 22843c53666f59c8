import { copyBox } from "@psec/problem";
import { expect, test } from "vitest";
import { tightenByOptimisation } from "../../src/global/obbt.js";
import { RelaxationLp } from "../../src/global/relaxation-lp.js";
import { failing, liar } from "../support/liars.js";
import { NO_LIMIT, searchable } from "../support/problems.js";

// The rows leave a diamond, with x from 2.5 to 5.5, which no single row shows.
const diamond = (kind = "", more = "") => `var x ${kind} >= 0, <= 10; var y >= 0, <= 10;
  var w; minimize o: x; s.t. a: 7 <= x + y <= 10; s.t. b: -2 <= x - y <= 1; s.t. c: w = x * y; ${more}`;

async function boundsOfX(model, session = undefined, ceiling = undefined) {
  const problem = searchable(model);
  const opened = await liar({ session }).open(NO_LIMIT);
  const box = copyBox(problem.columns);
  const gained = tightenByOptimisation(new RelaxationLp(problem, opened), box, {
    columns: [0],
    ceiling,
    shouldStop: () => false,
  });
  opened.close();
  return gained === undefined ? "empty" : [box.lower[0], box.upper[0]];
}

test.each([
  [undefined, 2.5, 5.5],
  [4, 2.5, 4],
])("under a ceiling of %s, x is left just outside %d to %d", async (ceiling, least, greatest) => {
  const [lower, upper] = await boundsOfX(diamond(), undefined, ceiling);
  expect([lower <= least, upper >= greatest]).toEqual([true, true]);
  expect([lower, upper]).toEqual([expect.closeTo(least, 6), expect.closeTo(greatest, 6)]);
});

test("an integer's bounds stay whole", async () => {
  expect(await boundsOfX(diamond("integer", "var z >= 0, <= 1; s.t. d: z * y <= 9;"))).toEqual([
    3, 5,
  ]);
});

test("an empty box is found to be so", async () => {
  expect(await boundsOfX(diamond(), undefined, 2)).toBe("empty");
});

test.each([
  ["a failure", failing],
  ["an unproved infeasible", () => ({ status: "infeasible", iterations: 0 })],
  [
    "a point without its duals",
    (said) => ({ ...said, values: said.values.map(() => 0.4), duals: said.duals.map(() => 0) }),
  ],
])("%s moves no bound", async (_, session) => {
  expect(await boundsOfX(diamond(), session)).toEqual([0, 10]);
});
