import { crossByRounding, findContradictions, isContradictory } from "@psec/problem";
import { expect, test } from "vitest";
import { problemOf } from "../../../../test/support/models.js";

test.each([
  ["var x >= 2, <= 1; minimize o: x;", "bounds", "x must be at least 2 and at most 1"],
  ["var x; s.t. c: 3 <= x <= 2;", "constraint", "c must be at least 3 and at most 2"],
  ["var x; s.t. c: 0 * x >= 4;", "constraint", "c has no variables left, and is false by 4"],
  ["var x; s.t. c: 0 * x <= -4;", "constraint", "c has no variables left, and is false by 4"],
])("%s contradicts itself", (model, kind, cause) => {
  const problem = problemOf(model);
  expect(isContradictory(problem)).toBe(true);
  expect(findContradictions(problem)).toMatchObject([
    { kind, diagnostic: { message: `the model is infeasible: ${cause}` } },
  ]);
});

test.each([
  "var x >= 1, <= 1; minimize o: x;",
  "var x; s.t. c: 0 * x = 0;",
  "var x; s.t. c: x >= 4; s.t. d: x <= -4;",
  "var x >= 1; var y >= 1; minimize o: x + y; s.t. c: 0 * x <= 0;",
  "var x >= 0.1 + 0.2, <= 0.3; minimize o: x;",
])("%s has no row or bound that is false alone", (model) => {
  expect(isContradictory(problemOf(model))).toBe(false);
});

test.each([
  [0.1 + 0.2, 0.3, true],
  [1e20 + 1e5, 1e20, true],
  [0.3, 0.3, false],
  [1 + 1e-12, 1, false],
  [2e-20, 1e-20, false],
  [1e-300, 0, false],
])("%d and %d cross by rounding: %s", (lower, upper, expected) => {
  expect(crossByRounding(lower, upper)).toBe(expected);
});
