import { describe, expect, test } from "vitest";
import { build, errorsOf, printedBy } from "../../../test/support/models.js";

const TABLE = `set I; set J; param c{I,J} default 0; printf{i in I, j in J} "%g ", c[i,j];`;
const AXES = "set I := a b; set J := 1, 2;";

describe("every layout of one table gives the same values", () => {
  test.each([
    `${AXES} param c := a 1 5  a 2 -6.5  b 2 7;`,
    `data; ${AXES} param c := [a,*] 1 5, 2 -6.5 [*,2] 'b' +7; end; anything`,
    `${AXES} param c [a,1] 5 [a,2] -65e-1 ["b",2] 7.;`,
    `${AXES} param c : 1 2 := a 5 -6.5 /* none */ b . 7; # done`,
    `${AXES} param c : 1 := a 5 : 2 := a -6.5 b 7;`,
    `${AXES} param c (tr) : a b := 1 5 . 2 -6.5 7;`,
    `${AXES} param : c := a 1 5  a 2 -6.5  b 1 .  b 2 7;`,
    { I: ["a", "b"], J: [1, 2], c: { b: { 2: 7, 1: null }, a: { 1: 5, 2: -6.5 } }, $note: [{}] },
    {
      I: ["a", "b"],
      J: [1, 2],
      c: [
        ["b", 2, 7],
        ["a", 1, 5],
        ["a", "2", "-6.5"],
      ],
    },
    { I: ["a", "b"], J: ["1", "2"], c: { a: { 1: 5, 2: -6.5 }, b: [["2", 7]] } },
  ])("%j", (data) => expect(printedBy(TABLE, data)).toBe("5 -6.5 0 7 "));
});

describe("every layout of one set gives the same members", () => {
  test.each([
    "set S := (1,a,x) (1,b,y) (2,a,y);",
    "set S := 1 a x, 1 b y, 2 a y;",
    "set S := (1,*,*) a x b y (*,a,y) 2;",
    "set S := (1,*,*) : x y := a + - b - + (2,*,*) (tr) a b := x - - y + -;",
    {
      S: [
        [1, "a", "x"],
        [1, "b", "y"],
        [2, "a", "y"],
      ],
    },
  ])("%j", (data) => {
    expect(printedBy('set S dimen 3; printf{(i,j,k) in S} "%s%s%s ", i, j, k;', data)).toBe(
      "1ax 1by 2ay ",
    );
  });
});

test("columns of params may define their set, and data may give a default", () => {
  const model =
    'set I; param a{I}; param b{I} symbolic; printf{i in I} "%s=%s,%s ", i, a[i], b[i];';
  expect(printedBy(model, "param default 9 : I : a b := x 1 'it''s' y . 2z;")).toBe(
    "x=1,it's y=9,2z ",
  );
});

test.each([
  "set I := a b; set S[a] := x y; set S[b] := ;",
  { I: ["a", "b"], S: { a: ["x", "y"], b: [] } },
])("indexed sets: %j", (data) => {
  expect(printedBy('set I; set S{I}; printf{i in I} "%d", card(S[i]);', data)).toBe("20");
});

test("infinities are numbers", () => {
  const model = 'param a; param b; printf "%s", (a > 1e308 and b < -1e308);';
  expect(printedBy(model, { a: "Infinity", b: "-Infinity" })).toBe("T");
  expect(printedBy(model, "param a := Infinity; param b := -Infinity;")).toBe("T");
});

test("text keys that spell the same number stay distinct members", () => {
  const data = { I: ["1.1", "1.10"], p: { "1.10": 2, 1.1: 1 } };
  expect(printedBy('set I; param p{I}; printf{i in I} "%d", p[i];', data)).toBe("12");
});

// Each fault is at the text after ^.
test.each([
  ['{"I": ["north"], "p": {^"nort": 1}}', "did you mean 'north'?"],
  ['{"I": ["a"], "p": {"a": ^-1}}', "p['a'] is -1, but must be >= 0"],
  ['{"n": ^1.5}', "must be integer"],
  ['{"n": ^"many"}', "needs a number"],
  ['{"n": ^[1]}', "takes 0 subscripts"],
  ['{"I": ["a"], "p": [^1]}', "never by position"],
  ['{"I": ["a"], "p": [^["a"]]}', "1 member and a value"],
  ['{"I": ["a"], "p": [["a", 1], ["a", ^2]]}', "first given here"],
  ['{"I": ["a", ^"a"]}', "stands twice"],
  ['{"I": ["a"], "A": [[^"a", "b"]]}', "not within I cross I"],
  ['{"I": ["a"], "A": [^"a"]}', "2 components"],
  ['{"n": 1, ^"n": 2}', "stands twice"],
  ['{^"m": 1}', "computed by the model"],
  ['{"x": ^"a"}', "number"],
  ['{"n": 1 ^"I": []}', "expected ','"],
  ['{"n": ^NaN}', "double quotes"],
  ['{"n": ^1e999}', "too large"],
  ["^[1]", "expected an object"],
  ["set I := a; param p := ^b 1;", "'b' is not in I"],
  ["set I := a; param p := a ^;", "a value for p"],
  ["set I := a; set ^I := b;", "given twice"],
  ["set I := a\n^param n := 1;", "end the statement above"],
  ["param n := 1; param n := ^2;", "first given here"],
  ["param ^nn := 1;", "did you mean n?"],
  ["param ^I := 1;", "is a set"],
  ["set A := ^(a);", "needs 2 members"],
  ["set I := a; param p ^: a := a 1;", "a table gives 2"],
  ["set I := a b; set A : a b := a + ^;", "2 cells"],
  ["set I := ^'a;", "not closed"],
])("%s", (marked, words) => {
  const model =
    "set I; set A within I cross I; param p{I} >= 0; param n integer; param m := 1; var x;";
  const message = errorsOf(() => build(model, marked.replace("^", "")));
  const before = marked.slice(0, marked.indexOf("^")).split("\n");
  expect(message.split("\n")[1]).toMatch(
    new RegExp(`d\\.(json|dat):${before.length}:${before.at(-1).length + 1}$`),
  );
  expect(message).toContain(words);
});
