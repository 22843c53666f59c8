/**
 * `complements`, as a disjunction:
 *   a ≥ b complements c ≥ d     both hold, and a = b or c = d
 *   l ≤ x ≤ u complements f     l ≤ x ≤ u, and f = 0, or x = l and f ≥ 0, or x = u and f ≤ 0
 *   a = b complements f         a = b
 */
import type { Logic, Scalar } from "../model/model.js";
import type * as Tree from "../syntax/tree.js";
import { checkScalar, unchained } from "./check-expression.js";
import { numberTerm } from "./expect-type.js";
import type { Scope } from "./scope.js";

export function checkComplementarity(scope: Scope, node: Tree.Implication): Logic {
  const { span } = node;
  const [first, second] = [node.left, node.right]
    .map((side) => {
      const { items, links } = unchained(side);
      return {
        values: items.map((item) => checkScalar(scope, item)),
        form: links.map(({ operator }) => operator).join(" "),
      };
    })
    .sort((a, b) => b.values.length - a.values.length);
  const is = (left: Scalar, operator: Tree.ComparisonOperator, right: Scalar): Logic => ({
    kind: "compare",
    operator,
    left,
    right,
    span,
  });
  const all = (...operands: Logic[]): Logic => ({ kind: "and", operands, span });
  const any = (...operands: Logic[]): Logic => ({ kind: "or", operands, span });
  const rising = ({ values, form }: typeof first): Scalar[] =>
    form[0] === ">" ? values.toReversed() : values;
  const [[a, b, upper], [c, d]] = [rising(first), rising(second)];
  const zero = numberTerm(0, span);

  if ([first, second].every(({ form }) => form === "<=" || form === ">="))
    return all(is(a, "<=", b), is(c, "<=", d), any(is(a, "=", b), is(c, "=", d)));
  if (second.form === "" && first.form === "=") return is(a, "=", b);
  if (second.form === "" && (first.form === "<= <=" || first.form === ">= >=")) {
    const cases = [
      is(c, "=", zero),
      all(is(b, "=", a), is(c, ">=", zero)),
      all(is(b, "=", upper), is(c, "<=", zero)),
    ];
    return all(is(a, "<=", b), is(b, "<=", upper), any(...cases));
  }
  scope.report(
    "syntax",
    "complements joins two inequalities, or a double inequality or an equation and a formula",
    span,
  );
  return all();
}
