import { expect, test } from "vitest";
import { CheckedSession, overlookedCost } from "../../src/global/checked-session.js";
import { failing, liar } from "../support/liars.js";
import { NO_LIMIT, programFrom } from "../support/problems.js";

const list = (...values) => Float64Array.from(values);
const FRAME = { units: list(4, 4), center: list(0, 0) };
const model = (least) => `var x >= 0, <= 4; var y >= 0, <= 4; minimize o: 3 * x + y;
  s.t. a: x + y >= ${least}; s.t. b: y - x <= 0;`;

async function solved(least, session) {
  const opened = await liar({ session }).open(NO_LIMIT);
  const outcome = new CheckedSession(opened).solve(programFrom(model(least)), FRAME);
  opened.close();
  return outcome;
}

test("a solved LP has its point's value and a bound just below it", async () => {
  const { value, bound } = await solved(2);
  expect([value, bound().value <= 4, bound().value]).toEqual([4, true, expect.closeTo(4, 9)]);
});

const withoutRay = (said) => ({ ...said, ray: undefined });
const calledInfeasible = () => ({ status: "infeasible", iterations: 0, ray: list(1, -1) });

test.each([
  ["its ray", 9, (said, call) => (call === 0 ? said : failing()), "infeasible"],
  ["a second LP", 9, withoutRay, "infeasible"],
  ["nothing", 9, (said, call) => (call === 0 ? withoutRay(said) : failing()), "failed"],
  ["a false ray", 2, (said, call) => (call === 0 ? calledInfeasible() : said), "failed"],
])("an LP that is shown infeasible by %s", async (_, least, session, status) => {
  expect(await solved(least, session)).toEqual({ status });
});

test.each([
  [[0, 4], [5, -5], 0, undefined],
  [[1, 4], [5, -5], 0, 20],
  [[1, 1], [5, -2], 0, 8],
  [[1, 1], [5, -2], 6, undefined],
])("at %j, of the costs %j, the unit of the one most overlooked", (at, costs, allowed, unit) => {
  const box = programFrom(model(2));
  const bound = { reducedCosts: list(...costs) };
  expect(overlookedCost(box, FRAME, list(...at), bound, allowed)).toBe(unit);
});
