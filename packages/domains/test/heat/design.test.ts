import { checkDesign, exchangersOf, readSite, readStreams, solveDesign } from "@psec/domains";
import { describe, expect, test } from "vitest";
import { library } from "../../../../test/support/command.js";
import { context, viewOf } from "../../../../test/support/domains.js";
import { dataOf } from "./streams.js";

function siteOf(values) {
  const view = viewOf("heat/design.pse", values);
  return readSite(view, readStreams(view), false).site;
}

const PAIR = {
  ...dataOf({
    ...{ HOT: { h: [150, 50, 2] }, COLD: { c: [60, 130, 2] } },
    ...{ HOT_UTILITIES: { steam: [200, 200, 100] }, COLD_UTILITIES: { water: [20, 50, 10] } },
  }),
  ...{ film: { h: 2, c: 2, steam: 2, water: 2 }, fixed_cost: 1000, area_cost: 50 },
};

describe("the checker", () => {
  const site = siteOf(PAIR);
  // 140 move across 20 degrees, and 60 across 30.
  const network = exchangersOf(site, [
    { hot: 0, cold: 1, stage: 1, load: 140 },
    { hot: 0, cold: 3, stage: 2, load: 60 },
  ]);
  const changed = (changes) => network.with(0, { ...network[0], ...changes });

  test("passes a network, with the costs worked out by hand", () => {
    expect(checkDesign(site, network)).toEqual({
      faults: [],
      utilityCost: 600,
      exchangerCost: expect.closeTo(2000 + 50 * (7 + 2), 9),
    });
  });

  test.each([
    ["too little area", site, changed({ area: 6.999 })],
    ["closer than dt_min", { ...site, approach: 20.01 }, network],
    ["is forbidden", { ...site, forbidden: [[0, 1]] }, network],
    ["h moves 140 of its 200", site, network.slice(0, 1)],
    ["temperatures that its loads do not give", site, changed({ hotOut: 81 })],
    ["does not join a hot and a cold side", site, changed({ hot: 1, cold: 0 })],
    [
      "water does not go from its inlet to its outlet",
      site,
      network.with(1, { ...network[1], coldOut: 40 }),
    ],
    ["cannot have a load", site, changed({ load: NaN })],
  ])("finds: %s", (fault, own, exchangers) => {
    expect(checkDesign(own, exchangers).faults).toContainEqual(expect.stringContaining(fault));
  });
});

test.each([1, 1e-6, 1e6])(
  "annealing alone comes within 0.1% of Yee and Grossmann's 154,997, with heat in units of %d",
  async (unit) => {
    const site = siteOf(library("heat/yee-grossmann.json"));
    const all = site.all.map((one) => ({
      ...one,
      duty: one.duty * unit,
      heatCapacityFlow: one.heatCapacityFlow * unit,
      cost: one.cost && one.cost / unit,
    }));
    const { objective } = await solveDesign(
      await context(),
      { ...site, all, films: site.films.map((film) => film * unit) },
      false,
    );
    expect(Math.abs(objective / 154_997 - 1)).toBeLessThan(1e-3);
  },
);

test("a forbidden match is left to the utilities", async () => {
  const { solution, status } = await solveDesign(
    await context(),
    siteOf({ ...PAIR, FORBIDDEN: [["h", "c"]] }),
  );
  expect([status, solution.map(({ hot, cold, load }) => [hot, cold, Math.round(load)])]).toEqual([
    "optimal",
    [
      [2, 1, 140],
      [0, 3, 200],
    ],
  ]);
});
