import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "psec";
import { expect, test } from "vitest";
import { AMPL_FORMS } from "../support/ampl-forms.js";
import { library, scratch } from "../support/command.js";
import { expectFaithfulFormat } from "../support/formatting.js";
import { GLPK_EXAMPLES, glpkExamples } from "../support/glpk-examples.js";

const MODELS = readdirSync(library(""), { recursive: true })
  .filter((name) => name.endsWith(".pse"))
  .map(library);

test.each(glpkExamples())("formatting %s changes only its white space", async (name) => {
  await expectFaithfulFormat(readFileSync(join(GLPK_EXAMPLES, name), "utf8"));
});

test.each(["egypt.mod", "dist.mod", "prod.mod", "tas.mod"])(
  "%s compiles to the same problem once formatted",
  async (name) => {
    const text = readFileSync(join(GLPK_EXAMPLES, name), "utf8");
    const written = async (text) => (await compile({ model: { name, text }, format: "mps" })).text;
    const before = await written(text);
    expect(before).toContain("COLUMNS");
    expect(await written(await expectFaithfulFormat(text))).toBe(before);
  },
);

const AWKWARD = String.raw`# [50% & more] of \end{document}, #1 ~ ^_^ {τ ≤ 5 °C} café 水 £ € $ "q" <|>
set my_set;
# *Starred*
param _p_{my_set, 1..3} symbolic default 'a_b%}';
var x_1{my_set} integer; var b binary;
maximize z_: sum{i in my_set: _p_[i,1] <> '\'} x_1[i] + abs(b - 1);
s.t. c{i in my_set}: b = 1 ==> x_1[i] <= if i = '#' then 2^3^2 else 1e30;`;

const WRITTEN = {
  "awkward.pse": AWKWARD,
  ...Object.fromEntries(
    AMPL_FORMS.map((text, at) => [`ampl${at}.pse`, text.replace(", solver cplex", "")]),
  ),
};

test.each([...MODELS, join(GLPK_EXAMPLES, "egypt.mod"), ...Object.keys(WRITTEN)])(
  "the LaTeX of %s typesets",
  (model) => {
    const folder = scratch(WRITTEN);
    expect(folder.psec("latex", model, "-o", "m.tex").stderr).toBe("");
    const { status, stdout } = folder.run(
      "pdflatex",
      "-halt-on-error",
      "-draftmode",
      "-no-shell-escape",
      "m.tex",
    );
    expect(status, stdout).toBe(0);
    if (MODELS.includes(model)) expect(stdout).not.toMatch(/Overfull \\hbox \(\d\d/);
  },
);
