import { loadModel } from "@psec/dsl";
import { latexDocument } from "@psec/editor";
import { expect, test } from "vitest";

const latex = (text) =>
  latexDocument(
    loadModel({ name: "m.pse", text }, () => undefined),
    true,
  );
const objective = (body) =>
  latex(`set I; param a; param alpha{I}; var x{I}; var y; minimize z: ${body};`);

test.each([
  ["sum{i in I} alpha[i] * x[i]", String.raw`\sum_{i \in I} {\alpha}_{i} \cdot x_{i}`],
  ["a - (y - 1)", "a - (y - 1)"],
  ["(a + 1) * y", String.raw`(a + 1) \cdot y`],
  ["(sum{i in I} x[i]) * y", String.raw`\Bigl( \sum_{i \in I} x_{i} \Bigr) \cdot y`],
  ["(y + 1) / (2 * a)", String.raw`\frac{y + 1}{2 \, a}`],
  ["(-a)^2 * y", String.raw`{(-a)}^{2} \cdot y`],
  ["sqrt(y) / (1 + y)", String.raw`\frac{\sqrt{y}}{1 + y}`],
  ["log10(y) + 2^y", String.raw`\log_{10}(y) + {2}^{y}`],
  ["1e-9 * y", String.raw`10^{-9} \cdot y`],
])("%s keeps its meaning", (body, expected) => {
  expect(objective(body)).toContain(expected);
});

test("names and comments stay text", () => {
  const text = latex("# 5% of \\input{secret} & $x_1\nvar unit_cost;");
  expect(text).toContain(String.raw`\mathit{unit\_cost}`);
  expect(text).toContain(String.raw`5\% of \textbackslash{}input\{secret\} \& {\char36}x\_1`);
});
