/** The `set`, `param` and `var` statements and their attributes. */
import type * as Model from "../model/model.js";
import type { Attribute, AttributeKeyword, EntityStatement, Heading } from "../syntax/tree.js";
import type { Span } from "../diagnostics/source.js";
import { checkConstant, checkExpression } from "./check-expression.js";
import { checkDomain } from "./check-indexing.js";
import { expectSet } from "./expect-type.js";
import { checkVariable } from "./check-variable.js";
import type { Scope } from "./scope.js";

const MOST_COMPONENTS = 20;

const ALLOWED: Readonly<Record<EntityStatement["kind"], readonly AttributeKeyword[]>> = {
  set: ["dimen", "within", "in", ":=", "=", "default", "ordered", "circular"],
  param: [
    "integer",
    "binary",
    "symbolic",
    "<",
    "<=",
    "=",
    ">=",
    ">",
    "<>",
    "in",
    "within",
    ":=",
    "default",
  ],
  var: [
    "integer",
    "binary",
    ">=",
    "<=",
    "=",
    ":=",
    "default",
    "in",
    "semicontinuous",
    "obj",
    "coeff",
    "from",
    "to",
  ],
};

/** Of each group, a declaration takes one at most. */
const EXCLUSIVE: Readonly<Record<EntityStatement["kind"], readonly AttributeKeyword[][]>> = {
  set: [["dimen"], ["ordered", "circular"], [":=", "=", "default"]],
  param: [
    ["symbolic", "integer"],
    ["symbolic", "binary"],
    [":=", "default"],
  ],
  var: [
    [">=", "="],
    ["<=", "="],
    ["in", "semicontinuous"],
    [":=", "default"],
  ],
};

export function checkHeading(
  scope: Scope,
  node: Heading & { span: Span },
): Pick<Model.Declaration, "name" | "nameSpan" | "span" | "domain"> {
  const domain = checkDomain(scope, node.domain, node.name.span);
  return { name: node.name.text, nameSpan: node.name.span, span: node.span, domain };
}

function usableAttributes(scope: Scope, { kind, attributes }: EntityStatement): Attribute[] {
  const usable: Attribute[] = [];
  for (const attribute of attributes) {
    const { keyword, span } = attribute;
    const rivals = EXCLUSIVE[kind].filter((group) => group.includes(keyword)).flat();
    const rival = usable.find((earlier) => rivals.includes(earlier.keyword));
    if (!ALLOWED[kind].includes(keyword)) {
      scope.report("attribute", `a ${kind} cannot have ${keyword}`, span, {
        hint: `a ${kind} takes ${ALLOWED[kind].join(", ")}`,
      });
    } else if (rival) {
      scope.report("attribute", `${keyword} conflicts with an earlier attribute`, span, {
        related: [{ span: rival.span, message: "given here" }],
      });
    } else usable.push(attribute);
  }
  return usable;
}

function statedDimension(scope: Scope, attributes: readonly Attribute[]): number | undefined {
  const value = attributes.find((attribute) => attribute.keyword === "dimen")?.value;
  if (value === undefined) return undefined;
  const dimension = value.kind === "number" ? value.value : 0;
  if (Number.isInteger(dimension) && dimension >= 1 && dimension <= MOST_COMPONENTS)
    return dimension;
  scope.report("attribute", `dimen takes a whole number from 1 to ${MOST_COMPONENTS}`, value.span);
  return undefined;
}

function checkSet(scope: Scope, node: EntityStatement, attributes: readonly Attribute[]): void {
  let dimension = statedDimension(scope, attributes);
  const declaration: Model.SetDeclaration = {
    kind: "set",
    ...checkHeading(scope, node),
    dimension: dimension ?? 1,
    supersets: [],
  };
  scope.declare(declaration);
  for (const { keyword, value: item, isReversed = false } of attributes) {
    if (keyword === "circular") declaration.isCircular = true;
    if (keyword === "dimen" || item === undefined) continue;
    const firstUse = scope.occurrences.length;
    const term = checkExpression(scope, item);
    // A set that refers to itself has already been taken at its present dimension.
    if (scope.occurrences.slice(firstUse).some(({ target }) => target === declaration)) {
      dimension = declaration.dimension;
    }
    const value = expectSet(scope, term, dimension);
    if (scope.invalidTerms.has(value) && dimension === undefined) scope.markBroken(declaration);
    declaration.dimension = dimension = value.dimension;
    if (keyword === ":=" || keyword === "=") declaration.definition = { role: ":=", value };
    else if (keyword === "default") declaration.definition = { role: keyword, value };
    else declaration.supersets.push(value);
    if (keyword === "ordered" || keyword === "circular")
      declaration.order = { by: value, isReversed };
  }
  const ordering = attributes.find(
    ({ keyword }) => keyword === "ordered" || keyword === "circular",
  );
  if (ordering && declaration.dimension > 1)
    scope.report(
      "attribute",
      `only a set of single members can be ${ordering.keyword}`,
      ordering.span,
    );
}

function checkParameter(
  scope: Scope,
  node: EntityStatement,
  attributes: readonly Attribute[],
): void {
  const has = (keyword: string): boolean => attributes.some((given) => given.keyword === keyword);
  const declaration: Model.ParameterDeclaration = {
    kind: "param",
    ...checkHeading(scope, node),
    values: (["symbolic", "binary", "integer"] as const).find(has) ?? "number",
    valueIndex: { kind: "index", span: node.name.span },
    restrictions: [],
  };
  scope.declare(declaration);
  const tested: Model.Scalar = {
    kind: "index",
    type: declaration.values === "symbolic" ? "symbol" : "number",
    index: declaration.valueIndex,
    span: node.name.span,
  };
  const isDefinedOtherwise = has(":=") || has("default");
  for (const { keyword, value: item, span } of attributes) {
    if (item === undefined) continue;
    if (keyword === "in" || keyword === "within") {
      const set = expectSet(scope, checkExpression(scope, item), 1);
      const condition = {
        kind: "membership",
        type: "logical",
        tuple: [tested],
        set,
        span,
      } as const;
      declaration.restrictions.push({ condition, span });
      continue;
    }
    const value = checkConstant(scope, item, "a param");
    const computes = keyword === "=" && !isDefinedOtherwise && !declaration.definition;
    if (keyword === ":=" || keyword === "default" || computes) {
      declaration.definition = { role: keyword, value };
    } else {
      const operator = keyword as Model.TermOf<"comparison">["operator"];
      declaration.restrictions.push({
        condition: {
          kind: "comparison",
          type: "logical",
          operator,
          left: tested,
          right: value,
          span,
        },
        span,
      });
    }
  }
}

/** Gives the checks that its data must pass. */
export function checkEntity(scope: Scope, node: EntityStatement): Model.Command[] {
  const attributes = usableAttributes(scope, node);
  if (node.kind === "var") return checkVariable(scope, node, attributes);
  (node.kind === "set" ? checkSet : checkParameter)(scope, node, attributes);
  return [];
}
