import { expect, test } from "vitest";
import { build, errorsOf, printedBy } from "../../../test/support/models.js";

// The expected texts are those of C's printf and strftime, and of glpsol 5.0.
test.each([
  ['"%5s|%-5s|%.2s|", "a", "b", "xyz"', "    a|b    |xy|"],
  ['"%d %i %05d %+d % d %.3d", 2.5, -2.5, -42, 7, 7, 7', "3 -2 -0042 +7  7 007"],
  [
    '"%.0f %.0f %.2f %8.3f %f", 0.5, 1.5, 0.125, -3.14159, 1e21',
    "0 2 0.12   -3.142 1000000000000000000000.000000",
  ],
  [
    '"%e %.2E %g %g %G %#g %.3g", 0, 12345.678, 100000, 1000000, 1e-10, 1, 9.9996',
    "0.000000e+00 1.23E+04 100000 1e+06 1E-10 1.00000 10",
  ],
  ['"%s %s %s %s", 1/3, 1e15, 0.00001, (1 < 2)', "0.333333333333333 1e+15 1e-05 T"],
  ['"100%%\\t\\\\\\n"', "100%\t\\\n"],
  ['"%s %s", substr("process", 4), substr("process", 2, 3) & length("é1")', "cess roc2"],
  ['"%d", str2time("07/14/98 13:47", "%m/%d/%y %H:%M")', "900424020"],
  ['"%d", str2time("1 February 2000 01:00 +0100", "%d %b %Y %H:%M %z")', "949363200"],
  [
    '"%s", time2str(1230768000 - 86400 * 3, "%F %T %A %j %G-%V %U %W %I%p")',
    "2008-12-29 00:00:00 Monday 364 2009-01 52 52 12AM",
  ],
])("printf %s", (items, text) => {
  expect(printedBy(`printf ${items};`)).toBe(text);
});

test("display uses glpsol's layout", () => {
  const model = `set I := {'a', 'b c'}; set P := {(1, 'x')}; set E := {}; param p{i in I} := length(i);
    display I, P, E, p, p['a'], 1 < 2; for{i in I: i = 'a'} display i, i & '!';`;
  expect(printedBy(model).split("\n")).toEqual([
    ...["Display statement at line 2", "I:", "   a", "   'b c'", "P:", "   (1,x)", "E is empty"],
    ...[
      "p[a] = 1",
      "p['b c'] = 3",
      "p[a] = 1",
      "true",
      "Display statement at line 2",
      "i = a",
      "'a!'",
      "",
    ],
  ]);
});

test("params and sets may be defined by recursion of any depth", () => {
  const model = `param total{n in 0..50000} := if n = 0 then 0 else n + total[n-1];
    param choose{n in 0..20, k in 0..n} := if k = 0 or k = n then 1 else choose[n-1,k-1] + choose[n-1,k];
    set UP{n in 1..200} := if n = 1 then {1} else UP[n-1] union {n};
    printf "%d %d %d", total[50000], choose[20,10], card(UP[200]);`;
  expect(printedBy(model)).toBe("1250025000 184756 200");
});

test.each([2, 500])("a circle of %d definitions is an error", (length) => {
  const model = `param p{n in 0..${length - 1}} := p[(n + 1) mod ${length}]; display p[0];`;
  expect(errorsOf(() => build(model))).toContain("is defined in terms of itself");
});

test("random functions repeat with their seed, draw anew on each call, and have their moments", () => {
  const model = `param u{1..20000} := Uniform(2, 4); param z{1..20000} := Normal(1, 3);
    printf "%g %g %g %d", sum{i in 1..20000} u[i] / 20000, sum{i in 1..20000} z[i] / 20000,
      sum{i in 1..20000} (z[i] - 1) ^ 2 / 20000, card(setof{i in 1..50} Irand224());`;
  const [uniformMean, normalMean, variance, distinct] = printedBy(model).split(" ").map(Number);
  expect(printedBy(model)).toBe(printedBy(model));
  expect([uniformMean, normalMean, variance, distinct]).toEqual([
    expect.closeTo(3, 1),
    expect.closeTo(1, 1),
    expect.closeTo(9, 0),
    50,
  ]);
});

test.each([
  ['printf "%x", 1;', "not a conversion"],
  ['printf "%d", "a";', "needs a number"],
  ['printf substr("abc", 2, 5);', "cannot take 5 characters"],
  ['printf "%d", str2time("02/30", "%m/%d");', "no day 30"],
  ['set S; table t IN "MySQL" "db": S <- [a];', 'no table driver "MySQL"'],
])("%s is refused", (model, words) => {
  expect(errorsOf(() => build(model))).toContain(words);
});
