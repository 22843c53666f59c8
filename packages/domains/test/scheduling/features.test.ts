import { readPlant, solveSchedule } from "@psec/domains";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { context, viewOf } from "../../../../test/support/domains.js";
import { bruteForce } from "./brute-force.js";

const RUNS = Number(process.env.PSEC_PLANT_RUNS ?? 6);
const TASKS = ["make", "left", "right"];
const CONSUMES = [
  ["make", "feed"],
  ["left", "middle"],
  ["right", "middle"],
];
const PRODUCES = [
  ["make", "middle"],
  ["left", "a"],
  ["right", "b"],
];
const whole = (min, max) => fc.integer({ min, max });
const several = (arbitrary, length) =>
  fc.array(arbitrary, { minLength: length, maxLength: length });

/** One task makes what two others turn into products, on two units. */
const plain = fc
  .record({
    tasks: several(
      fc.tuple(fc.constantFrom(["u"], ["v"], ["u", "v"]), whole(1, 2), whole(1, 2)),
      3,
    ),
    wanted: several(whole(0, 2), 2),
    values: several(whole(-1, 4), 3),
    tank: fc.constantFrom(Infinity, Infinity, 1, 2),
  })
  .map(({ tasks, wanted, values, tank }) => {
    const rows = (field) =>
      tasks.flatMap((own, at) => own[0].map((unit) => [TASKS[at], unit, own[field]]));
    return {
      ...{ TASKS, CONSUMES, PRODUCES, UNITS: ["u", "v"], STATES: ["feed", "middle", "a", "b"] },
      ASSIGNMENTS: rows(1).map((row) => row.slice(0, 2)),
      fraction_in: CONSUMES.map((pair) => [...pair, 1]),
      fraction_out: PRODUCES.map((pair) => [...pair, 1]),
      ...{ duration: rows(1), batch_min: rows(2), batch_max: rows(2), horizon: 6 },
      stock_initial: [["feed", 4]],
      stock_max: [["middle", tank]],
      demand: [
        ["a", wanted[0]],
        ["b", wanted[1] % 2],
      ],
      value: ["middle", "a", "b"].map((state, at) => [state, values[at]]),
    };
  });

const PAIRS = ["u", "v"].flatMap((unit) =>
  TASKS.flatMap((from) => TASKS.map((to) => [unit, from, to])),
);
const FEATURES = {
  changeovers: several(fc.constantFrom(0, 0, 1, 3), PAIRS.length).map((times) => ({
    changeover: PAIRS.map((pair, at) => [...pair, times[at]]),
  })),
  resources: several(whole(0, 3), 4).map(([most, ...uses]) => ({
    RESOURCES: ["steam"],
    resource_max: [["steam", 2 + most]],
    resource_use: TASKS.map((task, at) => [task, "steam", uses[at]]),
  })),
  dates: fc
    .tuple(
      whole(0, 3),
      whole(2, 8),
      whole(0, 3),
      fc.constantFrom("feed", "middle"),
      fc.constantFrom("a", "middle"),
    )
    .map(([early, late, stock, arriving, leaving]) => ({
      stock_initial: [["feed", stock]],
      DATES: [...new Set([early, late])],
      delivery: [[arriving, early, 2]],
      due: [[leaving, late, 1]],
    })),
  "zero wait": fc.constant({ zero_wait: [["middle", 1]] }),
};
FEATURES["all at once"] = fc
  .tuple(...Object.values(FEATURES), fc.boolean())
  .map(([a, b, c, d, isZeroWait]) => ({ ...a, ...b, ...c, ...(isZeroWait && d) }));

/** With every time multiplied. */
function plantIn(data, time) {
  const scaled = (rows = [], column) => rows.map((row) => row.with(column, row.at(column) * time));
  const values = {
    ...data,
    horizon: data.horizon * time,
    DATES: (data.DATES ?? []).map((date) => date * time),
    ...{ duration: scaled(data.duration, -1), changeover: scaled(data.changeover, -1) },
    ...{ delivery: scaled(data.delivery, 1), due: scaled(data.due, 1) },
  };
  const model = `scheduling/${data.points ? "continuous" : "discrete"}.pse`;
  return {
    model,
    values,
    plant: readPlant(viewOf(model, values), data.points !== undefined, true),
  };
}

describe.each(Object.keys(FEATURES))("%s", (name) => {
  const plants = fc.tuple(plain, FEATURES[name]).map(([base, added]) => ({ ...base, ...added }));
  const holds = (seed, numRuns, check) =>
    fc.assert(fc.asyncProperty(plants, fc.constantFrom(1, 0.75, 0.1, 1800), check), {
      seed,
      numRuns,
      endOnFailure: true,
    });

  test("exact meets brute force, and greedy claims nothing beyond it", () =>
    holds(3, RUNS, async (data, time) => {
      const best = bruteForce(data);
      for (const [goal, sign, unit] of [
        ["makespan", 1, time],
        ["profit", -1, 1],
      ]) {
        const solved = async (method) =>
          solveSchedule(await context(), plantIn(data, time).plant, method, goal);
        const [exact, greedy] = [await solved("exact"), await solved("greedy")];
        if (Number.isFinite(best[goal])) {
          expect([exact.status, exact.objective / unit]).toEqual([
            "optimal",
            expect.closeTo(best[goal], 6),
          ]);
          expect(greedy.status).not.toBe("infeasible");
          expect(sign * (greedy.bound / unit - best[goal])).toBeLessThan(1e-6);
          expect(
            sign * ((greedy.objective ?? sign * Infinity) / unit - best[goal]),
          ).toBeGreaterThan(-1e-6);
        } else expect([exact.status, greedy.solution]).toEqual(["infeasible", undefined]);
      }
    }));

  test("continuous time meets it too, where no batch gains by waiting in its unit", () =>
    holds(4, RUNS, async (given, time) => {
      const data = { ...given, horizon: 4, points: 5, stock_max: [] };
      const { profit } = bruteForce(data);
      const { status, objective } = await solveSchedule(
        await context(),
        plantIn(data, time).plant,
        "exact",
        "profit",
      );
      expect([status, objective]).toEqual(
        profit > -Infinity ? ["optimal", expect.closeTo(profit, 5)] : ["infeasible", undefined],
      );
    }));
});
