// What each step of the pipeline makes of the answer from the step below it.
import { parseRelaxation } from "@psec/compiler";
import {
  engineInThisThread,
  HIGHS_BACKEND,
  LatestFindings,
  relaxModel,
  sharedAmong,
  solveModel,
  solveRelaxation,
} from "@psec/solvers";
import { describe, expect, test } from "vitest";
import { problemOf } from "../../../../test/support/models.js";
import { liar } from "../support/liars.js";
import { NO_LIMIT, searchable } from "../support/problems.js";

const ENGINE = engineInThisThread(HIGHS_BACKEND);
const saying = (answer) => ({ ...ENGINE, solve: async (...given) => answer(...given) });
const pointAt = (objective, ...values) => ({
  values: Float64Array.from(values),
  objective,
  rounding: 0,
});
// The optimum is 4, at (2, 2). McCormick's bound is 8.
const AREA = "var x >= 0, <= 4; var y >= 0, <= 4; maximize o: x * y; s.t. c: x + y <= 4;";

describe("solveModel", () => {
  const solve = (found, more) =>
    solveModel(
      { ...saying(() => ({ status: "optimal", proof: "checked", ...found })), ...more },
      problemOf(AREA),
      NO_LIMIT,
    );

  test("mends a point that the model as written refuses, or drops it", async () => {
    const found = { bound: 9, point: pointAt(9, 3, 3, 9) };
    expect(await solve(found)).toMatchObject({ status: "feasible", point: { objective: 4 } });
    expect(await solve(found, { solveLocally: async () => found })).toMatchObject({
      status: "unknown",
      bound: 9,
      point: undefined,
      reason: "the solver's point failed our verification",
    });
  });

  test("takes the objective from the model as written", async () => {
    const found = { bound: 8, point: pointAt(8, 2, 2, 8), duals: Float64Array.of(1) };
    expect(await solve(found)).toMatchObject({
      status: "feasible",
      bound: 8,
      point: { objective: 4 },
      duals: undefined,
    });
  });
});

describe("a relaxation", () => {
  async function relaxed(model, name, engine = ENGINE) {
    const problem = problemOf(model);
    const made = await relaxModel(ENGINE, problem, parseRelaxation(name), NO_LIMIT);
    return solveRelaxation(engine, problem, made, NO_LIMIT);
  }

  test("gives a bound, and a point only if the model holds there", async () => {
    const needy = `${AREA} s.t. d: x * y >= 5;`;
    expect(await relaxed(needy, "mccormick")).toEqual(
      expect.objectContaining({ status: "relaxed", bound: 8, feasiblePoint: undefined }),
    );
    expect((await relaxed(AREA, "mccormick")).feasiblePoint.objective).toBe(4);
  });

  test.each([
    ["var n integer; var z; minimize o: z; s.t. c: 2 * n = 1;", "lp", "unknown"],
    [`var z; minimize first: z; ${AREA} s.t. d: x * y >= 5;`, "mccormick", "unknown"],
    ["var z; minimize o: z;", "lp", "unbounded"],
    [`${AREA} s.t. d: x * y >= 9;`, "mccormick", "infeasible"],
  ])("of %s by %s makes the model %s", async (model, name, status) => {
    expect(await relaxed(model, name)).toMatchObject({ status });
  });

  test("with a point and no bound says nothing", async () => {
    const engine = saying(() => ({ status: "feasible", point: pointAt(8, 2, 2, 8) }));
    expect(await relaxed(AREA, "mccormick", engine)).toEqual({ status: "unknown" });
  });
});

describe("the shares of a search", () => {
  const share = (bound, objective, more = {}) => ({
    status: "feasible",
    proof: "checked",
    bound,
    point: objective && pointAt(objective),
    ...more,
  });
  const infeasible = { status: "infeasible", proof: "checked" };
  const solve = (answers, hints = {}, model = AREA) =>
    sharedAmong(
      saying((_, __, given) => {
        const answer = answers[given.share?.index ?? 0];
        given.onProgress?.({ bound: answer.bound, proof: "checked", nodes: 10 });
        return answer;
      }),
      2,
    ).solve(searchable(model), NO_LIMIT, hints);

  test.each([
    [[share(3, 3), share(4, 4)], { status: "optimal", bound: 4, point: { objective: 4 } }],
    [[share(4, 4), share(6, 3)], { status: "feasible", bound: 6, point: { objective: 4 } }],
    [[share(4, 4), { status: "unknown", reason: "r" }], { status: "feasible", reason: "r" }],
    [[infeasible, share(4, 4)], { status: "optimal", bound: 4, proof: "checked" }],
    [[infeasible, share(6)], { status: "unknown", bound: 6 }],
    [[infeasible, infeasible], infeasible],
    [[share(4, 4), share(4, 4, { proof: "solver" })], { status: "optimal", proof: "solver" }],
    [[share(4, 4), { status: "unbounded" }], { status: "unbounded" }],
  ])("give the best point and the weakest bound: %#", async (answers, expected) => {
    expect(await solve(answers)).toMatchObject(expected);
  });

  test("report no bound until each has one", async () => {
    const seen = [];
    await solve([share(5, 4), share(6, 3)], { onProgress: (progress) => seen.push(progress) });
    expect(seen).toMatchObject([
      { bound: undefined, nodes: 10 },
      { bound: 6, nodes: 20 },
    ]);
  });

  test("are not made of independent blocks, whose bounds would not add up", async () => {
    const twice = `${AREA} var u >= 0, <= 4; var v >= 0, <= 4; s.t. d: u * v >= 1;`;
    const answers = [share(4, 4), share(9, 3)];
    expect(await solve(answers, {}, twice)).toBe(answers[0]);
  });
});

test("a solve that is cut short keeps its best verified point and its last proved bound", () => {
  const findings = new LatestFindings(problemOf(AREA));
  const at = (...values) => Float64Array.of(...values, 0);
  for (const progress of [
    { values: at(1, 1), bound: 8, proof: "checked" },
    { values: at(1, 3), bound: 6, proof: "checked" },
    { values: at(1, 2), bound: 5 },
    { values: at(2, 2 + 1e-6), proof: "checked" },
  ])
    findings.note(progress);
  expect(findings.note({ values: at(3, 3) }).values).toEqual(Float64Array.of(1, 3, 3));
  expect(findings.result(NO_LIMIT, "cut")).toMatchObject({
    status: "feasible",
    bound: 6,
    reason: "cut",
    point: { objective: 3 },
  });
});

describe("a nonlinear model with a linear part", () => {
  const solve = (model, backend = HIGHS_BACKEND) =>
    solveModel(engineInThisThread(backend), problemOf(model), NO_LIMIT);
  const withPart = (part, row = "") =>
    `var x >= 0, <= 4; var y >= 0, <= 4; ${part} maximize o: 10 + x * y + z; s.t. c: x + y <= 4; ${row}`;

  test.each([
    [
      withPart("var z <= 2.5;"),
      { status: "optimal", proof: "checked", bound: expect.closeTo(16.5) },
    ],
    [withPart("var z integer;", "s.t. d: 2 * z <= 5;"), { status: "optimal", proof: "solver" }],
    [withPart("var z;"), { status: "unbounded", proof: "checked" }],
    [withPart("var z;", "s.t. d: x * y >= 5;"), { status: "infeasible", proof: "checked" }],
    [withPart("var z <= 1;", "s.t. d: z >= 2;"), { status: "infeasible", proof: "checked" }],
  ])("%s", async (model, expected) => {
    expect(await solve(model)).toMatchObject(expected);
  });

  test("has no bound if that part has none", async () => {
    const backend = liar({ lp: (said) => ({ ...said, duals: undefined }) });
    const problem = problemOf(withPart("var z >= 0;", "s.t. d: z <= 2;"));
    const stopping = { ...NO_LIMIT, mostNodes: 20 };
    const { status, bound } = await solveModel(engineInThisThread(backend), problem, stopping);
    expect([status, bound]).toEqual(["feasible", undefined]);
  });
});
