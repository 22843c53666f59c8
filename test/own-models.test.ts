import { readFileSync } from "node:fs";
import { heat, pooling, schedule, solve } from "psec";
import { expect, test } from "vitest";
import { failure } from "./support/api.js";
import { library, scratch } from "./support/command.js";

const own = (base, text) => ({
  name: "mine.pse",
  text: `include ${JSON.stringify(library(base))}; ${text}`,
});
const file = (path) => JSON.parse(readFileSync(library(path), "utf8"));
const STREAMS = [library("heat/streams.csv")];

test.each([
  // Without the pool, a blend of the bypass alone earns nothing.
  [
    "pooling",
    pooling.solve,
    "pooling/pq.pse",
    "s.t. shut{(l,j) in DRAWS}: draw[l,j] = 0;",
    ["pooling/haverly1.json"],
    0,
  ],
  // 100 of the 683 come at 140 in place of 90.
  [
    "targets",
    heat.targets,
    "heat/targets.pse",
    "s.t. some: bought['HP steam'] >= 100;",
    ["heat/streams.csv"],
    71_646 + 5000,
  ],
  ["matches", heat.matches, "heat/transshipment.pse", "", ["heat/4sp1-matches.json"], 5],
  [
    "a schedule",
    schedule.solve,
    "scheduling/discrete.pse",
    "",
    ["scheduling/kondili.json"],
    2744.375,
  ],
])("%s from a user's model is solved and drawn", async (_, job, base, text, data, optimum) => {
  const result = await job({ model: own(base, text), data: data.map(library), svg: true });
  expect(result).toMatchObject({
    status: "optimal",
    objective: expect.closeTo(optimum, 3),
    svg: expect.stringMatching(/^<svg/),
  });
});

test("a design keeps to a user's row, and to the user's objective", async () => {
  const text =
    "Name,Ts,Tt,CP,h,Cost\nh,150,50,2,2,\nc,60,130,2,2,\nsteam,200,199,,2,100\nwater,20,30,,2,10";
  const designed = (rows) =>
    heat.design({
      model: own("heat/design.pse", rows),
      data: [{ name: "s.csv", text }],
      set: { dt_min: 10, fixed_cost: 1, area_cost: 1 },
    });
  const loadOf = ({ exchangers }) =>
    exchangers.find(({ hot, cold }) => hot === "h" && cold === "c")?.load;
  expect(loadOf(await designed("s.t. small: heat['h','c',1] <= 100;"))).toBeCloseTo(100, 2);
  expect(loadOf(await designed("minimize recovered: heat['h','c',1];"))).toBeUndefined();
});

test("the command takes a model with data of its own, on slots of a quarter", () => {
  const { DATES, ...paint } = file("scheduling/paint.json");
  const folder = scratch({
    "d.json": JSON.stringify({ ...paint, horizon: 12, opens: DATES[0] + 1 }),
    "mine.pse": own(
      "scheduling/discrete.pse",
      "param opens; s.t. late{(i,'mixer',t) in STARTS: t * slot < opens}: start[i,'mixer',t] = 0;",
    ).text,
  });
  const { status, batches } = folder.json(
    "schedule",
    "solve",
    "d.json",
    "--model",
    "mine.pse",
    "--svg",
    "g.svg",
  );
  expect([
    status,
    Math.min(...batches.flatMap(({ unit, start }) => (unit === "mixer" ? start : []))) >= 3,
  ]).toEqual(["optimal", true]);
  expect(folder.read("g.svg")).toMatch(
    /changeover[^]*steam[^]*Time \(h\)|Time \(h\)[^]*changeover[^]*steam/,
  );
});

test("a point that breaks the plant is not shown, even if the user's model allows it", async () => {
  const model = own("scheduling/discrete.pse", "drop most_batch; solve;");
  const result = await schedule.solve({ model, data: [library("scheduling/kondili.json")] });
  expect(result.batches).toEqual([]);
});

test("a model without its base, or with a heuristic, is refused", async () => {
  expect(
    await failure(heat.design({ model: own("heat/targets.pse", ""), data: STREAMS })),
  ).toContain("must include heat/design.pse");
  const options = {
    model: own("scheduling/discrete.pse", ""),
    data: [library("scheduling/kondili.json")],
    method: "greedy",
  };
  expect(await failure(schedule.solve(options))).toContain("cannot go with --model");
});

test("the chart leaves out a stock that never changes", async () => {
  const kondili = file("scheduling/kondili.json");
  const values = { ...kondili, horizon: 4, STATES: [...kondili.STATES, "idle_tank"] };
  const { svg } = await schedule.solve({ data: [{ values }], svg: true });
  expect([svg.includes("product_1"), svg.includes("idle_tank")]).toEqual([true, false]);
});

const solved = (model, data, set) =>
  solve({
    model: library(`scheduling/${model}.pse`),
    data: data.map((name) => library(`scheduling/${name}.json`)),
    set,
  });

test("the resource-task network gives Kondili's profit, and so does one scenario with no demand", async () => {
  expect((await solved("rtn", ["kondili-rtn"])).objective).toBeCloseTo(2744.375, 6);
  const data = [library("scheduling/kondili.json"), { values: { SCENARIOS: ["only"] } }];
  expect(
    (await solve({ model: library("scheduling/stochastic.pse"), data })).objective,
  ).toBeCloseTo(2744.375, 6);
});

test("the starts of a stochastic plant are paid for in every scenario", async () => {
  const values = {
    ...{
      STATES: ["p"],
      TASKS: ["t"],
      UNITS: ["u"],
      ASSIGNMENTS: [["t", "u"]],
      CONSUMES: [],
      PRODUCES: [["t", "p"]],
      horizon: 3,
    },
    ...{
      duration: [["t", "u", 1]],
      batch_max: [["t", "u", 10]],
      fraction_out: [["t", "p", 1]],
      start_cost: [["t", "u", 25]],
    },
    ...{
      SCENARIOS: ["low", "high"],
      scenario_demand: [
        ["low", "p", 10],
        ["high", "p", 20],
      ],
      price: { p: 3 },
      shortfall_cost: { p: 1 },
    },
  };
  // One batch earns 30 − 25 − 10/2; a second adds only (30 + 10)/2 for its 25.
  expect(
    (await solve({ model: library("scheduling/stochastic.pse"), data: [{ values }] })).objective,
  ).toBeCloseTo(0, 6);
});

test("a lexicographic plan evens out the lesser loads, and recovery gains by a move", async () => {
  const { variables } = await solved("lexicographic", ["jobs"]);
  expect(variables.load.map(([, load]) => load)).toEqual([9, 7, 7]);
  const recovered = async (moves) =>
    (await solved("recovery", ["jobs-disturbed"], { moves })).objective;
  expect([await recovered(0), await recovered(1)]).toEqual([9, 8]);
});
