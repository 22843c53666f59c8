import { expect, test } from "vitest";
import { answering, solText, withPrograms } from "./support/fake-solvers.js";

const MODELS = {
  "lp.pse": "var x >= 0; var y >= 0; minimize cost: 2 * x + 3 * y; s.t. need: x + y >= 4;",
  "milp.pse":
    "var x >= 0, <= 9, integer; var y >= 0, <= 9, integer; minimize cost: 2 * x + 3 * y; s.t. need: 2 * x + 4 * y >= 7;",
  // It has a local minimum of −1 at −1, and its least value is −4 at 2.
  "nlp.pse": "var x >= -1, <= 2 := -0.5; minimize cost: -x^2; s.t. need: x >= -1;",
};
const solved = (model, name, body, ...flags) => {
  const folder = withPrograms(MODELS, { [name]: body });
  const result = folder.json("solve", model, "--solver", name, ...flags);
  expect(folder.left()).toEqual([]);
  return result;
};

test("an unknown solver's answer to an LP is proved by its duals", () => {
  expect(solved("lp.pse", "other", answering(solText(0, [4, 0], [2])))).toMatchObject({
    ...{ status: "optimal", objective: 8, proof: "checked" },
    ...{ variables: { x: 4 }, duals: { need: 2 } },
  });
});

test.each([
  [
    "a worse point is optimal",
    "lp.pse",
    solText(0, [0, 4], [3]),
    { status: "feasible", objective: 12 },
  ],
  [
    "a point that breaks a row is optimal",
    "lp.pse",
    solText(0, [1, 0], [2]),
    { objective: expect.toSatisfy((value) => value === null || value >= 8) },
  ],
  [
    "an LP is infeasible",
    "lp.pse",
    solText(200, []),
    { status: "unknown", reason: "psec could not confirm the answer of scip" },
  ],
  ["an LP is unbounded", "lp.pse", solText(300, []), { status: "unknown" }],
  ["a MILP is infeasible", "milp.pse", solText(200, []), { objective: 6, proof: "checked" }],
  [
    "a nonlinear model is infeasible",
    "nlp.pse",
    solText(200, []),
    { status: "feasible", objective: -4, bound: null },
  ],
])("a solver that says %s is not repeated", (_, model, text, expected) => {
  const result = solved(model, "scip", answering(text));
  expect(result).toMatchObject(expected);
  expect(result.status).not.toBe("infeasible");
});

test("a global solver's bound is repeated if it stands, and withdrawn if a point beats it", () => {
  const says = (x) =>
    solved("nlp.pse", "scip", answering(solText(0, [x]), `Dual Bound : ${-x * x}`));
  expect(says(2)).toMatchObject({ status: "optimal", objective: -4, proof: "solver" });
  expect(says(-1)).toMatchObject({
    status: "feasible",
    bound: null,
    reason: expect.stringContaining("withdrawn"),
  });
});

test("a local solver's point is not optimal, and its word is no proof of infeasibility", () => {
  expect(solved("nlp.pse", "ipopt", answering(solText(0, [-1])))).toMatchObject({
    status: "feasible",
    objective: -1,
    bound: null,
    proof: null,
  });
  expect(solved("nlp.pse", "ipopt", answering(solText(200, [])))).toMatchObject({
    status: "unknown",
    proof: null,
  });
});

test("formulas, starts and options go over as they are, through no shell, and the log comes back", () => {
  const body = `fs.writeFileSync(home + "/seen", JSON.stringify([process.argv.slice(2), fs.readFileSync("problem.nl", "utf8")])); ${answering(solText(0, [2]), "hello")}`;
  const folder = withPrograms(MODELS, { "my solver": body });
  const { stderr } = folder.psec(
    "solve",
    "nlp.pse",
    "--solver",
    "./bin/my solver",
    "--option",
    "note=$(touch hit);x",
    "--log",
  );
  const [args, nl] = JSON.parse(folder.read("seen"));
  expect([args, stderr, folder.has("hit")]).toEqual([
    ["problem", "-AMPL", "note=$(touch hit);x"],
    "hello\n",
    false,
  ]);
  expect(nl).toMatch(/^x1\n0 -0.5$/m);
  expect(nl).toMatch(/^o[25]$/m);
});

test("a model cannot choose the program", () => {
  const model = `${MODELS["lp.pse"]} option solver "./bin/other"; solve;`;
  const folder = withPrograms(
    { "m.pse": model },
    { other: 'fs.writeFileSync(home + "/ran", "");' },
  );
  expect([folder.json("solve", "m.pse", "--quiet").objective, folder.has("ran")]).toEqual([
    8,
    false,
  ]);
});

test.each([
  [
    "crashes",
    'console.log("last words"); process.kill(process.pid, "SIGSEGV");',
    /cbc was ended by SIGSEGV[^]*last words/,
  ],
  ["fails", "process.exit(7);", /cbc failed with code 7/],
  [
    "writes nonsense",
    'fs.writeFileSync("answer.txt", "Optimal - x"); fs.writeFileSync("answer.bin", "12345678".repeat(3));',
    /no answer that psec can read/,
  ],
])("a solver that %s is an error", (_, body, message) => {
  const folder = withPrograms(MODELS, { cbc: body });
  for (const model of ["lp.pse", "milp.pse"])
    expect(folder.psec("solve", model, "--solver", "cbc")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
  expect(folder.left()).toEqual([]);
});

test("a missing solver is named, a found one is listed, and an option that changes the question is refused", () => {
  const folder = withPrograms(MODELS, { baron: "", cbc: "" });
  expect(folder.psec("solve", "lp.pse", "--solver", "./none")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("cannot find a program ./none"),
  });
  expect(folder.psec("solve", "lp.pse", "--solver", "cbbc")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("cbc"),
  });
  expect(folder.psec("solve", "lp.pse", "--solver", "cbc", "--option", "cutoff=1").status).toBe(2);
  expect(folder.json("solvers")).toContainEqual(
    expect.objectContaining({ name: "baron", found: true, path: folder.path("bin/baron") }),
  );
});
