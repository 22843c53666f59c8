/**
 * `obj`, `coeff`, `from` and `to`, by which a variable enters rows that are declared above it. Each adds to
 * that row's `to_come`, `net_in` or `net_out` a sum over the members of the variable that name the row.
 */
import type * as Model from "../model/model.js";
import type { Attribute } from "../syntax/tree.js";
import { checkConstant } from "./check-expression.js";
import { checkDomain } from "./check-indexing.js";
import { hasArity } from "./check-reference.js";
import { indexTerms } from "./expect-type.js";
import type { Scope } from "./scope.js";

const NEEDS = {
  obj: "an objective with to_come, or with no formula",
  coeff: "a constraint with to_come",
  from: "a node",
  to: "a node",
};

function allOf(tests: readonly (Model.Condition | undefined)[]): Model.Condition | undefined {
  const operands = tests.filter((test) => test !== undefined);
  return operands.length > 1
    ? { kind: "and", type: "logical", operands, span: operands[0].span }
    : operands.at(0);
}

/** Gives the check that each row which is named exists. */
export function checkColumnEntry(
  scope: Scope,
  declaration: Model.VariableDeclaration,
  { keyword, rows, value, span }: Attribute,
): Model.Command[] {
  if (rows?.value.kind !== "reference") return [];
  const [node, own, more] = [
    rows.value,
    declaration.domain,
    checkDomain(scope, rows.indexing, span),
  ];
  const row = scope.resolve(node.name);
  const subscripts = node.subscripts.map((item) => checkConstant(scope, item, "a subscript"));
  const factor = value && checkConstant(scope, value, "a coefficient");
  if (row === undefined) return [];
  const sum = row.kind === "index" ? undefined : scope.columnSums.get(row);
  const isArc = keyword === "from" || keyword === "to";
  if (
    !sum ||
    row.kind !== (keyword === "obj" ? "objective" : "constraint") ||
    (isArc && sum.word === "to_come")
  ) {
    scope.report(
      "attribute",
      `${keyword} needs ${NEEDS[keyword as keyof typeof NEEDS]}`,
      node.name.span,
    );
    return [];
  }
  if (!factor && !isArc)
    scope.report("attribute", `${keyword} needs a coefficient after ${row.name}`, span);
  if (!hasArity(scope, node, row)) return [];

  const domain = {
    entries: [...own.entries, ...more.entries],
    indices: [...own.indices, ...more.indices],
    filter: allOf([own.filter, more.filter]),
    span,
  };
  const matches = indexTerms(row.domain, span).map((right, at): Model.TermOf<"comparison"> => ({
    kind: "comparison",
    type: "logical",
    operator: "=",
    left: subscripts[at],
    right,
    span,
  }));
  // A match of plain indices goes first, where it becomes a look-up.
  const [plain, computed] = [true, false].map((isPlain) =>
    matches.filter(({ left }) => (left.kind === "index") === isPlain),
  );
  const x: Model.Scalar = {
    kind: "variable",
    type: "formula",
    declaration,
    subscripts: indexTerms(own, span),
    span,
  };
  const body: Model.Scalar = factor
    ? {
        kind: "multiplication",
        type: "formula",
        operations: [factor, x].map((operand) => ({ operator: "*", operand })),
        span,
      }
    : x;
  const indexing = { ...domain, filter: allOf([...plain, domain.filter, ...computed]) };
  sum.term.operations.push({
    operator: isArc && (keyword === "from") !== (sum.word === "net_out") ? "-" : "+",
    operand:
      indexing.entries.length > 0 || indexing.filter
        ? { kind: "aggregate", type: "formula", operator: "sum", indexing, body, span }
        : body,
  });
  if (subscripts.length === 0) return [];
  const set: Model.SetTerm = {
    kind: "setof",
    type: "set",
    dimension: subscripts.length,
    indexing: row.domain,
    span,
  };
  const condition: Model.Condition = {
    kind: "membership",
    type: "logical",
    tuple: subscripts,
    set,
    span: node.span,
  };
  return [
    {
      kind: "check",
      domain,
      condition,
      documentation: `this must be a member of ${row.name}`,
      span,
    },
  ];
}
