import { verify, withBox } from "@psec/problem";
import { describe, expect, test } from "vitest";
import { pointOf, problemOf } from "../../../../test/support/models.js";

function judged(model, values, tolerance = undefined) {
  const problem = problemOf(model);
  return verify(problem, pointOf(problem, values), tolerance);
}

const violation = (model, values) => judged(model, values, Infinity).violation;

describe("each rule takes one point and refuses its neighbour", () => {
  const XY = "var x; var y;";
  const SWITCH = "var b binary; var x;";
  test.each([
    ["an upper limit", `${XY} s.t. c: x + y <= 3;`, { x: 1, y: 2 }, { x: 1, y: 2.00001 }],
    ["a lower limit", `${XY} s.t. c: x + y >= 3;`, { x: 1, y: 2 }, { x: 1, y: 1.99999 }],
    ["an equation", `${XY} s.t. c: x - y = 0;`, { x: 1, y: 1 }, { x: 1, y: 1.00001 }],
    ["the last row", `${XY} s.t. a: x <= 9; s.t. b: y <= 1;`, { y: 1 }, { y: 2 }],
    ["the first row", `${XY} s.t. a: x <= 1; s.t. b: y <= 9;`, { x: 1 }, { x: 2 }],
    ["a row of tiny numbers", "var x; s.t. c: 1e-12 * x <= 3e-12;", { x: 3 }, { x: 3.001 }],
    ["a tiny variable", "var x; s.t. c: x <= 3e-12;", { x: 3e-12 }, { x: 3.001e-12 }],
    ["a row whose terms are all 0", "var x; s.t. c: x >= 1e-30;", { x: 1e-30 }, { x: 0 }],
    ["a product", `${XY} s.t. c: x * y = 6;`, { x: 2, y: 3 }, { x: 2, y: 3.0001 }],
    [
      "a tiny product",
      `${XY} s.t. c: x * y <= 6e-20;`,
      { x: 2e-10, y: 3e-10 },
      { x: 2e-10, y: 4e-10 },
    ],
    ["an odd power", "var x; s.t. c: x ^ 3 = -8;", { x: -2 }, { x: 2 }],
    ["a shifted power", "var T; s.t. c: (T - 350) ^ 4 <= 16;", { T: 352 }, { T: 352.0001 }],
    ["a maximum", `${XY} s.t. c: max(x, y) >= 2;`, { x: 0, y: 2 }, { x: 1, y: 1.9 }],
    ["a minimum", `${XY} s.t. c: min(x, y) >= 2;`, { x: 2, y: 5 }, { x: 5, y: 1.9 }],
    ["an absolute value", "var x; s.t. c: abs(x) <= 2;", { x: -2 }, { x: -2.001 }],
    ["an implication", `${SWITCH} s.t. c: b = 1 ==> x <= 2;`, { b: 0, x: 9 }, { b: 1, x: 9 }],
    ["one that is met", `${SWITCH} s.t. c: b = 1 ==> x <= 2;`, { b: 1, x: 2 }, { b: 1, x: 2.1 }],
    ["one on 0", `${SWITCH} s.t. c: b = 0 ==> x >= 2;`, { b: 1, x: 0 }, { b: 0, x: 0 }],
    [
      "the second of two",
      `${SWITCH} s.t. c: b = 0 ==> x <= 9; s.t. d: b = 1 ==> x <= 2;`,
      { b: 0, x: 5 },
      { b: 1, x: 5 },
    ],
    [
      "a binary that is nearly 0",
      `${SWITCH} s.t. c: x <= 1e9 * b;`,
      { b: 1, x: 10 },
      { b: 1e-8, x: 10 },
    ],
    [
      "a big-M that is switched off",
      `${SWITCH} s.t. c: x + 1e9 * b <= 1e9 + 5;`,
      { b: 1, x: 5 },
      { b: 1, x: 6 },
    ],
    [
      "a big-M on a product of binaries",
      `${SWITCH} var a binary; s.t. c: x + 1e9 * a * b <= 1e9 + 5;`,
      { a: 1, b: 1, x: 5 },
      { a: 1, b: 1, x: 6 },
    ],
    [
      "large integers",
      "var m integer; var n integer; s.t. c: m - n >= 1;",
      { m: 1e12 + 1, n: 1e12 },
      { m: 1e12, n: 1e12 },
    ],
    [
      "an offset in a narrow box",
      "var x >= 1e6, <= 1e6 + 1; s.t. c: x <= 1e6 + 0.5;",
      { x: 1e6 + 0.5 },
      { x: 1e6 + 0.501 },
    ],
    ["a value that is no number", "var x; s.t. c: x <= 1;", { x: 0 }, { x: NaN }],
    ["an infinite objective", "var x; minimize o: x;", { x: -1e300 }, { x: -Infinity }],
  ])("%s", (_, model, good, bad) => {
    expect(judged(model, good)).toMatchObject({ violation: 0 });
    expect(judged(model, bad)).toBeUndefined();
  });
});

test.each([
  ["the largest term", "var x; var y; s.t. c: 4 * x - y <= 0;", { x: 2, y: 6 }, 2 / 8],
  ["a negative term", "var x; var y; s.t. c: x - 4 * y >= 0;", { x: 6, y: 2 }, 2 / 8],
  ["the width of a box", "var x >= 100, <= 104; s.t. c: x <= 101;", { x: 102 }, 1 / 4],
  ["a term's value", "var x; var y; s.t. c: x * y <= 5;", { x: 2, y: 4 }, 3 / 8],
  ["a mixed product", "var x; var n integer; s.t. c: x * n <= 5;", { x: 2, n: 4 }, 3 / 8],
  [
    "the least step of integers",
    "var m integer; var n integer; s.t. c: 4 * m + 10 * n <= 13;",
    { m: 1, n: 1 },
    1 / 4,
  ],
  [
    "that step beside a fixed variable",
    "var n integer; var f >= 2, <= 2; s.t. c: 4 * n + f <= 5;",
    { n: 1, f: 2 },
    1 / 4,
  ],
  [
    "the continuous part of a mixed row",
    "var n integer; var x; s.t. c: 4 * n + x <= 5;",
    { n: 1, x: 2 },
    1 / 2,
  ],
  ["nothing, if all is fixed", "var f >= 2, <= 2; s.t. c: f <= 1;", { f: 2 }, Infinity],
])("a miss is measured against %s", (_, model, values, expected) => {
  expect(violation(model, values)).toBeCloseTo(expected, 10);
});

test("the tolerance is one part in a million, unless another is given", () => {
  const model = "var x; s.t. c: x <= 1;";
  expect(judged(model, { x: 1 + 0.9e-6 }).violation).toBeCloseTo(0.9e-6, 11);
  expect(judged(model, { x: 1 + 1.1e-6 })).toBeUndefined();
  expect(judged(model, { x: 1 + 0.9e-6 }, 1e-7)).toBeUndefined();
  expect(judged(model, { x: 1 }, 0)).toBeDefined();
});

test.each([
  ["var x; var y; s.t. c: x + y = 0.3;", { x: 0.1, y: 0.2 }, { x: 0.1, y: 0.2 + 1e-12 }],
  ["var x; s.t. c: 1000 * x <= 1000;", { x: 1 + 5e-14 }, { x: 1 + 5e-13 }],
  ["var T; s.t. c: (T - 1e6) ^ 3 <= 1000;", { T: 1e6 + 10 + 5e-8 }, { T: 1e6 + 10 + 5e-7 }],
  ["var x; var y; s.t. c: x * y >= -6;", { x: -2, y: 3 + 4e-13 }, { x: -2, y: 3 + 4e-12 }],
])("only rounding is forgiven outright: %s", (model, rounded, off) => {
  expect(violation(model, rounded)).toBe(0);
  expect(violation(model, off)).toBeGreaterThan(0);
});

test("the point that is reported is the point that was judged", () => {
  const model =
    "var x >= 0, <= 2; var y >= 1; var n integer; maximize o: 7 + x * y + n; s.t. c: x + y + n <= 6;";
  const problem = problemOf(model);
  const candidate = pointOf(problem, { x: 2.5, y: 0.5, n: 2.9999 }).fill(99, 3);
  const { values, objective } = verify(problem, candidate);
  expect([objective, ...values]).toEqual([12, 2, 1, 3, 2]);
  expect([...judged("var n integer; minimize o: n;", { n: -0.1 }).values]).toEqual([0]);
});

test("a term's own bounds and integrality count", () => {
  const problem = problemOf("var x; var y; minimize o: x * y;");
  const [lower, upper] = [1, 4].map((bound, side) =>
    Float64Array.of(...[0, 0].fill(side ? Infinity : -Infinity), bound),
  );
  const boxed = withBox(problem, { lower, upper });
  const whole = { ...boxed, columns: { ...boxed.columns, isInteger: Uint8Array.of(0, 0, 1) } };
  const missOf = (each, y) => verify(each, Float64Array.of(1, y, 2), Infinity).violation;
  expect([1, 2.5, 4, 4 + 1e-13].map((y) => missOf(boxed, y))).toEqual([0, 0, 0, 0]);
  expect(missOf(boxed, 5)).toBeCloseTo(1 / 5, 10);
  expect(missOf(boxed, 0.8)).toBeCloseTo(1 / 4, 10);
  expect(missOf(whole, 2.25)).toBeCloseTo(0.25, 10);
  expect(missOf(whole, 3 + 1e-13)).toBe(0);
});

test("an objective's rounding follows the sizes of its parts", () => {
  const roundingOf = (objective, values) =>
    judged(`var x; var n integer; minimize o: ${objective};`, values).rounding;
  expect(roundingOf("-1000 * x", { x: 1e10 })).toBeCloseTo(1, 9);
  expect(roundingOf("1000 * n", { n: -1e12 })).toBeCloseTo(1, 9);
  expect(roundingOf("x - 1e15", { x: 0 })).toBeCloseTo(1, 9);
});
