import { brokenOutlets, findTargets, readStreams, solveMatches } from "@psec/domains";
import { solveModel } from "@psec/solvers";
import fc from "fast-check";
import { expect, test } from "vitest";
import { context, viewOf } from "../../../../test/support/domains.js";
import { problemTable } from "../../src/heat/problem-table.js";
import { dataOf, FOUR_STREAMS } from "./streams.js";

const read = (values) => readStreams(viewOf("heat/process.pse", values));
const level = fc.integer({ min: 4, max: 24 }).map((step) => 5 * step);
/** A stream is its two temperatures and its duty. One in four boils or condenses. */
const side = (sign) =>
  fc.array(
    fc
      .tuple(level, level, fc.integer({ min: 1, max: 90 }), fc.nat(3))
      .map(([a, b, duty, kind]) =>
        kind === 0 ? [a, a, duty] : sign * (a - b) > 0 ? [a, b, duty] : [b, a, duty],
      ),
    { minLength: 1, maxLength: 4 },
  );

function valuesOf(hot, cold) {
  const named = (stem, rows) => Object.fromEntries(rows.map((row, at) => [stem + at, row]));
  const { heat_capacity_flow: duty, ...rest } = dataOf({
    ...{ HOT: named("h", hot), COLD: named("c", cold) },
    ...{ HOT_UTILITIES: { steam: [200, 200, 3] }, COLD_UTILITIES: { water: [0, 0, 1] } },
  });
  return { ...rest, duty };
}

/** The cascade, a degree at a time. Latent heat is given before it is taken. */
function byDegrees(hot, cold) {
  const heatOf = (rows, shift, top, isLatent) =>
    rows.reduce((all, [a, b, duty]) => {
      if (isLatent) return all + (a === b && a + shift === top ? duty : 0);
      return (
        all +
        (Math.min(a, b) + shift < top && top <= Math.max(a, b) + shift ? duty / Math.abs(a - b) : 0)
      );
    }, 0);
  let [surplus, heating] = [0, 0];
  for (let top = 140; top > 0; top--)
    for (const isLatent of [true, false]) {
      surplus += heatOf(hot, 0, top, isLatent) - heatOf(cold, 10, top, isLatent);
      heating = Math.max(heating, -surplus);
    }
  return [heating, heating + surplus];
}

test("the targets are those of a problem table by single degrees, and of targets.pse", async () => {
  const { engine, library, stopping } = await context();
  await fc.assert(
    fc.asyncProperty(side(1), side(-1), async (hot, cold) => {
      const [values, [heating, cooling]] = [valuesOf(hot, cold), byDegrees(hot, cold)];
      const table = problemTable(read(values));
      const { objective } = await findTargets(await context(), read(values));
      const { point } = await solveModel(
        engine,
        library.problem("heat/targets.pse", values),
        stopping,
      );
      const cost = expect.closeTo(3 * heating + cooling, 6);
      expect([table.heating, table.cooling, objective, point.objective]).toEqual([
        expect.closeTo(heating, 6),
        expect.closeTo(cooling, 6),
        cost,
        cost,
      ]);
    }),
    { seed: 2, numRuns: 60 },
  );
});

test("a stream that may meet no other is served by utilities alone, also in the matches", async () => {
  await fc.assert(
    fc.asyncProperty(side(1), side(-1), async (hot, cold) => {
      const FORBIDDEN = cold.map((_, at) => ["h0", `c${at}`]);
      const [heating, cooling] = byDegrees(hot.slice(1), cold);
      const { objective, solution } = await findTargets(
        await context(),
        read({ ...valuesOf(hot, cold), FORBIDDEN }),
      );
      expect(objective).toBeCloseTo(3 * heating + cooling + hot[0][2], 5);
      const matches = await solveMatches(await context(), solution.loads, "largest-fraction");
      const partners = matches.solution
        .filter((one) => one.hot === 0)
        .map((one) => solution.loads.cold[one.cold]);
      expect(new Set(partners)).toEqual(new Set(["water"]));
    }),
    { seed: 3, numRuns: 25 },
  );
});

test("oil that cannot reach its outlet is named, and once it glides it is not bought", async () => {
  const values = dataOf({
    HOT: {},
    COLD: { c: [200, 270, 1] },
    HOT_UTILITIES: { oil: [300, 150, 1], steam: [290, 290, 5] },
  });
  const { objective, solution } = await findTargets(await context(), read(values));
  expect([objective, brokenOutlets(read(values), solution.duties)]).toEqual([70, [1]]);
  expect(
    (await findTargets(await context(), read({ ...values, utility_glides: { oil: 1 } }))).objective,
  ).toBeCloseTo(350, 6);
  const plain = read(dataOf(FOUR_STREAMS));
  expect(brokenOutlets(plain, (await findTargets(await context(), plain)).solution.duties)).toEqual(
    [],
  );
});
