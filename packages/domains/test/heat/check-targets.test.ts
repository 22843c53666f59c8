import { describe, expect, test } from "vitest";
import { checkTargets } from "../../src/heat/check-targets.js";
import { FOUR_STREAMS, streamsOf, UNITS } from "./streams.js";

describe.each(UNITS)("in units %j", (units) => {
  const faults = (sets, duties) => {
    const streams = streamsOf({ ...FOUR_STREAMS, ...sets }, units);
    const heat = (units.degree ?? 1) * (units.flow ?? 1);
    return checkTargets(
      streams,
      streams.all.map(({ name }) => duties[name] * heat),
    );
  };
  const UPWARD = expect.stringMatching("upward past the inlet of c2");
  const UNBALANCED = "the heat given and taken differ";

  test("the targets pass, and so does more of both", () => {
    expect(faults({}, { steam: 20, water: 60 })).toEqual([]);
    expect(faults({}, { steam: 1e9 / 7 + 20, water: 1e9 / 7 + 60 })).toEqual([]);
  });

  test("less of both sends heat up through the pinch", () => {
    expect(faults({}, { steam: 20 - 1e-5, water: 60 - 1e-5 })).toEqual([UPWARD]);
  });

  test("a utility at a remote temperature excuses nothing", () => {
    const sets = { HOT_UTILITIES: { steam: [1e12, 1e12, 10] } };
    expect(faults(sets, { steam: 19.9, water: 59.9 })).toEqual([UPWARD]);
  });

  test("a stream whose range is small beside dt_min passes", () => {
    const sets = { HOT: {}, COLD: { c: [0, 1e-3, 1] }, HOT_UTILITIES: { steam: [10.001, 10, 1] } };
    expect(faults(sets, { steam: 1e-3, water: 0 })).toEqual([]);
  });

  test("a cold utility cannot take heat from below its inlet, however much moves there", () => {
    const sets = {
      HOT: { big: [50, 40, 1e13] },
      COLD: { sink: [30, 40, 1e13] },
      HOT_UTILITIES: { steam: [45, 45, 1] },
      COLD_UTILITIES: { water: [100, 100, 1] },
    };
    expect(faults(sets, { steam: 1, water: 1 })).toContainEqual(expect.stringMatching("water"));
  });

  test("more of one alone does not balance", () => {
    expect(faults({}, { steam: 20 + 1e-5, water: 60 })).toContain(UNBALANCED);
    expect(faults({}, { steam: 20, water: 60 + 1e-5 })).toContain(UNBALANCED);
  });

  test.each([-1, NaN, Infinity])("a load of %d is refused", (load) => {
    const sets = { HOT_UTILITIES: { steam: [200, 200, 1], oil: [200, 200, 1] } };
    expect(faults(sets, { steam: 21, oil: load, water: 60 })).toContainEqual(
      expect.stringMatching("oil cannot have a load"),
    );
  });

  test("a utility serves from its inlet, and no further", () => {
    const alone = (sets, duties) =>
      faults({ HOT: {}, COLD: {}, HOT_UTILITIES: {}, COLD_UTILITIES: {}, ...sets }, duties).length;
    const heated = (inlet) =>
      alone({ COLD: { c: [50, 100, 1] }, HOT_UTILITIES: { oil: [inlet, 20, 1] } }, { oil: 50 });
    const cooled = (inlet) =>
      alone({ HOT: { h: [100, 50, 1] }, COLD_UTILITIES: { air: [inlet, 95, 1] } }, { air: 50 });
    expect([heated(110), heated(109.99), cooled(40), cooled(40.01)]).toEqual([0, 1, 0, 1]);
  });

  test.each([
    [
      "cold",
      { HOT: { big: [50, 40, 1e13] }, COLD: { sink: [30, 40, 1e13], small: [150, 160, 1] } },
    ],
    [
      "hot",
      { HOT: { big: [150, 140, 1e13], small: [50, 40, 1] }, COLD: { sink: [130, 140, 1e13] } },
    ],
  ])("large streams do not excuse the loss of a small %s one", (side, sets) => {
    const served = side === "cold" ? { steam: 10, water: 0 } : { steam: 0, water: 10 };
    expect(faults(sets, served)).toEqual([]);
    expect(faults(sets, { steam: 0, water: 0 })).not.toEqual([]);
  });
});

test("a large stream that starts where a small one does is no excuse for it", () => {
  const sets = {
    HOT: { big: [160, 150, 1e13] },
    COLD: { sink: [140, 150, 1e13], small: [150, 160, 1] },
  };
  expect(checkTargets(streamsOf(sets), [])).not.toEqual([]);
});
