// solve --local, starting values and --start.
import { solve } from "psec";
import { describe, expect, test } from "vitest";
import { scratch } from "./support/command.js";

const local = (text, options) => solve({ model: { name: "m.pse", text }, local: true, ...options });
const near = (value) => expect.closeTo(value, 6);

// Its valleys are at x = −1 and x = 2, with the values −5 and −32, and its hill at 0.
const VALLEYS = "minimize o: 3 * x^4 - 4 * x^3 - 12 * x^2;";

describe("the start decides the valley", () => {
  test.each([
    ["the declaration", `var x := -3; ${VALLEYS}`, [], -1],
    ["default", `var x default 3; ${VALLEYS}`, [], 2],
    ["data, over the declaration", `var x := 3; ${VALLEYS}`, [{ values: { x: -3 } }], -1],
    ["a data section", `var x; ${VALLEYS} data; var x := -3;`, [], -1],
    ["let, over data", `var x; ${VALLEYS} data; var x := -3; let x := -x;`, [], 2],
  ])("from %s", async (_, model, data, x) =>
    expect(await local(model, { data })).toMatchObject({
      status: "feasible",
      bound: null,
      reason: expect.stringContaining("locally optimal"),
      variables: { x: near(x) },
    }),
  );

  test("a start on the hill is left", async () => {
    expect([-5, -32]).toContainEqual(near((await local(`var x; ${VALLEYS}`)).objective));
  });

  test("without --local, the start does not hide the global optimum", async () => {
    const { status, objective } = await local(`var x >= -9, <= 9, := -1; ${VALLEYS}`, {
      local: false,
    });
    expect([status, objective]).toEqual(["optimal", near(-32)]);
  });

  test.each(["r.json", "r.csv", "r.xlsx", "r/"])("--start reads %s", (file) => {
    const valleys = "minimize o: sum{i in I} (3 * x[i]^4 - 4 * x[i]^3 - 12 * x[i]^2);";
    const model = (start) => `set I := {'a b', 2}; var x{i in I} := ${start}; ${valleys}`;
    const folder = scratch({
      "first.pse": model("if i = 2 then -3 else 3"),
      "second.pse": model("3"),
    });
    folder.psec("solve", "first.pse", "--local", "-o", file);
    expect(folder.json("solve", "second.pse", "--local", "--start", file).objective).toEqual(
      near(-37),
    );
  });

  test("--start refuses what is no result", () => {
    const folder = scratch({ "m.pse": `var x; ${VALLEYS}`, "d.json": '{"x": 1}' });
    expect(folder.psec("solve", "m.pse", "--start", "d.json")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("d.json is not a saved result"),
    });
  });
});

test("Hock and Schittkowski's problem 71 has its published point and multipliers", async () => {
  const { objective, variables, duals } =
    await local(`var x{i in 1..4} >= 1, <= 5, := if i in {2, 3} then 5 else 1;
    minimize o: x[1] * x[4] * (x[1] + x[2] + x[3]) + x[3];
    s.t. volume: prod{i in 1..4} x[i] >= 25; s.t. sphere: sum{i in 1..4} x[i]^2 = 40;`);
  expect([objective, ...variables.x.map(([, value]) => value)]).toEqual(
    [17.0140173, 1, 4.7429996, 3.82115, 1.3794083].map(near),
  );
  expect(duals).toEqual({ volume: near(0.5522937), sphere: near(-0.1614686) });
});

test("a convex model is optimal, with the rate of its objective for a multiplier", async () => {
  // With a budget b, the optimum is 2·log(b/2).
  expect(
    await local("var x := 1; var y := 1; maximize o: log(x) + log(y); s.t. budget: x + y <= 8;"),
  ).toMatchObject({
    status: "optimal",
    proof: "checked",
    objective: near(2 * Math.log(4)),
    duals: { budget: near(2 / 8) },
  });
});

test("integers stay at their starting values", async () => {
  expect(
    await local("var n integer >= 0, <= 9, := 2; var x; minimize o: (x - n)^2 + (n - 5)^2;"),
  ).toMatchObject({
    status: "feasible",
    reason: expect.stringMatching(/integers fixed.*locally optimal/),
    variables: { n: 2, x: near(2) },
  });
});

test("a decay in 2,000 steps follows its closed form", async () => {
  // By the trapezoidal rule, each step multiplies by (1 − k·h/2)/(1 + k·h/2), so halving takes k ≈ log 2.
  const { variables, reason } = await local(`param n := 2000; var c{0..n} := 1; var k := 1;
    minimize o: (c[n] - 0.5)^2; s.t. first: c[0] = 1;
    s.t. step{t in 1..n}: c[t] = c[t-1] - k * (c[t-1] + c[t]) / (2 * n);`);
  expect([variables.k, reason]).toEqual([
    near(Math.LN2),
    expect.stringContaining("locally optimal"),
  ]);
});

test.each([
  [
    "no feasible point",
    "var x; minimize o: x; s.t. c: x^2 + sin(x) <= -2;",
    "unknown",
    /no feasible point from this start/,
  ],
  ["no optimum", "var x := 1; minimize o: -x^2;", "feasible", /may be unbounded/],
])("with %s, nothing is claimed", async (_, model, status, reason) =>
  expect(await local(model)).toMatchObject({
    status,
    bound: null,
    reason: expect.stringMatching(reason),
  }),
);
