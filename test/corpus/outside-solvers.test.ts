import { compile } from "psec";
import { describe, test } from "vitest";
import { library, scratch } from "../support/command.js";
import { expectValue } from "../support/expect-value.js";
import { cbcValue, glpsolValue, highsValue } from "../support/readers.js";
import { TRAPS } from "../support/traps.js";

const CASES = [
  ...Object.entries(TRAPS).map(([name, { model, optimum }]) => [
    name,
    { model: { name: "m.pse", text: model } },
    optimum,
  ]),
  [
    "PQ on Adhya 1",
    { model: library("pooling/pq.pse"), data: [library("pooling/adhya1.json")] },
    -766.3132,
  ],
];

describe.each(CASES)("%s", (_, input, optimum) => {
  test.each([
    ["lp", "--lp"],
    ["mps", "--freemps"],
  ])("HiGHS, glpsol and CBC agree on the %s file", async (format, flag) => {
    const folder = scratch();
    const file = `problem.${format}`;
    const { negated } = await compile({ ...input, output: folder.path(file), solver: "glpk" });
    const expected = negated ? -optimum : optimum;
    expectValue(await highsValue(folder.read(file), format), expected, 1e-6, "in HiGHS");
    expectValue(glpsolValue(folder, flag, file), expected, 1e-6, "in glpsol");
    expectValue(cbcValue(folder, file), expected, 1e-6, "in CBC");
  });
});
