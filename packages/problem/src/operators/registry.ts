import {
  AFFINE,
  codeOf,
  MAXIMUM,
  POWER,
  PRODUCT,
  type OperatorCode,
  type Terms,
} from "../form/terms.js";
import { affineOperator } from "./affine.js";
import { maximumOperator } from "./maximum.js";
import type { Operator } from "./operator.js";
import { powerOperator } from "./power.js";
import { productOperator } from "./product.js";

export const OPERATORS: Readonly<Record<OperatorCode, Operator>> = {
  [AFFINE]: affineOperator,
  [PRODUCT]: productOperator,
  [POWER]: powerOperator,
  [MAXIMUM]: maximumOperator,
};

export function operatorOf(terms: Terms, at: number): Operator {
  return OPERATORS[codeOf(terms, at)];
}

/** Gives the result of each term its true value. */
export function evaluateTerms(terms: Terms, values: Float64Array): void {
  for (let at = 0; at < terms.count; at++)
    values[terms.result[at]] = operatorOf(terms, at).value(terms, at, values) + 0;
}
