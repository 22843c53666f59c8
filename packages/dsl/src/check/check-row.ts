/** Constraints, nodes and objectives. */
import type * as Model from "../model/model.js";
import type { ConstraintStatement, ObjectiveStatement } from "../syntax/tree.js";
import { checkHeading } from "./check-entity.js";
import { checkScalar } from "./check-expression.js";
import { checkConstraintBody } from "./check-logic.js";
import { numberTerm } from "./expect-type.js";
import type { ColumnSum, Scope } from "./scope.js";

export function checkRow(
  scope: Scope,
  node: ConstraintStatement | ObjectiveStatement,
): Model.RowDeclaration {
  const heading = checkHeading(scope, node);
  const { span } = node.name;
  const words = node.kind === "constraint" && node.isNode ? ["net_in", "net_out"] : ["to_come"];
  const term: ColumnSum["term"] = { kind: "addition", type: "formula", operations: [], span };
  const sum: ColumnSum = (scope.columnSum = {
    term,
    words,
    word: node.body ? undefined : words[0],
  });
  const declaration: Model.RowDeclaration =
    node.kind === "objective"
      ? {
          kind: "objective",
          ...heading,
          sense: node.sense,
          body: node.body ? checkScalar(scope, node.body) : term,
        }
      : {
          kind: "constraint",
          ...heading,
          body: node.body
            ? checkConstraintBody(scope, node.body)
            : { kind: "compare", operator: "=", left: term, right: numberTerm(0, span), span },
        };
  if (sum.word) scope.columnSums.set(declaration, sum);
  else if (words.length > 1)
    scope.report("syntax", "a node's balance needs net_in or net_out", node.body?.span ?? span);
  scope.declare(declaration);
  return declaration;
}
