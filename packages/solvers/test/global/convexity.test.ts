import { confineTerms, copyBox, evaluateTerms } from "@psec/problem";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { pointOf } from "../../../../test/support/models.js";
import { Convexity } from "../../src/global/convexity.js";
import { Tangents } from "../../src/global/tangents.js";
import { searchable } from "../support/problems.js";

const minimising = (formula) =>
  searchable(`var x >= 0.1, <= 9; var y >= 0.1, <= 9; var z >= -4, <= 4; minimize o: ${formula};`);

const CONVEX = [
  "exp(x - 2 * z) - log(x + y) - sqrt(y)",
  "x^2 + y^2 + z^2 - x * y - y * z",
  "(x^2 + 1)^3 + 1 / y",
  "x * log(x) + abs(z)",
  "z^2 / y",
  "log(1 + exp(z)) + log(exp(x - y) + 3 * exp(2 * z))",
  "1 / (x * y^0.5)",
  "-x^0.3 * y^0.7",
  "sqrt(1 + x^2 + 3 * z^2)",
  "-5 * x / (2 + x)",
  "x * (3 + log(x / (x + y))) + y * log(2 * y / (x + y))",
  "x * (log(x) - log(y))",
  "(y + 1) * (exp(z / (y + 1)) - 2 * log(1 + x / (y + 1)) + x / (y + 1))",
];

const OTHERS = [
  "x * y",
  "z^3",
  "x / y",
  "sqrt(x)",
  "x^2 + y^2 - 2.001 * x * y",
  "exp(-z^2)",
  "log(exp(x) - 1)",
  "-x^0.5 * y^0.6",
  "sqrt(x^2 + z^2 - 0.001)",
  "5 * x / (2 + x)",
  "x * log(y / x)",
  "x * log(x / y^2)",
  "x * log(x * y)",
  "(y + 1) * (exp(z / (y + 1)) + log(1 + x / (y + 1)))",
  "(y + 1) * exp(z / (y + 2))",
];

const within = (least, most) =>
  fc.integer({ min: 10 * least, max: 10 * most }).map((tenths) => tenths / 10);
const points = fc.record({ x: within(0.1, 9), y: within(0.1, 9), z: within(-4, 4) });

describe.each([...CONVEX, ...OTHERS])("%s", (formula) => {
  const problem = minimising(formula);
  const convexity = new Convexity(problem);

  test("is called convex only if it is", () =>
    expect(convexity.isConvex).toBe(CONVEX.includes(formula)));

  test.skipIf(formula.includes("abs"))("lies on the right side of each tangent", () => {
    const box = copyBox(problem.columns);
    confineTerms(problem.terms, box);
    const tangents = new Tangents(problem, convexity);
    fc.assert(
      fc.property(points, points, (...two) => {
        const [touch, other] = two.map((point) => pointOf(problem, point));
        for (const values of [touch, other]) evaluateTerms(problem.terms, values);
        return tangents.at(touch, box).every(({ columns, coefficients, lower, upper }) => {
          const parts = columns.map((column, at) => coefficients[at] * other[column]);
          const activity = parts.reduce((a, b) => a + b);
          return (
            Math.max(lower - activity, activity - upper) <= 1e-14 * Math.max(...parts.map(Math.abs))
          );
        });
      }),
      { seed: 1 },
    );
  });
});
