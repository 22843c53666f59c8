/** `var x in SET` and `semicontinuous`, as bounds and, where those cannot say it all, a disjunction. */
import type { Span } from "../diagnostics/source.js";
import type {
  Index,
  Indexing,
  Logic,
  Scalar,
  SetTerm,
  VariableDeclaration,
} from "../model/model.js";
import { indexTerms, numberTerm } from "./expect-type.js";
import type { Scope } from "./scope.js";

interface Choice {
  readonly logic: Logic;
  readonly lower: Scalar;
  readonly upper: Scalar;
}

function extreme(name: "min" | "max", operands: readonly Scalar[]): Scalar {
  return operands.length === 1
    ? operands[0]
    : { kind: "call", type: "number", name, operands, span: operands[0].span };
}

function variableTerm(declaration: VariableDeclaration, span: Span): Scalar {
  return {
    kind: "variable",
    type: "formula",
    declaration,
    subscripts: indexTerms(declaration.domain, span),
    span,
  };
}

function between(body: Scalar, lower: Scalar, upper: Scalar): Choice {
  return { logic: { kind: "range", lower, body, upper, span: body.span }, lower, upper };
}

function oneOfMembers(x: Scalar, set: SetTerm): Choice {
  const { span } = set;
  const index: Index = { kind: "index", span };
  const indexing: Indexing = { entries: [{ components: [index], set }], indices: [index], span };
  const [body] = indexTerms(indexing, span);
  const end = (operator: "min" | "max"): Scalar => ({
    kind: "aggregate",
    type: "number",
    operator,
    indexing,
    body,
    span,
  });
  const isThat: Logic = { kind: "compare", operator: "=", left: x, right: body, span };
  return {
    logic: { kind: "exists", indexing, body: isThat, span },
    lower: end("min"),
    upper: end("max"),
  };
}

function narrow(declaration: VariableDeclaration, lower: Scalar, upper: Scalar): void {
  const { lowerBound, upperBound } = declaration;
  const isNone = (end: Scalar, side: number): boolean =>
    end.kind === "number" && end.value === side * Infinity;
  if (!isNone(lower, -1))
    declaration.lowerBound = extreme("max", lowerBound ? [lowerBound, lower] : [lower]);
  if (!isNone(upper, 1))
    declaration.upperBound = extreme("min", upperBound ? [upperBound, upper] : [upper]);
}

function requireOneOf(
  declaration: VariableDeclaration,
  choices: readonly Choice[],
  span: Span,
): void {
  const { name, nameSpan, domain } = declaration;
  narrow(
    declaration,
    extreme(
      "min",
      choices.map(({ lower }) => lower),
    ),
    extreme(
      "max",
      choices.map(({ upper }) => upper),
    ),
  );
  const body: Logic = { kind: "or", operands: choices.map(({ logic }) => logic), span };
  declaration.requirement = {
    kind: "constraint",
    name,
    nameSpan,
    span: declaration.span,
    domain,
    body,
  };
}

function unitedSets(set: SetTerm): SetTerm[] {
  const isUnion =
    set.kind === "set-algebra" && set.operations.every(({ operator }) => operator === "union");
  return isUnion ? set.operations.flatMap(({ operand }) => unitedSets(operand)) : [set];
}

function isWholeRange(set: SetTerm): set is SetTerm & { kind: "range" | "interval" } {
  if (set.kind === "interval") return set.isInteger;
  return (
    set.kind === "range" &&
    !set.step &&
    set.from.kind === "number" &&
    Number.isInteger(set.from.value)
  );
}

export function confineToSet(scope: Scope, declaration: VariableDeclaration, set: SetTerm): void {
  if (scope.invalidTerms.has(set)) return;
  const sets = unitedSets(set);
  const isWhole = sets.every(isWholeRange);
  if (isWhole && declaration.values === "continuous") declaration.values = "integer";
  const x = variableTerm(declaration, set.span);
  const choices = sets.map((each) =>
    (each.kind === "interval" && !each.isInteger) || (isWhole && isWholeRange(each))
      ? between(x, each.from, each.to)
      : oneOfMembers(x, each),
  );
  if (choices.length === 1 && choices[0].logic.kind === "range")
    narrow(declaration, choices[0].lower, choices[0].upper);
  else requireOneOf(declaration, choices, set.span);
}

/** It is 0, or else within its bounds. */
export function makeSemicontinuous(
  scope: Scope,
  declaration: VariableDeclaration,
  span: Span,
): void {
  const { lowerBound, upperBound } = declaration;
  if (!lowerBound && !upperBound)
    return scope.report(
      "attribute",
      "a semicontinuous variable is 0 or within its bounds, and this one has none",
      span,
    );
  const [x, zero] = [variableTerm(declaration, span), numberTerm(0, span)];
  declaration.lowerBound = declaration.upperBound = undefined;
  const running = between(
    x,
    lowerBound ?? numberTerm(-Infinity, span),
    upperBound ?? numberTerm(Infinity, span),
  );
  requireOneOf(
    declaration,
    [
      running,
      {
        logic: { kind: "compare", operator: "=", left: x, right: zero, span },
        lower: zero,
        upper: zero,
      },
    ],
    span,
  );
}
