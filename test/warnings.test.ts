import { check, solve } from "psec";
import { expect, test } from "vitest";

const found = async (text) =>
  (await check({ model: { name: "m.pse", text } })).diagnostics.map(
    ({ severity, code }) => `${severity} ${code}`,
  );

test.each([
  ["param p := 1; var x; minimize z: x;", ["warning unused"]],
  ["var x; var y; minimize z: x;", ["warning unused"]],
  ["set I; param p{I};", []],
  ["var x{1..2}; s.t. c{i in 1..2}: sum{i in 1..2} x[i] <= 1;", ["warning shadowed-index"]],
  ["var x; s.t. c: x < 1;", ["error strict-inequality"]],
  ["var x; var y; s.t. c: 1e-6 * x + 1e6 * y <= 1;", ["warning coefficient-range"]],
  ["var x; var y; s.t. c: 1e-6 * x <= 1; s.t. d: 1e6 * y <= 1;", ["warning coefficient-range"]],
  ["var x; var b binary; s.t. c: x <= 1e8 * b;", ["warning big-m"]],
  ["var x >= 0, <= 1e9; var b binary; s.t. c: b = 0 ==> x <= 0;", ["warning big-m"]],
  ["var x; var b binary; s.t. c: x <= 1000 * b;", []],
])("%s", async (text, expected) => {
  expect(await found(text)).toEqual(expected);
});

test("a hidden index is back in force after the inner one", async () => {
  const text =
    "var x{1..2}; s.t. c{i in 1..2}: x[i] = sum{i in 1..3} i + i; minimize z: x[1] + 10 * x[2];";
  expect((await solve({ model: { name: "m.pse", text } })).objective).toBe(7 + 10 * 8);
});
