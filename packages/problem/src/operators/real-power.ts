/** w = xᵖ, for a p that is negative or not whole. Only a whole p takes an x below 0. sqrt(x) is x^0.5. */
import { numberText } from "./affine.js";
import { callText, curveOperator } from "./curve.js";

function power(x: number, p: number): number {
  return p === 0.5 ? Math.sqrt(x) : p === -1 ? 1 / x : x ** p;
}

export const realPowerOperator = curveOperator({
  value: power,
  slope: (x, p) => p * power(x, p - 1),
  bend: (x, p) => p * (p - 1) * power(x, p - 2),
  domain: (p) => [Number.isInteger(p) ? -Infinity : 0, Infinity],
  pole: (lower, upper) => (lower < 0 && upper > 0 ? 0 : undefined),
  parts: (lower, upper) =>
    lower < 0 && upper > 0
      ? [
          [lower, -0],
          [0, upper],
        ]
      : [[lower, upper]],
  inverse: (w, [lower], p) => (lower < 0 ? -1 : 1) * Math.abs(w) ** (1 / p),
  curvature: (lower, _, p) => (lower < 0 ? (p % 2 === 0 ? 1 : -1) : p > 0 && p < 1 ? -1 : 1),
  prefixForm: (p) => (p === 0.5 ? ["o39", 0] : p === -1 ? ["o3", "n1", 0] : ["o5", 0, `n${p}`]),
  text: (base, p) => (p === 0.5 ? callText("sqrt")(base) : `${base}^${numberText(p)}`),
});
