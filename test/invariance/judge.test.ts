import { describe, expect, test } from "vitest";
import { modelCase } from "./algebraic/model-case.js";
import { atLeast, binary, continuous, linear } from "./algebraic/model.js";
import { caseOf } from "./cases.js";
import { NO_CHANGES } from "./changes.js";
import { matchesCase } from "./domains/heat-matches.js";
import { targetsCase } from "./domains/heat-targets.js";
import { poolingCase } from "./domains/pooling-case.js";
import { POOLING_NETWORKS } from "./domains/pooling-networks.js";
import { judge } from "./judge.js";

const FIRST_CHOICE = { chance: () => false, pick: (items) => items[0], integer: (low) => low };
const TINY = 1e-9;
const IN_TINY_UNITS = {
  ...NO_CHANGES,
  variableUnit: () => TINY,
  rowUnit: () => TINY,
  objectiveUnit: () => TINY,
};

const result = (status, objective, bound, fields) => ({ status, objective, bound, ...fields });
const refusal = (why) => ({ verdict: "false", why: expect.stringMatching(why) });

test("a seed gives the same case every time, and another when unchanged", () => {
  expect(caseOf(5).text).toBe(caseOf(5).text);
  expect(caseOf(5).text).not.toBe(caseOf(5, false).text);
});

describe("a model, shifted and in tiny units", () => {
  // The least of 2x + 7b, with x + 5b ≥ 3 and x ≥ 1 if b is 1, is 6 at x = 3.
  const model = {
    variables: [continuous(0, 10), binary()],
    rows: [atLeast(linear([1, 5]), 3), { ...atLeast(linear([1]), 1), when: [1, 1] }],
    objective: linear([2, 7]),
    optimum: 6,
  };
  const known = modelCase(model, FIRST_CHOICE, { ...IN_TINY_UNITS, shift: () => 1000 });
  const claim = (status, objective, bound, x, b = 0) =>
    result(status, objective && objective * TINY, bound && bound * TINY, {
      variables: { x0: (x + 1000) * TINY, x1: b },
    });

  test.each([
    ["solved", claim("optimal", 6, 6, 3)],
    ["open", claim("feasible", 9, 5, 1, 1)],
    ["open", claim("unknown", null, null)],
  ])("a true claim is %s", (verdict, answer) => {
    expect(judge(known, answer).verdict).toBe(verdict);
  });

  test.each([
    [/called infeasible/, claim("infeasible", null, null)],
    [/called unbounded/, claim("unbounded", null, null)],
    [/bound .* past/, claim("unknown", null, 6.01)],
    [/beats the optimum/, claim("feasible", 5.99, 5, 2.995)],
    [/called optimal/, claim("optimal", 6.01, 6, 3.005)],
    [/without a point/, claim("optimal", null, 6)],
    [/is worth/, claim("optimal", 6, 6, 4)],
    [/c0 is/, claim("optimal", 5.9996, 5.9996, 2.9998)],
    [/c1 is/, claim("feasible", 7, 6, 0, 1)],
    [/x0 is/, claim("feasible", 22, 6, 11)],
    [/fraction of x1/, claim("optimal", 6, 6, 3, 0.01)],
  ])("refuses with %s", (why, answer) => {
    expect(judge(known, answer)).toEqual(refusal(why));
  });

  test("a maximum turns the bounds round", () => {
    const maximum = modelCase(model, { ...FIRST_CHOICE, chance: () => true }, IN_TINY_UNITS);
    expect(judge(maximum, claim("unknown", null, -5)).verdict).toBe("open");
    expect(judge(maximum, claim("unknown", null, -7))).toEqual(refusal(/bound/));
  });

  test("an infeasible problem has no point, and an unbounded one no bound", () => {
    expect(judge({ ...known, optimum: "infeasible" }, claim("feasible", 6, null, 3))).toEqual(
      refusal(/beats/),
    );
    expect(judge({ ...known, optimum: "unbounded" }, claim("feasible", 6, -1e30, 3))).toEqual(
      refusal(/bound/),
    );
  });
});

test("a blend that is off its quality in tiny units is refused", () => {
  const haverly = poolingCase(
    POOLING_NETWORKS.classic.make(FIRST_CHOICE),
    FIRST_CHOICE,
    IN_TINY_UNITS,
  );
  const blend = (sweet, drawn, direct) => {
    const cost = (16 * sweet + 10 * direct - 15 * (drawn + direct)) * TINY ** 2;
    const variables = {
      feed: [["in1", "pool", sweet * TINY]],
      draw: [["pool", "out1", drawn * TINY]],
      bypass: [["in2", "out1", direct * TINY]],
    };
    return result("feasible", cost, null, { variables });
  };
  expect(judge(haverly, { ...blend(100, 100, 100), status: "optimal" }).verdict).toBe("solved");
  expect(judge(haverly, blend(10, 10, 20))).toEqual(refusal(/q0 in out1/));
  expect(judge(haverly, blend(50, 60, 0))).toEqual(refusal(/outflow/));
  expect(judge(haverly, blend(250, 250, 0))).toEqual(refusal(/out1 is/));
});

test("targets with a wrong pinch or an open balance are refused", () => {
  // Above 150 the cold stream takes 20 that only steam can give, and below it 50 are left for water.
  const streams = [
    { name: "h", isHot: true, low: 50, high: 150, flow: 1 },
    { name: "c", isHot: false, low: 90, high: 160, flow: 1 },
  ];
  const problem = { streams, approach: 10, steam: 20, water: 50, costs: { steam: 5, water: 1 } };
  const known = targetsCase(problem, FIRST_CHOICE, NO_CHANGES);
  const targets = (steam, water, pinches) =>
    result("optimal", 5 * steam + water, null, {
      utilities: { steam, water },
      pinches: pinches.map((hot) => ({ hot })),
    });
  expect(judge(known, targets(20, 50, [150])).verdict).toBe("solved");
  expect(judge(known, targets(20, 50, [70]))).toEqual(refusal(/across the pinch/));
  expect(judge(known, targets(20, 50, []))).toEqual(refusal(/pinch is missing/));
  expect(judge(known, targets(21, 45, [150]))).toEqual(refusal(/left over/));
});

test("matches that lose heat or send it upward are refused", () => {
  const problem = { supply: [[2, 2]], demand: [[2, 2]], intervals: 2, optimum: 1 };
  const known = matchesCase(problem, FIRST_CHOICE, IN_TINY_UNITS);
  const network = (...moves) =>
    result("optimal", 1, 1, {
      heat: moves.map(([from, to, amount]) => ["h0", from, "c0", to, amount * TINY]),
    });
  expect(judge(known, network([1, 1, 2], [2, 2, 2])).verdict).toBe("solved");
  expect(judge(known, network([1, 1, 2], [2, 2, 1.99]))).toEqual(refusal(/h0 in interval 2/));
  expect(judge(known, network([1, 2, 2], [2, 1, 2]))).toEqual(refusal(/upward/));
});
