import { readFileSync } from "node:fs";
import { readPlant, solveSchedule } from "@psec/domains";
import fc from "fast-check";
import { expect, test } from "vitest";
import { library } from "../../../../test/support/command.js";
import { context, viewOf } from "../../../../test/support/domains.js";
import { commonDivisor } from "../../src/scheduling/plant/common-divisor.js";
import { Dispatcher } from "../../src/scheduling/greedy/dispatch.js";
import { grahamGuarantee } from "../../src/scheduling/greedy/graham.js";
import { listed } from "../../src/scheduling/greedy/list-search.js";
import { StepMaker } from "../../src/scheduling/greedy/steps.js";
import { bothTasks, plantOf } from "./plants.js";

/** Jobs on identical units. A job is its duration, and the earlier job that it follows, if any. */
function jobPlant(jobs, count) {
  const [TASKS, UNITS] = [[...jobs.keys()], [...Array(count).keys()]];
  const ASSIGNMENTS = TASKS.flatMap((task) => UNITS.map((unit) => [task, unit]));
  const CONSUMES = TASKS.flatMap((task) =>
    jobs[task][1] === undefined ? [] : [[task, `for ${task}`]],
  );
  const outputs = (task) => [
    `done ${task}`,
    ...TASKS.flatMap((next) => (jobs[next][1] === task ? `for ${next}` : [])),
  ];
  const sizeOf = (task) => outputs(task).length;
  const fraction_out = TASKS.flatMap((task) =>
    outputs(task).map((state) => [task, state, 1 / sizeOf(task)]),
  );
  const sizes = ASSIGNMENTS.map(([task, unit]) => [task, unit, sizeOf(task)]);
  // A batch takes 1 of what its forerunner made, and the rest from a feed.
  const feeds = CONSUMES.map(([task]) => [task, "feed"]);
  const values = {
    ...{ TASKS, UNITS, ASSIGNMENTS, horizon: 0, batch_min: sizes, batch_max: sizes },
    STATES: ["feed", ...fraction_out.map((row) => row[1])],
    CONSUMES: [...CONSUMES, ...feeds],
    PRODUCES: fraction_out.map((row) => row.slice(0, 2)),
    fraction_in: [
      ...CONSUMES.map((pair) => [...pair, 1 / sizeOf(pair[0])]),
      ...feeds.map((pair) => [...pair, 1 - 1 / sizeOf(pair[0])]),
    ],
    fraction_out,
    duration: ASSIGNMENTS.map(([task, unit]) => [task, unit, jobs[task][0]]),
    stock_initial: { feed: 1000 },
    demand: TASKS.map((task) => [`done ${task}`, 1]),
  };
  return readPlant(viewOf("scheduling/discrete-data.pse", values), false, false);
}

/** Some order, each job on the unit that is free first, gives the optimum. */
function optimum(jobs, count, ends = [], free = Array(count).fill(0)) {
  const ready = [...jobs.keys()].filter(
    (job) => !(job in ends) && (jobs[job][1] === undefined || jobs[job][1] in ends),
  );
  if (ready.length === 0) return Math.max(...free);
  return Math.min(
    ...ready.map((job) => {
      const unit = free.indexOf(Math.min(...free));
      const end = Math.max(free[unit], ends[jobs[job][1]] ?? 0) + jobs[job][0];
      return optimum(jobs, count, Object.assign([], ends, { [job]: end }), free.with(unit, end));
    }),
  );
}

function plainList(plant) {
  const maker = new StepMaker(plant);
  const dispatcher = new Dispatcher(maker, true);
  expect(
    dispatcher.run(
      maker.assignments.map(([assignment]) => ({
        assignment,
        count: 1,
        total: assignment.largest,
      })),
    ),
  ).toBe(true);
  return listed(maker, dispatcher.list);
}

const jobLists = (isLinked) =>
  fc
    .array(fc.tuple(fc.integer({ min: 1, max: 12 }), fc.nat(9)), {
      minLength: 3,
      maxLength: 7,
      size: "max",
    })
    .map((jobs) =>
      jobs.map(([duration, before], at) => [
        duration,
        isLinked && before < at ? before : undefined,
      ]),
    );

test.each([
  ["longest first", false, (m) => 4 / 3 - 1 / (3 * m)],
  ["a list with precedence", true, (m) => 2 - 1 / m],
])("%s keeps to Graham's ratio", (_, isLinked, ratio) => {
  fc.assert(
    fc.property(jobLists(isLinked), fc.integer({ min: 2, max: 3 }), (jobs, count) => {
      const share = plainList(jobPlant(jobs, count)).makespan / optimum(jobs, count);
      expect([share >= 1, share <= ratio(count) + 1e-12]).toEqual([true, true]);
    }),
    { seed: 5, numRuns: 80 },
  );
});

test("Graham's worst case for longest first is met exactly, and the search then mends it", async () => {
  const plant = jobPlant([[5], [5], [4], [4], [3], [3], [3]], 3);
  const list = plainList(plant);
  expect(list.makespan).toBe(11);
  expect(grahamGuarantee(plant, list.batches, 11 / 9)).toMatch("4/3 - 1/(3m) = 1.222");
  expect(await solveSchedule(await context(), plant, "greedy", "makespan")).toMatchObject({
    status: "optimal",
    objective: 9,
  });
});

test("no ratio is claimed where its conditions fail", () => {
  const linked = jobPlant([[5], [5, 0], [4]], 2);
  const { batches } = plainList(linked);
  expect([1.5, 1.51].map((ratio) => grahamGuarantee(linked, batches, ratio))).toEqual([
    expect.stringContaining("2 - 1/m"),
    undefined,
  ]);
  const unlike = {
    ...linked,
    assignments: linked.assignments.with(0, { ...linked.assignments[0], duration: 1 }),
  };
  expect(grahamGuarantee(unlike, batches, 1)).toBeUndefined();
  expect(grahamGuarantee(plantOf({}), [], 1)).toBeUndefined();
});

test.each([
  [[0.75, 2], 0.25],
  [[1800, 2700], 900],
  [[0.1, 0.1 + 0.2], 0.1],
  [[1 / 3, 0.5], 1 / 6],
  [[0.4167, 1], 1e-4],
  [[], 1],
])("the common divisor of %j is %d", (lengths, divisor) => {
  expect(commonDivisor(lengths)).toBe(divisor);
});

test.each(["greedy", "exact"])("%s schedules durations that share no divisor", async (method) => {
  const plant = plantOf({
    duration: bothTasks(Math.SQRT2, Math.PI),
    demand: [["bread", 25]],
    horizon: undefined,
  });
  const { objective } = await solveSchedule(await context(), plant, method, "makespan");
  expect(objective).toBeCloseTo(Math.SQRT2 + 3 * Math.PI, 9);
});

test.each([
  [
    { stock_initial: [] },
    "bake needs dough to make bread, and mix needs flour to make dough, and no task makes flour",
  ],
  [
    { batch_min: bothTasks(0, 60), batch_max: bothTasks(10, 60) },
    "allow bake no batch as large as its batch_min of 60",
  ],
  [
    { RESOURCES: ["gas"], resource_max: { gas: 1 }, resource_use: [["bake", "gas", 2]] },
    "bake uses 2 of gas, of which there is 1",
  ],
  [{ demand: [["bread", 70]] }, "lacks 20 of bread and uses up flour"],
  [{ stock_max: [["bread", 20]] }, "25 of bread is wanted, but only 20 can be stored"],
  [{ DATES: [2], due: [["bread", 2, 5]] }, "bread is due at 2, but none can be made before 3"],
  [{ DATES: [4], due: [["bread", 4, 15]] }, "cannot meet all the due dates"],
])("an impossible plant, with %j, is explained", async (changes, reason) => {
  const plant = plantOf({ demand: [["bread", 25]], horizon: undefined, ...changes });
  expect(await solveSchedule(await context(), plant, "exact", "makespan")).toMatchObject({
    status: "infeasible",
    reason: expect.stringContaining(reason),
  });
});

test("early orders are met among hundreds of batches", async () => {
  const paint = JSON.parse(readFileSync(library("scheduling/paint.json"), "utf8"));
  const values = {
    ...{ ...paint, horizon: 0, DATES: [2, 20, 40.5], stock_initial: { oil: 4000, pigment: 300 } },
    ...{
      demand: { white: 900, red: 700 },
      due: [
        ["red", 20, 15],
        ["white", 40.5, 50],
      ],
    },
  };
  const plant = readPlant(viewOf("scheduling/discrete-data.pse", values), false, false);
  const { objective, bound } = await solveSchedule(await context(), plant, "greedy", "makespan");
  expect(objective / bound).toBeLessThan(2);
});
