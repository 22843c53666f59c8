import { read, utils } from "@e965/xlsx";
import { readFileSync } from "node:fs";
import { compare, solve } from "psec";
import { expect, test } from "vitest";
import { scratch } from "./support/command.js";

// The LP's optimum is 21 at (3, 1.5), and the integer optimum 20 at (4, 0).
const INTEGER = `var x integer >= 0; var y integer >= 0; maximize o: 5 * x + 4 * y;
  s.t. a: 6 * x + 4 * y <= 24; s.t. b: x + 2 * y <= 6;`;
const CROSSED = "var x >= 2, <= 1; minimize o: x;";
const UNBOUNDED_RELAXATION = `var x >= -2, <= 2; var y >= -2, <= 2; var t; minimize o: t;
  s.t. a: x ^ 2 + y ^ 2 <= 1; s.t. b: x * y >= 0.6; s.t. c: t <= x;`;
const named = (text) => ({ name: "m.pse", text });

test.each([
  [INTEGER, undefined, { status: "optimal", objective: 20, proof: "solver" }],
  [INTEGER, "mccormick", { status: "relaxed", bound: 20, proof: "solver" }],
  [CROSSED, undefined, { status: "infeasible", proof: "checked" }],
  [UNBOUNDED_RELAXATION, "mccormick", { status: "unknown", bound: null, proof: null }],
])("a result says what its claim rests on: %#", async (text, relax, expected) => {
  expect(await solve({ model: named(text), relax })).toMatchObject(expected);
});

test("the terminal and the workbook give the proof", () => {
  const folder = scratch({ "integer.pse": INTEGER, "crossed.pse": CROSSED });
  expect(folder.psec("solve", "crossed.pse").stdout).toMatch(/^proof +checked by psec$/m);
  expect(folder.psec("solve", "integer.pse", "-o", "r.xlsx").stdout).toMatch(
    /^proof +on the word of the solver$/m,
  );
  const summary = read(readFileSync(folder.path("r.xlsx"))).Sheets["(result)"];
  expect(utils.sheet_to_json(summary, { header: 1 })).toContainEqual(["proof", "solver"]);
});

test("a row of compare gives its proof, or the reason that it has no bound", async () => {
  const [solved] = await compare({ models: [named(INTEGER)], searchTime: Infinity });
  expect(solved).toMatchObject({ bound: 20, proof: "solver", proved: true });
  expect(solved).not.toHaveProperty("reason");
  const folder = scratch({ "m.pse": UNBOUNDED_RELAXATION });
  const reason = "the relaxation is unbounded, so it gives no bound";
  expect(folder.json("compare", "m.pse")).toMatchObject([{ bound: null, proof: null, reason }]);
  expect(folder.psec("compare", "m.pse", "--report", "r.html").stdout).toContain(
    `m.pse, mccormick: ${reason}`,
  );
  expect(folder.read("r.html")).toContain(reason);
});

test.each([1e-7, 1, 1e7])(
  "in units of %d, a bound proves only the value beside it",
  async (unit) => {
    const models = [named(`var x >= -1, <= 1; minimize o: ${unit} * x;`)];
    const isProved = async (best) => (await compare({ models, best }))[0].proved;
    expect([await isProved(-unit), await isProved(0), await isProved(unit)]).toEqual([
      true,
      false,
      false,
    ]);
  },
);

test("a best value that is 0 but for rounding is proved, and no gap is relative to it", async () => {
  const models = [
    named("var x >= -1, <= 1; var y >= -1, <= 2; minimize o: (x - y) ^ 2 + x * x * y * y;"),
  ];
  expect(await compare({ models, searchTime: Infinity })).toMatchObject([
    { best: expect.closeTo(0, 9), proved: true, gap: null },
  ]);
});
