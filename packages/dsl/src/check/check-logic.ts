/** The body of a constraint: rows, joined by `and`, `or`, `not`, implications and quantifiers. */
import { joinSpans } from "../diagnostics/source.js";
import type { Logic, Scalar, Term } from "../model/model.js";
import { operandsOf } from "../model/operands-of.js";
import type * as Tree from "../syntax/tree.js";
import { checkComplementarity } from "./check-complementarity.js";
import { checkExpression, checkScalar, unchained } from "./check-expression.js";
import { checkIndexing } from "./check-indexing.js";
import { expectCondition, expectConstant, numberTerm } from "./expect-type.js";
import type { Scope } from "./scope.js";

function hasOnlyIntegers(term: Term): boolean {
  if (term.kind === "variable") return term.declaration.values !== "continuous";
  return term.type !== "formula" || operandsOf(term).every(hasOnlyIntegers);
}

/** A constraint that is one row. Only integers can be held strictly apart. */
function checkRowRelation(scope: Scope, node: Tree.Expression): Logic {
  const { span } = node;
  const { items, links } = unchained(node);
  const sides = items.map((item) => checkScalar(scope, item));
  const isDiscrete = sides.every(hasOnlyIntegers) && sides.some(({ type }) => type === "formula");
  const strict = links.filter(({ operator }) => !["<=", ">=", "="].includes(operator));
  for (const { operator, operatorSpan } of isDiscrete ? [] : strict) {
    scope.report("strict-inequality", `a constraint cannot use ${operator}`, operatorSpan, {
      hint:
        operator === "<>"
          ? "write a <= b - margin or a >= b + margin"
          : `write ${operator}=, with a margin if the sides must differ`,
    });
  }
  const [first, second] = links.map(({ operator }) => operator);
  if (links.length === 1)
    return { kind: "compare", operator: first, left: sides[0], right: sides[1], span };
  if (strict.length > 0) return compared(sides, links);
  if (links.length > 2 || first !== second || first === "=")
    scope.report(
      "syntax",
      "a double constraint reads a <= x <= b or b >= x >= a",
      links[links.length - 1].operatorSpan,
    );
  const ends = [sides[0], sides[2]].map((end) =>
    expectConstant(scope, end, "the end of a double constraint", "write it as two constraints"),
  );
  const [lower, upper] = first === ">=" ? ends.toReversed() : ends;
  return { kind: "range", lower, body: sides[1], upper, span };
}

function compared(
  sides: readonly Scalar[],
  links: readonly Tree.Link<Tree.ComparisonOperator>[],
): Logic {
  const operands = links.map(({ operator }, at): Logic => {
    const [left, right] = sides.slice(at);
    const span = joinSpans(left.span, right.span);
    const comparison = { operator, left, right, span };
    return left.type === "formula" || right.type === "formula"
      ? { kind: "compare", ...comparison }
      : { kind: "known", condition: { kind: "comparison", type: "logical", ...comparison }, span };
  });
  return operands.length === 1
    ? operands[0]
    : {
        kind: "and",
        operands,
        span: joinSpans(operands[0].span, operands[operands.length - 1].span),
      };
}

function checkImplication(scope: Scope, node: Tree.Implication): Logic {
  const { operator, span } = node;
  if (operator === "complements") return checkComplementarity(scope, node);
  const [left, right] = [checkLogic(scope, node.left), checkLogic(scope, node.right)];
  if (operator === "<==>") return { kind: "iff", left, right, span };
  if (operator === "<==") return { kind: "implies", premise: right, body: left, span };
  return {
    kind: "implies",
    premise: left,
    body: right,
    otherwise: node.otherwise && checkLogic(scope, node.otherwise),
    span,
  };
}

/** Gives nothing for a node that is not one of logic's own forms. */
function checkConnective(scope: Scope, node: Tree.Expression): Logic | undefined {
  const { span } = node;
  switch (node.kind) {
    case "parentheses":
      return node.items.length === 1 ? checkLogic(scope, node.items[0]) : undefined;
    case "implication":
      return checkImplication(scope, node);
    case "unary":
      return node.operator === "not"
        ? { kind: "not", operand: checkLogic(scope, node.operand), span }
        : undefined;
    case "chain": {
      const kind = node.links[0].operator;
      if (kind !== "and" && kind !== "or") return undefined;
      return {
        kind,
        operands: [node.first, ...node.links.map(({ operand }) => operand)].map((item) =>
          checkLogic(scope, item),
        ),
        span,
      };
    }
    case "iterated": {
      const kind = node.operator;
      if (kind === "forall" || kind === "exists")
        return scope.nested(() => ({
          kind,
          indexing: checkIndexing(scope, node.indexing),
          body: checkLogic(scope, node.body),
          span,
        }));
      if (kind !== "alldiff" && kind !== "sos1" && kind !== "sos2") return undefined;
      return scope.nested(() => ({
        kind,
        indexing: checkIndexing(scope, node.indexing),
        body: checkScalar(scope, node.body),
        span,
      }));
    }
    default:
      return undefined;
  }
}

function checkLogic(scope: Scope, node: Tree.Expression): Logic {
  const { span } = node;
  const { items, links } = unchained(node);
  if (links.length > 0)
    return compared(
      items.map((item) => checkScalar(scope, item)),
      links,
    );
  const connective = checkConnective(scope, node);
  if (connective) return connective;
  const term = checkExpression(scope, node);
  if (term.type === "formula")
    return { kind: "compare", operator: "<>", left: term, right: numberTerm(0, span), span };
  return { kind: "known", condition: expectCondition(scope, term), span };
}

export function checkConstraintBody(scope: Scope, node: Tree.Expression): Logic {
  const { span } = node;
  if (node.kind === "parentheses" && node.items.length === 1)
    return checkConstraintBody(scope, node.items[0]);
  if (unchained(node).links.length > 0) return checkRowRelation(scope, node);
  const connective = checkConnective(scope, node);
  if (connective) return connective;
  const end = { ...span, start: span.end };
  const hint =
    node.kind === "relation" ? "confine a variable where it is declared: var x in SET" : undefined;
  scope.report("syntax", "expected '<=', '>=' or '=' in this constraint", hint ? span : end, {
    hint,
  });
  return { kind: "and", operands: [], span };
}
