import { verify } from "@psec/problem";
import { engineInThisThread, HIGHS_BACKEND } from "@psec/solvers";
import { describe, expect, test } from "vitest";
import { Search } from "../../src/global/search.js";
import { failing, liar } from "../support/liars.js";
import { NO_LIMIT, searchable } from "../support/problems.js";

/**
 * Linear in each variable alone, so the optimum is at a corner, where brute force finds it.
 * The weights have mixed signs, which makes the relaxation weak and leaves many local optima.
 */
function cornerProblem(count, seed, kind = "") {
  const weight = (i, j) => ((seed * 31 + i * i * 17 + j * 29 + i * j * 13) % 19) - 9;
  const pairs = Array.from({ length: count }, (_, i) =>
    Array.from({ length: i }, (_, j) => [i, j]),
  ).flat();
  const at = (corner, i) => ((corner >> i) & 1 ? 2 : -1);
  const values = Array.from({ length: 2 ** count }, (_, corner) =>
    pairs.reduce((all, [i, j]) => all + weight(i, j) * at(corner, i) * at(corner, j), 0),
  );
  const terms = pairs.map(([i, j]) => `${weight(i, j)} * x[${i}] * x[${j}]`);
  return {
    problem: searchable(
      `var x{0..${count - 1}} ${kind} >= -1, <= 2; minimize o: ${terms.join(" + ")};`,
    ),
    optimum: Math.min(...values),
  };
}

const HOOKS = { shouldStop: () => false, onBound: () => undefined, onIncumbent: () => undefined };

/** A search that finds no point of its own, so that a node which is lost shows in its bound. */
class Blind extends Search {
  offer() {
    return false;
  }
}

async function withSession(backend, work) {
  const session = await backend.open(NO_LIMIT);
  try {
    return work(session);
  } finally {
    session.close();
  }
}

test.each([1, 2, 3])("the bound never passes the optimum, and reaches it: %d", async (seed) => {
  const { problem, optimum } = cornerProblem(7, seed);
  await withSession(HIGHS_BACKEND, (session) => {
    const search = Object.assign(new Search(problem, session, HOOKS), { slack: 1e-4 });
    expect(search.bound).toBe(-Infinity);
    for (search.start(); !search.isExhausted; search.step())
      expect(search.bound).toBeLessThanOrEqual(optimum);
    expect(search.value).toBeCloseTo(optimum, 3);
    expect(search.bound).toBeCloseTo(optimum, 3);
  });
});

test("nodes that are closed within the slack keep their bound", async () => {
  const { problem, optimum } = cornerProblem(8, 1);
  await withSession(HIGHS_BACKEND, (session) => {
    const search = Object.assign(new Search(problem, session, HOOKS), { slack: 1e6 });
    search.offer(verify(problem, new Float64Array(problem.columns.count)));
    search.start();
    expect([search.isExhausted, search.value]).toEqual([true, 0]);
    expect(search.bound).toBeLessThanOrEqual(optimum);
  });
});

test("only a better point replaces the incumbent", async () => {
  const problem = searchable("var x >= 0, <= 4; var y >= 0, <= 4; minimize o: x * y - x;");
  const at = (x, y) => verify(problem, Float64Array.of(x, y, 0));
  await withSession(HIGHS_BACKEND, (session) => {
    const search = new Search(problem, session, HOOKS);
    const taken = [at(2, 2), at(3, 3), undefined, at(2, 2), at(1, 0)].map((point) =>
      search.offer(point),
    );
    expect([...taken, search.value]).toEqual([true, false, false, false, true, -1]);
  });
});

describe("a search that is shared", () => {
  const { problem } = cornerProblem(11, 1);
  const openBounds = (search) => search.open.data.map(({ bound }) => bound);
  const sorted = (bounds) => bounds.toSorted((a, b) => a - b);

  /** Grows the tree until `share` splits it. Gives the open nodes' bounds from just before. */
  function grownUntilShared(search, share) {
    for (search.start(); ; search.step()) {
      const before = openBounds(search);
      search.share(share);
      if (search.isShared) return before;
      expect(openBounds(search)).toEqual(before);
    }
  }

  test("gives each open node to exactly one thread, and then trades values", async () => {
    const values = Float64Array.of(Infinity, Infinity);
    const searches = [];
    for (const index of [0, 1]) {
      await withSession(HIGHS_BACKEND, (session) => {
        const search = new Blind(problem, session, HOOKS);
        searches.push({ search, before: grownUntilShared(search, { index, values }) });
      });
    }
    const [first, second] = searches.map(({ search }) => search);
    const shares = [first, second].map(openBounds);
    expect(sorted(shares.flat())).toEqual(sorted(searches[0].before));
    expect(Math.abs(shares[0].length - shares[1].length)).toBeLessThanOrEqual(1);

    first.incumbent = { objective: -5 };
    second.incumbent = { objective: -2 };
    first.share({ index: 0, values });
    second.share({ index: 1, values });
    expect([...values, first.value, second.value]).toEqual([-5, -2, -5, -5]);
    expect([first, second].map(openBounds)).toEqual(shares);
  });
});

describe.each([
  ["fails", failing],
  ["is called infeasible", () => ({ status: "infeasible", iterations: 0 })],
  [
    "is called infeasible, with a false ray",
    (_, __, { rows }) => ({
      status: "infeasible",
      iterations: 0,
      ray: new Float64Array(rows.count).fill(1),
    }),
  ],
  ["is called unbounded", () => ({ status: "unbounded", iterations: 0 })],
  ["ends at a poor point", (said, _, { upper }) => ({ ...said, values: upper.slice() })],
  ["has false duals", (said) => ({ ...said, duals: said.duals?.map((dual) => 3 * dual + 1) })],
])("an LP that %s", (_, lie) => {
  const { problem, optimum } = cornerProblem(5, 2);
  const solve = (session) =>
    engineInThisThread(liar({ session })).solve(problem, { ...NO_LIMIT, mostNodes: 60 });

  test.each([1, 3])("one time in %d makes no claim false", async (period) => {
    const { status, bound, point } = await solve((said, call, program) =>
      call % period === 0 ? lie(said, call, program) : said,
    );
    expect(["optimal", "feasible", "unknown"]).toContain(status);
    expect(bound).toBeLessThanOrEqual(optimum + 1e-9);
    expect(point?.objective ?? optimum).toBeGreaterThanOrEqual(optimum - 1e-9);
  });
});

test.each([1, 2, 3, 4])("integers are searched to their optimum: %d", async (seed) => {
  const rows = [
    [3 + seed, -2, 5, 11],
    [-4, 7 - seed, 2, 9],
  ];
  const costs = [-7, -3 - seed, -4];
  const range = [-3, -2, -1, 0, 1, 2, 3, 4, 5, 6];
  const dot = (weights, point) => point.reduce((all, value, at) => all + weights[at] * value, 0);
  const optimum = Math.min(
    ...range
      .flatMap((a) => range.flatMap((b) => range.map((c) => [a, b, c])))
      .filter((point) => rows.every((row) => dot(row, point) <= row[3]))
      .map((point) => dot(costs, point)),
  );
  const text = ([a, b, c]) => `${a} * n[1] + ${b} * n[2] + ${c} * n[3]`;
  const problem = searchable(`var n{1..3} integer >= -3, <= 6; minimize o: ${text(costs)};
    ${rows.map((row, at) => `s.t. c${at}: ${text(row)} <= ${row[3]};`).join("")}`);
  await withSession(HIGHS_BACKEND, (session) => {
    // With the second-best value as its incumbent, reduced costs prune all that they can.
    const search = new Search(problem, session, HOOKS);
    search.offer({ values: new Float64Array(3), objective: optimum + 0.5, rounding: 0 });
    for (search.start(); !search.isExhausted;) search.step();
    expect([search.value, search.bound]).toEqual([optimum, expect.closeTo(optimum, 9)]);
  });
});
