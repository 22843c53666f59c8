/** w = atan x, tanh x and asin x: each rises, and changes its curvature at 0. acos x is π/2 − asin x. */
import { callText, curveOperator } from "./curve.js";

const sideOfZero = (lower: number, upper: number): number => (lower >= 0 ? 1 : upper <= 0 ? -1 : 0);
const bothSides = (x: number): number[] => [-x, x];
const rootOf = (square: number): number => Math.sqrt(Math.max(0, square));

export const arctangentOperator = curveOperator({
  value: Math.atan,
  slope: (x) => 1 / (1 + x * x),
  bend: (x) => (-2 * x) / (1 + x * x) ** 2,
  inverse: (w) => (Math.abs(w) < Math.PI / 2 ? Math.tan(w) : NaN),
  curvature: (lower, upper) => 0 - sideOfZero(lower, upper),
  whereSlope: (m) => bothSides(rootOf(1 / m - 1)),
  prefixForm: () => ["o49", 0],
  text: callText("atan"),
});

export const hyperbolicTangentOperator = curveOperator({
  value: Math.tanh,
  slope: (x) => 1 / Math.cosh(x) ** 2,
  bend: (x) => (-2 * Math.tanh(x)) / Math.cosh(x) ** 2,
  inverse: Math.atanh,
  curvature: (lower, upper) => 0 - sideOfZero(lower, upper),
  whereSlope: (m) => bothSides(Math.acosh(Math.max(1, 1 / rootOf(m)))),
  prefixForm: () => ["o37", 0],
  text: callText("tanh"),
});

export const arcsineOperator = curveOperator({
  value: Math.asin,
  slope: (x) => 1 / Math.sqrt((1 - x) * (1 + x)),
  bend: (x) => x / ((1 - x) * (1 + x)) ** 1.5,
  domain: () => [-1, 1],
  inverse: Math.sin,
  curvature: sideOfZero,
  whereSlope: (m) => bothSides(rootOf(1 - 1 / (m * m))),
  prefixForm: () => ["o51", 0],
  text: callText("asin"),
});
