import { boundOf, isWithinGap, relativeGap, strongerBound, verdict } from "@psec/solvers";
import { describe, expect, test } from "vitest";

const reason = "as given";
const WITHDRAWN = expect.stringContaining("the solver's bound is withdrawn");
const INEXACT = expect.stringContaining("holds only within the tolerances");

// The cases are written for a minimisation, and mirrored for a maximisation.
describe.each([
  ["minimize", 1],
  ["maximize", -1],
])("%s", (sense, sign) => {
  const signed = (value) => value && sign * value;
  const bound = (value, proof = "checked") => ({ value: signed(value), proof });
  const claim = (status, value, more = {}) => ({
    status,
    bound: signed(value),
    proof: "checked",
    ...more,
  });

  test.each([
    [undefined, undefined, {}, { status: "unknown", reason }],
    [undefined, bound(-Infinity), {}, { status: "unknown", reason }],
    [undefined, undefined, { hasRay: true }, { status: "unknown", reason }],
    [undefined, bound(5), {}, claim("unknown", 5, { reason })],
    [undefined, bound(Infinity), {}, claim("infeasible")],
    [undefined, bound(Infinity, "solver"), {}, { status: "infeasible", proof: "solver" }],
    [100, undefined, {}, { status: "feasible", reason }],
    [100, bound(-Infinity), {}, { status: "feasible", reason }],
    [100, undefined, { hasRay: true }, claim("unbounded")],
    [100, bound(100, "solver"), {}, claim("optimal", 100, { proof: "solver" })],
    [100, bound(100 - 0.9e-7), {}, claim("optimal", 100)],
    [100, bound(100 - 1.1e-7), {}, claim("optimal", 100 - 1.1e-7)],
    [100, bound(99.991), {}, claim("optimal", 99.991)],
    [100, bound(99.989), {}, claim("feasible", 99.989, { reason })],
    [-100, bound(-100.011), {}, claim("feasible", -100.011, { reason })],
    [1e-12, bound(0.9e-12), {}, claim("feasible", 0.9e-12, { reason })],
    [100, bound(99), { rounding: 1 }, claim("optimal", 100)],
    [100, bound(98), { rounding: 1 }, claim("feasible", 98, { reason })],
    [0, bound(0), {}, claim("optimal", 0)],
    [0, bound(-1e-7), {}, claim("feasible", -1e-7, { reason })],
    [0, bound(-1e-7), { nearZero: 1e-6 }, claim("optimal", -1e-7)],
    [100, bound(100.009), {}, claim("optimal", 100)],
    [100, bound(100.00009), { gap: 0 }, claim("optimal", 100)],
    [100, bound(101), { rounding: 1 }, claim("optimal", 100)],
    [0, bound(1e-7), { nearZero: 1e-6 }, claim("optimal", 0)],
    [100, bound(100.011), {}, { status: "feasible", reason: INEXACT }],
    [100, bound(100.011, "solver"), {}, { status: "feasible", reason: WITHDRAWN }],
    [100, bound(Infinity, "solver"), {}, { status: "feasible", reason: WITHDRAWN }],
  ])("a value of %s with %j and %j", (value, given, more, expected) => {
    expect(
      verdict({ sense, gap: 1e-4, value: signed(value), bound: given, reason, ...more }),
    ).toEqual(expected);
  });

  test("a claim yields a bound only with its proof", () => {
    expect(boundOf(claim("feasible", 3), sense)).toEqual(bound(3));
    expect(boundOf(claim("infeasible"), sense)).toEqual(bound(Infinity));
    expect(boundOf(claim("unbounded"), sense)).toBeUndefined();
    expect(boundOf({ status: "feasible", bound: 3 }, sense)).toBeUndefined();
    expect(boundOf({ status: "infeasible" }, sense)).toBeUndefined();
  });

  test.each([
    [bound(3, "solver"), bound(2)],
    [bound(3), bound(2, "solver")],
    [bound(3), bound(3, "solver")],
    [bound(3), undefined],
  ])("%j is stronger than %j", (stronger, weaker) => {
    expect(strongerBound(sense, stronger, weaker)).toBe(stronger);
    expect(strongerBound(sense, weaker, stronger)).toBe(stronger);
  });
});

test.each([
  [1e9, 1e9 - 0.9, 0, {}, true],
  [1e9, 1e9 - 1.1, 0, {}, false],
  [1e-3, 1e-3 - 0.9e-9, 0, {}, true],
  [1e-3, 1e-3 - 1.1e-9, 0, {}, false],
  [10, 10 - 0.9e-6, 0, {}, true],
  [10, 10 - 1.1e-6, 0, {}, false],
  [8, 6, 0.25, {}, true],
  [8, 6, 0.125, { rounding: 1 }, true],
  [8, 6, 0.125, { rounding: 0.9 }, false],
  [1, -Infinity, Infinity, {}, false],
  [1, NaN, 1, {}, false],
  [0, 0, Infinity, {}, true],
  [1, -1, 0, { nearZero: 2 }, true],
  [1, -1, 0, { nearZero: 1.9 }, false],
  [1, 0, 0, { nearZero: 2 }, true],
  [2, 1, 0, { nearZero: 2 }, false],
  [-1, -2, 0, { nearZero: 2 }, false],
  [1, 0.1, 0, { nearZero: 2, rounding: 0.2 }, true],
  [-0.1, -1, 0, { nearZero: 2, rounding: 0.2 }, true],
])("%d and %d are within a gap of %d, given %j: %s", (value, bound, gap, leeway, expected) => {
  expect(isWithinGap(value, bound, gap, leeway)).toBe(expected);
});

test("a gap is relative to the value", () => {
  expect([relativeGap(-8, -10), relativeGap(0, 0), relativeGap(0, -1)]).toEqual([
    0.25,
    0,
    Infinity,
  ]);
});
