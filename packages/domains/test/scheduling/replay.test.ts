import { describe, expect, test } from "vitest";
import { replay } from "../../src/scheduling/replay.js";
import { bothTasks, plantOf } from "./plants.js";

const mix = (start, size = 10, end = start + 1) => ({ task: 0, unit: 0, start, end, size });
const bake = (start, size = 10, end = start + 2) => ({ task: 1, unit: 1, start, end, size });
const [UNDER, OVER] = [1 - 1e-5, 1 + 1e-5];

describe.each([
  [{}, {}],
  [{}, { amount: 1e-9 }],
  [{ points: 6 }, { amount: 1e9, time: 1e-9 }],
  [{ points: 6 }, { amount: 1e-9, time: 1e9 }],
])("with %j, in units %j", (kind, units) => {
  const { amount = 1, time = 1 } = units;
  const faults = (changes, ...batches) =>
    replay(
      plantOf({ ...kind, ...changes }, units),
      batches.map((one) => ({
        ...one,
        start: one.start * time,
        end: one.end * time,
        size: one.size * amount,
      })),
    ).faults;

  test.each([
    ["in any order, up to the horizon", {}, bake(5), bake(3), mix(2), mix(1), bake(1), mix(0)],
    [
      "without storage, if it is taken as it arrives",
      { stock_max: [["dough", 0]] },
      bake(1),
      mix(0),
    ],
    [
      "within rounding of its sizes",
      { batch_min: bothTasks(10, 10) },
      mix(0, 10 + 1e-7),
      bake(1, 10 - 1e-7),
    ],
    [
      "within rounding of its stocks",
      { demand: [["bread", 5 + 2e-7]] },
      mix(0, 5),
      bake(1, 5 + 1e-7),
    ],
    ["within rounding of its storage", { stock_max: [["dough", 5 - 1e-7]] }, mix(0, 5)],
    ["that does nothing", { demand: [["flour", 50]], stock_max: [["flour", 50]] }],
  ])("a schedule passes %s", (_, changes, ...batches) => {
    expect(faults(changes, ...batches)).toEqual([]);
  });

  test.each([
    ["mix on oven at 0 is not an assignment", {}, { ...mix(0), unit: 1 }],
    ["has a size", {}, mix(0, 10 * OVER)],
    ["has a size", { batch_min: bothTasks(4, 0) }, mix(0, 4 * UNDER)],
    ["has a size", {}, mix(0, NaN)],
    ["too short|duration", {}, mix(0, 10, UNDER)],
    ["never ends|duration", { horizon: undefined }, mix(0, 10, Infinity)],
    ["before the unit is free", {}, mix(-1)],
    ["before the unit is free", {}, mix(0), bake(2, 5), bake(1, 5)],
    ["after the horizon", {}, mix(7)],
    ["stock of dough is -", {}, mix(0), bake(0)],
    ["stock of dough is -", {}, mix(0, 5), bake(1, 5 * OVER)],
    ["stock of dough", { stock_max: [["dough", 10 * UNDER]] }, mix(0), bake(2)],
    ["stock of flour .* at 0", { stock_max: [["flour", 49]] }, mix(1)],
    ["bread ends", { demand: [["bread", 10 * OVER]] }, mix(0), bake(1)],
    ["bread ends", { demand: [["bread", 1e-12]] }],
    // A large batch does not excuse a small one, nor a small demand.
    ["stock of dough is -", {}, mix(0), bake(1), bake(3, 1e-8)],
    ["dough ends", { demand: [["dough", 1e-8]] }, mix(0), bake(1)],
  ])("%s is found with %j", (fault, changes, ...batches) => {
    expect(faults(changes, ...batches)).toEqual([expect.stringMatching(fault)]);
  });

  test("a tiny batch beside a large one may be off by the rounding of the large", () => {
    expect(faults({}, mix(0), mix(1, 1e-10), bake(2, 10 + 1e-10 + 1e-12))).toEqual([]);
  });
});

test("in discrete time, a batch cannot wait in its unit", () => {
  expect(replay(plantOf({}), [mix(0, 10, 2)]).faults).toEqual([expect.stringMatching("duration")]);
});

describe.each([{}, { points: 6 }])("what plants add, with %j", (kind) => {
  const STEAM = {
    RESOURCES: ["steam"],
    resource_use: [
      ["mix", "steam", 2],
      ["bake", "steam", 3],
    ],
  };
  const two = [mix(0), mix(1), bake(1)];
  test.each([
    [
      "no time for the changeover",
      (time) => ({ changeover: [["mixer", "mix", "mix", time]] }),
      0.5,
      0.51,
      [mix(0), mix(1.5)],
    ],
    [
      "use of steam is 5 at 1",
      (most) => ({ ...STEAM, resource_max: { steam: most } }),
      5,
      4.99,
      two,
    ],
    [
      "stock of bread is -",
      (time) => ({ DATES: [time], due: [["bread", time, 10]] }),
      3,
      2.99,
      two,
    ],
    [
      "stock of dough is -",
      (time) => ({ DATES: [time], delivery: [["dough", time, 10]] }),
      1,
      1.01,
      [bake(1)],
    ],
    ["stock of dough is 10", (is) => ({ zero_wait: { dough: is } }), 0, 1, two],
  ])("%s", (fault, changes, passing, failing, batches) => {
    const faults = (value) => replay(plantOf({ ...kind, ...changes(value) }), batches).faults;
    expect([faults(passing), faults(failing)]).toEqual([[], [expect.stringMatching(fault)]]);
  });
});

test("a material that cannot wait does not wait in its unit either", () => {
  const plant = plantOf({ points: 6, zero_wait: { dough: 1 } });
  expect(replay(plant, [mix(0, 10, 2), bake(2)]).faults).toEqual([
    expect.stringMatching("cannot wait"),
  ]);
});

test("in discrete time, long batches do not excuse an overrun of one slot", () => {
  const plant = plantOf({ duration: bothTasks(1e7, 1), horizon: 1e7 - 1 });
  expect(replay(plant, [mix(0, 10, 1e7)]).faults).toHaveLength(1);
});

test("an output may leave early", () => {
  const plant = (early) =>
    plantOf({ duration: bothTasks(3, 2), released_early: [["mix", "dough", early]] });
  const count = (early) => replay(plant(early), [mix(0, 10, 3), bake(1)]).faults.length;
  expect([1, 2].map(count)).toEqual([1, 0]);
});

describe("in continuous time", () => {
  const count = (changes, ...batches) =>
    replay(plantOf({ points: 6, ...changes }), batches).faults.length;

  test("a batch takes longer the larger it is, and may wait in its unit", () => {
    const slow = { duration_per_amount: bothTasks(0.1, 0) };
    const ends = [2 * UNDER, 2 - 1e-7, 3];
    expect(ends.map((end) => count(slow, mix(0.5, 10, 0.5 + end)))).toEqual([1, 0, 0]);
  });

  test("an empty batch may take no time on a unit of no size", () => {
    expect(count({ duration: bothTasks(0, 2), batch_max: bothTasks(0, 10) }, mix(0, 0, 0))).toBe(0);
  });

  test("the horizon holds to within rounding", () => {
    expect([6 + 1e-7, 6 + 1e-5].map((start) => count({}, mix(start)))).toEqual([0, 1]);
  });

  test("a late start excuses rounding, but not a short batch or an overlap", () => {
    const [late, long] = [1e9, { horizon: 2e9, stock_max: [["dough", 0]] }];
    expect(count(long, mix(late, 10, late + 1 - 1e-5), bake(late + 1))).toBe(0);
    expect(count({ horizon: 2e9 }, mix(late), mix(late + 1 - 1e-5))).toBe(0);
    expect(count({ horizon: 2e9 }, mix(late, 10, late + 0.9))).toBe(1);
    expect(count({ horizon: 2e9 }, mix(late), mix(late + 0.9))).toBe(1);
    expect(count(long, mix(late), bake(late + 0.9))).toBe(1);
  });

  test("a batch that takes no time may start with the next, and a long one keeps its unit throughout", () => {
    const instant = { duration: bothTasks(0, 2) };
    expect(count(instant, mix(1, 10, 2), mix(1, 10, 1))).toBe(0);
    expect(count({}, mix(0, 1, 6), mix(1, 1), mix(3, 1))).toBe(2);
  });
});

test("the makespan, the profit and the stocks are those worked out by hand", () => {
  const plant = plantOf({
    value: [
      ["bread", 3],
      ["flour", -1],
    ],
  });
  const levels = (...rows) => rows.map(([time, level]) => ({ time, level }));
  expect(replay(plant, [bake(2, 4), mix(0)])).toEqual({
    makespan: 4,
    profit: 3 * 4 - 40,
    turnover: 3 * 4 + 50 + 10,
    faults: [],
    uses: [],
    stocks: [levels([0, 40]), levels([0, 0], [1, 10], [2, 6]), levels([0, 0], [4, 4])],
  });
});
