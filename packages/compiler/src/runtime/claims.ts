/** What one member of a logical constraint says, with its data filled in. Whatever the data decides is a boolean. */
import type { Syntax } from "@psec/dsl";
import type { Affine } from "@psec/problem";

export type Claim =
  | boolean
  | {
      readonly kind: "compare";
      readonly operator: Syntax.ComparisonOperator;
      readonly difference: Affine;
    }
  | { readonly kind: "not"; readonly operand: Claim }
  | { readonly kind: "and" | "or"; readonly operands: readonly Claim[] }
  | {
      readonly kind: "if";
      readonly premise: Claim;
      readonly body: Claim;
      readonly otherwise: Claim;
    }
  /** At most this many neighbours are not 0. */
  | { readonly kind: "sos"; readonly width: number; readonly items: readonly Affine[] };

export function holds(value: number, operator: Syntax.ComparisonOperator): boolean {
  return value === 0 ? operator.includes("=") : operator.includes(value < 0 ? "<" : ">");
}

/** @param rounding a difference without variables is 0 if it is no larger */
export function comparison(
  operator: Syntax.ComparisonOperator,
  difference: Affine,
  rounding: number,
): Claim {
  const { terms, constant } = difference;
  if (terms.length > 0 && Number.isFinite(constant))
    return { kind: "compare", operator, difference };
  return holds(Math.abs(constant) <= rounding ? 0 : constant, operator);
}

export function not(operand: Claim): Claim {
  return typeof operand === "boolean"
    ? !operand
    : operand.kind === "not"
      ? operand.operand
      : { kind: "not", operand };
}

export function joined(kind: "and" | "or", all: readonly Claim[]): Claim {
  const decisive = kind === "or";
  const operands = all.filter((operand) => operand !== !decisive);
  if (operands.includes(decisive)) return decisive;
  return operands.length > 1 ? { kind, operands } : (operands.at(0) ?? !decisive);
}

export function conditional(premise: Claim, body: Claim, otherwise: Claim): Claim {
  return typeof premise === "boolean"
    ? premise
      ? body
      : otherwise
    : { kind: "if", premise, body, otherwise };
}
