// --set, sweep, --sensitivity, --log and --option.
import { readFileSync } from "node:fs";
import { read, utils } from "@e965/xlsx";
import { sweep } from "psec";
import { describe, expect, test } from "vitest";
import { failure, named, solved } from "./support/api.js";
import { scratch } from "./support/command.js";

// Hillier and Lieberman's glass plant, whose duals and ranges their book gives.
const GLASS = `set P := {'door', 'window'}; param price{p in P} default if p = 'door' then 3 else 5;
  param hours{k in 1..3} >= 0, default if k = 1 then 4 else 6 * k;
  var make{P} >= 0; maximize profit: sum{p in P} price[p] * make[p];
  s.t. one: make['door'] <= hours[1]; s.t. two: 2 * make['window'] <= hours[2];
  s.t. three: 3 * make['door'] + 2 * make['window'] <= hours[3];`;
const rounded = (value) =>
  JSON.parse(
    JSON.stringify(value, (_, each) => (typeof each === "number" ? Number(each.toFixed(7)) : each)),
  );

describe("--set", () => {
  test.each(["price[door]", "price['door']", 'price[ "door" ]'])(
    "%s replaces one value",
    async (name) => expect((await solved(GLASS, { set: { [name]: 9 } })).objective).toBe(51),
  );

  test.each([
    ["price[dor]", "dor"],
    ["price[door,1]", "subscript"],
    ["prize[door]", "price"],
  ])("%s is refused", async (name, words) =>
    expect(await failure(solved(GLASS, { set: { [name]: 9 } }))).toContain(words),
  );
});

describe("sweep", () => {
  test("equals separate runs, on one thread or two", async () => {
    const vary = { "price[door]": "0..9 by 1.5", "hours[3]": [12, 18.5] };
    const points = await sweep({ model: named(GLASS), vary });
    expect(points).toHaveLength(14);
    for (const { varied, ...result } of points)
      expect(result).toEqual({
        ...(await solved(GLASS, { set: varied })),
        seconds: result.seconds,
      });
    const flags = Object.entries(vary).flatMap(([name, values]) => ["--vary", `${name}=${values}`]);
    const threaded = scratch({ "m.pse": GLASS }).json("sweep", "m.pse", ...flags, "--threads", "2");
    expect(threaded).toEqual(points.map((point) => ({ ...point, seconds: expect.any(Number) })));
  });

  test("a point that fails leaves the others", () => {
    const folder = scratch({ "m.pse": GLASS });
    const { stdout, stderr } = folder.psec(
      "sweep",
      "m.pse",
      "--vary",
      "hours[1]=0,-1,4",
      "--csv",
      "--svg",
      "s.svg",
    );
    expect(
      stdout
        .trim()
        .split("\n")
        .map((line) => line.split(",").slice(0, 3).join()),
    ).toEqual(["hours[1],status,objective", '0,"optimal",30', '-1,"error",', '4,"optimal",36']);
    expect(stderr).toContain("must be >= 0");
    expect(folder.read("s.svg")).toMatch(/<svg[^]*hours\[1\]/);
  });

  test("a range has no rounding errors, and reaches its end", async () => {
    const points = await sweep({
      model: named(GLASS),
      vary: { "hours[1]": "0.1..0.3 by 0.1, 2..1 by -1" },
    });
    expect(points.map(({ varied }) => varied["hours[1]"])).toEqual([0.1, 0.2, 0.3, 2, 1]);
  });

  test.each([
    [{ "hours[1]": "3..1" }, "no values"],
    [{ "hours[1]": "1..2 by 0" }, "no values"],
    [{ "hours[1]": "1..1e9" }, "at most"],
    [{ "hour[1]": "1" }, "hours"],
    [{}, "at least one"],
  ])("%o is refused", async (vary, words) =>
    expect(await failure(sweep({ model: named(GLASS), vary }))).toContain(words),
  );
});

describe("--sensitivity", () => {
  test.each(["highs", "glpk"])("gives the book's figures with %s", async (solver) => {
    expect(rounded((await solved(GLASS, { sensitivity: true, solver })).sensitivity)).toEqual({
      integersFixed: false,
      notes: [],
      constraints: [
        { name: "one", activity: 2, limit: 4, slack: 2, dual: 0, range: [2, null] },
        { name: "two", activity: 12, limit: 12, slack: 0, dual: 1.5, range: [6, 18] },
        { name: "three", activity: 18, limit: 18, slack: 0, dual: 1, range: [12, 24] },
      ],
      variables: [
        { name: "make['door']", value: 2, reducedCost: 0, cost: 3, range: [0, 7.5] },
        { name: "make['window']", value: 6, reducedCost: 0, cost: 5, range: [2, null] },
      ],
    });
  });

  test("fixes a MILP's integers, and says so", () => {
    const folder = scratch({
      "m.pse": "var n integer >= 0; var x >= 0; maximize o: 5 * n + x; s.t. c: 2 * n + x <= 7.5;",
    });
    const { stdout } = folder.psec("solve", "m.pse", "--sensitivity");
    expect(stdout).toMatch(/^c +7\.5 +7\.5 +0 +1 +6 +Infinity$/m);
    expect(stdout).toContain("the integers are fixed");
  });

  test("gives a nonlinear model's multipliers, and no ranges", async () => {
    const { sensitivity } = await solved("var x; minimize o: x^2; s.t. c: x >= 3;", {
      sensitivity: true,
    });
    expect(sensitivity.constraints[0].dual).toBeCloseTo(6, 5);
    expect(sensitivity.constraints[0].range).toBeUndefined();
  });

  test("leaves out the rows that pick a case", async () => {
    const model =
      "var x >= 0, <= 9; minimize o: x; s.t. c: x = 1 or x = 5 or x >= 7; s.t. d: x >= 2;";
    expect((await solved(model, { sensitivity: true })).sensitivity.constraints).toMatchObject([
      { name: "d", slack: 3 },
    ]);
  });

  test("gives nothing without a solution", async () => {
    expect(
      (await solved("var x <= 1; s.t. c: x >= 3;", { sensitivity: true })).sensitivity,
    ).toBeUndefined();
  });

  test("adds two sheets to a workbook", async () => {
    const folder = scratch({ "m.pse": GLASS });
    folder.psec("solve", "m.pse", "--sensitivity", "-o", "r.xlsx");
    const { Sheets } = read(readFileSync(folder.path("r.xlsx")));
    expect(rounded(utils.sheet_to_json(Sheets["(constraints)"], { header: 1 })[2])).toEqual([
      "two",
      12,
      12,
      0,
      1.5,
      6,
      18,
    ]);
    expect(utils.sheet_to_json(Sheets["(variables)"])).toHaveLength(2);
  });
});

describe("the solver's own", () => {
  test.each([
    ["highs", /HiGHS/],
    ["glpk", /OPTIMAL/],
  ])("log goes to standard error with %s", (solver, words) => {
    const { stdout, stderr } = scratch({ "m.pse": GLASS }).psec(
      "solve",
      "m.pse",
      "--log",
      "--json",
      "--solver",
      solver,
    );
    expect(JSON.parse(stdout).objective).toBe(36);
    expect(stderr).toMatch(words);
  });

  test("option reaches it", async () => {
    const log = [];
    await solved(GLASS, {
      options: { solver: "ipm", presolve: "off" },
      onLog: (line) => log.push(line),
    });
    expect(log.join("\n")).toMatch(/IPX|interior/i);
  });

  test.each([
    ["highs", { presolv: "off" }, "did you mean presolve"],
    ["highs", { presolve: 7 }, "does not take"],
    ["glpk", { presolv: "off" }, "no option"],
  ])("%s refuses %o", async (solver, options, words) =>
    expect(await failure(solved(GLASS, { solver, options }))).toContain(words),
  );
});
