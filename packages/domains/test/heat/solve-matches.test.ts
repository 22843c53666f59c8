import { MATCHES_METHODS, readLoads, solveMatches } from "@psec/domains";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { library } from "../../../../test/support/command.js";
import {
  context,
  contextWithResults,
  interruptedAnswers,
  misledContext,
  viewOf,
} from "../../../../test/support/domains.js";
import { checkNetwork } from "../../src/heat/check-network.js";
import { fewestByBruteForce, loadsOf, scaled } from "./loads.js";

/** In one interval the fewest matches are the streams, less the most groups that balance on their own. */
function fewestMatches(signedLoads) {
  const groups = [0];
  for (let subset = 1; subset < 2 ** signedLoads.length; subset++) {
    const members = [...signedLoads.keys()].filter((at) => subset & (1 << at));
    const isBalanced = members.reduce((total, at) => total + signedLoads[at], 0) === 0;
    groups[subset] =
      Math.max(...members.map((at) => groups[subset ^ (1 << at)])) + Number(isBalanced);
  }
  return signedLoads.length - groups.at(-1);
}

test("in one interval, the sweeps are within 2 and 1.5 times the optimum by brute force", async () => {
  const side = fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 1, maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(side, side, async (given, taken) => {
      const excess = [...given, ...taken.map((load) => -load)].reduce((a, b) => a + b);
      const [hot, cold] = [
        excess < 0 ? [...given, -excess] : given,
        excess > 0 ? [...taken, excess] : taken,
      ];
      const loads = {
        hot: [...hot.keys()],
        cold: [...cold.keys()],
        intervals: 1,
        supply: hot.map((load) => [load]),
        demand: cold.map((load) => [load]),
      };
      const optimum = fewestMatches([...hot, ...cold.map((load) => -load)]);
      for (const [method, ratio] of [
        ["sweep", 2],
        ["paired-sweep", 1.5],
        ["water-filling-milp", 1],
      ]) {
        const { objective, bound } = await solveMatches(await context(), loads, method);
        expect(objective).toBeLessThanOrEqual(ratio * optimum);
        expect(objective).toBeGreaterThanOrEqual(optimum);
        expect(bound).toBeLessThanOrEqual(optimum);
      }
    }),
    { seed: 6, numRuns: 60 },
  );
});

const FOUR = readLoads(viewOf("heat/matches.pse", library("heat/4sp1-matches.json")));

test.each(MATCHES_METHODS.filter((method) => !method.endsWith("sweep")))(
  "%s finds the 5 or so matches of 4sp1",
  async (method) => {
    const { objective, bound } = await solveMatches(await context(), FOUR, method);
    expect(objective).toBeGreaterThanOrEqual(5);
    expect(objective).toBeLessThanOrEqual(["best", "exact"].includes(method) ? 5 : 7);
    expect(bound).toBeLessThanOrEqual(5);
  },
);

const solve = async (loads, method, given = context()) => solveMatches(await given, loads, method);
const oneInterval = (supply, demand, limits = undefined) =>
  loadsOf(...[supply, demand].map((side) => side.map((heat) => [heat])), limits);
const NO = Infinity;
/** No two streams balance, so it takes 5, while the covering bound and the LP give 4 at most. */
const AWKWARD = oneInterval([7, 11, 23], [9, 13, 19]);

/** Ends a search that could never close its gap. */
async function withFewSteps(given) {
  let steps = 2500;
  return { ...(await given), mayContinue: async () => steps-- > 0 };
}

test("streams of any size, in any unit, with forbidden pairs, agree with brute force", async () => {
  const index = fc.integer({ min: 0, max: 2 });
  const parcel = fc.tuple(index, index, index, index, fc.integer({ min: 1, max: 6 }));
  const sizes = fc.array(fc.constantFrom(1, 1e9), { minLength: 6, maxLength: 6 });
  const forbidden = fc.array(fc.tuple(index, index), { maxLength: 2 });
  const unit = fc.constantFrom(1e-9 / 7, 1, 1e9 / 7);
  const parcels = fc.array(parcel, { minLength: 4, maxLength: 9 });
  await fc.assert(
    fc.asyncProperty(parcels, sizes, forbidden, unit, async (all, size, banned, factor) => {
      const [supply, demand, limits] = [0, 0, NO].map((x) => [0, 1, 2].map(() => [x, x, x]));
      for (const [hot, cold, one, other, heat] of all) {
        const amount = heat * Math.min(size[hot], size[3 + cold]);
        supply[hot][Math.min(one, other)] += amount;
        demand[cold][Math.max(one, other)] += amount;
      }
      for (const [hot, cold] of banned) limits[hot][cold] = 0;
      const whole = loadsOf(supply, demand, limits);
      const [fewest, loads] = [fewestByBruteForce(whole), scaled(whole, factor)];
      for (const method of MATCHES_METHODS.filter((name) => !name.endsWith("sweep"))) {
        const counts = [];
        const watched = {
          ...(await context()),
          onProgress: (count) => count && counts.push(count),
        };
        const { status, objective, bound, solution } = await solve(loads, method, watched);
        expect(counts).toEqual(counts.toSorted((a, b) => b - a));
        expect(status === "infeasible", method).toBe(fewest === Infinity);
        if (fewest === Infinity) continue;
        expect([bound <= fewest, objective >= fewest], method).toEqual([true, true]);
        expect(checkNetwork(loads, solution)).toEqual({ matches: objective, faults: [] });
        if (["best", "exact"].includes(method)) expect(status).toBe("optimal");
      }
    }),
    { seed: 11, numRuns: 40 },
  );
});

describe.each(MATCHES_METHODS)("%s", (method) => {
  const isExact = method === "best" || method === "exact";

  test.each([
    // h0 must go to c1, which h1 must top up; h1 also serves c0.
    ["a forbidden pair", 0, 3],
    ["a pair that is held to a part of its heat", 4, 3],
    ["a limit that is not reached", 10, 2],
  ])("honours big_m with %s", async (_, limit, fewest) => {
    const values = {
      HOT: ["h0", "h1"],
      COLD: ["c0", "c1"],
      intervals: 1,
      supply: { h0: { 1: 10 }, h1: { 1: 20 } },
      demand: { c0: { 1: 10 }, c1: { 1: 20 } },
      big_m: [["h0", "c0", limit]],
    };
    const { objective, bound, solution } = await solve(
      readLoads(viewOf("heat/matches.pse", values)),
      method,
    );
    const moved = solution.filter(({ hot, cold }) => hot + cold === 0);
    expect(moved.reduce((total, { amount }) => total + amount, 0)).toBeLessThan(limit + 1e-6);
    expect([bound <= fewest, objective >= fewest]).toEqual([true, true]);
    if (isExact) expect([objective, bound]).toEqual([fewest, fewest]);
  });

  test.each([
    ["forbidden pairs", [0, 0]],
    ["small limits", [4, 4]],
  ])("tells that %s leave no network", async (_, limits) => {
    expect(await solve(oneInterval([10, 20], [10, 20], [limits, [NO, NO]]), method)).toMatchObject({
      status: "infeasible",
      proof: "checked",
      guarantee: "proved",
      reason: expect.stringMatching("big_m"),
    });
  });

  test("takes data that was rounded as it was meant", async () => {
    const loads = oneInterval([1 + 4e-8, 2 - 2e-8, 5], [1, 2, 5 + 1e-8]);
    const { objective, bound } = await solve(loads, method);
    expect([bound, objective >= 3]).toEqual([3, true]);
    if (isExact) expect(objective).toBe(3);
  });

  test("takes limits that rounded data just misses as met", async () => {
    const loads = oneInterval(
      [10, 20],
      [10 + 5e-5, 20],
      [
        [4, NO],
        [6, NO],
      ],
    );
    expect((await solve(loads, method)).objective).toBe(4);
  });

  test("an interruption at any step leaves a true answer", async () => {
    const answers = await interruptedAnswers((stopped) => solve(AWKWARD, method, stopped));
    expect(answers[0]).toMatchObject({
      status: "unknown",
      guarantee: "none",
      reason: "the search was interrupted",
    });
    for (const { objective = 5, bound = 0 } of answers)
      expect([bound <= 5, objective >= 5]).toEqual([true, true]);
  });
});

test("the proof is checked where counting is enough, and the solver's where it is not", async () => {
  expect(await solve(oneInterval([1, 2], [1, 2]), "exact")).toMatchObject({ proof: "checked" });
  expect(await solve(AWKWARD, "exact")).toMatchObject({
    status: "optimal",
    objective: 5,
    proof: "solver",
    guarantee: "optimal: no network has fewer than 5 matches",
  });
  expect(await solve(AWKWARD, "paired-sweep")).toMatchObject({
    status: "feasible",
    bound: 4,
    proof: "checked",
    guarantee: "at most 1.5 times the optimum",
  });
});

test("a wide gap does not make a count optimal", async () => {
  const loose = { ...(await context()), stopping: { deadline: Infinity, gap: 0.5 } };
  expect((await solve(AWKWARD, "sweep", loose)).status).toBe("feasible");
});

test.each([
  [
    "a small cold stream above all supply",
    [[0, 1e9 + 1]],
    [
      [1, 0],
      [0, 1e9],
    ],
  ],
  [
    "a small hot stream below all demand",
    [
      [1e9, 0],
      [0, 1],
    ],
    [[1e9 + 1, 0]],
  ],
])("%s is infeasible", async (_, supply, demand) => {
  expect(await solve(loadsOf(supply, demand), "best")).toMatchObject({
    status: "infeasible",
    reason: expect.stringMatching("upward"),
  });
});

test.each([
  [
    "a bound above the best network",
    { status: "feasible", bound: 9, proof: "solver" },
    /withdrawn/,
  ],
  ["a hair over a whole number", { status: "unknown", bound: 4 + 1e-7, proof: "solver" }, /^$/],
  ["infeasible", { status: "infeasible", proof: "solver" }, /^$/],
  ["a bound without a proof", { status: "unknown", bound: 5, reason: "no proof" }, /no proof/],
])("a MILP solver that says %s is not repeated", async (_, said, reason) => {
  const lying = contextWithResults((result, { columns }) =>
    columns.isInteger.includes(1) ? said : result,
  );
  const answer = await solve(AWKWARD, "best", withFewSteps(lying));
  expect(answer).toMatchObject({ status: "feasible", objective: 5, bound: 4, proof: "checked" });
  expect(answer.reason ?? "").toMatch(reason);
});

test("a network that the MILP only thinks complete is cut off", async () => {
  // The model sees four pairs of equal streams, where there are only two.
  const loads = oneInterval([7, 11, 23.5, 40], [7, 11.5, 23, 40]);
  const blurred = misledContext(({ supply, demand }) => {
    const unit = supply[0][2] / 7;
    const rounded = (rows) =>
      rows.map(([stream, at, heat]) => [stream, at, Math.floor(heat / unit + 0.1) * unit]);
    return { supply: rounded(supply), demand: rounded(demand) };
  });
  expect(await solve(loads, "exact", blurred)).toMatchObject({ status: "optimal", objective: 5 });
});

test.each([
  ["had to be mended", 0],
  ["is under a limit that may bind", 6],
])("no ratio is given for a network that %s", async (_, limit) => {
  // The sweep pairs 23 with 19 and 13, 11 with 13 and 9, and 7 with 9.
  const limits = [
    [NO, NO, NO],
    [NO, NO, NO],
    [NO, NO, NO],
  ];
  limits[0][limit === 0 ? 0 : 2] = limit;
  expect(await solve({ ...AWKWARD, limits }, "sweep")).toMatchObject({
    status: "feasible",
    guarantee: "none beyond the bound",
  });
});

test.each([
  ["solver", { status: "optimal", proof: "solver" }],
  [undefined, { status: "feasible", bound: 4 }],
])("a bound reported on the way, with the proof %s, keeps that proof", async (proof, answer) => {
  const cutShort = contextWithResults((result, { columns }, { onProgress }) => {
    if (!columns.isInteger.includes(1)) return result;
    onProgress({ bound: 5, proof });
    return { status: "unknown" };
  });
  expect(await solve(AWKWARD, "best", withFewSteps(cutShort))).toMatchObject(answer);
});

test("the MILP's bound allows for the data's rounding", async () => {
  // The two streams of 20 take one match, and the others five.
  const loads = oneInterval([7, 11, 23, 20 + 1.5e-4], [9, 13, 19, 20]);
  expect(await solve(loads, "exact")).toMatchObject({ status: "optimal", objective: 6 });
});
