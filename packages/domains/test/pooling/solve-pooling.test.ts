import { POOLING_METHODS, solvePooling } from "@psec/domains";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  context,
  contextWithResults,
  interruptedAnswers,
  misledContext,
} from "../../../../test/support/domains.js";
import { checkFlows } from "../../src/pooling/network/check-flows.js";
import { denseNetwork, HAVERLY, inUnits, networkOf } from "./networks.js";

const solve = async (values, method, given = context()) =>
  solvePooling(await given, networkOf(values), method, 2);
const near = (value) => expect.closeTo(value, 3 - Math.log10(Math.abs(value) * 1e-1));
const sulphur = (levels) => Object.entries(levels).map(([node, level]) => [node, "sulphur", level]);
const UNLIMITED = { ...HAVERLY, supply_max: {}, pool_capacity: {} };
const ONE_POOL = { ...UNLIMITED, BYPASSES: [] };
/** The tank cannot be both sweet for premium and sour for regular, though the PQ relaxation lets it. */
const TORN = {
  ...ONE_POOL,
  demand_min: { regular: 10, premium: 10 },
  quality_min: sulphur({ regular: 2 }),
};

/** A tank at 1.5 costs 13.5, and earns 50 and 300 from its two outputs. The flare only loses. */
const FLARED = {
  ...ONE_POOL,
  OUTPUTS: ["flare", ...HAVERLY.OUTPUTS],
  DRAWS: [["tank", "flare"], ...HAVERLY.DRAWS],
  price: { regular: 14, premium: 15 },
  quality_max: sulphur({ regular: 1.5, premium: 1.5 }),
};

describe.each([
  { flow: 1 / 200, quality: 1e-6 },
  { flow: 1e-9, price: 1e-9, quality: 1e9 },
  { flow: 1e9, price: 1e9, quality: 1e-9 },
  { flow: 1e9, price: 1e-9, offset: 1e6 },
])("Haverly in units %j", (units) => {
  const unit = units.flow * (units.price ?? 1);

  test.each(["best", "exact"])("%s proves -400", async (method) => {
    const answer = await solve(inUnits(HAVERLY, units), method);
    expect(answer).toMatchObject({ status: "optimal", proof: "checked" });
    expect(answer.guarantee).toBe("optimal, as the bound proves");
    expect([answer.objective / unit, answer.bound / unit]).toEqual([near(-400), near(-400)]);
  });

  test.each(["single-output", "discretize"])("%s has the PQ bound of -500", async (method) => {
    const { status, objective, bound, guarantee } = await solve(inUnits(HAVERLY, units), method);
    expect([status, objective / unit, bound / unit]).toEqual(["feasible", near(-400), near(-500)]);
    expect(guarantee).toMatch("at least 1/2");
  });
});

describe.each(POOLING_METHODS)("%s", (method) => {
  const isExact = method === "best" || method === "exact";

  test.each([
    ["no capacities", UNLIMITED, -400],
    ["an output that only loses", FLARED, -350],
    // All 300 of sweet go to premium, with as much medium.
    [
      "an output that only its quality limits",
      { ...UNLIMITED, supply_max: { sweet: 300, medium: 300 }, demand_max: { regular: 100 } },
      -1200,
    ],
    // Alone, regular breaks even. Beside premium it needs 10 of medium, at a loss of 2.
    [
      "a required output that earns nothing",
      { ...HAVERLY, price: { regular: 8, premium: 15 }, demand_min: { regular: 10 } },
      -380,
    ],
    [
      "wide capacities",
      { ...UNLIMITED, supply_max: { sour: 1e9 }, pool_capacity: { tank: 1e9 } },
      -400,
    ],
    [
      "a draw that only its cost limits",
      { ...UNLIMITED, price: { regular: 5, premium: 15 }, demand_max: { premium: 200 } },
      -400,
    ],
    [
      "an idle input at 1e15",
      {
        ...HAVERLY,
        INPUTS: [...HAVERLY.INPUTS, "gold"],
        FEEDS: [...HAVERLY.FEEDS, ["gold", "tank"]],
        cost: { ...HAVERLY.cost, gold: 1e15 },
        quality: [...HAVERLY.quality, ["gold", "sulphur", 0]],
      },
      -400,
    ],
    // Premium's 1e-7 needs a sweet tank, so regular's 100 can earn nothing.
    [
      "a tiny order that rules out a large one",
      { ...UNLIMITED, demand_min: { premium: 1e-7 }, demand_max: { regular: 100, premium: 1e-7 } },
      -2e-7,
    ],
  ])("makes no false claim with %s", async (_, values, optimum) => {
    const { status, objective, bound, solution } = await solve(values, method);
    expect(checkFlows(networkOf(values), solution)).toMatchObject({ cost: objective, faults: [] });
    const slack = 1e-5 * Math.abs(optimum);
    expect(objective).toBeGreaterThanOrEqual(optimum - slack);
    expect(bound ?? -Infinity).toBeLessThanOrEqual(optimum + slack);
    if (isExact && optimum < -1) expect([status, objective]).toEqual(["optimal", near(optimum)]);
  });

  test.each([
    [
      "a bypass",
      { INPUTS: ["a"], POOLS: [], OUTPUTS: ["x"], BYPASSES: [["a", "x"]], price: { x: 2 } },
    ],
    ["a pool", { ...UNLIMITED, demand_max: { regular: 100 } }],
    [
      "a pool that another output needs",
      {
        ...ONE_POOL,
        demand_max: { regular: 100 },
        demand_min: { regular: 50 },
        quality_min: sulphur({ regular: 1.25 }),
      },
    ],
    [
      "a pool that the cheapest blend fills otherwise",
      {
        ...UNLIMITED,
        BYPASSES: [["sour", "regular"]],
        supply_min: { sour: 5 },
        demand_max: { regular: 100 },
        demand_min: { regular: 50 },
        quality_min: sulphur({ regular: 2.4 }),
      },
    ],
  ])("tells a network that is unbounded through %s", async (_, values) => {
    const answer = await solve(values, method);
    expect(answer).toMatchObject({ status: "unbounded", proof: "checked", guarantee: "proved" });
    expect(answer.solution).toBeUndefined();
  });

  test("a ray that a minimum shuts out is not called unbounded", async () => {
    const values = { ...TORN, demand_min: { regular: 10 }, demand_max: { regular: 100 } };
    const { status, bound, reason } = await solve(values, method);
    expect([status, bound]).toEqual(["feasible", undefined]);
    expect(reason).toMatch("without limit");
  });

  test("a flow that only breaks even is no ray", async () => {
    const values = {
      ...UNLIMITED,
      price: { regular: 8, premium: 15 },
      demand_max: { premium: 200 },
    };
    expect((await solve(values, method)).objective).toEqual(near(-400));
  });

  test.each([
    ["its supplies", { ...HAVERLY, supply_max: { sweet: 1 }, demand_min: { premium: 10 } }],
    ["its one pool", TORN],
    ["its one pool, without capacities", { ...TORN, demand_max: {} }],
    ["an input that must be used", { ...ONE_POOL, supply_min: { sour: 200 } }],
  ])("tells a network that is infeasible by %s", async (_, values) => {
    expect(await solve(values, method)).toMatchObject({ status: "infeasible", proof: "checked" });
  });

  test("flows that need much dilution are not called infeasible", async () => {
    const values = {
      ...ONE_POOL,
      price: {},
      demand_max: {},
      supply_min: { sour: 1 },
      quality_max: sulphur({ regular: 1.0001, premium: 1.0001 }),
    };
    const { status, objective = 319990 } = await solve(values, method);
    // 19,999 of sweet at 16 dilute the 1 of sour at 6.
    expect([status === "infeasible", objective]).toEqual([false, near(319990)]);
  });

  test("flows that a wrong model gives are refused", async () => {
    const lax = misledContext(() => ({ quality_max: [] }));
    const { solution, status, guarantee } = await solve(HAVERLY, method, withFewSteps(lax));
    expect(guarantee).toBe("none beyond the bound");
    expect(checkFlows(networkOf(HAVERLY), solution).faults).toEqual([]);
    expect(status).toBe("feasible");
  });

  test("nothing is claimed without a proof", async () => {
    const unproved = contextWithResults((result) => ({
      ...result,
      status: result.point ? "feasible" : "unknown",
      bound: undefined,
      proof: undefined,
      duals: undefined,
      reason: "no proof",
    }));
    expect(await solve(HAVERLY, method, withFewSteps(unproved))).toMatchObject({
      status: "feasible",
      objective: near(-400),
      guarantee: "none beyond the bound",
      reason: "no proof",
    });
    // The bypass takes it out of the special cases, which check their own LPs.
    const torn = { ...TORN, BYPASSES: [["sour", "premium"]] };
    expect((await solve(torn, method, withFewSteps(unproved))).status).toBe("unknown");
  });

  test("an interruption at any step leaves a true answer", async () => {
    const answers = await interruptedAnswers((stopped) => solve(HAVERLY, method, stopped));
    expect(answers[0]).toMatchObject({
      status: "feasible",
      objective: 0,
      guarantee: "none beyond the bound",
      reason: "the search was interrupted",
    });
    for (const { objective, bound = -Infinity, guarantee } of answers) {
      expect([objective >= -400.001, bound <= -399.999]).toEqual([true, true]);
      if (guarantee.includes("1/2")) expect(objective).toBeLessThanOrEqual(-250);
    }
  });
});

/** Ends a local search that could never close its gap. */
async function withFewSteps(given) {
  let steps = 200;
  return { ...(await given), mayContinue: async () => steps-- > 0 };
}

test("an output is dropped only on a checked bound", async () => {
  let calls = 0;
  // The LP of premium, the second output, is said to earn nothing.
  const lying = contextWithResults((result) => {
    if (++calls !== 2) return result;
    const point = { ...result.point, values: result.point.values.map(() => 0), objective: 0 };
    return { status: "optimal", point, bound: 0, proof: "solver" };
  });
  expect((await solve(HAVERLY, "best", lying)).objective).toEqual(near(-400));
});

test("what a dropped output may still earn stays in the bound", async () => {
  let calls = 0;
  const vague = contextWithResults((result) => {
    if (++calls !== 1) return result;
    const point = { ...result.point, values: result.point.values.map(() => 0), objective: 0 };
    return { ...result, point, nearZero: Infinity };
  });
  // Regular alone earns 100, and premium 400.
  expect(await solve(HAVERLY, "single-output", vague)).toMatchObject({
    status: "feasible",
    bound: near(-500),
  });
});

test("draws are limited only on a checked bound", async () => {
  const lying = contextWithResults((result, { objective }) =>
    objective.sense === "maximize" ? { status: "unknown", bound: 0, proof: "solver" } : result,
  );
  expect(await solve(FLARED, "exact", lying)).toMatchObject({
    status: "optimal",
    objective: near(-350),
  });
});

test("the gap that is allowed around 0 is in the user's units", async () => {
  const pointless = contextWithResults(({ bound, proof }) => ({
    status: "unknown",
    bound,
    proof,
    nearZero: 1e-6,
  }));
  const tiny = inUnits(HAVERLY, { flow: 1e-9, price: 1e-9 });
  expect(await solve(tiny, "single-output", pointless)).toMatchObject({
    status: "feasible",
    objective: 0,
  });
});

test("an output that earns nothing is left out of the size, unless something is required", async () => {
  const values = { ...HAVERLY, price: { regular: 1, premium: 15 } };
  const products = async (changes) =>
    (await solve({ ...values, ...changes }, "best")).size.products;
  expect([await products({}), await products({ demand_min: { premium: 1 } })]).toEqual([2, 4]);
});

test("the 1/n guarantee is not given beside a minimum", async () => {
  const { guarantee } = await solve({ ...HAVERLY, demand_min: { premium: 1 } }, "single-output");
  expect(guarantee).toMatch(/^none, .* premium has one/);
});

test("a special case is solved by one LP", async () => {
  // Sour alone earns 3 on 100 and 9 on 200.
  expect(await solve({ ...UNLIMITED, quality_max: [] }, "best")).toMatchObject({
    objective: near(-2100),
    guarantee: expect.stringMatching("one LP.*no quality limits"),
  });
});

test("both roundings earn at least 1/n of the optimum, and best reaches it", async () => {
  const numbers = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 30, maxLength: 30 });
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 2, max: 3 }), numbers, async (outputs, drawn) => {
      let next = 0;
      const instance = denseNetwork([3, 2, outputs, 2], undefined, () => drawn[next++]);
      const by = async (method) => solvePooling(await context(), instance, method, 2);
      const exact = await by("exact");
      expect(exact.status).toBe("optimal");
      for (const method of ["single-output", "discretize"]) {
        const { objective, bound } = await by(method);
        expect(objective).toBeLessThanOrEqual(bound / outputs + 1e-6);
        expect(objective).toBeGreaterThanOrEqual(exact.objective - 1e-3);
        expect(bound).toBeLessThanOrEqual(exact.objective + 1e-6);
      }
      expect((await by("best")).objective).toBeCloseTo(exact.objective, 2);
    }),
    { seed: 6, numRuns: 15 },
  );
});
