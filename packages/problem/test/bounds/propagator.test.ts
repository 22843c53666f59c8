import { copyBox, Propagator } from "@psec/problem";
import fc from "fast-check";
import { expect, test } from "vitest";
import { isAtMost, product, sum } from "../../../../test/support/exact.js";
import { problemOf } from "../../../../test/support/models.js";

/** The bounds of the first variable, or nothing if the box is found empty. */
function propagated(model, ceiling = Infinity) {
  const problem = problemOf(model);
  const box = copyBox(problem.columns);
  const propagator = Object.assign(new Propagator(problem), { ceiling });
  return propagator.propagate(box) ? [box.lower[0], box.upper[0]] : undefined;
}

test.each([
  ["var x; var y >= 1, <= 4; s.t. c: 2 <= 2 * x + y <= 7;", -1, 3],
  ["var x; var y >= 1; s.t. c: y - 2 * x <= 7;", -3, Infinity],
  ["var x; var y; s.t. c: x + y <= 7;", -Infinity, Infinity],
  ["var x >= -1e30; var y >= 0.5; s.t. c: x + y <= 2;", -1e30, 1.5],
  ["var x; var y; var z >= 0, <= 1; s.t. a: x = 2 * y; s.t. b: y = 3 * z;", 0, 6],
  ["var x integer; s.t. c: -3 <= 2 * x <= 7;", -1, 3],
  ["var x integer >= 0; s.t. c: 0.1 * x <= 0.3;", 0, 3],
  ["var x; var y >= 2, <= 4; s.t. c: 4 <= x * y <= 12;", 1, 6],
  ["var x; var y >= -4, <= -2; s.t. c: 4 <= x * y <= 12;", -6, -1],
  ["var x; var y >= 0, <= 4; s.t. c: x * y >= 8;", 2, Infinity],
  ["var x; var y >= -4, <= 0; s.t. c: x * y >= 8;", -Infinity, -2],
  ["var x; var y >= 0, <= 4; s.t. c: 0 <= x * y <= 8;", -Infinity, Infinity],
  ["var x; var y >= -1, <= 4; s.t. c: 4 <= x * y <= 8;", -Infinity, Infinity],
  ["var x; s.t. c: (x - 350) ^ 4 <= 16;", 348, 352],
  ["var x; s.t. c: -27 <= x ^ 3 <= 8;", -3, 2],
  ["var x >= -1; s.t. c: 4 <= x ^ 2 <= 9;", 2, 3],
  ["var x <= 1; s.t. c: 4 <= x ^ 2 <= 9;", -3, -2],
  ["var x >= -2; s.t. c: 4 <= x ^ 2 <= 9;", -2, 3],
  ["var x; var y; s.t. c: max(x, y) <= 5;", -Infinity, 5],
])("%s gives %d to %d, rounded outward", (model, least, greatest) => {
  const [lower, upper] = propagated(model);
  expect([lower <= least, upper >= greatest]).toEqual([true, true]);
  expect([lower, upper]).toEqual([expect.closeTo(least, 9), expect.closeTo(greatest, 9)]);
});

test.each([
  ["var x >= 2; var y >= 1; s.t. c: x + y <= 2.999999;", false],
  ["var x >= 2e-12; var y >= 1e-12; s.t. c: x + y <= 2.9e-12;", false],
  ["var x integer; s.t. c: 0.2 <= x <= 0.8;", false],
  ["var x >= -1, <= 1; s.t. c: x ^ 2 >= 1.001;", false],
  ["var x >= 0.1; var y >= 0.2; s.t. c: x + y <= 0.3;", true],
  ["var x >= 2, <= 3; s.t. c: x ^ 3 <= 8;", true],
  ["var x >= 1e6; s.t. c: x <= 1e6 - 1e-6;", true],
])("%s holds a point: %s", (model, isFeasible) => {
  const bounds = propagated(model);
  expect(bounds !== undefined && bounds[0] <= bounds[1]).toBe(isFeasible);
});

test("a ceiling cuts off worse points, and no others", () => {
  const model = "var x >= 0; var y >= 1; minimize o: 2 * x + y;";
  expect([7, 1, 0.5, Infinity].map((ceiling) => propagated(model, ceiling))).toEqual([
    [0, 3],
    [0, 0],
    undefined,
    [0, Infinity],
  ]);
});

test("in exact arithmetic, a bound from a row cuts off no point", () => {
  const number = fc
    .tuple(fc.integer({ min: 1, max: 999 }), fc.integer({ min: -4, max: 14 }), fc.boolean())
    .map(([digits, exponent, isNegative]) => (isNegative ? -digits : digits) * 10 ** exponent);
  const isSound = ([a, b, c], y, z, limit) => {
    const [lower, upper] = propagated(
      `var x; var y >= ${y}, <= ${y}; var z >= ${z}, <= ${z};
       s.t. c: ${a} * x + ${b} * y + ${c} * z = ${limit};`,
    );
    const activity = (x) => sum(product(a, x), product(b, y), product(c, z));
    const [low, high] = a > 0 ? [lower, upper] : [upper, lower];
    return isAtMost(activity(low), limit) && isAtMost(limit, activity(high));
  };
  fc.assert(fc.property(fc.tuple(number, number, number), number, number, number, isSound), {
    seed: 11,
    numRuns: 200,
  });
});
