import fc from "fast-check";
import { expect, test } from "vitest";
import { indexings } from "../../../test/support/indexings.js";
import { build, errorsOf, printedBy } from "../../../test/support/models.js";

test("planned loops visit the tuples that plain loops do, in the same order", () => {
  fc.assert(
    fc.property(indexings, ({ declarations, data, text, names, tuples }) => {
      const printed = printedBy(
        `${declarations} printf${text} "${names.map(() => "%d")};", ${names};`,
        data,
      );
      expect(printed).toBe(tuples.map((tuple) => `${tuple};`).join(""));
    }),
    { seed: 1, numRuns: 1500 },
  );
});

test.each([
  "sum{i in 1..2, j in 1..0: p[i] > 0} 1",
  "sum{i in 1..2, j in 1..2: j > 5 and p[i] > 0} 1",
  "sum{i in 1..2, j in {}: j = p[i]} 1",
  "sum{i in 1..2, j in 1..2: j > 5 and j = p[i]} 1",
  "sum{i in 1..2, j in 1..0} sum{k in 1..2} p[k]",
])("moving work outward raises no new error: %s", (sum) => {
  expect(printedBy(`param p{1..2}; printf "%d", ${sum};`)).toBe("0");
});

test.each([
  "sum{i in 1..2, j in 1..2: p[j] > 0 and i > 5} 1",
  "sum{i in 1..2, j in 1..2: p[j] > 0 and j = 1} 1",
  "sum{i in 1..2, j in 1..p[i]: i = 1} 1",
])("skipping work hides no error: %s", (sum) => {
  expect(errorsOf(() => build(`param p{1..2}; printf "%d", ${sum};`, "param p := 1 1;"))).toContain(
    "no value is given for p[2]",
  );
});

test("slices and filters cost their result, not the product of the sets", () => {
  const model = `set N := 1..200000; set NEXT := setof{i in N} (i, i + 1);
    printf "%d %d %d", sum{i in N, (i,j) in NEXT} 1, sum{i in N, j in N: (i,j) in NEXT} 1, sum{i in N, j in N: j = i + 2} 1;`;
  expect(printedBy(model)).toBe("200000 199999 199998");
});

test("a product too large for a grid finds each tuple again, in any order", () => {
  const { problem } = build(`var x{1..400, 1..400, {1, 3} union 5..400};
    s.t. first{i in 1..3, k in {1, 400}}: x[i, 400, k] >= 0;
    s.t. again{k in {400, 3, 1}}: sum{i in 3..1 by -1} i * x[i, 400, k] >= 0;`);
  expect([...problem.rows.columns]).toEqual([0, 1, 2, 3, 4, 5, 5, 3, 1, 6, 7, 8, 4, 2, 0]);
  expect(
    errorsOf(() => build("var x{1..400, 1..400, 1..400}; s.t. c: x[1, 401, 1] >= 0;")),
  ).toContain("x[1,401,1] is outside the domain");
});
