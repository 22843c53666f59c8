// No test here depends on the clock: the work would never end, and signals follow what it prints.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { psecOn } from "@psec/core";
import { compare, solve } from "psec";
import { expect, onTestFinished, test, vi } from "vitest";
import { NODE_PLATFORM } from "../packages/cli/src/platform/node-platform.js";
import { library, PSEC, scratch } from "./support/command.js";

const TIME_LIMIT = "the time limit was reached";
const INTERRUPTED = "the search was interrupted";
const CUT_AFTER_SOLVE = "the statements after solve were cut short";

const ENDLESS_SUM = "sum{i in 1..1e7, j in 1..1e7} ((i * j) mod 7)";
const ENDLESS_STATEMENT = `for {1..1} { printf "begun"; check ${ENDLESS_SUM} > 0; }`;
const EASY = "var x >= 1; minimize o: x;";
// A dense indefinite quadratic over a box: points come at once, and a proof takes very long.
const HARD = `var x{1..70} >= 0, <= 1;
  minimize o: sum{i in 1..70, j in i..70} ((i * 7919 + j * j * 104729 + i * j * 31) mod 101 - 50) * x[i] * x[j];`;

const limits = { combinations: 1e15 };
const NO_SIZE_LIMIT = ["--max-combinations", "1e15"];
const named = (text) => ({ name: "m.pse", text });

/**
 * Runs the command, and presses Ctrl-C once the model prints.
 *
 * @param preload code for the command's own process, which then presses it in place of the test
 */
async function interrupted(folder, args, preload) {
  const flags = preload ? ["--import", `data:text/javascript,${encodeURIComponent(preload)}`] : [];
  const child = spawn(process.execPath, [...flags, PSEC, ...args, ...NO_SIZE_LIMIT, "--json"], {
    cwd: folder.folder,
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  let output = "";
  child.stdout.on("data", (chunk) => (output += chunk));
  if (!preload) child.stderr.once("data", () => child.kill("SIGINT"));
  const [code, signal] = await once(child, "close");
  return { code, signal, result: output && JSON.parse(output) };
}

const PRESS = 'process.kill(process.pid, "SIGINT")';
// A short solve listens only while it waits for its thread. After a slow start, the second thread listens.
const PRESS_WHILE_WAITING = `let count = 0; let press = () => { press = () => {}; setImmediate(() => ${PRESS}); };
  process.on("newListener", (name) => name === "SIGINT" && press());
  process.on("worker", (worker) => ++count === 2 && worker.once("message", () => press()));`;
// The first thread is the one that hears Ctrl-C.
const PRESS_IN_THE_SOLVER = `let count = 0; process.on("worker", () => ++count === 2 && ${PRESS})`;

test.each([
  ["a param", `param p := ${ENDLESS_SUM}; var x >= p; minimize o: x;`],
  ["a row", `${EASY} s.t. c: x <= ${ENDLESS_SUM};`],
  [
    "a set",
    `set S := {i in 1..1e7, j in 1..1e7: (i * j) mod 7 > 8}; ${EASY} s.t. c: x <= card(S);`,
  ],
  ["a check of the data", `param p <= ${ENDLESS_SUM}; ${EASY} data; param p := 1;`],
])("a time limit ends %s, and later calls are unharmed", async (_, text) => {
  expect(await solve({ model: named(text), limits, timeLimit: 0.01 })).toMatchObject({
    status: "unknown",
    reason: TIME_LIMIT,
    objective: null,
    bound: null,
    proof: null,
  });
  expect((await solve({ model: named(EASY) })).objective).toBe(1);
});

test("a run that is stopped while building saves its result, but none of the model's files, and spares its data", () => {
  const folder = scratch({
    "m.pse": `printf "a" > "out.txt"; ${EASY} ${ENDLESS_STATEMENT}`,
    "d.json": "{}",
  });
  const stopped = (output) =>
    folder.psec("solve", "m.pse", "d.json", ...NO_SIZE_LIMIT, "--time-limit", "0", "-o", output);
  const { status, stdout } = stopped("r.json");
  expect([status, JSON.parse(folder.read("r.json")).reason]).toEqual([4, TIME_LIMIT]);
  expect(stdout).not.toContain("size");
  expect([stopped("d.json").status, folder.read("d.json")]).toEqual([2, "{}"]);
  expect(readdirSync(folder.folder).sort()).toEqual(["d.json", "m.pse", "r.json"]);
});

test("a time limit ends a rewrite", async () => {
  const model = named("var x{1..40} >= 0, <= 1; minimize o: (sum{i in 1..40} x[i]) ^ 12;");
  const result = await solve({ model, relax: "mccormick", timeLimit: 0 });
  expect(result).toMatchObject({ status: "unknown", reason: TIME_LIMIT });
});

test("an abort while a conflict is narrowed down leaves a true one", async () => {
  const controller = new AbortController();
  const stoppableEngine = (backend, signal) => {
    const engine = NODE_PLATFORM.stoppableEngine(backend, signal);
    return {
      ...engine,
      solve: (...task) => engine.solve(...task).finally(() => controller.abort()),
    };
  };
  const model = named(
    "var x; var y; s.t. a: x + y >= 2; s.t. idle: x - y <= 9; s.t. b: x + y <= 1;",
  );
  const { status, reason, conflict } = await psecOn({ ...NODE_PLATFORM, stoppableEngine }).solve({
    model,
    signal: controller.signal,
  });
  expect([status, reason]).toEqual([
    "infeasible",
    `${INTERRUPTED} before the conflict was narrowed down`,
  ]);
  expect(conflict.map(({ name }) => name)).toEqual(expect.arrayContaining(["a", "b"]));
});

test("the time limit of compare ends each row's build", async () => {
  const models = [
    named(`${EASY} ${ENDLESS_STATEMENT}`),
    named(`${EASY} s.t. c: x <= ${ENDLESS_SUM};`),
  ];
  const row = { status: "unknown", reason: TIME_LIMIT, bound: null, proof: null, proved: false };
  expect(await compare({ models, limits, timeLimit: 0 })).toMatchObject([row, row]);
});

test("a time limit ends the build of a domain's model", () => {
  const { status, stdout } = scratch().psec(
    "schedule",
    "solve",
    library("scheduling/kondili.json"),
    "--set",
    "horizon=1e6",
    "--time-limit",
    "0",
    "--json",
  );
  expect([status, JSON.parse(stdout)]).toMatchObject([
    4,
    { status: "unknown", reason: TIME_LIMIT, batches: [] },
  ]);
});

test("a time limit gives the best point, a true bound, and no claim of optimality", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  const onProgress = ({ objective, bound }) =>
    objective !== null && bound !== null && vi.runAllTimers();
  const result = await solve({ model: named(HARD), timeLimit: 1e5, onProgress });
  expect(result).toMatchObject({ status: "feasible", reason: TIME_LIMIT });
  expect(result.bound).toBeLessThan(result.objective);
});

async function abortedAtFirstPoint(text) {
  const controller = new AbortController();
  let reported;
  const onProgress = ({ objective }) =>
    objective !== null && ((reported ??= objective), controller.abort());
  const result = await solve({ model: named(text), limits, signal: controller.signal, onProgress });
  return { result, reported };
}

test("an abort gives the best point that was reported", async () => {
  const { result, reported } = await abortedAtFirstPoint(HARD);
  expect(result).toMatchObject({ status: "feasible", objective: reported, reason: INTERRUPTED });
});

test("after an abort, the statements after solve get only a moment", async () => {
  const { result } = await abortedAtFirstPoint(`${HARD} solve; ${ENDLESS_STATEMENT}`);
  expect(result).toMatchObject({
    status: "feasible",
    reason: `${INTERRUPTED}; ${CUT_AFTER_SOLVE}`,
  });
});

test("an abort is seen before the next statement", async () => {
  const controller = new AbortController();
  const model = named(`printf "now"; ${EASY} ${ENDLESS_STATEMENT}`);
  const result = await solve({
    model,
    limits,
    signal: controller.signal,
    onPrint: () => controller.abort(),
  });
  expect(result).toMatchObject({ status: "unknown", reason: INTERRUPTED });
});

test("an abort that waits on the event loop is seen between statements", async () => {
  const controller = new AbortController();
  // Each check is quick, and all of them take hours.
  const checks = "check sum{i in 1..3000, j in 1..3000} ((i * j) mod 7) > 0;".repeat(10_000);
  const onPrint = () => setTimeout(() => controller.abort());
  const result = await solve({
    model: named(`printf "now"; ${checks}`),
    signal: controller.signal,
    onPrint,
  });
  expect(result).toMatchObject({ status: "unknown", reason: INTERRUPTED });
});

test("under a time limit, all that a model prints arrives in order", async () => {
  let printed = "";
  const model = named(`printf "a"; ${EASY} printf "b"; solve; printf "%g", x;`);
  await solve({ model, timeLimit: 1e5, onPrint: (text) => (printed += text) });
  expect(printed).toBe("ab1");
});

test("Ctrl-C ends a build with a result", async () => {
  const folder = scratch({ "m.pse": `${EASY} ${ENDLESS_STATEMENT}` });
  expect(await interrupted(folder, ["solve", "m.pse"])).toMatchObject({
    code: 4,
    result: { status: "unknown", reason: INTERRUPTED },
  });
});

test("Ctrl-C ends a search with a result", async () => {
  const folder = scratch({ "m.pse": HARD });
  const { code, result } = await interrupted(folder, ["solve", "m.pse"], PRESS_WHILE_WAITING);
  expect([code, result.reason]).toEqual([{ feasible: 0, unknown: 4 }[result.status], INTERRUPTED]);
});

test("Ctrl-C in compare spares the rows that follow their work", async () => {
  const folder = scratch({ "m.pse": HARD, "n.pse": `${EASY} ${ENDLESS_STATEMENT}` });
  const { result } = await interrupted(folder, ["compare", "m.pse", "n.pse"], PRESS_IN_THE_SOLVER);
  expect(result[1]).toMatchObject({ status: "unknown", reason: INTERRUPTED });
});

test("Ctrl-C in the statements after solve keeps the solution, and writes none of the model's files", async () => {
  const folder = scratch({
    "m.pse": `${EASY} solve; printf "a" > "out.txt"; ${ENDLESS_STATEMENT}`,
  });
  const { result } = await interrupted(folder, ["solve", "m.pse"]);
  expect(result).toMatchObject({ status: "optimal", objective: 1, reason: CUT_AFTER_SOLVE });
  expect(readdirSync(folder.folder)).toEqual(["m.pse"]);
});

test.each([
  ["building", `${EASY} ${ENDLESS_STATEMENT}`, undefined],
  // The listener that removes the draft is added as the writing begins.
  ["writing", EASY, `process.on("newListener", (name) => name === "SIGINT" && ${PRESS})`],
])("Ctrl-C ends compile while it is %s, and leaves no file", async (_, text, preload) => {
  const folder = scratch({ "m.pse": `printf "a" > "out.txt"; ${text}` });
  const { signal } = await interrupted(folder, ["compile", "m.pse", "-o", "m.lp"], preload);
  expect([signal, readdirSync(folder.folder)]).toEqual(["SIGINT", ["m.pse"]]);
});
