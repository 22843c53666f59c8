import { describe, expect, test } from "vitest";
import { problemOf } from "../../../../test/support/models.js";
import { solveMilp } from "../../src/integer/solve-milp.js";
import { failing, liar } from "../support/liars.js";
import { NO_LIMIT } from "../support/problems.js";

// Opening the plant costs 10 and saves 12, so the optimum is 3 + 10 + 4 = 17, against 19.
const plant = (bigM, more = "") => `var make >= 0; var buy >= 0; var open binary;
  minimize o: 3 + 10 * open + make + 4 * buy;
  s.t. demand: make + buy >= 4; s.t. link: make <= ${bigM} * open; ${more}`;
const ORDINARY = plant(100);
const WIDE = plant(1e6);
// No bound limits the two large variables, so nothing shrinks their row.
const EXTREME = plant(100, "var m integer; var n integer; s.t. far: 1e12 * m + n + 3 * open >= 0;");
const WITHOUT_SEARCH = { ...NO_LIMIT, mostNodes: 1 };

const solve = (lies, model, stopping = NO_LIMIT, hints = {}) =>
  solveMilp(liar(lies), problemOf(model), stopping, hints);
const summary = ({ status, proof, bound, point }) =>
  [status, proof, bound, point?.objective].map((part) =>
    typeof part === "number" ? Number(part.toPrecision(9)) : part,
  );

/** Calls the point with the plant closed optimal. */
function closed(said, _, problem) {
  const { coefficients, constant } = problem.objective;
  const values = new Float64Array(problem.columns.count);
  values[1] = problem.rows.lower[0] / problem.rows.coefficients[1];
  return { status: "optimal", values, bound: constant + coefficients[1] * values[1] };
}

test("with ordinary numbers the solver is asked once, and the result says whose word it is", async () => {
  const backend = liar({});
  const result = await solveMilp(backend, problemOf(ORDINARY), NO_LIMIT);
  expect(summary(result)).toEqual(["optimal", "solver", 17, 17]);
  expect(backend.calls).toEqual({ milp: 1, lp: 0, session: 0 });
});

describe.each([
  ["wide", WIDE],
  ["extreme", EXTREME],
])("with %s numbers, psec's own search", (_, model) => {
  test.each([
    ["confirms the truth", (said) => said],
    ["overrules a poor optimum", closed],
    ["overrules infeasible", () => ({ status: "infeasible" })],
    ["overrules unbounded", () => ({ status: "no-optimum" })],
    ["stands in for a failure", () => ({ status: "failed" })],
  ])("%s", async (_, milp) => {
    expect(summary(await solve({ milp }, model))).toEqual(["optimal", "checked", 17, 17]);
  });
});

describe("with extreme numbers and no search", () => {
  const solveOnce = (milp, hints) => solve({ milp }, EXTREME, WITHOUT_SEARCH, hints);
  const weakened = (said, _, { objective }) => ({
    ...said,
    bound: (said.bound + objective.constant) / 2,
  });

  test("two solves that agree are believed", async () => {
    expect(summary(await solveOnce((said) => said))).toEqual(["optimal", "solver", 17, 17]);
  });

  test.each([0, 1])("the weaker bound counts, from solve %d", async (which) => {
    const result = await solveOnce((said, call, problem) =>
      call === which ? weakened(said, call, problem) : said,
    );
    expect(summary(result)).toEqual(["feasible", "solver", 10, 17]);
  });

  // The LP opens the plant by 4%, for 3 + 0.4 + 4.
  test.each([
    ["the first fails", (said, call) => (call === 0 ? { status: "failed" } : said)],
    ["the second fails", (said, call) => (call === 1 ? { status: "failed" } : said)],
    ["the first is stopped", (said) => ({ ...said, status: "stopped" })],
  ])("only the LP's bound is left if %s", async (_, milp) => {
    expect(summary(await solveOnce(milp))).toEqual(["feasible", "checked", 7.4, 17]);
  });

  test.each([
    [EXTREME, undefined],
    [ORDINARY, 16],
  ])("a bound in progress is passed on only if it would be believed: %#", async (model, bound) => {
    const seen = [];
    const milp = (said, call, _, { onProgress }) => {
      onProgress({ bound: 16, nodes: -1 });
      return said;
    };
    await solve({ milp }, model, WITHOUT_SEARCH, { onProgress: (each) => seen.push(each) });
    expect(seen.find(({ nodes }) => nodes === -1)).toEqual({ bound, proof: "solver", nodes: -1 });
  });
});

test("a point that leans on a tolerance is repaired, and its bound does not make it optimal", async () => {
  const milp = () => ({ status: "optimal", values: Float64Array.of(4, 0, 4e-7), bound: 7 });
  const result = await solve({ milp }, ORDINARY, WITHOUT_SEARCH);
  expect([result.status, result.point.objective]).toEqual(["feasible", 19]);
  expect(result.reason).toContain("held only within its tolerances");
});

test("a bound that a verified point beats is dropped", async () => {
  const milp = (said) => ({ ...said, bound: 2 * said.bound });
  const result = await solve({ milp }, ORDINARY, WITHOUT_SEARCH);
  expect(summary(result)).toEqual(["feasible", undefined, undefined, 17]);
});

test("a stopped solve keeps its point and its bound", async () => {
  const milp = (said) => ({ ...said, status: "stopped", bound: 12 });
  const result = await solve({ milp }, ORDINARY);
  expect(summary(result)).toEqual(["feasible", "solver", 12, 17]);
  expect(result.reason).toBe("the node limit was reached");
});

test("unbounded needs a ray and a whole point", async () => {
  const open = "var x; var m integer; var n integer; minimize o: x;";
  const status = async (row, lies = {}) =>
    (await solve({ session: failing, ...lies }, `${open} ${row}`, WITHOUT_SEARCH)).status;
  expect(await status("s.t. c: m + n = 1;")).toBe("unbounded");
  expect(await status("s.t. c: m + n = 1; s.t. d: m - n = 0;")).toBe("infeasible");
  expect(await status("s.t. c: m + n = 1;", { milp: () => ({ status: "no-optimum" }) })).toBe(
    "unknown",
  );
});
