import { fail } from "@psec/dsl";
import { describe, expect, test } from "vitest";
import { problemOf } from "../../../../test/support/models.js";
import { solveLp, UNCONFIRMED_REASON } from "../../src/linear/solve-lp.js";
import { liar } from "../support/liars.js";
import { NO_LIMIT } from "../support/problems.js";

// The optimum is 136, at (2, 6).
const PLAN = `var x >= 0; var y >= 0; maximize o: 100 + 3 * x + 5 * y;
  s.t. a: x <= 4; s.t. b: 2 * y <= 12; s.t. c: 3 * x + 2 * y <= 18;`;

const changed = (field, change) => (said) => ({ ...said, [field]: said[field]?.map(change) });
const LIES = [
  ["it is infeasible", () => ({ status: "infeasible" })],
  ["it has no optimum", () => ({ status: "no-optimum" })],
  ["the origin is optimal", changed("values", () => 0)],
  ["a point outside is optimal", changed("values", (value) => 1.5 * value + 1)],
  ["its point is not a number", changed("values", () => NaN)],
  ["its duals are 0", changed("duals", () => 0)],
  ["its duals are half their size", changed("duals", (dual) => dual / 2)],
  ["it has no duals", (said) => ({ ...said, duals: undefined })],
];

const solve = (lp, model = PLAN, stopping = NO_LIMIT, hints = {}) =>
  solveLp(liar({ lp }), problemOf(model), stopping, hints);

describe.each(LIES)("a solver that says %s", (_, lie) => {
  test("is not repeated", async () => {
    const { status, point, bound = Infinity, duals, reason } = await solve(lie);
    expect(["unknown", "feasible"]).toContain(status);
    expect([duals, reason]).toEqual([undefined, UNCONFIRMED_REASON]);
    expect(bound).toBeGreaterThanOrEqual(136);
    expect(point?.objective ?? 0).toBeLessThanOrEqual(136 + 1e-5);
  });

  test("once, is corrected", async () => {
    expect(await solve((said, call) => (call === 0 ? lie(said) : said))).toMatchObject({
      status: "optimal",
      proof: "checked",
      bound: expect.closeTo(136, 9),
      point: { objective: expect.closeTo(136, 9) },
    });
  });
});

test.each([1 + 1e-7, 1 - 1e-7])("a point that is off by a factor of %d is refined", async (by) => {
  const blurred = changed("values", (value) => value * by);
  const { status, point } = await solve((said, call) => (call === 0 ? blurred(said) : said));
  expect([status, point.objective]).toEqual(["optimal", expect.closeTo(136, 10)]);
});

test("a solver's tolerance is not taken for a point", async () => {
  const lie = (said, _, { columns }) => ({
    ...said,
    values: new Float64Array(columns.count).fill(1 + 5e-7),
  });
  const { point } = await solve(lie, "var x; maximize o: x; s.t. c: x <= 1;");
  expect(point?.objective ?? 1).toBeLessThan(1 + 1e-7);
});

test.each([
  ["var x >= 0; var y >= 0; maximize o: x; s.t. c: x - y <= 1;", "unbounded"],
  ["var x; var y; maximize o: x; s.t. a: x + y >= 2; s.t. b: x + y <= 1;", "infeasible"],
])("%s is %s, though it is first called optimal", async (model, status) => {
  const optimal = ({ columns, rows }) => ({
    status: "optimal",
    values: new Float64Array(columns.count),
    duals: new Float64Array(rows.count),
  });
  const result = await solve((said, call, problem) => (call ? said : optimal(problem)), model);
  expect(result).toMatchObject({ status, proof: "checked" });
  expect([result.point, result.ray !== undefined]).toEqual([undefined, status === "unbounded"]);
});

test("a solver that aborts is tried in other units, and reported if it always does", async () => {
  const abort = () => fail("solver", "gave up");
  expect(await solve((said, call) => (call === 0 ? abort() : said))).toMatchObject({
    status: "optimal",
  });
  await expect(solve(abort)).rejects.toThrow("gave up");
});

test("a stopped solve keeps its point, and claims no bound", async () => {
  const stopped = () => ({ status: "stopped", values: Float64Array.of(1, 1) });
  const result = await solve(stopped, PLAN, { ...NO_LIMIT, deadline: 0 });
  expect(result).toMatchObject({
    status: "feasible",
    reason: "the time limit was reached",
    point: { objective: 108 },
  });
  expect(result.bound).toBeUndefined();
});

test("a wide gap does not make an LP's poor point optimal", async () => {
  const poor = changed("values", () => 0);
  expect(await solve(poor, PLAN, { ...NO_LIMIT, gap: 0.9 })).toMatchObject({
    status: "feasible",
    bound: expect.closeTo(136, 9),
  });
});
