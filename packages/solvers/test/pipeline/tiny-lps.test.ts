import fc from "fast-check";
import { expect, test } from "vitest";
import { build } from "../../../../test/support/models.js";
import {
  engineInThisThread,
  HIGHS_BACKEND,
  solveModel,
  withTinyLpsAtOnce,
} from "../../src/index.js";

const STOPPING = { deadline: Infinity, gap: 0 };
const highs = engineInThisThread(HIGHS_BACKEND);

async function solved(text) {
  let isHandedOn = false;
  const solve = (...request) => ((isHandedOn = true), highs.solve(...request));
  const result = await solveModel(
    withTinyLpsAtOnce({ ...highs, solve }),
    build(text).problem,
    STOPPING,
  );
  return { ...result, isHandedOn };
}

test("a tiny LP gets the status, point and duals that HiGHS gives", async () => {
  const sum = fc
    .array(fc.integer({ min: -9, max: 9 }), { minLength: 3, maxLength: 3 })
    .map(([a, b, c]) => `${a} * x + ${b} * y + ${c} * z`);
  const row = fc.tuple(sum, fc.constantFrom("<=", ">=", "="), fc.integer({ min: -9, max: 30 }));
  const rounded = (values) => values && Array.from(values, (value) => +value.toFixed(7) + 0);
  let own = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom("minimize", "maximize"),
      sum,
      fc.array(row, { maxLength: 4 }),
      async (sense, cost, rows) => {
        const text = `var x >= 0; var y >= -2, <= 7; var z; ${sense} f: ${cost} + 5; ${rows.map((each, at) => `s.t. c${at}: ${each.join(" ")};`).join(" ")}`;
        const [found, expected] = [
          await solved(text),
          await solveModel(highs, build(text).problem, STOPPING),
        ];
        own += Number(!found.isHandedOn);
        expect([found.status, rounded(found.point?.values), rounded(found.duals)]).toEqual([
          expected.status,
          rounded(expected.point?.values),
          rounded(expected.duals),
        ]);
      },
    ),
    { seed: 15, numRuns: 200 },
  );
  expect(own).toBeGreaterThan(30);
});

test.each([
  ["many optimal points", "var x >= 0; var y >= 0; maximize f: x + y; s.t. c: x + y <= 1;"],
  ["many duals", "var x; maximize f: x; s.t. c: x <= 1; s.t. d: 2 * x <= 2;"],
  ["no optimum", "var x >= 0; maximize f: x;"],
])("one with %s goes to the solver", async (_, text) => {
  expect((await solved(text)).isHandedOn).toBe(true);
});
