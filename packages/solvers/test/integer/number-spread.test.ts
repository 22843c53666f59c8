import { expect, test } from "vitest";
import { problemOf } from "../../../../test/support/models.js";
import { spreadOf } from "../../src/integer/number-spread.js";

test.each([
  ["s.t. c: x - 1e4 * b <= 1e4; minimize o: 1e5 * x + b;", "ordinary"],
  ["s.t. c: 1e4 * x <= 1; s.t. d: 1e-4 * b <= 1; minimize o: 1e9 * x;", "ordinary"],
  ["s.t. c: x - 1e6 * b <= 0; s.t. d: x <= 1;", "wide"],
  ["s.t. c: 1e-8 * x - b <= 0;", "extreme"],
  ["minimize o: x - 1e7 * b;", "wide"],
  ["minimize o: x - 1e10 * b;", "extreme"],
  ["s.t. c: x >= -1e6;", "wide"],
  ["s.t. c: x <= 1e10;", "extreme"],
  ["var y <= 1e20; minimize o: y;", "wide"],
])("%s is %s", (statements, expected) => {
  expect(spreadOf(problemOf(`var x; var b binary; ${statements}`))).toBe(expected);
});
