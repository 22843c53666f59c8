/**
 * w = x·y. With a ≤ x ≤ A and b ≤ y ≤ B, its convex hull is McCormick's envelope:
 *   w ≥ b·x + a·y − a·b     from (x − a)(y − b) ≥ 0
 *   w ≥ B·x + A·y − A·B     from (A − x)(B − y) ≥ 0
 *   w ≤ B·x + a·y − a·B     from (x − a)(B − y) ≥ 0
 *   w ≤ b·x + A·y − A·b     from (A − x)(y − b) ≥ 0
 */
import { boundProduct, type Box } from "../form/box.js";
import type { Cut } from "../form/cut.js";
import { firstArgument, lastArgument } from "../form/terms.js";
import type { Confine, Operator } from "./operator.js";

export function productRange(a: number, bigA: number, b: number, bigB: number): [number, number] {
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
export function narrowFactor(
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

/** One of the four planes of w = x·y. Beside a fixed factor, any number can stand in for a missing bound. */
export function productPlane(
  w: number,
  x: number,
  y: number,
  index: number,
  { lower, upper }: Box,
  cut: Cut,
): boolean {
  let atX = index & 1 ? upper[x] : lower[x];
  let atY = index === 1 || index === 2 ? upper[y] : lower[y];
  if (lower[y] === upper[y] && !Number.isFinite(atX)) atX = 0;
  if (lower[x] === upper[x] && !Number.isFinite(atY)) atY = 0;
  const constant = 0 - atX * atY;
  cut.begin(index < 2 ? 1 : -1, constant);
  cut.put(w, 1);
  cut.put(x, -atY);
  cut.put(y, -atX);
  return Number.isFinite(constant);
}

export const productOperator: Operator = {
  value: (terms, at, values) => values[firstArgument(terms, at)] * values[lastArgument(terms, at)],
  derivative: (terms, at, place, values) =>
    values[place === terms.starts[at] ? lastArgument(terms, at) : firstArgument(terms, at)],
  secondDerivative: (_terms, _at, first, second) => Number(first !== second),
  monotonicity(terms, at, place, box): number {
    const other = place === terms.starts[at] ? lastArgument(terms, at) : firstArgument(terms, at);
    return !box ? 0 : box.lower[other] >= 0 ? 1 : box.upper[other] <= 0 ? -1 : 0;
  },
  curvature: () => 0,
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
    plane: (terms, at, index, box, cut) =>
      productPlane(
        terms.result[at],
        firstArgument(terms, at),
        lastArgument(terms, at),
        index,
        box,
        cut,
      ),
  },
  prefixForm: () => ["o2", 0, 1],
  text: (_terms, _at, operands) => operands.join(" * "),
};
