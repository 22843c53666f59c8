import fc from "fast-check";
import { solve } from "psec";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { expectValue, valueOf } from "../support/expect-value.js";
import { indexings } from "../support/indexings.js";
import { glpsolValue } from "../support/readers.js";

const small = fc.integer({ min: -4, max: 4 });
const coefficient = fc.tuple(
  small,
  fc.constantFrom(
    "(# + i0)",
    "#",
    "(# * w[i0] / 2)",
    "(if i0 > 1 then # else 1)",
    "max(#, i0 mod 3)",
  ),
);
const sum = fc
  .tuple(
    indexings,
    coefficient,
    fc.constantFrom("x[i0]", "y[i0, @]", "(x[@] - 2 * y[@, i0] + 1)", "n[@]", "(-z)"),
  )
  .map(
    ([{ text, names }, [value, form], term]) =>
      `sum${text} ${form.replace("#", `(${value})`)} * ${term.replaceAll("@", names.at(-1))}`,
  );
const formula = fc.tuple(sum, fc.constantFrom("+", "-"), sum).map((parts) => parts.join(" "));
const constraint = fc.oneof(
  fc.tuple(formula, fc.nat(30)).map(([body, limit]) => `${body} <= ${limit} + x[k]`),
  fc.tuple(formula, fc.nat(30)).map(([body, limit]) => `${body} >= k - ${limit}`),
  fc.tuple(formula, fc.nat(30)).map(([body, limit]) => `-${limit} <= ${body} <= ${limit} + k`),
  fc.tuple(formula, small).map(([body, limit]) => `${body} = ${limit} + y[k, k] - z`),
);

const models = fc
  .tuple(
    indexings,
    fc.constantFrom("minimize", "maximize"),
    formula,
    fc.array(constraint, { minLength: 1, maxLength: 3 }),
    fc.constantFrom("", "integer,", "binary,"),
  )
  .map(([{ declarations, data }, sense, objective, constraints, kind]) =>
    `${declarations.replaceAll("; ", ";\n")}
    var x{i in 0..4} >= -i, <= 5 + w[i]; var y{0..4, j in 0..4} >= -2, <= j; var n{0..4} ${kind} >= -3, <= 6; var z >= -9, <= 9;
    ${sense} o: ${objective} + sum{i in 0..4} (x[i] - n[i] / 3) + 7;
    ${constraints.map((body, at) => `s.t. c${at}{k in 0..2}: ${body};`).join("\n")}
    data; ${data} end;\n`
      .replaceAll(", z) in", ", u) in")
      .replaceAll("} z >", "} u >"),
  );

test("random linear models have glpsol's optimum", async () => {
  const folder = scratch();
  let solvable = 0;
  await fc.assert(
    fc.asyncProperty(models, async (text) => {
      folder.write("m.mod", text);
      const expected = glpsolValue(folder, "-m", "m.mod");
      solvable += Number(typeof expected === "number");
      for (const solver of ["highs", "glpk"]) {
        expectValue(
          valueOf(await solve({ model: folder.path("m.mod"), solver, gap: 0 })),
          expected,
          1e-6,
          solver,
        );
      }
    }),
    { seed: 1, numRuns: 300, endOnFailure: true },
  );
  expect(solvable).toBeGreaterThan(150);
});
