import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { compile, solve, verify } from "psec";
import { describe, expect, test } from "vitest";
import { named } from "../support/api.js";
import { library, PSEC, run } from "../support/command.js";
import { expectValue } from "../support/expect-value.js";
import { withPrograms } from "../support/fake-solvers.js";
import { TRAPS } from "../support/traps.js";

const FOUND = JSON.parse(run(process.execPath, [PSEC, "solvers", "--json"]).stdout).flatMap(
  ({ name, found }) => (found ? name : []),
);
const example = (model, data, objective) => ({
  model: library(`${model}.pse`),
  data: [library(`${model.split("/")[0]}/${data}`)],
  objective,
});
const EXAMPLES = [
  example("heat/utility", "4sp1.json"),
  example("heat/targets", "streams.csv"),
  example("heat/transshipment", "4sp1-matches.json"),
  example("heat/transportation", "4sp1-matches.json"),
  example("pooling/discretized", "haverly1.json"),
  example("scheduling/discrete", "kondili.json", "profit"),
  example("scheduling/discrete", "bakery.json"),
  example("scheduling/continuous", "bakery.json"),
  example("scheduling/rtn", "kondili-rtn.json"),
  example("scheduling/lexicographic", "jobs.json"),
  { ...example("pooling/pq", "adhya1.json"), relax: "piecewise:2" },
];
/** A market split: any point is easy to find, and no solver soon proves the best. Its optimum is at least 0. */
const HARD = `param a{1..6, 1..50} := floor(Uniform(0, 100)); var x{1..50} binary; var over{1..6} >= 0; var under{1..6} >= 0;
  minimize miss: sum{i in 1..6} (over[i] + under[i]);
  s.t. split{i in 1..6}: sum{j in 1..50} a[i,j] * x[j] + under[i] - over[i] = floor(sum{j in 1..50} a[i,j] / 2);`;

test("Debian's solvers are found", () =>
  expect(FOUND).toEqual(expect.arrayContaining(["cbc", "glpsol"])));

describe.each([
  ["cbc", { cuts: "off" }],
  ["glpsol", { cuts: true }],
  ["highs-native", { presolve: "off" }],
  ["scip", { "presolving/maxrounds": 0 }],
])("%s", (solver, options) => {
  const when = test.runIf(FOUND.includes(solver));

  when.each(EXAMPLES)("gives the embedded solver's value for $model", async (input) => {
    const [ours, theirs] = [await solve(input), await solve({ ...input, solver })];
    expect(theirs.status).toBe(ours.status);
    expectValue(theirs.objective ?? theirs.bound, ours.objective ?? ours.bound, 1e-4);
  });

  when.each(Object.entries(TRAPS))("solves: %s", async (_, { model, optimum }) => {
    const [ours, theirs] = [
      await solve({ model: named(model) }),
      await solve({ model: named(model), solver }),
    ];
    expect(theirs.status).toBe(ours.status);
    if (ours.status === "optimal") expectValue(theirs.objective, optimum, 1e-6);
  });

  when.each(["", ", integer"])("tells infeasible from unbounded%s", async (kind) => {
    const status = async (rows) =>
      (
        await solve({
          model: named(`var x >= 0${kind}; var y >= 0; maximize o: x + y; ${rows}`),
          solver,
        })
      ).status;
    expect([
      await status("s.t. a: x - y <= 1;"),
      await status("s.t. a: x + y <= 1; s.t. b: x + 2 * y >= 3;"),
    ]).toEqual(["unbounded", "infeasible"]);
  });

  when("gives duals, and takes a start, its options and no other", async () => {
    const lp = named(
      "var x >= 0; var y >= 0; maximize o: 3 * x + 2 * y; s.t. a: x + y <= 4; s.t. b: x - y <= 2;",
    );
    expect((await solve({ model: lp, solver })).duals).toEqual({
      a: expect.closeTo(2.5),
      b: expect.closeTo(0.5),
    });
    const [input, log] = [EXAMPLES[5], []];
    const started = await solve({
      ...input,
      solver,
      options,
      start: await solve(input),
      onLog: (line) => log.push(line),
    });
    expect(started.objective).toBeCloseTo(2744.375, 4);
    expect(log.join("\n")).toMatch(
      /MIPStart provided solution|Reading MIP solution|MIP start solution is feasible|solution candidate storage/i,
    );
    await expect(solve({ model: lp, solver, options: { nonesuch: 1 } })).rejects.toThrow(
      /does not take one of the options/,
    );
  });

  when("gives its best point and bound at the time limit", () => {
    const folder = withPrograms({ "m.pse": HARD });
    const result = folder.json("solve", "m.pse", "--solver", solver, "--time-limit", "3");
    expect([result.status, result.reason, result.bound <= result.objective, folder.left()]).toEqual(
      ["feasible", "the time limit was reached", true, []],
    );
  });

  when("stops at Ctrl-C", async () => {
    const folder = withPrograms({ "m.pse": HARD });
    const child = spawn(
      process.execPath,
      [PSEC, "solve", "m.pse", "--solver", solver, "--json", "--log"],
      folder.options,
    );
    let output = "";
    child.stdout.on("data", (text) => (output += text));
    child.stderr.resume();
    while (folder.left().length === 0) await sleep(50);
    await sleep(1500);
    child.kill("SIGINT");
    await once(child, "close");
    expect([JSON.parse(output).reason, folder.left()]).toEqual(["the search was interrupted", []]);
    if (["cbc", "scip"].includes(solver)) expect(JSON.parse(output).status).toBe("feasible");
  });
});

test.runIf(FOUND.includes("scip"))("SCIP proves Haverly 1 as it is written", async () => {
  expect(await solve({ ...example("pooling/p", "haverly1.json"), solver: "scip" })).toMatchObject({
    status: "optimal",
    objective: expect.closeTo(-400, 3),
    proof: "solver",
  });
});

test.runIf(FOUND.includes("ipopt"))("Ipopt's point for it is only feasible", async () => {
  expect(await solve({ ...example("pooling/p", "haverly1.json"), solver: "ipopt" })).toMatchObject({
    status: "feasible",
    bound: null,
  });
});

describe.each([
  ["cbc", "lp", (file) => [file, "solve", "solution", "s"]],
  ["cbc", "mps", (file) => [file, "solve", "printingOptions", "all", "solution", "s"]],
  ["glpsol", "lp", (file) => ["--lp", file, "-w", "s"]],
  ["glpsol", "mps", (file) => ["--freemps", file, "-w", "s"]],
  ["glpsol", "lp", (file) => ["--lp", file, "-o", "s"]],
  ["highs-native", "mps", (file) => [file, "--solution_file", "s"]],
  ["scip", "lp", (file) => ["-c", `read ${file} optimize write solution s quit`]],
])("verify reads what %s writes for an %s file", (solver, format, argsOf) => {
  const traps = [
    "brackets, spaces and punctuation in members",
    "many long subscripts",
    "names that are keywords",
    "an objective constant",
  ];
  test
    .runIf(FOUND.includes(solver))
    .each([
      EXAMPLES[5],
      EXAMPLES[1],
      ...traps.map((name) => ({ model: named(TRAPS[name].model) })),
    ])("%#", async (input) => {
    const folder = withPrograms({});
    await compile({ ...input, output: folder.path(`p.${format}`), solver: "glpsol" });
    folder.run(solver.replace("-native", ""), ...argsOf(`p.${format}`));
    const result = await verify({ ...input, solution: folder.path("s"), tolerance: 1e-5 });
    expect(result.violations).toEqual([]);
    expectValue(result.objective, (await solve(input)).objective, 1e-4);
  });
});
