import { MATCHES_METHODS, readLoads, solveMatches } from "@psec/domains";
import fc from "fast-check";
import { expect, test } from "vitest";
import { library } from "../../../../test/support/command.js";
import { context, viewOf } from "../../../../test/support/domains.js";
import { checkNetwork } from "../../src/heat/check-network.js";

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

test("the checker refuses heat that flows uphill, or goes missing", () => {
  const loads = { hot: ["h"], cold: ["c"], intervals: 2, supply: [[1, 1]], demand: [[1, 1]] };
  const faults = (...routes) =>
    checkNetwork(
      loads,
      routes.map(([from, to]) => ({ hot: 0, cold: 0, from, to, amount: 1 })),
    ).faults;
  expect(faults([0, 0], [1, 1])).toEqual([]);
  expect(faults([0, 1], [1, 0])).not.toEqual([]);
  expect(faults([0, 0])).not.toEqual([]);
});
