import { readFileSync } from "node:fs";
import { pooling } from "psec";
import { expect, test } from "vitest";
import { library, scratch } from "./support/command.js";

/** A folder whose d.json is one of the library's examples, with changes. */
function example(path, change = () => undefined) {
  const data = JSON.parse(readFileSync(library(path), "utf8"));
  change(data);
  return scratch({ "d.json": JSON.stringify(data) });
}

test.each([
  ["pooling solve", "pooling/adhya1.json", -549.803, "checked"],
  ["heat targets", "heat/4sp1.json", 0.383275, "checked"],
  ["heat matches", "heat/4sp1.json", 5, "checked"],
  ["heat matches", "heat/4sp1-matches.json", 5, "checked"],
  ["schedule solve", "scheduling/kondili.json", 2744.375, "solver"],
])("%s reaches the published optimum of %s, and draws it", (command, path, optimum, proof) => {
  const folder = example(path);
  const result = folder.json(...command.split(" "), "d.json", "--svg", "out.svg");
  expect(result).toMatchObject({ status: "optimal", objective: expect.closeTo(optimum, 2), proof });
  expect(folder.read("out.svg")).toMatch(/^<svg[^]*<\/svg>\n$/);
  expect(folder.read("out.svg")).not.toMatch(/NaN|undefined|Infinity/);
});

test("a run that has no time claims nothing, and says why", () => {
  const result = example("scheduling/kondili.json").json(
    "schedule",
    "solve",
    "d.json",
    "--time-limit",
    "0",
  );
  expect(result).toMatchObject({
    status: "unknown",
    bound: null,
    proof: null,
    reason: "the time limit was reached",
  });
});

test("matches for one of several equally cheap sets of utility loads say so", () => {
  const folder = example("heat/4sp1.json", (data) => {
    data.HOT_UTILITIES.push("oil");
    for (const name of ["t_in", "t_out", "utility_cost"]) data[name].oil = data[name].steam;
  });
  expect(folder.json("heat", "matches", "d.json").guarantee).toMatch("equally cheap");
});

test("a name in a picture stays text", () => {
  const folder = scratch({
    "d.json": readFileSync(library("heat/4sp1.json"), "utf8").replaceAll("crude", "<b>&"),
  });
  folder.psec("heat", "matches", "d.json", "--svg", "out.svg");
  expect(folder.read("out.svg")).not.toContain("<b>");
});

test.each(["exact", "rounding"])("%s finds the horizon for Kondili's demands of 100", (method) => {
  const folder = example("scheduling/kondili.json", (data) => {
    delete data.horizon;
    data.demand = { product_1: 100, product_2: 100 };
  });
  const { objective, bound } = folder.json("schedule", "solve", "d.json", "--method", method);
  expect(bound).toBeLessThanOrEqual(9);
  expect(objective).toBeGreaterThanOrEqual(9);
  if (method === "exact") expect([objective, bound]).toEqual([9, 9]);
});

test.each([
  [
    "heat matches",
    "heat/4sp1-matches.json",
    (data) => (data.demand[0][2] += 100),
    /heat_given|heat_taken/,
  ],
  ["heat targets", "heat/4sp1.json", (data) => (data.t_out.effluent = 490), /effluent/],
  [
    "schedule solve",
    "scheduling/kondili.json",
    (data) => (data.fraction_in.react_1.feed_b = 0.4),
    /react_1/,
  ],
])("%s names the item at fault in %s", (command, path, change, item) => {
  const { status, stderr } = example(path, change).psec(...command.split(" "), "d.json");
  expect(status).toBe(1);
  expect(stderr).toMatch(item);
});

test("pooling has an API, which gives what the command does", async () => {
  const data = [library("pooling/haverly1.json")];
  const { svg, ...result } = await pooling.solve({ data, svg: true });
  expect(result).toEqual({
    ...scratch().json("pooling", "solve", ...data),
    seconds: expect.any(Number),
  });
  expect([result.objective, svg]).toEqual([
    expect.closeTo(-400, 4),
    expect.stringContaining("≤ 1.5"),
  ]);
  expect(await pooling.classify({ data })).toEqual(scratch().json("pooling", "classify", ...data));
  await expect(pooling.solve({ data, method: "piecewise", pieces: 0 })).rejects.toThrow("--pieces");
});

test.each([
  [["--method", "cuts"], { pool_fixed_cost: { tank: 1 } }, 2, "has fixed charges"],
  [[], { quality_deviation: [["sour", "sulphur", 1]] }, 0, "uncertainty_budget is 0"],
  [[], { LINKS: [["tank", "tank"]] }, 1, "LINKS"],
])("pooling solve %j with %j says what is amiss", (flags, changes, code, words) => {
  const folder = example("pooling/haverly1.json", (data) => Object.assign(data, changes));
  expect(folder.psec("pooling", "solve", "d.json", ...flags)).toMatchObject({
    status: code,
    stderr: expect.stringContaining(words),
  });
});
