import { labelOf, type Problem } from "../form/problem.js";
import { AFFINE, argumentsOf, POWER, PRODUCT } from "../form/terms.js";
import { operatorOf } from "./registry.js";

/** Terms nested deeper than this are shown as an ellipsis. */
const DEEPEST = 8;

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
      inner === AFFINE || (terms.operator[at] === POWER && (inner === PRODUCT || inner === POWER));
    return isLoose ? `(${text})` : text;
  });
  return operatorOf(terms, at).text(terms, at, operands);
}
