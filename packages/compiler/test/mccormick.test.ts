import { boxFactors, FULL_EXPANSION, multiplyOut, relax as relaxBoxed } from "@psec/compiler";
import { evaluateTerms, rowActivity } from "@psec/problem";
import fc from "fast-check";
import { expect, test } from "vitest";
import { errorsOf, problemOf, rowsOf } from "../../../test/support/models.js";

const relax = (problem) => relaxBoxed(boxFactors(problem), { pieces: 1 });
const relaxed = (model) => rowsOf(relax(problemOf(model)));

test("a product gets its four envelopes, and a defined variable stands for it", () => {
  expect(
    relaxed(
      "var x >= -1, <= 2; var y >= 3, <= 5; var w; s.t. d: w = x * y; s.t. c: y * x + w <= 8;",
    ),
  ).toEqual([
    "c: 2 w <= 8",
    "_envelope[1]: 3 <= 1 w - 3 x + 1 y",
    "_envelope[2]: -10 <= 1 w - 5 x - 2 y",
    "_envelope[3]: 1 w - 5 x + 1 y <= 5",
    "_envelope[4]: 1 w - 3 x - 2 y <= -6",
  ]);
});

test("a square gets its tangents and its secant", () => {
  expect(relaxed("var x >= -1, <= 3; var w; s.t. d: w = x ^ 2;")).toEqual([
    "_envelope[1]: -1 <= 1 w + 2 x",
    "_envelope[2]: -9 <= 1 w - 6 x",
    "_envelope[3]: 1 w - 2 x <= 3",
    "_envelope[4]: 0 <= 1 w",
  ]);
});

test("a fixed factor makes the product linear, whatever the other's bounds", () => {
  expect(relaxed("var x = 3; var y; var w; s.t. d: w = x * y;")).toEqual([
    "_envelope[1]: 1 w - 3 y = 0",
  ]);
});

test("a missing bound is inferred through rows, and a declared one is left alone", () => {
  const { columns } = relax(
    problemOf(
      "var x >= 0; var y >= 0, <= 100; var z >= 1; minimize o: x * y; s.t. a: x <= 2 * z; s.t. b: y + z <= 4;",
    ),
  );
  expect([...columns.upper.subarray(0, 2)]).toEqual([8, 100]);
});

test("a bound that nothing implies is an error at the factor", () => {
  const model = "var s >= 0, <= 1;\nvar d{1..3} >= 0;\nminimize o: sum{j in 1..3} s * d[j];";
  expect(errorsOf(() => relaxed(model))).toBe(`error[unbounded-factor]: cannot relax s * d[j]
  m.pse:3:32
  3 | minimize o: sum{j in 1..3} s * d[j];
    |                                ^^^^
  d[1] has no upper bound, and no constraint implies one (2 more like it)
  hint: bound it where it is declared, m.pse:2`);
});

test("any point in the box, with its true products, satisfies the relaxation", () => {
  const quarter = (min, max) => fc.integer({ min, max }).map((n) => n / 4);
  const variable = fc.record({
    lower: quarter(-40, 40),
    width: quarter(0, 40),
    share: quarter(0, 4),
    byRow: fc.boolean(),
  });
  const monomials = fc.array(fc.array(fc.nat(3), { minLength: 2, maxLength: 4 }), {
    minLength: 1,
    maxLength: 5,
  });
  fc.assert(
    fc.property(
      fc.array(variable, { minLength: 4, maxLength: 4 }),
      monomials,
      (variables, terms) => {
        const declarations = variables.map(({ lower, width, byRow }, at) =>
          byRow
            ? `var x${at}; s.t. r${at}: ${-2 * (lower + width)} <= -2 * x${at} <= ${-2 * lower};`
            : `var x${at} >= ${lower}, <= ${lower + width};`,
        );
        const objective = [
          "x0 + x1 + x2 + x3",
          ...terms.map((factors) => factors.map((at) => `x${at}`).join(" * ")),
        ];
        const problem = multiplyOut(
          problemOf(`${declarations.join("\n")} minimize o: ${objective.join(" + ")};`),
          FULL_EXPANSION,
        );
        const { rows, columns } = relax(problem);
        const point = new Float64Array(columns.count);
        point.set(variables.map(({ lower, width, share }) => lower + share * width));
        evaluateTerms(problem.terms, point);
        const activities = rows.lower.map((_, row) => rowActivity(rows, row, point));
        for (const [{ lower, upper }, values] of [
          [rows, activities],
          [columns, point],
        ]) {
          expect(
            values.every((value, at) => value >= lower[at] - 1e-9 && value <= upper[at] + 1e-9),
          ).toBe(true);
        }
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});
