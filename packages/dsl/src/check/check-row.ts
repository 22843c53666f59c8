/** Constraints and objectives. */
import type * as Model from "../model/model.js";
import { joinSpans } from "../diagnostics/source.js";
import type { Comparisons, ConstraintStatement, ObjectiveStatement } from "../syntax/tree.js";
import { checkHeading } from "./check-entity.js";
import { checkConstant, checkScalar } from "./check-expression.js";
import type { Scope } from "./scope.js";

function checkRelation(scope: Scope, { first, links }: Comparisons): Model.RowRelation {
  const [kind, secondKind] = links.map(({ operator, operatorSpan }) => {
    if (operator === "<=" || operator === ">=" || operator === "=") return operator;
    scope.report("strict-inequality", `a constraint cannot use ${operator}`, operatorSpan, {
      hint:
        operator === "<>"
          ? "choose between <= and >= with a binary variable"
          : `write ${operator}=, with a margin if the sides must differ`,
    });
    return operator === ">" ? ">=" : "<=";
  });
  if (links.length === 1) {
    return { kind, left: checkScalar(scope, first), right: checkScalar(scope, links[0].operand) };
  }
  if (links.length > 2 || kind !== secondKind || kind === "=") {
    const message = "a double constraint reads a <= x <= b or b >= x >= a";
    scope.report("syntax", message, links[links.length - 1].operatorSpan);
  }
  const place = "the end of a double constraint";
  const hint = "write it as two constraints";
  const opening = checkConstant(scope, first, place, hint);
  const body = checkScalar(scope, links[0].operand);
  const closing = checkConstant(scope, links[1].operand, place, hint);
  const [lower, upper] = kind === ">=" ? [closing, opening] : [opening, closing];
  return { kind: "range", lower, body, upper };
}

function checkPremise(
  scope: Scope,
  { premise, body }: ConstraintStatement,
): Model.ConstraintDeclaration["premise"] {
  if (premise === undefined) return undefined;
  const [link] = premise.links;
  const [variable, value] = [checkScalar(scope, premise.first), checkScalar(scope, link.operand)];
  if (scope.invalidTerms.has(variable) || scope.invalidTerms.has(value)) return undefined;
  const isBinary =
    variable.kind === "variable" &&
    variable.declaration.values === "binary" &&
    !variable.declaration.formula;
  const isBit = value.kind === "number" && (value.value === 0 || value.value === 1);
  if (isBinary && isBit && link.operator === "=" && premise.links.length === 1) {
    return { variable, value: value.value as 0 | 1, span: joinSpans(premise.span, body.span) };
  }
  scope.report(
    "premise",
    "what stands before ==> must be a binary variable = 0 or = 1",
    premise.span,
    {
      hint:
        variable.type === "formula"
          ? undefined
          : "a condition on data goes in the indexing expression, after a colon",
    },
  );
  return undefined;
}

export function checkRow(
  scope: Scope,
  node: ConstraintStatement | ObjectiveStatement,
): Model.RowDeclaration {
  const heading = checkHeading(scope, node);
  const declaration: Model.RowDeclaration =
    node.kind === "objective"
      ? { kind: "objective", ...heading, sense: node.sense, body: checkScalar(scope, node.body) }
      : {
          kind: "constraint",
          ...heading,
          premise: checkPremise(scope, node),
          relation: checkRelation(scope, node.body),
        };
  scope.declare(declaration);
  return declaration;
}
