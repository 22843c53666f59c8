import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { library, scratch } from "./support/command.js";

const BLEND = `set I; param cost{I}; param need default 10; var buy{I} >= 0, <= 6;
  minimize spend: sum{i in I} cost[i] * buy[i]; maximize bulk: sum{i in I} buy[i];
  s.t. enough: sum{i in I} buy[i] >= need;`;
const blend = (more = {}) =>
  scratch({ "m.pse": BLEND, "d.json": '{"I": ["a", 2], "cost": {"a": 3, "2": 5}}', ...more });

test("init, then compare, gives the published P and PQ bounds of Adhya 1", () => {
  const folder = scratch();
  expect(folder.psec("init").stdout).toContain("pooling");
  expect(folder.psec("init", "pooling").status).toBe(0);
  const { stdout } = folder.psec("compare", "p.pse", "pq.pse", "adhya1.json");
  expect(stdout).toMatch(/ p\.pse +mccormick +-888\.35/);
  expect(stdout).toMatch(/ pq\.pse +mccormick +-766\.31/);
});

test("init keeps a file that the user has changed", () => {
  const folder = scratch({ "pq.pse": "mine" });
  expect(folder.psec("init", "pooling").status).toBe(1);
  expect([readdirSync(folder.folder), folder.read("pq.pse")]).toEqual([["pq.pse"], "mine"]);
});

test("solve --json holds the point, its duals and the size", () => {
  expect(blend().json("solve", "m.pse", "d.json")).toEqual({
    status: "optimal",
    objective: 38,
    bound: 38,
    gap: 0,
    proof: "checked",
    violation: 0,
    variables: {
      buy: [
        ["a", 6],
        [2, 4],
      ],
    },
    duals: { enough: 5 },
    size: { rows: 1, columns: 2, nonzeros: 2, integers: 0, products: 0 },
    seconds: expect.any(Number),
  });
});

test("--set and --objective change the problem", () => {
  expect(blend().json("solve", "m.pse", "d.json", "--set", "need=2").objective).toBe(6);
  expect(blend().json("solve", "m.pse", "d.json", "--objective", "bulk").objective).toBe(12);
});

test("a relaxation gives a bound, and never a solution", () => {
  const result = scratch().json(
    "solve",
    library("pooling/pq.pse"),
    library("pooling/haverly1.json"),
    "--relax",
    "mccormick",
  );
  expect(result).toMatchObject({
    status: "relaxed",
    objective: null,
    bound: expect.closeTo(-500, 6),
  });
  expect(result.variables).toEqual({});
});

test("solve finds the global optimum of a model with products", () => {
  const result = scratch().json(
    "solve",
    library("pooling/pq.pse"),
    library("pooling/haverly1.json"),
  );
  expect(result).toMatchObject({ status: "optimal", objective: expect.closeTo(-400, 6) });
  expect(result.variables.draw).toEqual([["tank", "premium", expect.closeTo(100, 6)]]);
});

test("compile says what it rewrote exactly and what it relaxed", () => {
  const model =
    "var b binary; var x >= 0, <= 1; var y >= 0, <= 1; minimize o: b * x + abs(y - 1) - x * y; s.t. c: b = 1 ==> x <= 0.5;";
  const { notes } = scratch({ "m.pse": model }).json("compile", "m.pse");
  expect(notes).toEqual([
    "Rewritten exactly: 1 product with a binary; 1 abs, min or max term without binaries; 1 implication by big-M.",
    expect.stringMatching(/^RELAXED: 1 product by mccormick/),
  ]);
});

test("compile says that it relaxed, in the summary and in the file", () => {
  const { stdout, stderr } = scratch().psec(
    "compile",
    library("pooling/pq.pse"),
    library("pooling/haverly1.json"),
  );
  expect(stdout).toMatch(/^\\ RELAXED: 4 products/m);
  expect(stderr).toContain("RELAXED: 4 products");
});

test("a constraint that is false without variables is named", () => {
  const folder = scratch({ "m.pse": "var x >= 0;\ns.t. c{i in 1..2}: sum{j in 2..i} x >= 1;" });
  const { status, stdout, stderr } = folder.psec("solve", "m.pse", "--json");
  expect(status).toBe(3);
  expect(JSON.parse(stdout)).toMatchObject({
    status: "infeasible",
    conflict: [{ name: "c[1]", line: 2 }],
  });
  expect(stderr).toContain("c[1] has no variables left");
});

test("an unknown key warns once, with the nearest name", () => {
  const folder = blend({ "n.pse": BLEND, "d.json": '{"I": [1], "cost": {"1": 1}, "ned": 1}' });
  expect(
    folder.psec("compare", "m.pse", "n.pse", "d.json").stderr.match(/did you mean need/g),
  ).toHaveLength(1);
});

test("a value given in two files shows both places", () => {
  const { status, stderr } = blend({ "e.dat": "param cost := a 4;" }).psec(
    "check",
    "m.pse",
    "d.json",
    "e.dat",
  );
  expect(status).toBe(1);
  expect(stderr).toMatch(/e\.dat:1:17[^]*first given here, d\.json:1:31/);
});

test("check without data checks the model alone", () => {
  expect(blend().json("check", "m.pse")).toEqual({ ok: true, diagnostics: [], size: null });
});

describe("a fault gives a located message and exit code 1, and leaves the output as it was", () => {
  test.each([
    ["syntax", "var x\nminimize o: x;", "1:6"],
    ["unknown-name", "var x;\nminimize o: y;", "2:13"],
    ["missing-value", "param p; var x;\nminimize o: p * x;", "2:13"],
    ["outside-domain", "var x{1..2};\nminimize o: x[3];", "2:13"],
    ["not-a-number", "param p := Infinity; var x;\nminimize o: (p - p) * x;", "2:13"],
    ["unbounded-factor", "var x >= 0, <= 1; var y >= 0;\nminimize o: x * y;", "2:17"],
  ])("%s", (code, model, place) => {
    const folder = scratch({ "m.pse": model, "out.lp": "precious" });
    const { status, stderr } = folder.psec("compile", "m.pse", "-o", "out.lp");
    expect(status).toBe(1);
    expect(stderr).toMatch(new RegExp(`^error\\[${code}\\].*\\n  m\\.pse:${place}\\n`));
    expect(folder.read("out.lp")).toBe("precious");
    expect(readdirSync(folder.folder)).toEqual(["m.pse", "out.lp"]);
  });
});

test.each([
  [["compile"], 2, "missing required argument"],
  [["compil", "m.pse"], 2, "Did you mean compile"],
  [["solve", "m.pse", "--solver", "glpkk"], 2, "no solver"],
  [["solve", "m.pse", "--time-limit", "soon"], 2, "must be a number"],
  [["solve", "m.pse", "--relax", "mcormick"], 2, "did you mean mccormick"],
  [["compile", "m.pse", "d.json", "-o", "out.txt"], 2, "--format"],
  [["compile", "m.pse", "d.json", "-o", "d.json", "--format", "lp"], 2, "an input"],
  [["compile", "m.pse", "d.jsn"], 1, "did you mean d.json"],
  [["compile", "m.pse", "d.json", "-o", "no/such.lp"], 1, "cannot write no/such.lp"],
  [["compile", "m.pse", "d.json", "--set", "ned=1"], 1, "did you mean need"],
])("psec %j exits with %d", (args, code, words) => {
  const { status, stderr } = blend().psec(...args);
  expect([status, stderr]).toEqual([code, expect.stringContaining(words)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("a model and its data in the wrong order are named as that", () => {
  const folder = scratch({
    "m.pse": "param n; var x <= n; maximize o: x;",
    "d.json": '{"n": 1}',
    "d.xlsx": "PK",
  });
  for (const data of ["d.json", "d.xlsx"])
    expect(folder.psec("solve", data, "m.pse")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`${data} is data, and stands where the model belongs`),
    });
  expect(folder.psec("pooling", "solve", "m.pse").stderr).toContain("--model");
});
