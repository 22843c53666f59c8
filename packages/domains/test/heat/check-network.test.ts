import { describe, expect, test } from "vitest";
import { checkNetwork } from "../../src/heat/check-network.js";
import { loadsOf, scaled } from "./loads.js";

describe.each([1e-9, 1, 1e9])("in a unit of %d", (unit) => {
  /** @param routes each is a hot stream, its interval, a cold stream, its interval and the heat */
  const check = (loads, ...routes) =>
    checkNetwork(
      scaled(loads, unit),
      routes.map(([hot, from, cold, to, heat]) => ({ hot, from, cold, to, amount: heat * unit })),
    );
  const faults = (...given) => check(...given).faults;
  const TWO = loadsOf([[1, 1]], [[1, 1]]);
  const [TOP, BOTTOM] = [
    [0, 0, 0, 0, 1],
    [0, 1, 0, 1, 1],
  ];

  test("a pair counts once, and heat may fall", () => {
    expect(check(TWO, TOP, BOTTOM)).toEqual({ matches: 1, faults: [] });
    const loads = loadsOf(
      [
        [2, 0],
        [0, 1],
      ],
      [
        [0, 1],
        [0, 2],
      ],
    );
    expect(check(loads, [0, 0, 0, 1, 1], [0, 0, 1, 1, 1], [1, 1, 1, 1, 1])).toEqual({
      matches: 3,
      faults: [],
    });
  });

  test.each([
    [
      "flows upward",
      /h0 cannot give .* from interval 2 to c0 in 1/,
      [0, 0, 0, 1, 1],
      [0, 1, 0, 0, 1],
    ],
    ["is negative", /cannot give -/, [0, 0, 0, 0, 2], [0, 0, 0, 0, -1], BOTTOM],
    ["is nothing", /cannot give 0/, TOP, BOTTOM, [0, 0, 0, 1, 0]],
    ["is no number", /cannot give NaN/, TOP, [0, 1, 0, 1, NaN]],
    ["comes from the wrong interval", /h0 misses/, TOP, [0, 0, 0, 1, 1]],
    ["goes to the wrong interval", /c0 misses/, [0, 0, 0, 1, 1], BOTTOM],
  ])("heat that %s is refused", (_, fault, ...routes) => {
    expect(faults(TWO, ...routes)).toEqual([expect.stringMatching(fault)]);
  });

  test("only the last digits may be missing or extra", () => {
    const count = (error) => faults(TWO, TOP, [0, 1, 0, 1, 1 + error]).length;
    expect([-1e-8, -1e-9, 1e-9, 1e-8].map(count)).toEqual([2, 0, 0, 2]);
  });

  test("a pair keeps to its limit, over all intervals", () => {
    const count = (limit) => faults({ ...TWO, limits: [[limit]] }, TOP, BOTTOM).length;
    expect([0, 1.5, 2 - 1e-8, 2 - 1e-9, Infinity].map(count)).toEqual([1, 1, 1, 0, 0]);
    const loads = loadsOf(
      [[1], [1]],
      [[1], [1]],
      [
        [1, 0],
        [1, 1],
      ],
    );
    expect(faults(loads, TOP, [1, 0, 1, 0, 1], [0, 0, 1, 0, 1e-15])).toEqual([
      expect.stringMatching("h0 gives c1 .* over 0"),
    ]);
  });

  test("a large stream does not excuse the loss of a small one", () => {
    const loads = loadsOf([[1e10 + 1], [0]], [[1e10], [1]]);
    expect(faults(loads, [0, 0, 0, 0, 1e10], [0, 0, 1, 0, 1])).toEqual([]);
    expect(faults(loads, [0, 0, 0, 0, 1e10 + 1e-3], [0, 0, 1, 0, 1])).toEqual([]);
    expect(faults(loads, [0, 0, 0, 0, 1e10 - 1], [0, 0, 1, 0, 1])).toHaveLength(2);
    expect(faults(loads, [0, 0, 0, 0, 1e10], [0, 0, 1, 0, 0.999])).toEqual([
      expect.stringMatching("c1 misses"),
    ]);
  });

  test("a stream without heat does not make the checker stricter", () => {
    expect(faults(loadsOf([[1], [0]], [[1]]), [0, 0, 0, 0, 1 - 1e-10])).toEqual([]);
  });

  test.each([
    ["too much supply", [[1, 1 + 1e-7]], [[1, 1]]],
    ["too much demand", [[1, 1]], [[1, 1 + 1e-7]]],
    ["demand too high up", [[1, 1]], [[1 + 1e-7, 1 - 1e-7]]],
  ])("data with %s excuses errors of that order only", (_, supply, demand) => {
    const count = (error) => faults(loadsOf(supply, demand), TOP, [0, 1, 0, 1, 1 - error]).length;
    expect([0, 1e-6, 1e-5].map(count)).toEqual([0, 0, 2]);
  });

  test("heat that passes down is no imbalance", () => {
    expect(faults(loadsOf([[1, 0]], [[0, 1]]), [0, 0, 0, 1, 1 - 1e-6])).toHaveLength(2);
  });
});
