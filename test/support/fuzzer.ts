// Mutates valid models and data. Any failure but a diagnostic is a fault.
import { boxFactors, flatForm, relax } from "@psec/compiler";
import { DiagnosticError, renderDiagnostic } from "@psec/dsl";
import { writeLp } from "@psec/problem";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { AMPL_FORMS } from "./ampl-forms.js";
import { build } from "./models.js";

const LIMITS = { nesting: 40, setSize: 300, nonzeros: 3000, combinations: 3000 };

const MODELS = [
  "set I := {1, 2, 'a'}; param p{i in I} default 2, >= 0; var x{I} >= 0, <= 9; minimize o: sum{i in I} p[i] * x[i]; s.t. c{i in I: i <> 'a'}: 1 <= x[i] / 2 <= i + 3;",
  "set A dimen 2 := setof{i in 1..3, j in i..3 by 1} (i, j); var y{(i,j) in A} binary; s.t. c{i in 1..3}: sum{(i,j) in A} y[i,j] = if i > 1 then 1 else 0;",
  "var x >= -1, <= 2; var y integer >= 0; maximize o: (x + 1) * (y - 2) + x ^ 2 - prod{i in 1..2} (x + i); s.t. c: y <= 4;",
  "set S{n in 0..3} := if n = 0 then {1} else S[n-1] union {n * 2} diff {4}; param f{n in 1..5} := if n < 2 then 1 else n * f[n-1]; display S, f, f[2], card(S[3] cross 1..2);",
  `param s symbolic := 'ab' & 3; for{i in 1..2} { printf "%5s %d %.2f\\n", substr(s, i, 1), length(s), i mod 2; check i in 1..2; } printf{1..2} time2str(str2time("07/14/98", "%m/%d/%y"), "%F") >> "f";`,
  "set I; param a{I, I}; check forall{i in I} exists{j in I} a[i,j] >= min{k in I} round(a[k,j], 1) or not I within {1}; data; set I := 1 2; param a : 1 2 := 1 3 4 2 5 6; end;",
  `var x{1..2} >= 1; s.t. c: x[1] + x[2] <= 5; display c.ub, x[1].lb; table t{i in 1..2} OUT "CSV" "f": i, Uniform(0, i) ~ u; solve; display x, c.dual;`,
  "var b binary; var x >= -3, <= 4; minimize o: abs(x - 1) + max(x, 2 * b) - min{i in 1..2} (i * x); s.t. c: b = 1 ==> x >= b * x;",
  "var x{i in 1..2} >= 1, <= 3, := i; var r = exp(-2 / x[1]) * x[2] ^ 0.6; minimize o: r + log(r) / (1 + x[1]) + 2 ^ sin(x[2]); data; var x := 1 2; let{i in 1..2} x[i] := x[i] + 1;",
  ...AMPL_FORMS,
];

const DATA_MODEL = `set I; set A within I cross I default {}; set S{I} default {}; param n integer default 1; param c{I, I} >= 0, default 0;
  param w{I} symbolic default 'z'; printf{(i,j) in A} "%g%s", c[i,j] * n, w[i];`;
const DATS = [
  "data; set I := a b 3; set A := (a,b) (b,*) a 3; set S[a] := x 'y z'; param n := 4; param c := [a,*] b 1.5 3 2e0; end;",
  'set I a b; set A : a b := a + - b - +; param c (tr) : a b := a 1 . b -0 4; /* c */ param w := a "q"; # d',
  "param default 2 : I : w := a x b .; param : A : c := a b 1, b a 2;",
];
const JSONS = [
  '{"I": ["a", "b", 3], "A": [["a", "b"], [3, "a"]], "S": {"a": ["x"]}, "n": 4, "c": {"a": {"b": 1.5, "3": null}}}',
  '{"$note": [{"x": true}], "I": ["a\\u00e9", "__proto__"], "c": [["__proto__", "__proto__", "Infinity"]], "w": {"__proto__": -1e-3}}',
];
const CSVS = [
  ["t", 'Title\n\nfrom,to,c\na,b,1.5\n"b",a,"1,200.5"\n'],
  ["c", "sep=;\n;a;b\na;1,5;\nb;2;3\n"],
  ["I", "name\tw\na\tx\nb\t\n"],
  ["A", "a,b\nb,a\n"],
  ["t", "name,value\nn,4\n"],
];

const TOKEN = /\s+|[\w.]+|'[^']*'|"[^"]*"|[^]/g;
const ODDITIES = [
  "\0",
  "\r",
  "\n",
  "\ufeff",
  "\ud800",
  "é",
  "\\",
  "'",
  '"',
  "/*",
  "#",
  "1e308",
  "1e-320",
  "0",
  "-1",
  "0.5",
  "2147483648",
  "99999999999",
  "Infinity",
  "{}",
  "()",
  "[]",
  "..",
  "%",
  "null",
  "__proto__",
  "constructor",
  "end;",
  "data;",
  "(tr)",
];

const FAMILIES = [
  {
    texts: MODELS,
    run(text) {
      const { problem } = build(text, undefined, LIMITS);
      const implications = {
        ...problem.implications,
        reformulation: text.length % 2 ? "hull" : "big-m",
      };
      const flat = flatForm({ ...problem, implications }).problem;
      return [...writeLp(relax(boxFactors(flat), { pieces: 2, rlt: true }), [])];
    },
  },
  { texts: DATS, run: (text) => build(DATA_MODEL, ` #\n${text}`, LIMITS) },
  {
    texts: JSONS,
    run: (text) => build(DATA_MODEL, /^\s*[{[]/.test(text) ? text : `{${text}`, LIMITS),
  },
  {
    texts: CSVS.map(([, text]) => text),
    run: (text, at) => build(DATA_MODEL, new Map([[CSVS[at][0], text]]), LIMITS),
  },
].map((family) => ({
  ...family,
  tokens: [...family.texts.flatMap((text) => text.match(TOKEN)), ...ODDITIES],
}));

/** Yields each input that fails with something other than a diagnostic, or takes over `slowMilliseconds`. */
export function* fuzz(seed, count, slowMilliseconds = Infinity) {
  const generator = xoroshiro128plus(seed);
  const below = (limit) => uniformInt(generator, 0, Math.max(limit, 1) - 1);
  const pick = (items) => items[below(items.length)];
  for (let run = 0; run < count; run++) {
    const {
      texts,
      tokens,
      run: read,
    } = FAMILIES[pick([0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 2, 2, 2, 3])];
    const original = below(texts.length);
    const parts = texts[original].match(TOKEN);
    for (let edits = 1 + below(3); edits > 0; edits--) {
      const [at, from] = [below(parts.length), below(parts.length)];
      const isLike = (token) => /^\w/.test(token) === /^\w/.test(parts[at] ?? "");
      pick([
        () => parts.splice(at, 1 + below(3)),
        () => parts.splice(at, 0, pick(tokens)),
        () => parts.splice(at, 1, pick(tokens.filter(isLike))),
        () => parts.splice(at, 1, pick(parts.filter(isLike)) ?? ""),
        () => parts.splice(at, 0, ...parts.slice(from, from + below(12))),
        () => parts.splice(at, 1, pick(ODDITIES)),
        () => parts.splice(at, below(8) === 0 ? Infinity : 0, String.fromCharCode(below(128))),
      ])();
    }
    const text = parts.join("");
    const start = performance.now();
    try {
      read(text, original);
    } catch (failure) {
      if (failure instanceof DiagnosticError)
        failure.diagnostics.forEach((diagnostic) => renderDiagnostic(diagnostic));
      else yield { text, failure: failure.stack };
    }
    if (performance.now() - start > slowMilliseconds) yield { text, failure: "slow" };
  }
}
