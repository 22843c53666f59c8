import { describe, expect, test } from "vitest";
import { checkFlows } from "../../src/pooling/network/check-flows.js";
import { mapFlows } from "../../src/pooling/network/network.js";
import { HAVERLY, inUnits, networkOf } from "./networks.js";

/** The tank holds 40 at 1.5. Regular gets 10 of that and 10 of medium, so 1.75; premium gets 30 at 1.5. */
const FLOWS = { feed: [10, 30], draw: [10, 30], bypass: [10, 0], link: [] };
const [UNDER, OVER] = [1 - 1e-5, 1 + 1e-5];
const limit = (output, level) => [[output, "sulphur", level]];

describe.each([{}, { flow: 1e-9, quality: 1e-9 }, { flow: 1e9, quality: 1e9 }, { offset: 1e6 }])(
  "in units %j",
  (units) => {
    const faults = (changes, flows = {}) =>
      checkFlows(
        networkOf(inUnits({ ...HAVERLY, ...changes }, units)),
        mapFlows({ ...FLOWS, ...flows }, (flow) => flow * (units.flow ?? 1)),
      ).faults;

    test.each([
      ["feed from sour", (x) => ({ feed_max: [["sour", "tank", 10 / x]] })],
      ["draw from tank to premium", (x) => ({ draw_max: [["tank", "premium", 30 / x]] })],
      ["bypass from medium to regular", (x) => ({ bypass_max: [["medium", "regular", 10 / x]] })],
      ["the use of sweet", (x) => ({ supply_max: { sweet: 30 / x } })],
      ["the use of medium", (x) => ({ supply_min: { medium: 10 * x } })],
      ["the flow into tank", (x) => ({ pool_capacity: { tank: 40 / x } })],
      ["the amount of regular", (x) => ({ demand_max: { regular: 20 / x } })],
      ["the amount of premium", (x) => ({ demand_min: { premium: 30 * x } })],
      ["the sulphur in premium", (x) => ({ quality_max: limit("premium", 1.5 / x) })],
      ["the sulphur in regular", (x) => ({ quality_min: limit("regular", 1.75 * x) })],
    ])("%s may reach its limit, but not pass it", (what, tightened) => {
      expect(faults(tightened(1 + 1e-8))).toEqual([]);
      expect(faults(tightened(OVER))).toEqual([expect.stringContaining(what)]);
    });

    test.each([
      ["bypass from medium to premium", { bypass: [10, -1e-9] }],
      ["the flow out of tank", { draw: [10, 30 * OVER] }],
      ["the flow out of tank", { draw: [10, 30 * UNDER] }],
      ["the flow out of tank", { feed: [0, 0], draw: [1e-12, 0] }],
      ["the flow out of tank", { draw: [0, 0] }],
      ["draw from tank to regular", { draw: [NaN, 30] }],
      ["the sulphur in premium", { feed: [0, 10], draw: [10, 0], bypass: [10, 1e-12] }],
    ])("%s is at fault in %j", (what, flows) => {
      expect(faults({}, flows)).toContainEqual(expect.stringContaining(what));
    });

    test("an input just at a limit may carry a trace of another, but no more", () => {
      const traced = (trace) =>
        faults(
          { quality_max: limit("regular", 2) },
          { feed: [trace, 0], draw: [trace, 0], bypass: [50, 0] },
        );
      expect(traced(1e-5)).toEqual([]);
      expect(traced(1e-3)).toHaveLength(1);
    });
  },
);

test("an input that is far from a limit excuses nothing unless it is used", () => {
  const quality = [...HAVERLY.quality.slice(0, 2), ["medium", "sulphur", 1e9]];
  const flows = { feed: [10 * OVER, 30], draw: [0, 30 + 10 * OVER], bypass: [0, 0] };
  expect(checkFlows(networkOf({ ...HAVERLY, quality }), flows).faults).toHaveLength(1);
});

test("a blend's error is relative to its ingredients' distance from the limit", () => {
  const quality = [...HAVERLY.quality.slice(0, 2), ["medium", "sulphur", 1.501]];
  const flows = { feed: [20, 20], draw: [0, 40], bypass: [0, 0] };
  // 20 · 1.5 − 20 · 0.5 over 20 · 1.5 + 20 · 0.5.
  expect(checkFlows(networkOf({ ...HAVERLY, quality }), flows).violation).toBeCloseTo(0.5, 12);
});

test("the cost, the turnover and the mixtures are those worked out by hand", () => {
  const network = networkOf({ ...HAVERLY, draw_cost: [["tank", "premium", 2]] });
  const [paid, earned] = [60 + 480 + 100 + 60, 180 + 450];
  const mixture = (amount, level) => ({ amount, doubts: [0], levels: [expect.closeTo(level, 12)] });
  expect(checkFlows(network, FLOWS)).toEqual({
    cost: paid - earned,
    turnover: paid + earned,
    violation: 0,
    faults: [],
    used: [10, 30, 10],
    pools: [mixture(40, 1.5)],
    outputs: [mixture(20, 1.75), mixture(30, 1.5)],
  });
  const idle = mapFlows(FLOWS, () => 0);
  expect(checkFlows(network, idle)).toMatchObject({ faults: [], pools: [mixture(0, 0)] });
});

describe("outside the standard problem", () => {
  const linked = {
    ...HAVERLY,
    POOLS: ["tank", "day"],
    LINKS: [
      ["tank", "day"],
      ["day", "tank"],
    ],
    DRAWS: [
      ["tank", "regular"],
      ["day", "premium"],
    ],
  };
  const flows = { ...FLOWS, link: [35, 5] };
  const check = (changes, others = {}) =>
    checkFlows(networkOf({ ...linked, ...changes }), { ...flows, ...others });

  test("a quality is followed round a cycle", () => {
    expect(check({}).faults).toEqual([]);
    expect(check({ quality_max: limit("premium", 1.499) }).faults).toEqual([
      expect.stringContaining("premium"),
    ]);
  });

  test("a link counts in balances and capacities", () => {
    expect(check({}, { link: [35, 0] }).faults).not.toEqual([]);
    expect(check({ link_max: [["tank", "day", 34]] }).faults).toHaveLength(1);
    expect(check({ pool_capacity: { tank: 44 } }).faults).toHaveLength(1);
  });

  test("only what is used is charged", () => {
    const charges = {
      pool_fixed_cost: { day: 1 },
      link_fixed_cost: [["day", "tank", 10]],
      bypass_fixed_cost: [
        ["medium", "regular", 100],
        ["medium", "premium", 1000],
      ],
    };
    expect(check(charges).cost - check({}).cost).toBeCloseTo(111, 9);
  });

  // Premium is a quarter sour and three quarters sweet, so these can add 0.1 and 0.075.
  test.each([
    [1, 1.6],
    [1.5, 1.6375],
    [9, 1.675],
  ])("a budget of %d makes the level %d", (uncertainty_budget, level) => {
    const doubts = {
      uncertainty_budget,
      quality_deviation: [...limit("sour", 0.4), ...limit("sweet", 0.1)],
    };
    expect(check({ ...doubts, quality_max: limit("premium", level) }).faults).toEqual([]);
    expect(check({ ...doubts, quality_max: limit("premium", level * UNDER) }).faults).toHaveLength(
      1,
    );
  });
});
