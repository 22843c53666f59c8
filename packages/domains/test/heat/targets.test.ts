import { findTargets, solveMatches } from "@psec/domains";
import { solveModel } from "@psec/solvers";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { context, interruptedAnswers, misledContext } from "../../../../test/support/domains.js";
import { problemTable } from "../../src/heat/problem-table.js";
import { dataOf, FOUR_STREAMS, streamsOf, UNITS } from "./streams.js";

describe.each(UNITS)("in units %j", (units) => {
  const { degree = 1, offset = 0, flow = 1, price = 1 } = units;
  const tidy = (value) => Number(value.toPrecision(7));
  /** The answer, with its cost, utility loads and pinches in the units of the tables here. */
  async function targets(sets) {
    const streams = streamsOf({ ...FOUR_STREAMS, ...sets }, units);
    const answer = await findTargets(await context(), streams);
    const { duties = [] } = answer.solution ?? {};
    return {
      ...answer,
      cost: tidy(answer.objective / (degree * flow * price)),
      duties: duties
        .filter((_, at) => "cost" in streams.all[at])
        .map((heat) => tidy(heat / (degree * flow))),
      pinches: problemTable(streams).pinches.map(({ hot }) => tidy((hot - offset) / degree)),
    };
  }

  test("four streams have the textbook's targets", async () => {
    const answer = await targets({});
    expect(answer).toMatchObject({ status: "optimal", proof: "checked", cost: 260 });
    expect([answer.duties, answer.pinches, answer.bound]).toEqual([
      [20, 60],
      [90],
      answer.objective,
    ]);
    expect(answer.solution.hasTies).toBe(false);
  });

  test("each heat is bought from the cheapest utility that is hot enough", async () => {
    const HOT_UTILITIES = {
      gold: [1e6, 1e6, 1e15],
      steam: [200, 200, 10],
      low: [92, 92, 3],
      cool: [85, 85, 1],
    };
    // The table loses 1.5 a degree just above the pinch, so the last 3 can come from 92.
    expect(await targets({ HOT_UTILITIES })).toMatchObject({
      duties: [0, 17, 3, 0, 60],
      pinches: [90],
    });
  });

  test("where the cooling may go makes no pinch", async () => {
    const sets = {
      HOT: { h: [150, 35, 2] },
      COLD: { c: [30, 60, 1] },
      COLD_UTILITIES: { water: [20, 45, 1] },
    };
    expect(await targets(sets)).toMatchObject({ duties: [0, 200], pinches: [] });
  });

  test("streams that cannot meet have a pinch at each end of the gap, and none at a utility", async () => {
    const sets = {
      HOT: { h: [60, 40, 1] },
      COLD: { c: [100, 120, 1] },
      COLD_UTILITIES: { water: [10, 15, 1], warm: [70, 75, 2] },
    };
    expect((await targets(sets)).pinches).toEqual([110, 60]);
  });

  test("where the heating may go costs no match", async () => {
    // Oil gives c2 30 and c1 140, and h gives c1 40.
    const { solution } = await targets({
      HOT: { h: [280, 260, 2] },
      COLD: { c1: [150, 180, 6], c2: [260, 290, 1] },
      HOT_UTILITIES: { oil: [350, 200, 10] },
    });
    expect(await solveMatches(await context(), solution.loads, "exact")).toMatchObject({
      status: "optimal",
      objective: 3,
    });
  });

  test("streams that fit exactly buy nothing, at any price", async () => {
    const sets = {
      HOT: { h: [133.3, 47.7, 3] },
      COLD: { a: [37.7, 123.3, 1], b: [37.7, 123.3, 2] },
      HOT_UTILITIES: { gold: [200, 200, 1e15] },
    };
    expect(await targets(sets)).toMatchObject({ status: "optimal", cost: 0, pinches: [] });
    expect((await targets({ ...sets, HOT_UTILITIES: {}, COLD_UTILITIES: {} })).status).toBe(
      "optimal",
    );
  });

  test("small streams are served beside large ones", async () => {
    const HOT = { big: [100, 90, 1e13], low: [50, 40, 1] };
    const COLD = { sink: [80, 90, 1e13], high: [150, 160, 2] };
    expect((await targets({ HOT, COLD })).duties).toEqual([20, 10]);
  });

  test.each([
    [{ HOT_UTILITIES: {} }, "cannot balance"],
    [{ COLD_UTILITIES: { water: [90, 95, 1] } }, "cannot balance"],
    [{ HOT: { h: [100, 15, 1e-12] } }, "h must reach .* coldest inlet"],
    [{ COLD: { c: [100, 195, 1e-12] } }, "c must reach .* hottest inlet"],
  ])("%j is infeasible", async (sets, reason) => {
    expect(await targets(sets)).toMatchObject({
      status: "infeasible",
      proof: "checked",
      guarantee: "proved",
      reason: expect.stringMatching(reason),
    });
  });

  test("a stream without a flow asks for nothing", async () => {
    const HOT = { ...FOUR_STREAMS.HOT, idle: [95, -50, 0] };
    expect(await targets({ HOT })).toMatchObject({ cost: 260, pinches: [90] });
  });
});

test.each([
  [{ HOT_UTILITIES: { steam: [200, 200, 10], oil: [300, 200, 10] } }, true],
  [{ HOT_UTILITIES: { steam: [200, 200, 0] }, COLD_UTILITIES: { water: [10, 15, 0] } }, true],
  [{ HOT_UTILITIES: { steam: [200, 200, 1] } }, false],
  [{ HOT_UTILITIES: { steam: [200, 200, 0] } }, false],
])("with %j, whether other loads may be as cheap is %s", async (sets, hasTies) => {
  const { solution } = await findTargets(await context(), streamsOf({ ...FOUR_STREAMS, ...sets }));
  expect(solution.hasTies).toBe(hasTies);
});

test("the problem table gives the optimum of utility.pse", async () => {
  const level = fc.integer({ min: 2, max: 30 }).map((step) => 10 * step);
  const stream = fc.tuple(level, level, fc.integer({ min: 1, max: 9 }));
  const side = (stem, sign) =>
    fc
      .array(stream, { minLength: 1, maxLength: 3 })
      .map((rows) =>
        Object.fromEntries(
          rows.map(([a, b, size], at) => [
            stem + at,
            sign * (a - b) > 0 ? [a, b, size] : [b, a, size],
          ]),
        ),
      );
  const sets = fc.record({
    HOT: side("h", 1),
    COLD: side("c", -1),
    HOT_UTILITIES: side("s", 1),
    COLD_UTILITIES: side("w", -1),
  });
  await fc.assert(
    fc.asyncProperty(sets, fc.boolean(), async (given, hasExtremes) => {
      if (hasExtremes)
        [given.HOT_UTILITIES.top, given.COLD_UTILITIES.low] = [
          [400, 400, 20],
          [0, 0, 20],
        ];
      const { engine, library, stopping } = await context();
      const lp = await solveModel(
        engine,
        library.problem("heat/utility.pse", dataOf(given)),
        stopping,
      );
      const { status, objective = 0 } = await findTargets(await context(), streamsOf(given));
      expect([status, objective]).toEqual([lp.status, expect.closeTo(lp.point?.objective ?? 0, 6)]);
    }),
    { seed: 11, numRuns: 50 },
  );
});

test("targets from wrong loads are refused", async () => {
  const halved = await misledContext(({ duty }) => ({
    duty: duty.map(([at, heat]) => [at, heat / 2]),
  }));
  const answer = await findTargets(halved, { ...streamsOf(FOUR_STREAMS), forbidden: [[1, 2]] });
  expect(answer).toMatchObject({
    status: "unknown",
    guarantee: "none",
    reason: expect.stringMatching("failed the checker"),
  });
  expect(answer.solution).toBeUndefined();
});

test("an interruption is said to be one", async () => {
  const answers = await interruptedAnswers((stopped) =>
    findTargets(stopped, streamsOf(FOUR_STREAMS)),
  );
  expect(answers[0]).toEqual({
    status: "unknown",
    guarantee: "none",
    reason: "the search was interrupted",
  });
});
