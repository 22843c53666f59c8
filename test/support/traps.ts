// Models that break a careless LP or MPS writer, each with its optimum worked out by hand.
const weighted = (names) => names.map((name, at) => `${at + 1} * ${name}`).join(" + ");
const scalars = (names) => ({
  model: `${names.map((name) => `var ${name} >= 1;`).join(" ")}
    minimize o: ${weighted(names)}; s.t. c: ${names.join(" + ")} >= 0;`,
  optimum: (names.length * (names.length + 1)) / 2,
});
const members = (list) => ({
  model: `set I := {${list.join(", ")}}; param k{I}; var x{I} >= 0;
    minimize o: sum{i in I} x[i]; s.t. c{i in I}: x[i] >= k[i];
    data; param k := ${list.map((member, at) => `${member} ${at + 1}`).join(" ")};`,
  optimum: (list.length * (list.length + 1)) / 2,
});
const long = "n".repeat(300);

export const TRAPS = {
  "brackets, spaces and punctuation in members": members([
    "'a[1]'",
    "'a b'",
    "'(x,y)'",
    "'p:q'",
    "'*'",
    "'$a'",
    "'\\'",
    "'<=+-'",
    "''",
    "'it''s'",
  ]),
  "accents and other scripts": members([
    "'é'",
    "'e'",
    "'è'",
    "'Zürich'",
    "'東京'",
    "'大阪'",
    "'😀'",
  ]),
  "members that collide once cleaned": members([
    "'a b'",
    "'a_b'",
    "'a/b'",
    "'a_b#2'",
    "3",
    "'3'",
    "-3",
    "'-3'",
    "'~3'",
    "1.5",
    "'1.5'",
  ]),
  "tuples that collide once joined": {
    model: `set P := {('a,b','c'), ('a','b,c')}; var x{P} >= 0; minimize o: sum{(i,j) in P} x[i,j];
      s.t. c{(i,j) in P}: x[i,j] >= length(i);`,
    optimum: 4,
  },
  "members over 255 bytes": members([`'${long}a'`, `'${long}b'`]),
  "names over 255 bytes": scalars([`${long}a`, `${long}b`]),
  "many long subscripts": {
    model: `set I := {'${"p".repeat(40)}', '${"q".repeat(40)}'}; var x{I,I,I} >= 0;
      minimize o: sum{i in I, j in I, k in I} x[i,j,k]; s.t. c{i in I, j in I, k in I}: 1 <= x[i,j,k] <= 2;`,
    optimum: 8,
  },
  "names that read as numbers": scalars([
    "e",
    "e1",
    "E10",
    "ee",
    "inf",
    "inflow",
    "infinity",
    "nan",
    "nano",
    "_e1",
  ]),
  "names that are keywords": scalars([
    "end",
    "End",
    "free",
    "st",
    "subject",
    "bounds",
    "bound",
    "general",
    "gen",
    "binary",
    "bin",
    "min",
    "max",
    "integer",
    "semi",
    "sos",
    "RHS",
    "MARKER",
    "RANGES",
    "NAME",
    "ENDATA",
    "BND",
  ]),
  "rows named as keywords": {
    model:
      "var x; minimize minimize: x; s.t. end: x >= 1; s.t. bounds: x >= 2; s.t. st: x >= 3; s.t. MARKER: x >= 4;",
    optimum: 4,
  },
  "an objective constant": {
    model: "var x >= 1; minimize o: 2*x + 7; s.t. c: x <= 5;",
    optimum: 9,
  },
  maximisation: { model: "var x >= 0; maximize o: 3*x - 2; s.t. c: x <= 5;", optimum: 13 },
  "an integer with no upper bound": {
    model: "var n integer >= 0; minimize o: -n; s.t. c: 2*n <= 15;",
    optimum: -7,
  },
  "a free integer": {
    model: "var n integer; var m integer; minimize o: n - m; s.t. c: 2*n >= -15; s.t. d: m <= 4.5;",
    optimum: -11,
  },
  "a negative upper bound": {
    model:
      "var x <= -2; var n integer <= -1; var y >= -9, <= -4; minimize o: x + n + y; s.t. c: x >= -6; s.t. d: n >= -3.5;",
    optimum: -18,
  },
  "bounds on binaries": {
    model:
      "var a binary <= 0; var b binary >= 1; var c binary; minimize o: -5*a + 3*b - c; s.t. r: a + b + c <= 3;",
    optimum: 2,
  },
  "fractional bounds on an integer": {
    model: "var n integer >= 0.5, <= 3.7; minimize o: -n; s.t. c: n >= 0;",
    optimum: -3,
  },
  "ranged rows": {
    model: "var x; var y; minimize o: x - y; s.t. c: 2 <= x <= 5; s.t. d: 7 >= y + 1 >= -3;",
    optimum: -4,
  },
  "a range whose width does not add back": {
    model: "var x; minimize o: -x; s.t. c: -1e16 <= x <= 0.3;",
    optimum: -0.3,
  },
  "a variable repeated in a row": {
    model: "var x; var y >= 0; minimize o: x + x + y; s.t. c: x + 2*x + y >= 8 - x + y;",
    optimum: 4,
  },
  "numbers with many digits": {
    model: "var x; minimize o: 3e9 * x - 999999999; s.t. c: x >= 1/3;",
    optimum: 1,
  },
  "no objective": { model: "var x >= 0; s.t. c: x >= 1;", optimum: 0 },
  "no rows": { model: "var x >= 2; minimize o: x;", optimum: 2 },
  "no variables": { model: "minimize o: 4;", optimum: 4 },
  "a column only in another objective": {
    model: "var x >= 2; var y >= 1; minimize o: x; minimize p: y; s.t. c: x <= Infinity;",
    optimum: 2,
  },
  "a long row": {
    model:
      "var x{1..3000} >= 1; minimize o: sum{i in 1..3000} x[i]; s.t. c: sum{i in 1..3000} x[i] >= 4000;",
    optimum: 4000,
  },
  "a false row with no variables": {
    model: "var x >= 0; minimize o: x; s.t. c: 0 * x >= 1;",
    optimum: "infeasible",
  },
  "crossed bounds": {
    model: "var x >= 0, <= -1; minimize o: x; s.t. c: x <= 7;",
    optimum: "infeasible",
  },
  "a crossed range": { model: "var x; minimize o: x; s.t. c: 3 <= x <= 2;", optimum: "infeasible" },
};
