// Quotients, real powers and curves, through solve, the relaxations and the files.
import { check, compare, compile } from "psec";
import { describe, expect, test } from "vitest";
import { failure, named, solved } from "./support/api.js";
import { scratch } from "./support/command.js";
import { expectValue } from "./support/expect-value.js";
import { readNl } from "./support/read-nl.js";
import { highsValue } from "./support/readers.js";

const { exp, log, sqrt } = Math;
const FORMULAS = [
  ["x / y - 3 / (x + y)", (x, y) => x / y - 3 / (x + y)],
  ["x^0.6 - y^-1.5 + sqrt(x * y)", (x, y) => x ** 0.6 - y ** -1.5 + sqrt(x * y)],
  ["40 * exp(-5 / y) * x - x * log(x)", (x, y) => 40 * exp(-5 / y) * x - x * log(x)],
  ["log10(x + y) - 2 * x / (1 + x)", (x, y) => Math.log10(x + y) - (2 * x) / (1 + x)],
  ["x^y - 2^x", (x, y) => x ** y - 2 ** x],
  ["sin(3 * x) * cos(y) + tan(x / 2)", (x, y) => Math.sin(3 * x) * Math.cos(y) + Math.tan(x / 2)],
  ["atan(x - y) - 2 * tanh(x - 1)", (x, y) => Math.atan(x - y) - 2 * Math.tanh(x - 1)],
  ["asin(x / 3) * acos(y / 4)", (x, y) => Math.asin(x / 3) * Math.acos(y / 4)],
  ["sinh(x - y) / cosh(y)", (x, y) => Math.sinh(x - y) / Math.cosh(y)],
];

describe.each(FORMULAS)("%s", (formula, value) => {
  const model = `var x >= 0.5, <= 2.5, := 2; var y >= 1, <= 3; minimize o: ${formula}; s.t. c: x + y <= 5;`;
  const steps = Array.from({ length: 201 }, (_, at) => at / 100);
  const least = Math.min(
    ...steps.map((a) =>
      Math.min(...steps.filter((b) => a + b <= 3.5).map((b) => value(0.5 + a, 1 + b))),
    ),
  );

  test.each(["highs", "glpk"])("%s finds the least value on a fine grid", async (solver) => {
    const { status, objective, bound, variables } = await solved(model, { solver });
    expect([status, bound <= least + 1e-9]).toEqual(["optimal", true]);
    expectValue(objective, least, 1e-3);
    expectValue(objective, value(variables.x, variables.y), 1e-12);
  });

  test("every relaxation bounds it, and pieces help", async () => {
    const relax = ["mccormick", "piecewise:6", "rlt+obbt", "lp"];
    const bounds = (await compare({ models: [named(model)], relax, best: least })).map(
      ({ bound }) => bound,
    );
    for (const bound of bounds) expect(bound).toBeLessThanOrEqual(least + 1e-9);
    expect(bounds[1]).toBeGreaterThanOrEqual(bounds[0] - 1e-5 * Math.abs(bounds[0]));
    expectValue(await highsValue((await compile({ model: named(model) })).text, "lp"), bounds[0]);
  });

  test("its NL file has the same values", async () => {
    const nl = readNl((await compile({ model: named(model), format: "nl", relax: "none" })).text);
    expectValue(nl.objective({ x: 1.3, y: 2.9 }), value(1.3, 2.9), 1e-13);
    expect(nl.start).toEqual({ x: 2 });
  });
});

describe("domains, poles and missing bounds", () => {
  test.each([
    [
      "a log whose box reaches below 0",
      "var x >= -5, <= 5; minimize o: x - 2 * log(x);",
      2 - 2 * log(2),
    ],
    ["a root whose box reaches below 0", "var x >= -5, <= 5; minimize o: x + sqrt(x - 1);", 1],
    [
      "a divisor on both sides of 0",
      "var x >= -2, <= 3; minimize o: x^2; s.t. c: 1 / x <= -1; s.t. d: 1 / x >= -4;",
      1 / 16,
    ],
    ["a pole at a bound", "var x >= 0.3; minimize o: x + 1 / (x - 0.3);", 2.3],
    [
      "a pole at a row's limit",
      "var a >= 0.1, <= 0.7; var b >= 0, <= 9; minimize o: 4 * b + 1 / (b - a); s.t. stable: a <= b;",
      4.4,
    ],
    ["a free square", "var x; minimize o: (x - 3)^2 + 1;", 1],
    [
      "an Arrhenius rate",
      "var t >= 300, <= 900; maximize o: 1e9 * exp(-8000 / t) / (1 + 1e12 * exp(-12000 / t));",
      (1e9 / 3) * (2 / 1e12) ** (2 / 3),
    ],
    ["an integer divisor that could be 0", "var n integer >= -3, <= 3; maximize o: 6 / n;", 6],
  ])("%s is solved", async (_, model, optimum) => {
    const { status, objective } = await solved(model);
    expect(status).toBe("optimal");
    expectValue(objective, optimum, 1e-6);
  });

  test.each([
    "var x <= -1; minimize o: log(x);",
    "var x >= 2; minimize o: asin(x);",
    "var x; minimize o: x; s.t. c: exp(x) <= -1;",
  ])("%s has no point", async (model) => expect((await solved(model)).status).toBe("infeasible"));

  test.each([
    "var x >= -1, <= 1; minimize o: 1 / x;",
    "var x >= 0, <= 1; minimize o: log(x);",
    "var x; minimize o: x^3;",
  ])("%s gets no bound, and the reason", async (model) =>
    expect(await solved(model)).toMatchObject({
      status: "feasible",
      bound: null,
      reason: expect.stringContaining("no bound could be proved"),
    }),
  );

  test("a divisor that is 0 but for rounding gives no point", async () => {
    const { objective } = await solved(
      "var n integer >= 3, <= 4; maximize o: 1 / (0.1 * n - 0.3);",
    );
    expectValue(objective, 10);
  });

  test.each([0.3, 0.7, 1.1, 170])(
    "a rate that saturates at %d is 0 without substrate",
    async (half) => {
      const { status, objective } =
        await solved(`var s >= 0, <= 9; var rate; minimize o: 1 + s + rate;
      s.t. monod: rate = 0.37 * s / (${half} + s);`);
      expect([status, objective]).toEqual(["optimal", 1]);
    },
  );

  test("a relaxation across a pole is refused with its range, and check warns of it", async () => {
    const model = named("var x >= -1, <= 2; var y >= 1, <= 2; minimize o: y / x;");
    expect(await failure(compile({ model }))).toMatch(
      /cannot relax y \/ x[^]*divisor, from -1 to 2/,
    );
    expect(await check({ model })).toMatchObject({
      ok: true,
      diagnostics: [{ severity: "warning", code: "unbounded-factor" }],
    });
  });

  test.each(["lp", "mps"])("%s says which term it cannot hold", async (format) => {
    const model = named("var x >= 1, <= 2; minimize o: x * x + log(x + 1);");
    expect(await failure(compile({ model, format, relax: "none" }))).toContain(
      "file cannot hold log(x + 1)",
    );
  });
});

test("an NL file gets its names in .row and .col files", () => {
  const folder = scratch({
    "m.pse": "var t; var x{1..2} >= 1; minimize o: t; s.t. a: t >= x[1]; s.t. b: log(x[2]) <= t;",
  });
  expect(folder.psec("compile", "m.pse", "--relax", "none", "-o", "m.nl").status).toBe(0);
  expect([folder.read("m.row"), folder.read("m.col")]).toEqual(["b\na\no\n", "x[2]\nt\nx[1]\n"]);
});

describe("convex models are proved without bounds", () => {
  test("least squares that fit exactly but for one residual", async () => {
    // Each x[j] meets its own datum, and the last two data pull x[1] equally both ways.
    const { status, objective, proof } = await solved(`var x{1..20};
      minimize o: sum{i in 1..20} (sum{j in 1..i} (x[j] - j))^2 + (x[1] - 3)^2 + (x[1] + 1)^2;`);
    expect([status, proof, objective]).toEqual(["optimal", "checked", expect.closeTo(8, 6)]);
  });

  test("a portfolio of alike assets is spread evenly", async () => {
    const { status, objective } = await solved(`var x{1..30}; s.t. all: sum{i in 1..30} x[i] = 1;
      minimize risk: sum{i in 1..30, j in 1..30} (if i = j then 4 else 1) * x[i] * x[j];`);
    expect([status, objective]).toEqual(["optimal", expect.closeTo(1 + 3 / 30, 6)]);
  });

  test("the cheapest choice of units is that of enumeration", async () => {
    const { status, objective } = await solved(`var on{1..12} binary; var x{1..12} >= 0;
      minimize o: sum{i in 1..12} (i * on[i] + exp(x[i]) - 1);
      s.t. need: sum{i in 1..12} x[i] = 12; s.t. only{i in 1..12}: x[i] <= 12 * on[i];`);
    const costs = Array.from({ length: 12 }, (_, at) => at + 1).map(
      (n) => (n * (n + 1)) / 2 + n * (exp(12 / n) - 1),
    );
    expect(status).toBe("optimal");
    expectValue(objective, Math.min(...costs), 1e-4);
  });
});

describe("defined variables", () => {
  test("stand for their formulas, and are reported", async () => {
    const { objective, variables } =
      await solved(`var x{1..2} >= 1, <= 4; var y{i in 1..2} = i * x[i]^2 + 1;
      var total = sum{i in 1..2} y[i]; var k = 3; minimize o: total + k;`);
    expect([objective, variables]).toEqual([
      8,
      {
        x: [
          [1, 1],
          [2, 1],
        ],
        k: 3,
        y: [
          [1, 2],
          [2, 3],
        ],
        total: 5,
      },
    ]);
  });

  test.each([
    ["var x; var y = 2 * x, integer;", "the defined variable y cannot have integer"],
    ["var x; var y{i in 1..2} = x + y[1];", "y is defined by itself"],
    ["var x; var y = 2 * x; let y := 1;", "let cannot set it"],
  ])("%s is refused", async (model, message) =>
    expect(await failure(solved(model))).toContain(message),
  );
});

test("NL keeps a product with a binary whose other factor has no bound", async () => {
  const model = named("var x >= 0; var b binary; minimize o: b * x + x ^ 2;");
  const { text } = await compile({ model, format: "nl", relax: "none" });
  expect(readNl(text).objective({ x: 3, b: 1 })).toBe(12);
});
