import fc from "fast-check";
import { compile, solve } from "psec";
import { describe, expect, test } from "vitest";
import { expectValue, valueOf } from "./support/expect-value.js";
import { highsValue } from "./support/readers.js";
import { TRAPS } from "./support/traps.js";

const written = async (text, format, solver = "highs") =>
  compile({ model: { name: "m.pse", text }, format, solver });

describe.each(Object.entries(TRAPS))("%s", (_, { model, optimum }) => {
  test.each(["lp", "mps"])("HiGHS reads the %s file", async (format) => {
    expectValue(await highsValue((await written(model, format)).text, format), optimum);
  });

  test.each(["highs", "glpk"])("embedded %s solves it", async (solver) => {
    expectValue(valueOf(await solve({ model: { name: "m.pse", text: model }, solver })), optimum);
  });
});

test("MPS for GLPK negates a maximised objective, and says so", async () => {
  const { text, negated } = await written(TRAPS.maximisation.model, "mps", "glpk");
  expect(negated).toBe(true);
  expect(text).toMatch(/^\* NEGATED/m);
  expect(text).not.toContain("OBJSENSE");
  expect(await highsValue(text, "mps")).toBe(-13);
});

test("numbers read back exactly", async () => {
  const doubles = fc.sample(fc.double({ noNaN: true, noDefaultInfinity: true }), {
    seed: 1,
    numRuns: 40_000,
  });
  const values = [...doubles, 0.1 + 0.2, 2 ** 31, -(2 ** 31), 999999999, 1e9].filter(
    (value) => value !== 0,
  );
  const model = {
    name: "m.pse",
    text: `param c{1..${values.length}}; var x{1..${values.length}}; minimize o: sum{i in 1..${values.length}} c[i] * x[i];`,
  };
  const { text } = await compile({
    model,
    data: [{ values: { c: values.map((value, at) => [at + 1, value]) } }],
    format: "mps",
  });
  expect([...text.matchAll(/^ x\(\d+\) o (\S+)$/gm)].map((match) => Number(match[1]))).toEqual(
    values,
  );
});

test.each(["lp", "mps"])("a %s file of many chunks is whole", async (format) => {
  const model =
    "var some_long_name{1..60000} >= 0; minimize o: sum{i in 1..60000} some_long_name[i]; s.t. c{i in 1..60000}: some_long_name[i] >= i mod 2;";
  const { text } = await written(model, format);
  expect(text.split("\n").every((line) => line.length < 255)).toBe(true);
  expect(await highsValue(text, format)).toBe(30000);
});

test("a file's name cannot break out of the header comment", async () => {
  const { text } = await compile({
    model: { name: "a\nEnd\n.pse", text: "var x >= 2; minimize o: x;" },
  });
  expect(await highsValue(text, "lp")).toBe(2);
});
