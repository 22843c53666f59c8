/** w = max(x₁, …, xₙ). abs(e) is max(e, −e), and a minimum is a negated maximum. */
import { argumentsOf, type Terms } from "../form/terms.js";
import type { Operator } from "./operator.js";

function largest({ starts, columns }: Terms, at: number, values: Float64Array): number {
  let most = -Infinity;
  for (let place = starts[at]; place < starts[at + 1]; place++)
    most = Math.max(most, values[columns[place]]);
  return most;
}

export const maximumOperator: Operator = {
  value: largest,
  /** At a tie, the first of the largest counts. */
  derivative({ starts, columns }, at, place, values): number {
    const own = values[columns[place]];
    for (let other = starts[at]; other < starts[at + 1]; other++) {
      const rival = values[columns[other]];
      if (rival > own || (rival === own && other < place)) return 0;
    }
    return 1;
  },
  monotonicity: () => 1,
  curvature: () => 1,
  range: (terms, at, { lower, upper }) => [largest(terms, at, lower), largest(terms, at, upper)],
  narrow(terms, at, { upper }, confine): void {
    for (const operand of argumentsOf(terms, at))
      confine(operand, -Infinity, upper[terms.result[at]]);
  },
  text: (_terms, _at, operands) =>
    `max(${operands.map((text) => text.replace(/^\((.*)\)$/, "$1")).join(", ")})`,
};
