import {
  AFFINE,
  codeOf,
  CURVES,
  MAXIMUM,
  POWER,
  PRODUCT,
  QUOTIENT,
  type OperatorCode,
  type Terms,
} from "../form/terms.js";
import { affineOperator } from "./affine.js";
import { entropyOperator } from "./entropy.js";
import { exponentialOperator } from "./exponential.js";
import { logarithmOperator } from "./logarithm.js";
import { maximumOperator } from "./maximum.js";
import type { Operator } from "./operator.js";
import { powerOperator } from "./power.js";
import { productOperator } from "./product.js";
import { quotientOperator } from "./quotient.js";
import { realPowerOperator } from "./real-power.js";
import { arcsineOperator, arctangentOperator, hyperbolicTangentOperator } from "./sigmoids.js";
import { cosineOperator, sineOperator, tangentOperator } from "./trigonometric.js";

export const OPERATORS: Readonly<Record<OperatorCode, Operator>> = {
  [AFFINE]: affineOperator,
  [PRODUCT]: productOperator,
  [POWER]: powerOperator,
  [MAXIMUM]: maximumOperator,
  [QUOTIENT]: quotientOperator,
  [CURVES.realPower]: realPowerOperator,
  [CURVES.exp]: exponentialOperator,
  [CURVES.log]: logarithmOperator,
  [CURVES.entropy]: entropyOperator,
  [CURVES.sin]: sineOperator,
  [CURVES.cos]: cosineOperator,
  [CURVES.tan]: tangentOperator,
  [CURVES.atan]: arctangentOperator,
  [CURVES.tanh]: hyperbolicTangentOperator,
  [CURVES.asin]: arcsineOperator,
};

export function operatorOf(terms: Terms, at: number): Operator {
  return OPERATORS[codeOf(terms, at)];
}

/** NaN outside its domain, and for all that is made from that. */
export function termValue(terms: Terms, at: number, values: Float64Array): number {
  const value = operatorOf(terms, at).value(terms, at, values);
  return value + 0 * value + 0;
}

/** Gives the result of each term its true value. */
export function evaluateTerms(terms: Terms, values: Float64Array): void {
  for (let at = 0; at < terms.count; at++) values[terms.result[at]] = termValue(terms, at, values);
}
