import { flatForm } from "@psec/compiler";
import { expect, test } from "vitest";
import { errorsOf, problemOf, rowsOf } from "../../../test/support/models.js";

const rewritten = (model) => rowsOf(flatForm(problemOf(model)).problem);

test("a product with a binary", () => {
  expect(rewritten("var b binary; var x >= -2, <= 5; minimize o: b * x;")).toEqual([
    "_exact[1]: 0 <= 1 _term[1] + 2 b",
    "_exact[2]: 1 _term[1] - 5 b <= 0",
    "_exact[3]: -5 <= 1 _term[1] - 1 x - 5 b",
    "_exact[4]: 1 _term[1] - 1 x + 2 b <= 2",
  ]);
});

test("a product with a small integer goes through its binary digits", () => {
  const rows = rewritten("var n integer >= -1, <= 2; var x >= 0, <= 1; minimize o: n * x;");
  expect([rows[0], rows.at(-1)]).toEqual([
    "_exact[1]: -1 n + 1 _exact[1] + 2 _exact[2] = 1",
    "_exact[10]: -1 _term[1] - 1 x + 1 _exact[3] + 2 _exact[4] = 0",
  ]);
});

test("abs in a convex place needs no binary and no bound", () => {
  expect(rewritten("var x; minimize o: abs(x - 3);")).toEqual([
    "_above[1]: -3 <= 1 _term[1] - 1 x",
    "_above[2]: 3 <= 1 _term[1] + 1 x",
  ]);
});

test("abs in any other place is split into cases", () => {
  expect(rewritten("var x >= -1, <= 4; maximize o: abs(x);").slice(2)).toEqual([
    "_exact[1]: 1 _term[1] - 1 x - 2 _exact[1] <= 0",
    "_exact[2]: 1 _term[1] + 1 x + 8 _exact[1] <= 8",
  ]);
});

test("an operand that is never the largest needs no case", () => {
  expect(rewritten("var x >= 0; s.t. c: abs(x) >= 2;").at(-1)).toBe(
    "_exact[1]: 1 _term[1] - 1 x <= 0",
  );
});

test("an implication takes its big-M from the one bound that it needs, inferred if need be", () => {
  expect(
    rewritten(
      "var b binary; var x; var y >= 1; s.t. r: x + y <= 10; s.t. c: b = 1 ==> x <= 4; s.t. d: b = 0 ==> y >= 3;",
    ).slice(1),
  ).toEqual(["_exact[1]: 1 x + 5 b <= 9", "_exact[2]: -1 y - 2 b <= -3"]);
});

test.each([
  ["var b binary; var x >= 0; minimize o: b * x;", "x has no upper bound"],
  ["var x <= 3; maximize o: abs(x);", "x has no lower bound"],
  ["var x >= 0; var y >= 0, <= 1; minimize o: min(x, y);", "x has no upper bound"],
  ["var b binary; var x >= 0; s.t. c: b = 1 ==> x <= 4;", "x has no upper bound"],
  ["var b binary; var x; s.t. c: b = 1 ==> abs(x) <= 4;", "x has no lower or upper bound"],
  ["var n integer; var x >= 0; s.t. c: n = 1 ==> x <= 4;", "n has no upper bound"],
])("no bound is invented: %s", (model, words) => {
  expect(errorsOf(() => rewritten(model))).toContain(words);
});
