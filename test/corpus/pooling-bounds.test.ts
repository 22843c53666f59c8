import { compare, pooling, solve } from "psec";
import { describe, expect, test } from "vitest";
import { library } from "../support/command.js";
import { instances } from "../support/corpus.js";
import { expectValue } from "../support/expect-value.js";

const FORMULATIONS = ["p", "pq", "tp", "stp"];
const all = [...instances("pooling"), ...instances("random-haverly")];

describe.each(["highs", "glpk"])("McCormick bounds with %s", (solver) => {
  const chosen = all.filter(
    ({ name }) => !name.startsWith("randstd") || (name === "randstd12" && solver === "highs"),
  );
  test.each(chosen)("$name", async (instance) => {
    for (const formulation of FORMULATIONS.filter((name) => name in instance)) {
      const model = library(`pooling/${formulation}.pse`);
      const { bound } = await solve({ model, data: [instance.file], relax: "mccormick", solver });
      expectValue(bound, instance[formulation], 2e-7, formulation);
    }
  });
});

describe.each(all.filter((instance) => "tp" in instance))("$name", ({ file, pq, optimum }) => {
  const boundOf = async (name, relax) =>
    (await solve({ model: library(`pooling/${name}.pse`), data: [file], relax })).bound;

  test("RLT takes Q to the PQ bound", async () => expectValue(await boundOf("q", "rlt"), pq, 2e-7));

  test.each(["p", "pq"])(
    "no relaxation of %s passes the optimum, and more pieces never weaken one",
    async (name) => {
      const relax = [
        "mccormick",
        "piecewise:2",
        "piecewise:4",
        "piecewise:8",
        "rlt",
        "obbt",
        "lp",
        "rlt+obbt",
        "rlt+obbt+piecewise:2",
      ];
      const rows = await compare({
        models: [library(`pooling/${name}.pse`)],
        data: [file],
        relax,
        best: optimum,
      });
      const slack = 2e-6 * Math.abs(optimum);
      for (const { bound } of rows) expect(bound).toBeLessThanOrEqual(optimum + slack);
      for (const at of [1, 2, 3])
        expect(rows[at].bound).toBeGreaterThanOrEqual(rows[at - 1].bound - slack);
    },
  );

  test.each(["p", "pq"])("the search on %s proves the optimum", async (name) => {
    const { status, objective, bound } = await solve({
      model: library(`pooling/${name}.pse`),
      data: [file],
    });
    expect(status).toBe("optimal");
    expectValue(objective, optimum, 1e-4);
    expect(bound).toBeLessThanOrEqual(optimum + 1e-6 * Math.abs(optimum));
  });
});

test.each(instances("random-haverly"))(
  "the cuts reach their published bound on $name",
  async ({ file, pq, pq_plus: published }) => {
    expectValue((await pooling.solve({ data: [file], method: "cuts" })).bound, published, 1e-5);
    const { bound } = await solve({
      model: library("pooling/pq-plus.pse"),
      data: [file],
      relax: "mccormick",
    });
    expect((bound - pq) / (published - pq)).toBeGreaterThan(0.9);
    expect(bound).toBeLessThan(published + 1e-5 * Math.abs(published));
  },
);
