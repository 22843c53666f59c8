import { solve } from "psec";
import { expect, test } from "vitest";
import { library, scratch } from "./support/command.js";

const solveText = (text, options = {}) => solve({ model: { name: "m.pse", text }, ...options });

test("one thread gives the same result on every run", async () => {
  const run = async () => ({
    ...(await solve({ model: library("pooling/pq.pse"), data: [library("pooling/adhya1.json")] })),
    seconds: 0,
  });
  expect(await run()).toEqual(await run());
});

test.each(["highs", "glpk"])(
  "%s: a conflict holds just the constraints and bounds that clash",
  async (solver) => {
    const text = `var x >= 0, <= 4; var y >= 0, <= 3; var z >= 0; var b binary;
    s.t. other: z + x <= 50;
    s.t. area: x * y >= 10;
    s.t. fence: x + y <= 6;
    s.t. idle: b = 1 ==> z <= 2;`;
    const { status, conflict } = await solveText(text, { solver });
    expect(status).toBe("infeasible");
    expect(
      conflict
        .filter(({ kind }) => kind === "constraint")
        .map(({ name, line, text: says }) => [name, line, says]),
    ).toEqual([
      ["area", 3, "x * y >= 10"],
      ["fence", 4, "x + y <= 6"],
    ]);
    expect(conflict.every(({ name }) => name !== "z")).toBe(true);
  },
);

test("a conflict may lie in integrality or in implications", async () => {
  const { conflict } = await solveText(
    "var b binary; var x >= 0, <= 9; s.t. on: b = 1 ==> x >= 5; s.t. off: b = 0 ==> x >= 7; s.t. low: x <= 4;",
  );
  expect(conflict.map(({ name }) => name)).toEqual(expect.arrayContaining(["on", "off", "low"]));
});

test("an impossible demand on Haverly 1 is explained in a few lines", () => {
  const folder = scratch({
    "more.json": '{"demand_min": {"premium": 150}, "feed_max": [["sweet", "tank", 20]]}',
  });
  const { status, stdout } = folder.psec(
    "solve",
    library("pooling/pq.pse"),
    library("pooling/haverly1.json"),
    "more.json",
  );
  const lines = stdout.split("together:\n")[1].trim().split("\n");
  expect([status, lines.length <= 8]).toEqual([3, true]);
  for (const culprit of [
    "demand['premium']: 150",
    "quality_ceiling['premium','sulphur']",
    "feed['sweet','tank'] <= 20",
  ])
    expect(stdout).toContain(culprit);
});

test("an unbounded model names the variables that run away", async () => {
  const text =
    "var x >= 0, <= 1; var make >= 0; var debt; var idle >= 0; maximize o: x ^ 2 + make; s.t. c: debt + make <= x; s.t. d: idle >= 1;";
  const { status, runaways } = await solveText(text);
  expect([status, runaways.map(({ name, direction }) => `${name} ${direction}`)]).toEqual([
    "unbounded",
    ["make up", "debt down"],
  ]);
});

test("an unbounded relaxation of an infeasible model is not called unbounded", async () => {
  const text =
    "var x >= -2, <= 2; var y >= -2, <= 2; var t; minimize o: t; s.t. a: x ^ 2 + y ^ 2 <= 1; s.t. b: x * y >= 0.6; s.t. c: t <= x;";
  expect((await solveText(text)).status).toBe("infeasible");
  expect((await solveText(text, { relax: "mccormick" })).status).toBe("unknown");
});

test("a search on three threads proves the optimum that arithmetic gives", () => {
  // With x summing to 5.5, five at 1 and one at 0.5 give the most, on the heaviest weights.
  const folder = scratch({
    "m.pse": `var x{1..16} >= 0, <= 1; s.t. total: sum{i in 1..16} x[i] = 5.5;
      maximize z: sum{i in 1..16} (1 + i / 1000) * x[i] * x[i];`,
  });
  const { status, objective, bound } = folder.json("solve", "m.pse", "--threads", "3");
  const optimum = 1.016 + 1.015 + 1.014 + 1.013 + 1.012 + 1.011 / 4;
  expect([status, objective]).toEqual(["optimal", expect.closeTo(optimum, 3)]);
  expect(bound).toBeGreaterThanOrEqual(optimum - 1e-6);
});
