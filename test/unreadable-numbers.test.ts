import { compile } from "psec";
import { expect, test } from "vitest";
import { library } from "./support/command.js";
import { highsValue } from "./support/readers.js";

async function compiled(text, options = {}) {
  const warnings = [];
  const onWarning = (warning) => warning.code === "unreadable-number" && warnings.push(warning);
  return {
    ...(await compile({ model: { name: "m.pse", text }, onWarning, ...options })),
    warnings,
  };
}

test.each([
  [1e-9, true],
  [1.1e-9, false],
  [9e14, false],
  [1e15, true],
])("a coefficient of %d gets a warning just if HiGHS misreads it", async (size, isMisread) => {
  const model = `var x >= ${1 / size}, <= ${1 / size}; var y >= 0; minimize o: y; s.t. c: y >= ${size} * x;`;
  const { text, warnings } = await compiled(model);
  const value = await highsValue(text, "lp").catch(() => NaN);
  expect([!(Math.abs(value - 1) < 1e-6), warnings.length > 0]).toEqual([isMisread, isMisread]);
});

test.each([
  ["var x; maximize o: x; s.t. c: x <= SIZE;", "c has an upper limit of 1e20"],
  ["var x >= -SIZE; maximize o: -x; s.t. c: x <= 0;", "x has a lower bound of -1e20"],
  ["var x >= 0, <= 1; maximize o: SIZE * x; s.t. c: x >= 0;", "o has a coefficient of 1e20 on x"],
  ["var x >= 0; maximize o: SIZE - x; s.t. c: x >= 0;", "o has a constant of 1e20"],
])("HiGHS takes 1e20 for infinite in %s", async (model, message) => {
  const [read, misread] = [
    await compiled(model.replace("SIZE", "9e19")),
    await compiled(model.replace("SIZE", "1e20")),
  ];
  expect([await highsValue(read.text, "lp"), read.warnings]).toEqual([9e19, []]);
  expect(await highsValue(misread.text, "lp").catch(() => NaN)).not.toBe(1e20);
  expect(misread.warnings).toMatchObject([
    { message, text: expect.stringContaining("HiGHS takes it for infinite") },
  ]);
});

test.each([
  "var x; minimize o: 1e-13 * x; s.t. c: x >= 1;",
  "var x; minimize o: x; s.t. c: x >= 1e-13;",
  "var x >= 1e-13; minimize o: x;",
])("glpsol reads a tiny number as 0 in MPS alone: %s", async (model) => {
  const warningsOf = async (format, text = model) => (await compiled(text, { format })).warnings;
  expect(await warningsOf("mps")).toMatchObject([
    { text: expect.stringContaining("glpsol reads it as 0") },
  ]);
  expect([
    await warningsOf("lp"),
    await warningsOf("nl"),
    await warningsOf("mps", model.replace("1e-13", "1e-12")),
  ]).toEqual([[], [], []]);
});

test("a declaration gets one warning, with its names, its place and the cure", async () => {
  const { warnings } = await compiled(
    `set I := {"a", "b", "c"}; var x{I} >= 0, <= 1; var y >= 0, <= 1e16; var b binary;
    s.t. fine: y >= x["a"];
    s.t. tiny{i in I: i <> "a"}: 1e-15 * x[i] + y * b <= 1;`,
    { format: "mps" },
  );
  expect(warnings).toMatchObject([
    {
      message: "tiny['b'] has a coefficient of 1e-15 on x['b']",
      line: 3,
      hint: expect.stringContaining("units"),
    },
  ]);
  expect(warnings[0].text).toContain("HiGHS drops it; glpsol reads it as 0; CBC drops it");
});

test.each([
  [
    "a big-M",
    "s.t. on{i in 1..2}: b[i] = 1 ==> x <= i;",
    "on[1] has a coefficient of 1e16 on b[1]",
  ],
  [
    "a product with a binary",
    "s.t. c: b[2] * x >= 1;",
    "a term in x, b[2] has a coefficient of -1e16 on b[2]",
  ],
  ["an envelope", "s.t. c: y * z >= 1;", "a term in y, z has a coefficient of -1e-10 on z"],
  ["a maximum", "s.t. c: max(x, z) >= 2;", "a term in x, z has a coefficient of"],
])("the row of %s is traced to the model", async (_, constraint, words) => {
  const { warnings } =
    await compiled(`var x >= 0, <= 1e16; var y >= 1e-10, <= 1; var z >= 1, <= 3; var b{1..2} binary;
    ${constraint}`);
  expect(warnings).toMatchObject([
    { message: expect.stringContaining(`a row that psec added for ${words}`), line: 2 },
  ]);
});

test("a product that is kept counts as HiGHS holds it, with a square doubled", async () => {
  const messages = async (term) =>
    (
      await compiled(`var x <= 1; var y <= 1; minimize o: 8e-10 * ${term};`, { relax: "none" })
    ).warnings.map(({ message }) => message);
  expect([await messages("x * y"), await messages("x ^ 2")]).toEqual([
    ["o has a coefficient of 8e-10 on x * y"],
    [],
  ]);
});

test.each(["mccormick", "rlt+piecewise:2", "none"])(
  "an ordinary model gets no warning under %s",
  async (relax) => {
    const options = {
      model: library("pooling/pq.pse"),
      data: [library("pooling/adhya1.json")],
      format: "mps",
      relax,
    };
    expect((await compiled("", options)).warnings).toEqual([]);
  },
);
