import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isAtMost, product, sum } from "../../../../test/support/exact.js";
import {
  bestDualBound,
  boxBound,
  dualBound,
  provesInfeasible,
} from "../../src/linear/dual-bound.js";
import { programFrom } from "../support/problems.js";

const list = (...values) => Float64Array.from(values);

// The optimum is 7, at (2, 1), with duals 2 and 1.
const BOXED = programFrom(`var x >= 0, <= 10; var y >= -5, <= 10; minimize o: 2 * x + 3 * y;
  s.t. a: x + y >= 3; s.t. b: y >= 1; s.t. c: x - y <= 4;`);

test.each([
  [[2, 1, 0], 7],
  [[0, 0, 0], -15],
  [[3, 0, 0], 9 - 10],
  [[1, 0, -1], 3 - 4 - 5],
  // A dual of the wrong sign calls for a limit that its row lacks, and is left out.
  [[2, 1, 5], 7],
  [[2, -1, 0], 6 - 5],
  [[2, NaN, 0], 6 - 5],
])("the multipliers %j prove %d", (duals, expected) => {
  const { value, error } = dualBound(BOXED, list(...duals));
  expect([value <= expected, value + 2 * error >= expected - 1e-13]).toEqual([true, true]);
  expect(value).toBeCloseTo(expected, 12);
});

test("it gives the duals that it used, and their reduced costs", () => {
  expect(dualBound(BOXED, list(3, -1, 0))).toMatchObject({
    duals: list(3, 0, 0),
    reducedCosts: list(-1, 0),
    sizes: list(5, 6),
  });
  expect(boxBound(BOXED, list(-1, 1))).toBeCloseTo(-15, 12);
});

test("in exact arithmetic, no multipliers give more than their Lagrangian", () => {
  const number = fc
    .tuple(fc.integer({ min: -999, max: 999 }), fc.integer({ min: -6, max: 9 }))
    .map(([digits, exponent]) => (digits || 1) * 10 ** exponent);
  const some = (length) => fc.array(number, { minLength: length, maxLength: length });
  const isSound = (column, limits, duals, ends, isCancelling) => {
    const [lower, upper] = ends.sort((a, b) => a - b);
    const cost = isCancelling ? duals.reduce((all, dual, at) => all + dual * column[at], 0) : 1;
    const program = programFrom(`var x >= ${lower}, <= ${upper}; minimize o: ${cost} * x;
      ${column.map((entry, at) => `s.t. c${at}: ${entry} * x = ${limits[at]};`).join("")}`);
    const { value, isLenient } = dualBound(program, list(...duals));
    fc.pre(!isLenient);
    const lagrangian = (x) =>
      sum(
        product(cost, x),
        ...duals.map((dual, at) => product(dual, sum(limits[at], product(-column[at], x)))),
      );
    return value > -Infinity && ends.every((x) => isAtMost(value, lagrangian(x)));
  };
  fc.assert(fc.property(some(3), some(3), some(3), some(2), fc.boolean(), isSound), {
    seed: 11,
    numRuns: 300,
  });
});

// Beside 2⁵³, each of the 999 parts of 1.5 is rounded up to 2.
test.each([0, 500])("a long sum does not gather rounding, with its large part at %d", (place) => {
  const duals = Float64Array.from({ length: 1000 }, (_, at) => (at === place ? 2 ** 53 : 1.5));
  const total = sum(2 ** 53, 1.5 * 999);
  const limits = programFrom("var x{1..1000} >= -1, <= 0; s.t. c{i in 1..1000}: x[i] >= 1;");
  expect(isAtMost(dualBound(limits, duals).value, total)).toBe(true);
  const costs = programFrom("var x >= 1, <= 1; s.t. c{1..1000}: -x >= 0;");
  expect(isAtMost(dualBound(costs, duals).value, total)).toBe(true);
  expect(dualBound(costs, duals).value).toBeGreaterThan(2 ** 53 + 1400);
});

describe("a reduced cost that pushes a column to no bound", () => {
  const free = programFrom("var x; minimize o: x; s.t. c: x >= 5;");
  const boundOf = (dual, leniency) => dualBound(free, list(dual), leniency);

  test.each([1 - 1e-9, 1 + 1e-9, 0])("proves nothing at a dual of %d", (dual) => {
    expect(boundOf(dual, { at: list(5) }).value).toBe(-Infinity);
  });

  test("is charged at the solver's point, if it is noise", () => {
    const { value, isLenient, reducedCosts } = boundOf(1 + 2 ** -42, { at: list(-(2 ** 42)) });
    expect([value, isLenient, ...reducedCosts]).toEqual([expect.closeTo(4, 1), true, 0]);
    expect(boundOf(1, { at: list(1e15) }).error).toBeGreaterThan(1);
  });

  test("is no noise above the caller's limit", () => {
    expect(boundOf(1 + 1e-13, { largestNoise: 1e-14 }).value).toBe(-Infinity);
  });

  test("may use a bound that the rows imply, if it is small", () => {
    const implied = () => ({ lower: list(-1000), upper: list(1000) });
    expect(boundOf(1.001, { implied, largestImplied: 0.01 }).value).toBeCloseTo(5.005 - 1, 9);
    expect(boundOf(1.001, { implied, largestImplied: 1e-4 }).value).toBe(-Infinity);
    expect(boundOf(1.001, { implied }).value).toBe(-Infinity);
  });
});

test("rounding on a far bound is overlooked only if it cancels, or the caller asks", () => {
  const far = programFrom("var x >= -1e30, <= 1e30; minimize o: x; s.t. c: x >= 5;");
  const leniency = { at: list(5), coversFarBounds: true };
  const rounded = list(1 + Number.EPSILON);
  expect(dualBound(far, list(1), { at: list(5) }).value).toBeCloseTo(5, 12);
  expect(dualBound(far, rounded, { at: list(5) }).value).toBeLessThan(-1e14);
  expect(dualBound(far, rounded, leniency).value).toBeCloseTo(5, 12);
  expect(dualBound(far, list(1 + 1e-13), leniency).value).toBeLessThan(-1e16);
});

test("a trace among the duals is dropped only if that gives a better bound", () => {
  const program = programFrom("var x; var y; minimize o: x; s.t. a: x >= 5; s.t. b: y >= 0;");
  const boundOf = (trace, weights) =>
    bestDualBound(program, list(1, trace), {}, Infinity, weights).value;
  expect([boundOf(1e-15), boundOf(1e-12)]).toEqual([expect.closeTo(5), expect.closeTo(5)]);
  expect([boundOf(1e-9), boundOf(1e-15, list(1, 1e9))]).toEqual([-Infinity, -Infinity]);
  const needed = programFrom("var x >= 0; minimize o: x; s.t. c: 1e12 * x >= 5e12;");
  expect(bestDualBound(needed, list(1e-12), {}, Infinity).value).toBeCloseTo(5, 9);
});

test.each([
  ["var x >= 0, <= 1; s.t. c: x >= 2;", [1], true],
  ["var x >= 0, <= 1; s.t. c: x >= 2;", [-1], false],
  ["var x >= 0, <= 1; s.t. c: x >= 2;", [0], false],
  ["var x >= 0, <= 1; s.t. c: x >= 1;", [1], false],
  ["var x >= 0, <= 1e-20; s.t. c: x >= 2e-20;", [1], true],
  ["var x >= 1, <= 2; minimize o: 9 * x; s.t. c: x >= 1;", [1], false],
  ["var x >= 0, <= 0.3; s.t. c: x >= 0.1 + 0.2;", [1], false],
  ["var x; s.t. a: x >= 2; s.t. b: x <= 1;", [1, -1], true],
  ["var x; s.t. a: x >= 2; s.t. b: x <= 1;", [1, -0.999], false],
  // Both rows hold from x = 1 on, and the multipliers cancel x only to within noise.
  ["var x; s.t. a: x >= 1; s.t. b: x <= 1;", [1 + 1e-13, -1], false],
])("%s is refuted by %j: %s", (model, ray, expected) => {
  expect(provesInfeasible(programFrom(model), list(...ray))).toBe(expected);
});
