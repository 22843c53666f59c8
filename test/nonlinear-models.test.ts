import fc from "fast-check";
import { compile, solve } from "psec";
import { expect, test } from "vitest";
import { expectValue } from "./support/expect-value.js";
import { highsValue } from "./support/readers.js";
import { pointOf, smallModels, TERMS } from "./support/small-models.js";

const RUNS = Number(process.env.PSEC_PROPERTY_RUNS ?? 1);
const holdsFor = (models, numRuns, property) =>
  fc.assert(fc.asyncProperty(models, property), {
    seed: 1,
    numRuns: numRuns * RUNS,
    endOnFailure: true,
  });
const integers = fc.constant("integer");
const mixed = fc.constantFrom("", "", "integer");

test.each(Object.keys(TERMS))(
  "over integers, the written file for %s has the optimum of brute force",
  (kind) =>
    holdsFor(smallModels(TERMS[kind], integers), 80, async ({ text, value, feasiblePoints }) => {
      const [best] = feasiblePoints();
      const written = await compile({ model: { name: "m.pse", text } });
      expect(written.relaxation).toBeNull();
      expectValue(await highsValue(written.text, "lp"), best ? value(best) : "infeasible", 1e-4);
    }),
);

test.each(["mccormick", "piecewise:3", "rlt", "obbt", "lp", "rlt+obbt+piecewise:2"])(
  "%s keeps every feasible point",
  (relax) =>
    holdsFor(
      fc.tuple(smallModels(TERMS["higher products"], mixed), fc.nat()),
      30,
      async ([{ text, sign, value, feasiblePoints }, pick]) => {
        const points = feasiblePoints();
        if (points.length === 0) return;
        // Rows leave the declared box as it is, but let the relaxation hold no other point.
        const at = points[pick % points.length];
        const pins = ["x", "y", "z", "b"]
          .map((name, i) => ` pin_${name}: ${name} = ${at[i]}\n`)
          .join("");
        const written = await compile({ model: { name: "m.pse", text }, relax });
        const pinned = await highsValue(
          written.text.replace("Subject To\n", `Subject To\n${pins}`),
          "lp",
        );
        expect(sign * pinned).toBeLessThanOrEqual(
          sign * value(at) + 1e-6 * Math.max(10, Math.abs(value(at))),
        );
      },
    ),
);

test.each([
  ["products", "highs", 120],
  ["higher products", "highs", 60],
  ["nested terms", "highs", 60],
  ["products", "glpk", 30],
])("the search over %s with %s agrees with a grid search", (kind, solver, runs) =>
  holdsFor(
    smallModels(TERMS[kind], mixed),
    runs,
    async ({ text, sign, value, holds, feasiblePoints }) => {
      const [best] = feasiblePoints();
      const result = await solve({ model: { name: "m.pse", text }, solver });
      if (result.status === "infeasible") return void expect(best).toBeUndefined();
      expect(result.status).toBe("optimal");
      expect(holds(pointOf(result), 1e-3)).toBe(true);
      expectValue(result.objective, value(pointOf(result)), 1e-9);
      if (best)
        expect(sign * result.bound).toBeLessThanOrEqual(
          sign * value(best) + 1e-6 * Math.max(1, Math.abs(value(best))),
        );
    },
  ),
);

test("independent blocks are solved apart, and their optima add up", async () => {
  // Each circle's best point is on its diagonal, where x + y is its radius times the root of 2.
  const text = `var x{1..12} >= -20, <= 20; var y{1..12} >= -20, <= 20; var spare <= 3;
    maximize o: spare + sum{i in 1..12} (x[i] + y[i]); s.t. circle{i in 1..12}: x[i] ^ 2 + y[i] ^ 2 = i ^ 2;`;
  const { status, objective } = await solve({ model: { name: "m.pse", text } });
  expect(status).toBe("optimal");
  expectValue(objective, 3 + 78 * Math.SQRT2, 1e-4);
});
