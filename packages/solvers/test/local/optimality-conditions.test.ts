import { evaluateTerms } from "@psec/problem";
import { expect, test } from "vitest";
import { pointOf, problemOf } from "../../../../test/support/models.js";
import { checkedMultipliers } from "../../src/local/optimality-conditions.js";

// On the disc, x + y is least at (−1, −1), where a larger limit gains 1/2.
const DISC = "var x; var y; minimize o: x + y; s.t. c: x^2 + y^2 <= 2;";
const SLOPE = "var x >= 1, <= 4; minimize o: log(x); s.t. c: x <= 9;";

test.each([
  ["the optimum", DISC, { x: -1, y: -1 }, -0.5, true],
  ["a multiplier of the wrong size", DISC, { x: -1, y: -1 }, -0.51, false],
  ["the maximum, whose multiplier has the wrong sign", DISC, { x: 1, y: 1 }, 0.5, false],
  ["a multiplier on a slack row", DISC, { x: -0.5, y: -0.5 }, -1, false],
  ["another point of the rim", DISC, { x: -Math.SQRT2, y: 0 }, -Math.SQRT1_2 / 2, false],
  ["a slope that presses against a bound", SLOPE, { x: 1 }, 0, true],
  ["a slope that leads away from a bound", SLOPE, { x: 4 }, 0, false],
  [
    "an endless slope that leads away",
    "var x >= 0; minimize o: -sqrt(x); s.t. c: x <= 9;",
    { x: 0 },
    0,
    false,
  ],
])("%s", (_, model, point, dual, holds) => {
  const problem = problemOf(model);
  const values = pointOf(problem, point);
  evaluateTerms(problem.terms, values);
  expect(checkedMultipliers(problem, values, Float64Array.of(dual), 1e-9) !== undefined).toBe(
    holds,
  );
});
