import { readFileSync } from "node:fs";
import { solve } from "psec";
import { describe, expect, test } from "vitest";
import { library } from "../support/command.js";
import { corpus, instances } from "../support/corpus.js";
import { expectValue, valueOf } from "../support/expect-value.js";

const demand = (amount) => [{ values: { demand: { Product1: amount, Product2: amount } } }];

test.each([
  ["kondili", "discrete", "profit", { horizon: 8 }, [], 1829.75],
  ["kondili", "discrete", "profit", { horizon: 10 }, [], 2744.375],
  ["kondili", "discrete", "profit", { horizon: 12 }, [], 3602.875],
  ["kondili", "discrete", "makespan", { horizon: 10 }, demand(50), 7],
  ["kondili", "discrete", "makespan", { horizon: 12 }, demand(100), 9],
  ["kondili-variable-times", "continuous", "profit", {}, [], 1498.569],
  ["serial", "continuous", "profit", {}, [], 1840.173],
])("%s in %s time, %s with %j", async (plant, model, objective, set, more, optimum) => {
  const result = await solve({
    model: library(`scheduling/${model}.pse`),
    data: [corpus(`stn/${plant}.json`), ...more],
    objective,
    set,
    gap: 1e-7,
  });
  expectValue(valueOf(result), optimum);
});

test.each(instances("streams"))(
  "utility cost of $name",
  async ({ file, utility_cost: cost = "infeasible" }) => {
    expectValue(valueOf(await solve({ model: library("heat/utility.pse"), data: [file] })), cost);
  },
);

describe.each(["transshipment", "transportation"])("%s", (name) => {
  const model = library(`heat/${name}.pse`);
  const all = instances("matches");

  test.each(all.filter((instance) => "lp_bound" in instance))(
    "LP bound of $name",
    async ({ name, file, lp_bound: listed }) => {
      // The listed value suffers from rounding in the simplex method; this one is from glpsol --exact.
      const expected = name === "10sp1" ? 6.253718 : listed;
      expect((await solve({ model, data: [file], relax: "lp" })).bound).toBeCloseTo(expected, 3);
    },
  );

  test.each(all.filter((instance) => parseInt(instance.name) <= 12))(
    "fewest matches of $name",
    async ({ file, best_published: expected }) => {
      expect(await solve({ model, data: [file] })).toMatchObject({
        status: "optimal",
        objective: expected,
      });
    },
  );
});

test("ten thousand solves leave memory as it was", async () => {
  const { gc } = globalThis;
  const data = [{ name: "d.json", text: readFileSync(library("pooling/haverly1.json"), "utf8") }];
  const text =
    "param n; var x >= 0, <= n; var y >= 0, <= n; maximize o: x * y; s.t. c: x + y <= n;";
  const megabytesAfter = async (count) => {
    for (let run = 0; run < count; run++) {
      if (run % 100 === 0) await solve({ model: library("pooling/pq.pse"), data });
      else await solve({ model: { name: "m.pse", text }, set: { n: 1 + (run % 7) }, gap: 0.5 });
    }
    gc();
    gc();
    const { heapUsed, external } = process.memoryUsage();
    return (heapUsed + external) / 2 ** 20;
  };
  const warm = await megabytesAfter(1000);
  expect(await megabytesAfter(10_000)).toBeLessThan(warm + 5);
});
