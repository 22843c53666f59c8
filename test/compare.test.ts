import { expect, test } from "vitest";
import { library, scratch } from "./support/command.js";

const [P, PQ, ADHYA, HAVERLY] = ["p.pse", "pq.pse", "adhya1.json", "haverly1.json"].map((name) =>
  library(`pooling/${name}`),
);

test("compare finds and proves the best solution, and gives each bound's gap to it", () => {
  const rows = scratch().json("compare", P, PQ, HAVERLY, "--relax", "mccormick,piecewise:2");
  expect(rows.map(({ model, relaxation }) => [model, relaxation])).toEqual([
    [P, "mccormick"],
    [P, "piecewise:2"],
    [PQ, "mccormick"],
    [PQ, "piecewise:2"],
  ]);
  expect(rows[0]).toMatchObject({
    data: HAVERLY,
    best: expect.closeTo(-400, 6),
    proved: true,
    gap: expect.closeTo(0.25, 6),
  });
});

test("the summary gives each formulation's mean gap, and how often it was strongest", () => {
  // The gaps are 61.58% and 25% for P, and 39.38% and 25% for PQ.
  const { stdout } = scratch().psec("compare", P, PQ, ADHYA, HAVERLY, "--threads", "2");
  expect(stdout).toMatch(/^p\.pse +mccormick +43\.29% +1 of 2/m);
  expect(stdout).toMatch(/^pq\.pse +mccormick +32\.19% +2 of 2/m);
});

test("--best supplies the optimum, and a value that a bound passes gets no gap", () => {
  expect(scratch().json("compare", PQ, HAVERLY, "--best", "-250")[0]).toMatchObject({
    best: -250,
    gap: expect.closeTo(1, 6),
    proved: false,
  });
  const { stdout, stderr } = scratch().psec("compare", PQ, HAVERLY, "--best", "-600", "--json");
  expect([JSON.parse(stdout)[0].gap, stderr]).toEqual([
    null,
    expect.stringContaining("passes the best value"),
  ]);
});

test("MILP formulations compare through --relax lp", () => {
  const knapsack = "var x{1..2} binary; maximize o: x[1] + x[2];";
  const folder = scratch({
    "weak.pse": `${knapsack} s.t. c: 2 * x[1] + 2 * x[2] <= 3;`,
    "strong.pse": `${knapsack} s.t. c: x[1] + x[2] <= 1;`,
  });
  expect(
    folder
      .json("compare", "weak.pse", "strong.pse", "--relax", "lp")
      .map(({ bound, best, gap }) => [bound, best, gap]),
  ).toEqual([
    [1.5, 1, 0.5],
    [1, 1, 0],
  ]);
});

test("a bad data file costs no other its row, and names stay text in CSV", () => {
  const folder = scratch({
    "m.pse": "param n; var x >= n; minimize o: x;",
    "=a,b.json": '{"n": 2}',
    "bad.json": "{",
  });
  const { status, stdout, stderr } = folder.psec(
    "compare",
    "m.pse",
    "bad.json",
    "=a,b.json",
    "--csv",
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining("bad.json:1:2")]);
  expect(stdout.split("\n").map((line) => line.split(",").slice(0, 6).join())).toEqual([
    "data,model,relaxation,status,bound,best",
    '"bad.json","m.pse","mccormick","error",,',
    '"\'=a,b.json","m.pse","mccormick","relaxed",2',
    "",
  ]);
});
