import { verify } from "@psec/problem";
import fc from "fast-check";
import { expect, test } from "vitest";
import { isAtMost, product, sum } from "../../../../test/support/exact.js";
import { problemOf, rowsOf } from "../../../../test/support/models.js";
import { shrinkBigMs } from "../../src/integer/shrink-big-ms.js";

const rounded = (row) => row.replace(/\d+\.\d+/g, (text) => String(+Number(text).toPrecision(6)));

test.each([
  ["x <= 1e9 * b", "c: 1 x - 10 b <= 0"],
  ["-x >= -1e9 * b", "c: 0 <= -1 x + 10 b"],
  ["x + 1e6 * b <= 1e6 + 4", "c: 1 x + 6 b <= 10"],
  ["x >= 4 - 1e6 * (1 - b)", "c: 0 <= 1 x - 4 b"],
  ["x <= 20 + 1e9 * b", "c: 1 x - 1000000000 b"],
  ["x <= 12 * b", "c: 1 x - 12 b <= 0"],
  ["0 <= x - 1e9 * b <= 5", "c: 0 <= 1 x - 1000000000 b <= 5"],
])("with x from 0 to 10, %s becomes %s", (row, expected) => {
  const shrunk = shrinkBigMs(problemOf(`var x >= 0, <= 10; var b binary; s.t. c: ${row};`), 1e9);
  expect(rounded(rowsOf(shrunk)[0]).replace(/\S*e-\d+/, "0")).toBe(expected);
});

test.each(["var b >= 0, <= 1", "var b integer >= 0, <= 2", "var b integer >= -1, <= 1"])(
  "a large coefficient stays on %s, which is no binary",
  (declaration) => {
    const problem = problemOf(`var x >= -1e7, <= 10; ${declaration}; s.t. c: x <= 1e6 * b;`);
    expect(rowsOf(shrinkBigMs(problem, Infinity))).toEqual(["c: 1 x - 1000000 b <= 0"]);
  },
);

test("of two binaries the larger is shrunk, and never below what exact arithmetic needs", () => {
  const { rows } = shrinkBigMs(
    problemOf(`var a binary; var b binary; var c binary; var x >= 0, <= 1e6;
      s.t. r: 0.1 * a - 1e9 * b + 0.7 * c + 0.3 * x <= 0;`),
    Infinity,
  );
  expect(isAtMost(sum(0.1, 0.7, product(0.3, 1e6)), -rows.coefficients[1])).toBe(true);
  expect([...rows.coefficients]).toEqual([0.1, expect.closeTo(-300000.8, 5), 0.7, 0.3]);
});

test("a ceiling bounds what no row does, or leaves no point", () => {
  const problem = problemOf(
    "var x >= 0; var b binary; minimize o: 100 + 2 * x; s.t. c: x <= 1e9 * b;",
  );
  expect(rounded(rowsOf(shrinkBigMs(problem, 114))[0])).toBe("c: 1 x - 7 b <= 0");
  expect(shrinkBigMs(problem, 99)).toBeUndefined();
});

test("exactly the same whole points hold before and after", () => {
  const small = fc.integer({ min: -6, max: 6 });
  const large = fc.constantFrom(-1000, -30, 30, 1000);
  const points = Array.from({ length: 6 * 4 * 2 }, (_, at) =>
    Float64Array.of((at % 6) - 2, (Math.floor(at / 6) % 4) - 1, Math.floor(at / 24)),
  );
  const keepsPoints = (a, b, big, other, limit, isShifted, relation) => {
    const problem = problemOf(`var x >= -2, <= 3; var n integer >= -1, <= 2; var b binary;
      minimize o: x + n + b;
      s.t. c: ${a} * x + ${other ? big : b} * n + ${big} * b ${relation} ${limit + (isShifted ? big : 0)};`);
    const shrunk = shrinkBigMs(problem, Infinity);
    const holds = (each, point) =>
      each !== undefined && String(verify(each, point, 1e-9)?.values) === String(point);
    return points.every((point) => holds(problem, point) === holds(shrunk, point));
  };
  const flag = fc.boolean();
  fc.assert(
    fc.property(small, small, large, flag, small, flag, fc.constantFrom("<=", ">="), keepsPoints),
    { seed: 11, numRuns: 300 },
  );
});
