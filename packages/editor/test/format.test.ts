import { readdirSync, readFileSync } from "node:fs";
import { formatModel } from "@psec/editor/format";
import fc from "fast-check";
import { expect, test } from "vitest";
import { AMPL_FORMS } from "../../../test/support/ampl-forms.js";
import { library } from "../../../test/support/command.js";
import { expectFaithfulFormat, tokensOf } from "../../../test/support/formatting.js";

const format = (text) => formatModel({ name: "m.pse", text });
const MODELS = readdirSync(library(""), { recursive: true }).filter((name) =>
  name.endsWith(".pse"),
);

test.each([
  ["set  I;param c {I , I}>=0,default 1 ;", "set I;\nparam c{I, I} >= 0, default 1;\n"],
  [
    "s.t. a {t in 1 .. n} : x [ i , t - 1 ]*2>=- y ^ 2;",
    "s.t. a{t in 1..n}: x[i,t-1] * 2 >= -y^2;\n",
  ],
  ["set S:=1. .. 3;", "set S := 1. .. 3;\n"],
  ["var x;\n\n\n\n# about y\nvar y;   # trailing\n", "var x;\n\n# about y\nvar y; # trailing\n"],
  [
    "for{i in I}{printf 'a';display x[i].val;}",
    "for{i in I} {\n  printf 'a';\n  display x[i].val;\n}\n",
  ],
  ["param p;data;\nparam   p:=1;\nend;", "param p;\ndata;\nparam   p:=1;\nend;\n"],
  ["var x;\r\nvar  y;\r\n", "var x;\r\nvar y;\r\n"],
  ["var x{I}:=1;let{i in I}x[i]:=exp( 2 );", "var x{I} := 1;\nlet{i in I} x[i] := exp(2);\n"],
  ["var x;data;var  x:=1;let  x:=2;", "var x;\ndata;var  x:=1;\nlet x := 2;\n"],
  ["minimize o:<<1,4;3,-1,2>>x;", "minimize o: <<1, 4; 3, -1, 2>> x;\n"],
  ["c:b=1==>x<=1else x=0;", "c: b = 1 ==> x <= 1 else x = 0;\n"],
  ["arc f>=0,from a[i],to b[j]0.9;", "arc f >= 0, from a[i], to b[j] 0.9;\n"],
  [
    "repeat{solve P;if o<1then break;}until k>5;",
    "repeat {\n  solve P;\n  if o < 1 then break;\n} until k > 5;\n",
  ],
  ["", ""],
])("lays out %j", async (text, expected) => {
  expect(await format(text)).toBe(expected);
});

test.each(AMPL_FORMS)("only white space changes in %s", (text) => expectFaithfulFormat(text));

test("a long row breaks before each term and before the comparison", async () => {
  const text =
    "subject to balance{l in POOLS}: sum{(i,l) in FEEDS} quality[i] * feed[i,l] - sum{(l,j) in DRAWS} pool_quality[l] * draw[l,j] + spill[l] * level[l] = 0;";
  expect(await format(text)).toBe(`subject to balance{l in POOLS}:
  sum{(i,l) in FEEDS} quality[i] * feed[i,l]
  - sum{(l,j) in DRAWS} pool_quality[l] * draw[l,j]
  + spill[l] * level[l]
  = 0;
`);
});

test("a file with a syntax error is refused", () => {
  expect(() => format("var x\nvar y;")).toThrow("expected ';'");
});

test("comments and line breaks between any two tokens survive, and the result is stable", async () => {
  const filler = fc.constantFrom(
    " ",
    " ",
    " ",
    " ",
    " ",
    "\n",
    " # a\n",
    "\n# b\n\n",
    " /* c */ ",
    "\n/* d\n e */\n",
    " /* f */ # g\n",
  );
  const texts = [...MODELS.map((name) => readFileSync(library(name), "utf8")), ...AMPL_FORMS];
  const models = texts.map((text) => tokensOf(text).tokens);
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...models),
      fc.array(filler, { minLength: 1, maxLength: 40 }),
      (tokens, fillers) =>
        expectFaithfulFormat(
          tokens.map((token, at) => token + fillers[at % fillers.length]).join(""),
        ).then(() => true),
    ),
    { seed: 8, numRuns: 80 },
  );
});
