/** The `var` and `arc` statements. */
import type * as Model from "../model/model.js";
import type { Attribute, EntityStatement } from "../syntax/tree.js";
import { checkColumnEntry } from "./check-column-entry.js";
import { checkHeading } from "./check-entity.js";
import { checkConstant, checkExpression, checkScalar } from "./check-expression.js";
import { expectSet } from "./expect-type.js";
import type { Occurrence, Scope } from "./scope.js";
import { confineToSet, makeSemicontinuous } from "./variable-sets.js";

export function checkVariable(
  scope: Scope,
  node: EntityStatement,
  attributes: readonly Attribute[],
): Model.Command[] {
  const has = (keyword: string): boolean => attributes.some((given) => given.keyword === keyword);
  const heading = checkHeading(scope, node);
  const valueIndex: Model.Index = { kind: "index", span: node.name.span };
  const declaration: Model.VariableDeclaration = {
    kind: "var",
    ...heading,
    start: { kind: "param", ...heading, values: "number", valueIndex, restrictions: [] },
    values: (["binary", "integer"] as const).find(has) ?? "continuous",
  };
  scope.declare(declaration);
  for (const { keyword, value, rows } of attributes) {
    if (value === undefined || rows || keyword === "in") continue;
    if (keyword === ":=" || keyword === "default") {
      scope.isStarting = scope.isScript;
      const start = checkConstant(scope, value, "a starting value", "= defines it by a formula");
      scope.isStarting = false;
      declaration.start.definition = { role: "default", value: start };
      continue;
    }
    const firstUse = scope.occurrences.length;
    const bound =
      keyword === "="
        ? checkScalar(scope, value)
        : checkConstant(scope, value, "a bound", "state it as a constraint instead");
    if (bound.type === "formula") {
      declaration.formula = bound;
      checkDefinition(scope, declaration, attributes, scope.occurrences.slice(firstUse));
    } else {
      if (keyword !== "<=") declaration.lowerBound = bound;
      if (keyword !== ">=") declaration.upperBound = bound;
    }
  }
  for (const { keyword, value, span } of attributes) {
    if (keyword === "semicontinuous") makeSemicontinuous(scope, declaration, span);
    else if (keyword === "in" && value)
      confineToSet(scope, declaration, expectSet(scope, checkExpression(scope, value), 1));
  }
  return attributes.flatMap((attribute) =>
    scope.nested(() => checkColumnEntry(scope, declaration, attribute)),
  );
}

function checkDefinition(
  scope: Scope,
  declaration: Model.VariableDeclaration,
  attributes: readonly Attribute[],
  mentions: readonly Occurrence[],
): void {
  const hint = "declare a plain variable, and state the formula as a constraint";
  const { name } = declaration;
  for (const { keyword, span } of attributes) {
    if (keyword !== "=")
      scope.report("attribute", `the defined variable ${name} cannot have ${keyword}`, span, {
        hint,
      });
  }
  const own = mentions.find(({ target }) => target === declaration);
  if (own) scope.report("recursion", `${name} is defined by itself`, own.span, { hint });
}
