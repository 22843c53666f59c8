import { expect, test } from "vitest";
import { problemOf } from "../../../../test/support/models.js";
import { hasIndivisibleRow } from "../../src/integer/divisibility.js";

test.each([
  ["6 * m - 4 * n = 3", true],
  ["6 * m - 4 * n = -3", true],
  ["2.5 <= 6 * m + 4 * n <= 3.5", true],
  ["m = 0.5", true],
  ["6 * m - 4 * n = 2", false],
  ["6 * m + 9 * n = 3", false],
  ["3 <= 6 * m + 4 * n <= 4", false],
  ["6 * m + 4 * n >= 3", false],
  ["6 * m + 4 * n <= 3", false],
  ["6 * m + 4 * n + 2 * x = 3", false],
  ["2 * x + 6 * m + 4 * n = 3", false],
  ["1.5 * m + 6 * n = 1.5", false],
  ["m = (0.1 + 0.2) * 10", false],
  ["m = 3 - 1e-9", false],
  ["3 * m = 3e15 + 1", false],
  ["0 * m = 0", false],
])("%s has no whole solution: %s", (row, expected) => {
  const model = `var m integer; var n integer; var x; s.t. first: m <= 9; s.t. c: ${row};`;
  expect(hasIndivisibleRow(problemOf(model))).toBe(expected);
});
