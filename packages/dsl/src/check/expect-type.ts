/** Checks that a term is of the kind that its place needs, and words the error if it is not. */
import { counted, type DiagnosticDetails } from "../diagnostics/diagnostic.js";
import type { Condition, Indexing, Scalar, SetTerm, Term } from "../model/model.js";
import { operandsOf } from "../model/operands-of.js";
import { spanText, type Span } from "../diagnostics/source.js";
import type { Scope } from "./scope.js";

export function numberTerm(value: number, span: Span): Scalar {
  return { kind: "number", type: "number", value, span };
}

/** The subscripts that name the present member of a domain. */
export function indexTerms({ indices }: Indexing, span: Span): Scalar[] {
  return indices.map((index) => ({ kind: "index", type: "symbol", index, span }));
}

export function invalid(scope: Scope, span: Span): Scalar {
  const term = numberTerm(0, span);
  scope.invalidTerms.add(term);
  return term;
}

export function invalidSet(scope: Scope, span: Span, dimension: number): SetTerm {
  const term: SetTerm = { kind: "literal", type: "set", dimension, tuples: [], span };
  scope.invalidTerms.add(term);
  return term;
}

/** Reports a fault, and returns a stand-in for the term that had it. */
export function reject(
  scope: Scope,
  code: string,
  message: string,
  span: Span,
  details?: DiagnosticDetails,
): Scalar {
  scope.report(code, message, span, details);
  return invalid(scope, span);
}

export function isScalar(term: Term): term is Scalar {
  return term.type !== "set" && term.type !== "logical";
}

function mismatch(scope: Scope, expected: string, term: Term, hint?: string): void {
  if (scope.invalidTerms.has(term)) return;
  const found = isScalar(term) ? "a value" : term.type === "set" ? "a set" : "a condition";
  scope.report("type", `expected ${expected}, found ${found}`, term.span, { hint });
}

/** A number, symbol or formula. */
export function expectScalar(scope: Scope, term: Term): Scalar {
  if (isScalar(term)) return term;
  const hint =
    term.type === "set" ? "card(…) counts a set's members" : "write if … then 1 else 0 to count it";
  mismatch(scope, "a value", term, hint);
  return invalid(scope, term.span);
}

function firstVariable(term: Term): Term {
  const inner = operandsOf(term).find((operand) => operand.type === "formula");
  return inner === undefined ? term : firstVariable(inner);
}

/** A number or symbol that is known before solving. `place` names where it stands. */
export function expectConstant(scope: Scope, term: Term, place: string, hint?: string): Scalar {
  const scalar = expectScalar(scope, term);
  if (scalar.type !== "formula") return scalar;
  const { span } = firstVariable(scalar);
  const message = `${place} cannot depend on the variable ${spanText(span)}`;
  return reject(scope, "degree", message, span, { hint });
}

export function expectCondition(scope: Scope, term: Term): Condition {
  if (term.type === "logical") return term;
  if (term.type === "set") mismatch(scope, "a condition", term, "test it with in, or card(…) > 0");
  const operand =
    term.type === "set" ? invalid(scope, term.span) : expectConstant(scope, term, "a condition");
  return { kind: "nonzero", type: "logical", operand, span: term.span };
}

function fitsAnyDimension(set: SetTerm): boolean {
  return set.kind === "literal" && set.tuples.length === 0;
}

export function expectSet(scope: Scope, term: Term, dimension?: number): SetTerm {
  if (term.type !== "set") {
    mismatch(scope, "a set", term, term.type === "number" ? "a range is written 1..n" : undefined);
    return invalidSet(scope, term.span, dimension ?? 1);
  }
  if (dimension === undefined || term.dimension === dimension) return term;
  if (fitsAnyDimension(term)) return { ...term, dimension };
  const has = `the members of ${spanText(term.span)} have ${counted(term.dimension, "component")}`;
  scope.report(
    "arity",
    `${has}, but ${dimension} ${dimension === 1 ? "is" : "are"} needed here`,
    term.span,
  );
  return invalidSet(scope, term.span, dimension);
}

/** Sets that must all have one dimension. */
export function expectAlikeSets(scope: Scope, terms: readonly Term[]): SetTerm[] {
  const model = terms.find(
    (term): term is SetTerm => term.type === "set" && !fitsAnyDimension(term),
  );
  return terms.map((term) => expectSet(scope, term, model?.dimension));
}
