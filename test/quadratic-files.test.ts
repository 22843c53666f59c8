import { compile } from "psec";
import { expect, test } from "vitest";
import { highsValue } from "./support/readers.js";

const written = async (text, format) =>
  (await compile({ model: { name: "m.pse", text }, format, relax: "none" })).text;
const MODEL =
  "var t >= 0; var x >= -1, <= 2; var y >= 0, <= 3; minimize o: t + y ^ 2; s.t. a: t >= 1; s.t. b: 3 * x * y - x ^ 2 + t >= 2;";

test.each(["lp", "mps"])(
  "HiGHS finds the optimum of a convex quadratic objective in %s",
  async (format) => {
    // The gradient vanishes at x = 2, y = -1.
    const text = await written(
      "var x; var y; minimize o: x ^ 2 + x * y + y ^ 2 - 3 * x + 10; s.t. c: x + y <= 5;",
      format,
    );
    expect(await highsValue(text, format)).toBeCloseTo(7, 5);
  },
);

test("LP and MPS hold a row's products in place", async () => {
  expect(await written(MODEL, "lp")).toContain("b: + t + [ + 3 x * y - x ^2 ] >= 2");
  expect(await written(MODEL, "mps")).toContain(
    "QUADOBJ\n y y 2\nQCMATRIX b\n x y 1.5\n y x 1.5\n x x -1\nENDATA",
  );
});

test("NL puts nonlinear variables and rows first", async () => {
  const text = await written(MODEL, "nl");
  expect([...text.matchAll(/\t#(\w+)$/gm)].map((match) => match[1])).toEqual([
    "b",
    "a",
    "y",
    "x",
    "t",
  ]);
  expect(text).toContain(
    "C0\no0\no2\nn3\no2\nv1\nv0\no2\nn-1\no5\nv1\nn2\nC1\nn0\nO0 0\no2\nn1\no5\nv0\nn2\n",
  );
  expect(text).toContain("k2\n1\n2\nJ0 3\n0 0\n1 0\n2 1\nJ1 1\n2 1\nG0 2\n0 0\n2 1\n");
});
