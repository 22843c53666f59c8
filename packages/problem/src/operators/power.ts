/**
 * w = xᵏ, for a whole k of at least 2, with l ≤ x ≤ u.
 *
 * An even power lies above its tangents and below its secant. An odd one is convex only from 0 on. If
 * l < 0, the first tangent that stays below it is the one through (l, lᵏ), which touches at r·|l| for
 *   (k − 1)·rᵏ + k·rᵏ⁻¹ = 1
 * and if that lies past u, the secant is the envelope. From above, an odd power is its own mirror image.
 */
import type { Box } from "../form/box.js";
import { Cut } from "../form/cut.js";
import { firstArgument, type Terms } from "../form/terms.js";
import type { Operator, Point } from "./operator.js";

/** What a computed power or root may be off by, relative to its size and for each unit of the exponent. */
const ROUNDING = 4 * Number.EPSILON;
/** A root's error grows with the logarithm of its size. */
const ROOT_ROUNDING = 1e-13;

/** For each plane: 1 below the power or −1 above it, and how far along the convex part it touches. */
const SIDES = [1, 1, -1, -1, 1, 1, 1, -1, -1, -1];
const PLACES = [0, 1, 0, 1, 0.5, 0.25, 0.75, 0.5, 0.25, 0.75];
/** An even power has one plane above it, and uses this one for its tangent at 0. */
const SPARE = 3;

const touchRatios = new Map<number, number>();

/** The r above, rounded up. */
function touchRatio(exponent: number): number {
  let high = touchRatios.get(exponent);
  if (high !== undefined) return high;
  high = 1;
  for (let low = 0; high - low > ROOT_ROUNDING;) {
    const r: number = (low + high) / 2;
    if ((exponent - 1) * r ** exponent + exponent * r ** (exponent - 1) > 1 + ROOT_ROUNDING)
      high = r;
    else low = r;
  }
  touchRatios.set(exponent, high);
  return high;
}

/** The line `slope · x + constant`, and what rounding may have moved it by. */
const line = { slope: 0, constant: 0, error: 0 };

function tangent(exponent: number, at: number): void {
  line.slope = exponent * at ** (exponent - 1);
  line.constant = (1 - exponent) * at ** exponent + 0;
  line.error = exponent === 2 ? 0 : ROUNDING * exponent * Math.abs(line.constant);
}

/** From sums of products of the ends, as the quotient of two differences would lose digits in a narrow box. */
function secant(exponent: number, lower: number, upper: number): void {
  let inner = 1;
  for (let degree = 1; degree <= exponent - 2; degree++) inner = inner * upper + lower ** degree;
  line.slope = inner * upper + lower ** (exponent - 1);
  line.constant = 0 - lower * upper * inner;
  const largest = Math.max(Math.abs(lower), Math.abs(upper)) ** exponent;
  line.error = exponent === 2 ? 0 : ROUNDING * exponent ** 2 * largest;
}

/** Makes a line below the power. */
function below(exponent: number, lower: number, upper: number, place: number): boolean {
  const from = exponent % 2 === 1 && lower < 0 ? -lower * touchRatio(exponent) : lower;
  if (from > upper) {
    secant(exponent, lower, upper);
    return place === 0;
  }
  tangent(exponent, place === 0 ? from : place === 1 ? upper : from + place * (upper - from));
  return true;
}

function cutOfLine(terms: Terms, at: number, side: number, cut: Cut): boolean {
  cut.begin(side, line.constant - side * line.error);
  cut.put(terms.result[at], 1);
  cut.put(firstArgument(terms, at), -line.slope);
  return Number.isFinite(line.constant + line.slope + line.error);
}

function plane(terms: Terms, at: number, index: number, box: Box, cut: Cut): boolean {
  const x = firstArgument(terms, at);
  const exponent = terms.parameter[at];
  const lower = box.lower[x];
  const upper = box.upper[x];
  let side = SIDES[index];
  if (side > 0) {
    if (!below(exponent, lower, upper, PLACES[index])) return false;
  } else if (exponent % 2 === 1) {
    if (!below(exponent, -upper, -lower, PLACES[index])) return false;
    line.constant = 0 - line.constant;
  } else if (PLACES[index] === 0) secant(exponent, lower, upper);
  else if (index === SPARE && lower < 0 && upper > 0) {
    side = 1;
    tangent(exponent, 0);
  } else return false;
  return cutOfLine(terms, at, side, cut);
}

function tangentNear(
  terms: Terms,
  at: number,
  side: number,
  [x]: Point,
  box: Box,
  cut: Cut,
): boolean {
  const exponent = terms.parameter[at];
  if (exponent % 2 === 0) {
    tangent(exponent, x);
    return side > 0 && cutOfLine(terms, at, side, cut);
  }
  const lower = side * (side > 0 ? box.lower : box.upper)[firstArgument(terms, at)];
  tangent(exponent, side * Math.max(side * x, lower < 0 ? -lower * touchRatio(exponent) : 0));
  return cutOfLine(terms, at, side, cut);
}

function signIn(terms: Terms, at: number, { lower, upper }: Box): number {
  const x = firstArgument(terms, at);
  return lower[x] >= 0 ? 1 : upper[x] <= 0 ? -1 : 0;
}

/** The real root, rounded up if `direction` is 1 and down if it is −1. */
function root(value: number, exponent: number, direction: number): number {
  if (exponent === 2) return Math.sqrt(value);
  const estimate = Math.sign(value) * Math.abs(value) ** (1 / exponent);
  return estimate * (1 + direction * Math.sign(value) * ROOT_ROUNDING);
}

export const powerOperator: Operator = {
  value: (terms, at, values) => values[firstArgument(terms, at)] ** terms.parameter[at],
  derivative: ({ columns, parameter }, at, place, values) =>
    parameter[at] * values[columns[place]] ** (parameter[at] - 1),
  secondDerivative: ({ columns, parameter }, at, place, _, values) =>
    parameter[at] * (parameter[at] - 1) * values[columns[place]] ** (parameter[at] - 2),
  monotonicity: (terms, at, _, box) =>
    terms.parameter[at] % 2 || (box ? signIn(terms, at, box) : 0),
  curvature: (terms, at, box) => (terms.parameter[at] % 2 === 0 ? 1 : signIn(terms, at, box)),
  range(terms, at, { lower, upper }): [number, number] {
    const x = firstArgument(terms, at);
    const exponent = terms.parameter[at];
    const [first, second] = [lower[x] ** exponent, upper[x] ** exponent];
    const dipsToZero = exponent % 2 === 0 && lower[x] < 0 && upper[x] > 0;
    return [dipsToZero ? 0 : Math.min(first, second), Math.max(first, second)];
  },
  narrow(terms, at, { lower, upper }, confine): void {
    const [x, w] = [firstArgument(terms, at), terms.result[at]];
    const exponent = terms.parameter[at];
    if (exponent % 2 === 1)
      return confine(x, root(lower[w], exponent, -1), root(upper[w], exponent, 1));
    const inner = root(Math.max(0, lower[w]), exponent, -1);
    const outer = root(Math.max(0, upper[w]), exponent, 1);
    // The root avoids the gap between −inner and inner, so it may be known which side it is on.
    const gap = inner * (1 - ROOT_ROUNDING);
    confine(x, lower[x] > -gap ? inner : -outer, upper[x] < gap ? -inner : outer);
  },
  envelope: { planeCount: SIDES.length, plane, tangent: tangentNear },
  prefixForm: (terms, at) => ["o5", 0, `n${terms.parameter[at]}`],
  text: (terms, at, [base]) => `${base}^${terms.parameter[at]}`,
};
