import { solve, verify } from "psec";
import { expect, test } from "vitest";
import { failure, named } from "./support/api.js";
import { library, scratch } from "./support/command.js";
import { solText } from "./support/fake-solvers.js";

const MODEL = `var n >= 0, <= 5, integer; var x{{'a b', 'c'}} >= 0;
  maximize gain: n + x['a b'];
  s.t. room: n + x['a b'] + x['c'] <= 6.5;
  s.t. some: x['c'] >= 1;`;
const verified = (text, options) =>
  verify({ model: named(MODEL), solution: { name: "s.txt", text }, ...options });

test.each([
  [
    "HiGHS",
    "Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective 5.5\n# Columns 3\nn 5\nx(a_b) 0.5\nx(c) 1\n# Rows 2\nroom 6.5\nsome 1\n",
  ],
  [
    "CBC",
    "Optimal - objective value -5.5\n      0 room 6.5 0\n      0 n 5 0\n**    1 x(a_b) 0.5 0\n      2 x(c) 1 1\n",
  ],
  [
    "SCIP",
    "solution status: optimal\nobjective value: 5.5\nn 5 \t(obj:1)\nx(a_b) 0.5 \t(obj:1)\nx(c) 1 \t(obj:0)\n",
  ],
  ["names and values", "# Objective value = 5.5\r\nn 5\r\nx(a_b) 0.5\r\nx(c) 1\r\n"],
  ["an NL solver, which has the integers last", solText(0, [0.5, 1, 5], [], 2)],
  [
    "psec",
    JSON.stringify({
      objective: 5.5,
      variables: {
        n: 5,
        x: [
          ["a b", 0.5],
          ["c", 1],
        ],
      },
    }),
  ],
])("a solution from %s holds", async (_, text) => {
  expect(await verified(text)).toEqual({
    feasible: true,
    objective: 5.5,
    count: 0,
    violations: [],
  });
});

test.each([
  ["n 5\nx(a_b) 1\nx(c) 1", { kind: "constraint", name: "room", line: 3, value: 7, limit: 6.5 }],
  ["n 5", { kind: "constraint", name: "some" }],
  ["n 2.4\nx(c) 1", { kind: "integer", name: "n", value: 2.4 }],
  ["n 1\nx(c) 1\nx(a_b) -0.01", { kind: "bounds", name: "x['a b']", limit: 0 }],
  ["n 6\nx(c) 1", { kind: "bounds", name: "n", limit: 5 }],
  [
    JSON.stringify({ objective: 6, variables: { n: 5, x: [["c", 1]] } }),
    { kind: "objective", value: 5, limit: 6 },
  ],
])("%j does not hold", async (text, violation) => {
  expect(await verified(text)).toMatchObject({
    feasible: false,
    objective: null,
    violations: [violation],
  });
});

test("the worst comes first, and the tolerance can excuse the least", async () => {
  const text = "n 5\nx(a_b) 1.001\nx(c) 0.5";
  expect((await verified(text)).violations.map(({ name }) => name)).toEqual(["some", "room"]);
  expect((await verified(text, { tolerance: 1e-3 })).count).toBe(1);
});

test.each([
  ["n 5\ny 1", "the model has no y"],
  [solText(0, [1, 2]), "it has 2 variables"],
  [solText(0, [0.5, 1, 5]).split("\n").slice(0, -4).join("\n"), "not a solution file"],
  ["Model status\nInfeasible\n\n# Primal solution values\nNone\n", "holds no solution"],
  ["", "not a solution file"],
  [JSON.stringify({ objective: 1, variables: { z: 1 } }), "the solution has z"],
])("%j is refused", async (text, message) => {
  expect(await failure(verified(text))).toContain(message);
});

test("formulas and logic are judged as written", async () => {
  const model = named(
    "var x >= -5, <= 5; var y >= 0, <= 5; minimize o: y; s.t. curve: y >= log(x); s.t. apart: x <= 1 or x >= 3; s.t. low: x >= 1.5;",
  );
  const names = async (variables) =>
    (await verify({ model, solution: { variables } })).violations.map(({ name }) => name);
  expect((await verify({ model, solution: await solve({ model }) })).feasible).toBe(true);
  expect([await names({ x: 2, y: 1 }), await names({ x: 3, y: 1 })]).toEqual([
    ["apart"],
    ["curve"],
  ]);
  expect(await names({ x: -1, y: 1 })).toContain("curve");
});

test("the command exits with 0 for a saved result, and with 3 once the data has changed", () => {
  const [folder, inputs] = [
    scratch(),
    [library("pooling/pq.pse"), library("pooling/haverly1.json")],
  ];
  for (const file of ["r.json", "r.csv"]) {
    folder.psec("solve", ...inputs, "-o", file);
    expect(folder.psec("verify", ...inputs, "--solution", file)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("-400"),
    });
  }
  expect(
    folder.psec("verify", ...inputs, "--solution", "r.json", "--set", "demand_max[premium]=150"),
  ).toMatchObject({
    status: 3,
    stdout: expect.stringMatching(/network.pse:\d+ .*premium/),
  });
});
