import { flatForm } from "@psec/compiler";
import { expect, test } from "vitest";
import { build, errorsOf, printedBy, problemOf, rowsOf } from "../../../test/support/models.js";

const SETS = "set A := {3, 1, 2}; set B := {2, 5}; set P := {(1,'a'), (2,'b'), (1,'c')};";

test.each([
  ["-7 div 2", -3],
  ["-7 mod 2", 1],
  ["7 mod -2", -1],
  ["7 mod 0", 7],
  ["3 less 5 + 1", 1],
  ["-2 ^ 2", -4],
  ["2 ^ 3 ^ 2", 512],
  ["round(-2.5) + round(1234.567, -2)", 1198],
  ["trunc(-2.79, 1)", -2.7],
  ["ceil(1.2) + floor(-1.2) + abs(-3) + sqrt(16) + log10(1000)", 10],
  ["min(4, 2, 3) * max(1, 5)", 10],
  ["atan(1, 1) * 4", 3.14159265358979],
  ["sum{i in A} i * i + 1", 15],
  ["prod{i in A} (i + 1)", 24],
  ["max{(i,j) in P} i - min{i in B} i", 0],
  [
    "card(A union B) & card(A inter B) & card(A diff B) & card(A symdiff B) & card(A cross B)",
    41236,
  ],
  ["card(0..1 by 0.25) + card(5..1) + card(5..1 by -2)", 8],
  ["card(setof{(i,j) in P} i)", 2],
  ["card({(1,j) in P})", 2],
  ["if 2 in A diff B then 1", 0],
  ["if (5,2) in B cross A and B not within A then 1 else 2", 1],
  ["if 1e9 in 1..Infinity and 1.5 not in 1..3 and 'a' not in 1..3 then 1", 1],
  ["if forall{i in A} exists{j in B} i < j then 1", 1],
  ["if 10 < 'a' and 'B' < 'a' and '3' <> 3 then 1", 1],
  ["'3' + 1", 4],
  ["if 0 and 1 / 0 then 1 else 2", 2],
])("%s is %s", (expression, value) => {
  expect(Number(printedBy(`${SETS} printf "%s", ${expression};`))).toBe(value);
});

test("terms move left, constants move right, and repeats merge", () => {
  const problem = problemOf(`var x; var y;
    s.t. a: 2 * (x + 3) - y / 4 <= 1 - (x - y);
    s.t. b: 1 <= x + y - x + 2 <= 5;
    s.t. c{i in 1..2}: (if i = 1 then x else 2 * y) = 7 less i;`);
  expect(rowsOf(problem)).toEqual([
    "a: 3 x - 1.25 y <= -5",
    "b: -1 <= 1 y <= 3",
    "c[1]: 1 x = 6",
    "c[2]: 2 y = 5",
  ]);
});

test("rows that restrict nothing are dropped, and unmentioned variables make no column", () => {
  const problem = problemOf(
    `var x{1..9}; s.t. a: x[2] + 0 * x[3] >= 0; s.t. b: 0.1 + 0.2 = 0.3; s.t. c: x[2] <= Infinity;`,
  );
  expect(rowsOf(problem)).toEqual(["a: 0 <= 1 x[2]"]);
  expect(problem.columns.count).toBe(1);
});

test("products are expanded, and equal ones share a term across the model", () => {
  const { problem } = flatForm(
    problemOf(`var x; var y; var z;
    s.t. a: (x + 1) * (y - 2) <= 0; s.t. b: 3 * y * x + (x - y) ^ 2 >= 0;
    s.t. c: (x * y) * z - x * (z * y) + z = 1;`),
  );
  expect(rowsOf(problem)).toEqual([
    "a: 1 _term[1] - 2 x + 1 y <= 2",
    "b: 0 <= 1 _term[1] + 1 _term[2] + 1 _term[3]",
    "c: 1 z = 1",
  ]);
  expect(problem.terms.count).toBe(3);
});

test("= computes as in AMPL, and tests given data as in MathProg", () => {
  const model = 'param n = 2 + 1; set S = 1..n; printf "%d", card(S);';
  expect(printedBy(model)).toBe("3");
  expect(printedBy(model, { n: 3 })).toBe("3");
  expect(errorsOf(() => build(model, { n: 4 }))).toContain("n is 4, but must be = 2 + 1");
});

test("what is never evaluated needs no data", () => {
  expect(
    printedBy(
      'set S; param p{S}; param q; printf "%d", if 1 > 2 then q + sum{i in S} p[i] else 5;',
    ),
  ).toBe("5");
});

test("a domain too large to list is still addressed", () => {
  const model = `set N := 1..100000; param p{N,N,N} default 1; var x{i in N, j in N: i <> j} >= 0;
    s.t. c{i in 1..2}: p[i,7,9] * x[i,99999] <= 1;`;
  expect(rowsOf(problemOf(model, "param p := 2 7 9 5;"))).toEqual([
    "c[1]: 1 x[1,99999] <= 1",
    "c[2]: 5 x[2,99999] <= 1",
  ]);
});

test("the user's text never becomes code", () => {
  const member = '"); throw 1; /* ${x} `\\';
  const model = `set I; param key{I}; param argument := sum{captured in I: captured <> '${member}'} key[captured]; printf "%d", argument;`;
  expect(
    printedBy(model, {
      I: [member, "__proto__"],
      key: [
        [member, 1],
        ["__proto__", 2],
      ],
    }),
  ).toBe("2");
});

test.each([
  [
    "param p{1..2}; var x; s.t. c{i in 1..2}: p[i] * x <= 1;",
    "missing-value",
    "in c[1], where i = 1",
  ],
  ["set S; var x{S}; minimize o: sum{i in S} x[i];", "missing-value", "the set S"],
  ["var x{1..3}; s.t. c{t in 1..3}: x[t+1] >= 0;", "outside-domain", "4 is not in 1..3"],
  ["var x{i in 1..3, j in 1..i}; s.t. c: x[2,3] >= 0;", "outside-domain", "3 is not in 1..i"],
  ["var x{i in 1..3: i <> 2}; s.t. c: x[2] >= 0;", "outside-domain", "condition"],
  ["var x; s.t. c: (Infinity - Infinity) * x <= 1;", "not-a-number", "coefficient"],
  ["var x; s.t. c: x + Infinity <= Infinity;", "not-a-number", "NaN"],
  ["var x; s.t. c{i in 1..2: 0 * Infinity < i}: x <= 1;", "not-a-number", "NaN"],
  ["var x; s.t. c: Infinity * x <= 1;", "infinite-coefficient", "Infinity"],
  ["var x; s.t. c: x >= Infinity;", "infinite-bound", "right-hand side"],
  ["var x >= Infinity; s.t. c: x <= 1;", "infinite-bound", "lower bound"],
  ["var x; s.t. c: x / 0 <= 1;", "arithmetic", "division by zero"],
  ["var x; s.t. c: sqrt(-1) * x <= 1;", "arithmetic", "sqrt(-1)"],
  ["var x; s.t. c{i in {'a'}}: i * x <= 1;", "type", "'a' is a string"],
  ["var x; s.t. c: x <= min{i in 1..0} i;", "empty-set", "min"],
  ["param n := Infinity; var x; s.t. c: x ^ n <= 1;", "degree", "must be finite"],
  ["param n := -2; var x; s.t. c: n ^ x <= 1;", "arithmetic", "above 0, not -2"],
  ["param p{i in 1..3} := i - 2, >= 0; check p[1];", "restriction", "p[1] is -1, but must be >= 0"],
  ["set A := {1}; set B within A := {2}; check card(B);", "outside-set", "2 of B is not within A"],
  ["check card({1, 1});", "duplicate-member", "twice"],
  ["param a := 3; check{i in 1..5}: i <= a;", "check-failed", "where i = 4"],
])("%s", (model, code, words) => {
  const message = errorsOf(() => build(model));
  expect(message).toMatch(new RegExp(`^error\\[${code}\\].*\\n  m\\.pse:1:`));
  expect(message).toContain(words);
});
