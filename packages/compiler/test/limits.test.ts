import { expect, test } from "vitest";
import { build, errorsOf, printedBy, problemOf } from "../../../test/support/models.js";

const X = "var x{1..1e6, 1..1e6};";

test.each([
  [`param deep := ${"(".repeat(50_000)}1${")".repeat(50_000)};`, "deep passes the nesting limit"],
  [
    `${X} minimize o: sum{i in 1..1e6, j in 1..1e6} x[i,j];`,
    "o passes the index combination limit",
  ],
  [
    `${X} minimize o: sum{i in 1..1e6, j in i..1e6} x[i,j];`,
    "o passes the index combination limit",
  ],
  [
    `${X} s.t. c{i in 1..1e6}: sum{j in 1..1e6: j <> i} x[i,j] = 1;`,
    "c passes the index combination limit",
  ],
  [`${X} s.t. c{i in 1..1e5}: sum{j in 1..1e4} x[i,j] = 1;`, "c passes the nonzero limit"],
  ["set S := 1..1e6 cross 1..1e6; check card(S);", "S passes the set size limit"],
])("case %#: $1", (model, words) => {
  expect(errorsOf(() => build(model))).toMatch(new RegExp(`${words}[^]*--max-`));
});

test("a limit can be raised and lowered", () => {
  const nested = `printf "%d", ${"(".repeat(260)}1${")".repeat(260)};`;
  expect(build(nested, undefined, { nesting: 300 }).printed()).toBe("1");
  expect(errorsOf(() => build("set S;", { S: [1, 2, 3] }, { setSize: 2 }))).toContain(
    "S passes the set size limit of 2",
  );
  expect(
    errorsOf(() =>
      build("var x{1..9}; s.t. c{i in 1..9: i > 1}: x[i] >= 0;", undefined, { nonzeros: 5 }),
    ),
  ).toContain("c passes the nonzero");
});

test("long flat input is not nesting", () => {
  const terms = Array.from({ length: 100_000 }, (_, at) => `x[${(at % 1000) + 1}]`);
  expect(
    problemOf(`var x{1..1000}; minimize o: ${terms.join(" + ")};`).objective.coefficients,
  ).toEqual(new Float64Array(1000).fill(100));
  const members = Array.from({ length: 1_000_000 }, (_, at) => at).join(" ");
  expect(printedBy('set S; printf "%d", card(S);', `set S := ${members};`)).toBe("1000000");
});
