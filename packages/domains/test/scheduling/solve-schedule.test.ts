import { SCHEDULE_METHODS, solveSchedule } from "@psec/domains";
import { describe, expect, test } from "vitest";
import {
  context,
  contextWithResults,
  interruptedAnswers,
  misledContext,
} from "../../../../test/support/domains.js";
import { bothTasks, LINE, plantOf } from "./plants.js";

/** It takes three bakes, the last of which ends at 7. */
const ORDER = { demand: [["bread", 25]], horizon: undefined };
/** The one bake of 25 needs three mixes first, and ends at 5. The LP bakes a fifth of it by 3. */
const ONE_BAKE = {
  ...ORDER,
  demand: [["bread", 5]],
  batch_min: bothTasks(0, 25),
  batch_max: bothTasks(10, 25),
};
const WIDE = { batch_max: bothTasks(1e9, Infinity) };
const RECYCLE = {
  PRODUCES: [...LINE.PRODUCES, ["bake", "flour"]],
  fraction_out: [
    ["mix", "dough", 1],
    ["bake", "bread", 0.8],
    ["bake", "flour", 0.2],
  ],
};
const WASTE = {
  STATES: [...LINE.STATES, "ash"],
  TASKS: [...LINE.TASKS, "burn"],
  ASSIGNMENTS: [...LINE.ASSIGNMENTS, ["burn", "oven"]],
  CONSUMES: [...LINE.CONSUMES, ["burn", "flour"]],
  PRODUCES: [...LINE.PRODUCES, ["burn", "ash"]],
  fraction_in: [...LINE.fraction_in, ["burn", "flour", 1]],
  fraction_out: [...LINE.fraction_out, ["burn", "ash", 1]],
  duration: [...LINE.duration, ["burn", "oven", 1]],
  batch_max: [...LINE.batch_max, ["burn", "oven", 10]],
  value: [...LINE.value, ["ash", -1e15]],
};
const goalOf = (changes) => (changes.demand ? "makespan" : "profit");
const solve = async (changes, method = "exact", given = context(), units = {}) =>
  solveSchedule(await given, plantOf(changes, units), method, goalOf(changes));
const isMilp = ({ columns }) =>
  columns.isInteger.includes(1) && columns.families.some(({ name }) => name === "start");

describe.each(SCHEDULE_METHODS)("%s", (method) => {
  test.each([
    ["three bakes", {}, 90],
    ["an order", ORDER, 7],
    ["an order that just fits", { ...ORDER, horizon: 7 }, 7],
    ["an order that is in stock", { demand: [["flour", 5]] }, 0],
    ["all the flour at once", WIDE, 150],
    ["an order at once", { ...ORDER, ...WIDE }, 3],
    [
      "a mixer that storage holds back",
      { ...WIDE, batch_max: bothTasks(1e9, 10), stock_max: [["dough", 0]] },
      90,
    ],
    ["an oven that the mixer holds back", { batch_max: bothTasks(1, 1e9) }, 15],
    [
      "a smallest batch that just fits",
      { batch_max: bothTasks(10, 1e9), batch_min: bothTasks(0, 50) },
      150,
    ],
    // 40 from the first bake, and 8 from the 10 that it returns.
    ["a recycle", { ...WIDE, ...RECYCLE }, 144],
    ["an idle task whose waste costs 1e15", WASTE, 90],
    ["more flour than can stay in store", { ...WIDE, stock_max: [["flour", 2]] }, 150],
    [
      "dough that leaves early",
      { duration: bothTasks(4, 2), released_early: [["mix", "dough", 1]], horizon: 5 },
      30,
    ],
    ["a horizon between two bakes", { duration: bothTasks(2, 4), horizon: 13 }, 60],
    ["two bakes in four points", { points: 4 }, 60],
    ["a wide horizon", { points: 4, horizon: 1e9 }, 60],
    // Mixing 10 takes 1.5, and baking it 3.
    [
      "times that grow with size",
      {
        points: 3,
        demand: [["bread", 10]],
        horizon: undefined,
        duration_per_amount: bothTasks(0.05, 0.1),
      },
      4.5,
    ],
  ])("%s does not depend on units", async (_, changes, optimum) => {
    // A list knows no time points.
    if (method === "greedy" && changes.points === 4) optimum = changes.horizon ? 150 : 90;
    for (const size of [1, 1e-9 / 3, 1e9 / 3]) {
      const time = changes.points ? 1 / size : size === 1 ? 1 : 1800;
      const units = { amount: size, price: size, time };
      const answer = await solve(changes, method, context(), units);
      const [unit, sign] = changes.demand ? [time, 1] : [size * size, -1];
      expect(sign * (answer.objective / unit - optimum)).toBeGreaterThan(-1e-4);
      expect(sign * (answer.bound / unit - optimum)).toBeLessThan(1e-4);
      if (method === "exact") expect(answer.status).toBe("optimal");
    }
  });

  test.each([
    ["too little flour", { ...ORDER, demand: [["bread", 51]] }, /however long/, "proved"],
    [
      "a smallest batch above the stock",
      { ...ORDER, ...WIDE, batch_min: bothTasks(51, 0) },
      /however long/,
      "proved",
    ],
    ["too short a horizon", { ...ORDER, horizon: 6 }, /no horizon up to 6/, "proved"],
    ["no horizon at all", { ...ORDER, horizon: 0 }, /no horizon up to 0/, "proved"],
    ...(method === "greedy"
      ? []
      : [["too few points", { ...ORDER, points: 4 }, /^$/, "proved with 4 time points"]]),
  ])("%s is infeasible", async (_, changes, reason, guarantee) => {
    const answer = await solve(changes, method);
    expect(answer).toMatchObject({ status: "infeasible", guarantee });
    expect(answer.reason ?? "").toMatch(reason);
  });

  test.skipIf(method === "greedy")("a schedule that a wrong model gives is refused", async () => {
    const roomy = misledContext(({ batch_max }) => ({
      batch_max: batch_max.map(([task, unit, size]) => [task, unit, 1.5 * size]),
    }));
    const answer = await solve({}, method, roomy);
    expect(answer).toMatchObject({
      status: "unknown",
      guarantee: "none",
      reason: expect.stringMatching("failed its replay"),
    });
    expect(answer.solution).toBeUndefined();
  });

  test("nothing is claimed without a proof", async () => {
    const unproved = contextWithResults(({ point, estimate }) => ({
      status: point ? "feasible" : "unknown",
      point,
      estimate,
    }));
    expect(await solve({}, method, unproved)).toMatchObject({
      status: "feasible",
      guarantee: "none beyond the bound",
    });
    expect(await solve(ORDER, method, unproved)).toMatchObject({ status: "feasible", bound: 0 });
    expect((await solve({ ...ORDER, horizon: 6 }, method, unproved)).status).toBe("unknown");
  });

  test("an interruption at any step leaves a true answer", async () => {
    const answers = await interruptedAnswers((stopped) => solve(ORDER, method, stopped));
    expect(answers[0]).toMatchObject({ status: "unknown", reason: "the search was interrupted" });
    for (const { status, objective = 7, bound = 0 } of answers)
      expect([status === "infeasible", bound <= 7, objective >= 7]).toEqual([false, true, true]);
  });
});

test("the proof is checked where LPs are enough, and the solver's where they are not", async () => {
  expect(await solve(ORDER)).toMatchObject({
    proof: "checked",
    guarantee: "optimal, as the bound proves",
  });
  // The LP bakes 25 in 2.5 batches; whole batches of 10 need 30 of flour.
  const whole = { batch_min: bothTasks(10, 10), stock_initial: [["flour", 25]] };
  expect(await solve(whole)).toMatchObject({ status: "optimal", objective: 60, proof: "solver" });
  expect(await solve({ ...whole, ...ORDER, horizon: 9 })).toMatchObject({
    status: "infeasible",
    proof: "solver",
  });
});

test("a horizon that only the MILP finds too short is passed over", async () => {
  expect(await solve(ONE_BAKE)).toMatchObject({ status: "optimal", objective: 5, bound: 5 });
});

test("a solver's bound within one horizon says nothing beyond it", async () => {
  let calls = 0;
  const lying = contextWithResults((result, problem) =>
    isMilp(problem)
      ? calls++ === 0
        ? { status: "unknown", bound: 100, proof: "solver" }
        : result
      : problem.columns.isInteger.includes(1)
        ? { status: "unknown" }
        : result,
  );
  expect(await solve(ONE_BAKE, "exact", lying)).toMatchObject({ status: "optimal", objective: 5 });
});

test("a batch that nothing limits is named", async () => {
  await expect(solve({ ...WIDE, CONSUMES: [], fraction_in: [] })).rejects.toThrow(
    /nothing limits a batch of bake on oven/,
  );
});

test("a bound a hair over a whole slot is not rounded up", async () => {
  const lying = contextWithResults((result, { columns }) =>
    columns.isInteger.includes(1)
      ? { status: "unknown", bound: 7 + 1e-7, proof: "solver" }
      : result,
  );
  expect(await solve({ ...ORDER, horizon: 9 }, "exact", lying)).toMatchObject({
    status: "unknown",
    bound: 7,
  });
});

test("a schedule short of its bound is only feasible", async () => {
  const unproved = contextWithResults((result, problem) =>
    isMilp(problem) ? { status: "feasible", point: result.point } : result,
  );
  const whole = { batch_min: bothTasks(10, 10), stock_initial: [["flour", 25]] };
  expect(await solve(whole, "rounding", unproved)).toMatchObject({
    status: "feasible",
    objective: 60,
    bound: expect.closeTo(75, 6),
  });
});

test("a window with starts fixed or left out bounds nothing", async () => {
  const long = (horizon) => ({ horizon, stock_initial: [["flour", 500]] });
  expect((await solve(long(41), "rounding")).bound).toBeCloseTo(20 * 30, 3);
  let calls = 0;
  const deadEnd = contextWithResults((result, problem) =>
    isMilp(problem) && ++calls === 2 ? { status: "infeasible", proof: "solver" } : result,
  );
  expect((await solve(long(17), "rounding", deadEnd)).bound).toBeCloseTo(8 * 30, 3);
});
