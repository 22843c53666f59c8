/**
 * w = x·y. With a ≤ x ≤ A and b ≤ y ≤ B, its convex hull is McCormick's envelope:
 *   w ≥ b·x + a·y − a·b     from (x − a)(y − b) ≥ 0
 *   w ≥ B·x + A·y − A·B     from (A − x)(B − y) ≥ 0
 *   w ≤ B·x + a·y − a·B     from (x − a)(B − y) ≥ 0
 *   w ≤ b·x + A·y − A·b     from (A − x)(y − b) ≥ 0
 */
import { boundProduct, type Box } from "../form/box.js";
import { firstArgument, lastArgument } from "../form/terms.js";
import type { Confine, Operator } from "./operator.js";

function productRange(a: number, bigA: number, b: number, bigB: number): [number, number] {
  const lowLow = boundProduct(a, b);
  const lowHigh = boundProduct(a, bigB);
  const highLow = boundProduct(bigA, b);
  const highHigh = boundProduct(bigA, bigB);
  return [
    Math.min(lowLow, lowHigh, highLow, highHigh),
    Math.max(lowLow, lowHigh, highLow, highHigh),
  ];
}

/** Bounds `factor` as `result / divisor`. */
function narrowFactor(
  { lower, upper }: Box,
  result: number,
  factor: number,
  divisor: number,
  confine: Confine,
): void {
  if (lower[divisor] < 0 && upper[divisor] > 0) return;
  const canBeZero = lower[divisor] === 0 || upper[divisor] === 0;
  if (canBeZero && lower[result] <= 0 && upper[result] >= 0) return;
  const pole = upper[divisor] > 0 ? Infinity : -Infinity;
  const first = lower[divisor] === 0 ? pole : 1 / lower[divisor];
  const second = upper[divisor] === 0 ? pole : 1 / upper[divisor];
  const [least, greatest] = productRange(lower[result], upper[result], first, second);
  confine(factor, least, greatest);
}

export const productOperator: Operator = {
  value: (terms, at, values) => values[firstArgument(terms, at)] * values[lastArgument(terms, at)],
  derivative: (terms, at, place, values) =>
    values[place === terms.starts[at] ? lastArgument(terms, at) : firstArgument(terms, at)],
  monotonicity: () => 0,
  range(terms, at, { lower, upper }): [number, number] {
    const x = firstArgument(terms, at);
    const y = lastArgument(terms, at);
    return productRange(lower[x], upper[x], lower[y], upper[y]);
  },
  narrow(terms, at, box, confine): void {
    const x = firstArgument(terms, at);
    const y = lastArgument(terms, at);
    narrowFactor(box, terms.result[at], x, y, confine);
    narrowFactor(box, terms.result[at], y, x, confine);
  },
  envelope: {
    planeCount: 4,
    plane(terms, at, index, { lower, upper }, cut): boolean {
      const x = firstArgument(terms, at);
      const y = lastArgument(terms, at);
      const atX = index & 1 ? upper[x] : lower[x];
      const atY = index === 1 || index === 2 ? upper[y] : lower[y];
      const constant = 0 - atX * atY;
      cut.begin(index < 2 ? 1 : -1, constant);
      cut.put(terms.result[at], 1);
      cut.put(x, -atY);
      cut.put(y, -atX);
      return Number.isFinite(constant);
    },
  },
  text: (_terms, _at, operands) => operands.join(" * "),
};
