import { labelOf, type Problem } from "../form/problem.js";
import { AFFINE, argumentsOf, CURVES, POWER, PRODUCT, QUOTIENT } from "../form/terms.js";
import { operatorOf } from "./registry.js";

/** Terms nested deeper than this are shown as an ellipsis. */
const DEEPEST = 8;
/** The operators that bracket any operand which is written with a sign between its parts, and those. */
const TIGHT: readonly number[] = [POWER, QUOTIENT, CURVES.realPower];
const INFIX: readonly number[] = [...TIGHT, PRODUCT, CURVES.entropy];

/** A variable's label, or the formula that a column stands for. */
export function columnText(problem: Problem, column: number, depth: number = 0): string {
  const { columns, terms } = problem;
  const at = terms.result.indexOf(column);
  if (at < 0) return labelOf(problem, columns, column);
  if (depth > DEEPEST) return "…";
  const operands = Array.from(argumentsOf(terms, at), (operand) => {
    const inner = terms.operator[terms.result.indexOf(operand)];
    const text = columnText(problem, operand, depth + 1);
    const isLoose =
      inner === AFFINE || (TIGHT.includes(terms.operator[at]) && INFIX.includes(inner));
    return isLoose ? `(${text})` : text;
  });
  return operatorOf(terms, at).text(terms, at, operands);
}
