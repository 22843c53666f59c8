import { BACKENDS, HIGHS_BACKEND, solveLinear } from "@psec/solvers";
import { describe, expect, test } from "vitest";
import { problemOf } from "../../../../test/support/models.js";

const NO_LIMIT = { deadline: Infinity, gap: 1e-4 };

// A market-split problem with slack: points come at once, and a proof takes hours.
const HARD = `param a{i in 1..6, j in 1..50} := (i * 7919 + j * j * 104729 + i * i * j * 31) mod 97;
  var x{1..50} binary; var over{1..6} >= 0; var under{1..6} >= 0;
  minimize miss: 1 + sum{i in 1..6} (over[i] + under[i]);
  s.t. split{i in 1..6}: sum{j in 1..50} a[i,j] * x[j] - over[i] + under[i] = floor(sum{j in 1..50} a[i,j] / 2);`;

describe.each(BACKENDS)("$name", (backend) => {
  const solve = async (model, stopping = NO_LIMIT) =>
    solveLinear(backend, problemOf(model), stopping);

  test.each([
    ["maximize o: 3*x + 5*y", 36, [0, 1.5, 1]],
    ["minimize o: -3*x - 5*y", -36, [0, -1.5, -1]],
  ])("duals are rates of change: %s", async (objective, optimum, duals) => {
    const result = await solve(
      `var x >= 0; var y >= 0; ${objective}; s.t. a: x <= 4; s.t. b: 2*y <= 12; s.t. c: 3*x + 2*y <= 18;`,
    );
    expect([result.status, result.point.objective, ...result.point.values]).toEqual([
      "optimal",
      optimum,
      2,
      6,
    ]);
    duals.forEach((dual, row) => expect(result.duals[row]).toBeCloseTo(dual, 9));
  });

  test.each([
    ["var x >= 0; maximize o: x; s.t. c: x >= 1;", "unbounded"],
    ["var x integer >= 0; var y >= 0; maximize o: x; s.t. c: x - y <= 1;", "unbounded"],
    ["var x; var y; minimize o: x; s.t. a: x + y >= 2; s.t. b: x + y <= 1;", "infeasible"],
    ["var x; var y; var z; minimize o: z; s.t. a: x + y >= 2; s.t. b: x + y <= 1;", "infeasible"],
    ["var n integer >= 0, <= 9; var z; minimize o: z; s.t. c: 2 * n = 3;", "infeasible"],
  ])("%s is %s", async (model, status) => {
    expect(await solve(model)).toMatchObject({ status });
  });

  test("with no time at all, nothing is claimed", async () => {
    const { status, bound = -Infinity } = await solve(HARD.replace("1 + sum", "-5 + sum"), {
      ...NO_LIMIT,
      deadline: 0,
    });
    expect(["unknown", "feasible"]).toContain(status);
    expect(bound).toBeLessThanOrEqual(-5 + 1e-6);
  });

  test("a wide gap ends the search with a true bound", async () => {
    const { status, point, bound } = await solve(HARD.replace("1 + sum", "1000 + sum"), {
      ...NO_LIMIT,
      gap: 0.2,
    });
    expect(status).toBe("optimal");
    expect(bound).toBeLessThanOrEqual(1000 + 1e-6);
    expect(point.objective).toBeLessThanOrEqual(bound / 0.8);
  });

  test.each([
    ["var x >= 0, <= 5; var y >= 0; maximize o: 1e-10 * (x + 2*y); s.t. c: x + y <= 9;", [0, 9]],
    ["var x >= 0, <= 50; var y >= 0, <= 1; maximize o: x + y; s.t. c: 1e-13 * x <= 3e-13;", [3, 1]],
    ["var x >= 0; var y >= 0, <= 1; maximize o: x + y; s.t. c: 1e16 * x <= 4e16;", [4, 1]],
    ["var x <= 1e25; maximize o: x;", [1e25]],
  ])("extreme numbers are not ignored: %s", async (model, values) => {
    const { point } = await solve(model);
    values.forEach((value, at) =>
      expect(point.values[at] / (value || 1)).toBeCloseTo(value && 1, 9),
    );
  });
});

test("a search that ends at a limit is not optimal", async () => {
  const stopping = { ...NO_LIMIT, mostNodes: 50 };
  const { status, point, bound } = await solveLinear(HIGHS_BACKEND, problemOf(HARD), stopping);
  expect(status).toBe("feasible");
  expect(bound).toBeLessThan(point.objective);
  expect(bound).toBeCloseTo(1, 5);
});

test.each([[[1, 1]], [[0.5, 0]], [[NaN, 0]]])(
  "a solver's false claim of %j is not passed on",
  async (values) => {
    const liar = {
      open: () => ({ solve: () => ({ status: "failed", iterations: 0 }), close() {} }),
      solve: () => ({ status: "optimal", values: Float64Array.from(values) }),
    };
    const problem = problemOf("var x integer; var y; minimize o: x; s.t. c: 2 * x + y = 0.5;");
    const { status, bound, point } = await solveLinear(liar, problem, {
      ...NO_LIMIT,
      mostNodes: 1,
    });
    expect([status, bound, point]).toEqual(["unknown", undefined, undefined]);
  },
);

test("thousands of defined variables are substituted, with their values and duals restored", async () => {
  // The least m with sum(m - i) >= 0 is the mean of 1..n, and moves by 1/n with each limit.
  const model =
    "var m; var d{1..8000}; minimize o: m; s.t. total: sum{i in 1..8000} d[i] >= 0; s.t. c{i in 1..8000}: m - d[i] = i;";
  const { point, duals } = await solveLinear(HIGHS_BACKEND, problemOf(model), NO_LIMIT);
  expect([point.objective, point.values[8000]]).toEqual([4000.5, -3999.5]);
  expect(duals.every((dual) => Math.abs(dual * 8000 - 1) < 1e-9)).toBe(true);
});
