import { documentationOf, parse, spanText } from "@psec/dsl";
import { expect, test } from "vitest";

function bracketed(node) {
  switch (node.kind) {
    case "chain":
      return `(${bracketed(node.first)} ${node.links.map((link) => `${link.operator} ${bracketed(link.operand)}`).join(" ")})`;
    case "relation":
      return `(${bracketed(node.left)} ${node.operator} ${bracketed(node.right)})`;
    case "power":
      return `(${bracketed(node.base)} ^ ${bracketed(node.exponent)})`;
    case "range":
      return `(${bracketed(node.from)} .. ${bracketed(node.to)}${node.step ? ` by ${bracketed(node.step)}` : ""})`;
    case "unary":
      return `(${node.operator} ${bracketed(node.operand)})`;
    case "iterated":
      return `(${node.operator} ${bracketed(node.body)})`;
    case "conditional":
      return `(if ${[node.condition, node.whenTrue, node.whenFalse].map(bracketed).join(", ")})`;
    default:
      return spanText(node.span);
  }
}

// The groupings follow the precedence tables of the MathProg reference.
test.each([
  ["a - b + c * d / e", "(a - b + (c * d / e))"],
  ["-a ^ b ** -c", "(- (a ^ (b ^ (- c))))"],
  ["-a * b", "((- a) * b)"],
  ["sum{I} a * b + c", "((sum (a * b)) + c)"],
  ["2 * sum{I} a * b", "(2 * (sum (a * b)))"],
  ["a + if p then b else c + d", "(a + (if p, b, (c + d)))"],
  ["1..n-1 by 2 cross A union B inter C", "(((1 .. (n - 1) by 2) cross A) union (B inter C))"],
  ["a & b + 1", "(a & (b + 1))"],
  ["not a < b && c || d", "(((not (a < b)) and c) or d)"],
  ["a !in A diff B", "(a not in (A diff B))"],
  ["exists{I} a and b or c", "((exists (a and b)) or c)"],
  ["sum + min * set", "(sum + (min * set))"],
  ["a<-1", "(a < (- 1))"],
])("%s groups as %s", (text, expected) => {
  const { tree, diagnostics } = parse({ name: "m", text: `check: ${text};` });
  expect(diagnostics).toEqual([]);
  expect(bracketed(tree.statements[0].condition)).toBe(expected);
});

test("comments are kept, and those beside or directly above a declaration document it", () => {
  const text =
    "# header\n\n# Raw\n# materials.\nset I;\nset J;\nset K; # aside\n/* Price. */\nparam p;";
  const { tree } = parse({ name: "m", text });
  expect(tree.comments.map(spanText)).toEqual([
    "# header",
    "# Raw",
    "# materials.",
    "# aside",
    "/* Price. */",
  ]);
  expect(tree.statements.map(({ span }) => documentationOf(tree, span))).toEqual([
    "Raw materials.",
    undefined,
    "aside",
    "Price.",
  ]);
});

test("data; and end; close the model only where a statement may start", () => {
  const { tree, diagnostics } = parse({
    name: "m",
    text: "param data; param end; data; param data := 1-2; end;",
  });
  expect(diagnostics).toEqual([]);
  expect(tree.statements).toMatchObject([{ kind: "param" }, { kind: "param" }, { kind: "data" }]);
  expect(spanText(tree.statements[2].span)).toBe("data; param data := 1-2; end;");
});
