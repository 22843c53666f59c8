/**
 * w = x/y, for y ≠ 0. Its planes are McCormick's for x = w·y, which hold on both sides of the pole.
 * For 0 ≤ a ≤ x ≤ A and y > 0, it also lies above a convex function (Zamora and Grossmann, 1998):
 *   w ≥ ((x + √(a·A)) / (√a + √A))² / y      as the square is at most x from a to A
 */
import { boundProduct, type Box } from "../form/box.js";
import type { Cut } from "../form/cut.js";
import { firstArgument, lastArgument, type Terms } from "../form/terms.js";
import type { Operator, Point } from "./operator.js";
import { narrowFactor, productPlane, productRange } from "./product.js";

const ROUNDING = 1e-14;

function range(terms: Terms, at: number, { lower, upper }: Box): [number, number] {
  const x = firstArgument(terms, at);
  const y = lastArgument(terms, at);
  if (lower[y] === 0 && upper[y] === 0) return [Infinity, -Infinity];
  if (lower[y] < 0 && upper[y] > 0)
    return [
      boundProduct(-Infinity, Math.max(-lower[x], upper[x])),
      boundProduct(Infinity, Math.max(-lower[x], upper[x])),
    ];
  const first = lower[y] === 0 ? Infinity : 1 / lower[y];
  const second = upper[y] === 0 ? -Infinity : 1 / upper[y];
  const [least, most] = productRange(lower[x], upper[x], first, second);
  return [least - ROUNDING * Math.abs(least), most + ROUNDING * Math.abs(most)];
}

/** With s the root above, s²/y ≥ 2·r·s − r²·y for any r. A box with other signs is first mirrored. */
function tangent(
  terms: Terms,
  at: number,
  side: number,
  point: Point,
  box: Box,
  cut: Cut,
): boolean {
  const { lower, upper } = box;
  const x = firstArgument(terms, at);
  const y = lastArgument(terms, at);
  const signOf = (column: number): number => (lower[column] >= 0 ? 1 : upper[column] <= 0 ? -1 : 0);
  const [xSign, ySign] = [signOf(x), signOf(y)];
  if (xSign * ySign !== side || !(ySign * point[1] > 0)) return false;
  const [first, second] = [Math.sqrt(Math.abs(lower[x])), Math.sqrt(Math.abs(upper[x]))];
  const [shift, divisor] = [first * second, first + second];
  const ratio = (xSign * point[0] + shift) / divisor / (ySign * point[1]);
  const slope = ((2 * ratio) / divisor) * (1 - ROUNDING);
  cut.begin(side, side * slope * shift + 0);
  cut.put(terms.result[at], 1);
  cut.put(x, -side * slope * xSign);
  cut.put(y, side * ratio * ratio * ySign);
  return ratio > 0 && Number.isFinite(slope * shift + ratio * ratio);
}

export const quotientOperator: Operator = {
  value: (terms, at, values) => values[firstArgument(terms, at)] / values[lastArgument(terms, at)],
  derivative(terms, at, place, values): number {
    const y = values[lastArgument(terms, at)];
    return place === terms.starts[at] ? 1 / y : -values[firstArgument(terms, at)] / y / y;
  },
  secondDerivative(terms, at, first, second, values): number {
    const y = values[lastArgument(terms, at)];
    if (first !== second) return -1 / y / y;
    return first === terms.starts[at] ? 0 : (2 * values[firstArgument(terms, at)]) / y / y / y;
  },
  monotonicity(terms, at, place, box): number {
    const signOf = (column: number): number =>
      !box ? 0 : box.lower[column] >= 0 ? 1 : box.upper[column] <= 0 ? -1 : 0;
    const ySign = signOf(lastArgument(terms, at));
    return place === terms.starts[at]
      ? ySign
      : 0 - Math.abs(ySign) * signOf(firstArgument(terms, at));
  },
  curvature: () => 0,
  range,
  narrow(terms, at, box, confine): void {
    const { lower, upper } = box;
    const [x, y, w] = [firstArgument(terms, at), lastArgument(terms, at), terms.result[at]];
    confine(x, ...productRange(lower[w], upper[w], lower[y], upper[y]));
    narrowFactor(box, x, y, w, confine);
  },
  pole(terms, at, { lower, upper }): number | undefined {
    const y = lastArgument(terms, at);
    return lower[y] < 0 && upper[y] > 0 ? 0 : undefined;
  },
  envelope: {
    planeCount: 6,
    plane(terms, at, index, box, cut): boolean {
      const [x, y, w] = [firstArgument(terms, at), lastArgument(terms, at), terms.result[at]];
      if (index < 4) return productPlane(x, w, y, index, box, cut);
      const middle = (column: number): number => (box.lower[column] + box.upper[column]) / 2;
      return tangent(terms, at, index === 4 ? 1 : -1, [middle(x), middle(y)], box, cut);
    },
    tangent,
  },
  prefixForm: () => ["o3", 0, 1],
  text: (_terms, _at, operands) => operands.join(" / "),
};
