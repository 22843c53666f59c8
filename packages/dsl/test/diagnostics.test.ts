import { fail, loadModel, renderDiagnostic } from "@psec/dsl";
import { expect, test } from "vitest";

function diagnose(text, files = {}) {
  const sources = new Map(
    Object.entries({ "m.pse": text, ...files }).map(([name, body]) => [name, { name, text: body }]),
  );
  const resolve = (path) => sources.get(path) ?? fail("file", `cannot read ${path}`);
  return loadModel(sources.get("m.pse"), resolve).diagnostics;
}

// Each model has one fault, at the text after ^.
test.each([
  ["param a^\nparam b := a;", "syntax", "add ';'"],
  ["var x; s.t. c: x + ^<= 1;", "syntax", "expected an expression"],
  ["var x; s.t. c: 2^x <= 1;", "syntax", "write * between"],
  ["var x; s.t. c: x ^≤ 1;", "syntax", "write <= instead"],
  ["var x; minimise ^o: x;", "syntax", "did you mean minimize?"],
  ["var x; minimize x ^+ 1;", "syntax", "give it a name"],
  ["var x ^interger;", "syntax", "did you mean integer?"],
  ["param ^less;", "syntax", "reserved word"],
  ["param s symbolic := ^'open;", "syntax", "not closed"],
  ["param a; ^/* open", "syntax", "never closed"],
  ["param a := (1 + 2^", "syntax", "end of the file"],
  ["param a := ^1e999;", "syntax", "too large"],
  ["^option solver cplex;", "option", "no use for option solver"],
  ["var x; s.t. c: 0 <= x ^>= 1;", "syntax", "double constraint"],
  ["for{i in 1..2} ^param a;", "syntax", "inside for"],
  ["param cost; param b := ^cots;", "unknown-name", "did you mean cost?"],
  ["param a := ^b; param b;", "unknown-name", "declare it above"],
  ["set I; param a := sum{i in I} 1 + ^i;", "unknown-name", "parentheses"],
  ["param a := ^sqr(2);", "unknown-name", "did you mean sqrt?"],
  ["param a{1..2}; param b := ^a(1);", "unknown-name", "square brackets"],
  ["var x; solve; display x.^vall;", "unknown-name", "did you mean val?"],
  ["param a; var ^a;", "duplicate-name", "first declared here"],
  ["set I; param a{i in I} := sum{^i in I} 1;", "shadowed-index", "another name"],
  ["set A dimen 2; param a{(i,^i) in A};", "duplicate-name", "twice"],
  ["set A dimen 2; param a{(i,j) in A, ^(i,j) in A};", "no-index", "after the colon"],
  ["set I; param a{I,I}; param b{i in I} := ^a[i];", "arity", "takes 2 subscripts, but has 1"],
  ["set A dimen 2; param a{i in ^A};", "arity", "2 components"],
  ["set A := {1, ^(2,3)};", "arity", "the first has 1"],
  ["param a := ^abs(1, 2);", "arity", "takes 1 argument"],
  ["set I; param a := ^I + 1;", "type", "card"],
  ["param n; param a{i in ^n};", "type", "1..n"],
  ["param a := ^(1, 2);", "type", "tuple"],
  ["var x; s.t. c: floor(2 * ^x) <= 1;", "degree", "argument of floor"],
  ["var x; s.t. c: atan(^x, 2) <= 1;", "degree", "atan(y / x)"],
  ["var x; var y := ^x;", "degree", "starting value"],
  ["param p := 2; let ^p := 1;", "let", "computed by the model"],
  ["var x; s.t. c: ^x mod 2 = 1;", "degree", "mod"],
  ["var x; var y <= ^x;", "degree", "as a constraint"],
  ["var x; s.t. c: (if ^x > 0 then 1) <= 1;", "degree", "binary variable"],
  ["var x; var y; s.t. c: ^y <= x <= 1;", "degree", "two constraints"],
  ["var x; s.t. c: x ^< 1;", "strict-inequality", "write <="],
  ["var x ^within {1};", "attribute", "a var takes"],
  ["var x >= 0, ^>= 1;", "attribute", "conflicts"],
  ["set A dimen ^0;", "attribute", "1 to 20"],
  ["var x; printf '%g', ^x.val;", "before-solve", "below a solve"],
  ["^shell 'ls';", "unsupported", "never runs commands"],
  ["param n; ^read n < f;", "unsupported", "read statement"],
  ["var x; var y; s.t. c: ^x >= 0 complements y;", "syntax", "two inequalities"],
  ["var x{1..2}; s.t. c: ^count{i in 1..2} (x[i] = 1) = 1;", "unsupported", "count"],
  ["var x; s.t. c ^:= 1: x >= 0;", "unsupported", "starting values for duals"],
  ["solve; display ^_nvars;", "unsupported", "built-in name _nvars"],
  ["param a := ^asinh(1);", "unsupported", "function asinh"],
  ["set S; table t IN 'CSV' 'f': ^S <- [a, b];", "table", "1 key field"],
  ["param a; end; ^param b;", "after-end", "ignored"],
  ['include ^"gone.pse"; param b := a;', "file", "cannot read"],
  ['include ^"m.pse";', "include-cycle", "m.pse includes m.pse"],
])("%s", (marked, code, words) => {
  const diagnostics = diagnose(marked.replace("^", ""));
  expect(diagnostics.map((found) => [found.code, found.span.start])).toEqual([
    [code, marked.indexOf("^")],
  ]);
  expect(renderDiagnostic(diagnostics[0])).toContain(words);
});

test("one run reports each fault once, with its line and a caret", () => {
  const text = "set I\nparam cost{I};\nvar x{I} >= 0;\nminimize o: sum{i in I} cots[i] * x[i,i];";
  expect(
    diagnose(text)
      .map((found) => renderDiagnostic(found))
      .join("\n"),
  ).toBe(
    `error[syntax]: expected ';' at the end of the statement
  m.pse:1:6
  1 | set I
    |      ^
  hint: add ';'
error[unknown-name]: cots is not declared
  m.pse:4:25
  4 | minimize o: sum{i in I} cots[i] * x[i,i];
    |                         ^^^^
  hint: did you mean cost?
error[arity]: x takes 1 subscript, but has 2
  m.pse:4:35
  4 | minimize o: sum{i in I} cots[i] * x[i,i];
    |                                   ^^^^^^
  declared here, m.pse:3:6
  3 | var x{I} >= 0;
    |      ^^^`,
  );
});

test("a file that is included twice is read once", () => {
  const files = { a: 'include "c";', b: 'include "c";', c: "param n;" };
  expect(diagnose('include "a"; include "b"; param m := n;', files)).toEqual([]);
});
