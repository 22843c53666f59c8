/**
 * Makes an operator of a function f of one argument. Every line comes from one rule: for any slope m,
 *   f(x) ≥ m·x + least of (f(x) − m·x) over the box
 * and that least value lies at an end of the box, or where f has the slope m.
 */
import type { Box } from "../form/box.js";
import type { Cut } from "../form/cut.js";
import { firstArgument, type Terms } from "../form/terms.js";
import type { Operator } from "./operator.js";

export type Interval = readonly [number, number];

/** `p` is the term's parameter. An interval that is passed in lies within the domain. */
export interface Curve {
  value(x: number, p: number): number;
  slope(x: number, p: number): number;
  bend(x: number, p: number): number;
  /** Where the value is a limit that f itself does not take. */
  limit?(x: number, p: number): number;
  domain?(p: number): Interval;
  pole?(lower: number, upper: number, p: number): number | undefined;
  /** In order, the parts on which f is monotone and continuous; nothing if they are too many. By default, one. */
  parts?(lower: number, upper: number, p: number): Interval[] | undefined;
  /** The range, where the parts are too many. */
  readonly widestRange?: Interval;
  /** Where on a part f has a value that it takes there. By default, found by bisection. */
  inverse?(w: number, part: Interval, p: number): number;
  curvature(lower: number, upper: number, p: number): number;
  /** Each point at which the slope is m, and maybe others. It is asked where the curvature is mixed. */
  whereSlope?(m: number, lower: number, upper: number): number[];
  prefixForm(p: number): (string | number)[];
  text(operand: string, p: number): string;
}

const EVERYWHERE: Interval = [-Infinity, Infinity];
/** What a computed value may be off by, relative to its size. An inverse's error grows with its logarithm. */
const ROUNDING = 8 * Number.EPSILON;
const INVERSE_ROUNDING = 1e-12;
/** For each plane: 1 below the curve or −1 above it, and how far along the box it touches. */
const SIDES = [1, 1, -1, -1, 1, -1, 1, -1, 1, -1];
const PLACES = [0, 1, 0, 1, 0.5, 0.5, 0.25, 0.25, 0.75, 0.75];
/** Where the curve is upright at an end, the tangent moves in by this share of the box. */
const OFF_THE_END = 1e-3;
const BISECTIONS = 60;

function padded(value: number, direction: number, share: number): number {
  return Number.isFinite(value) ? value + direction * share * Math.abs(value) : value;
}

/** A box without an end has its tangents near the other end, or near 0. */
function placeIn(lower: number, upper: number, share: number): number {
  if (upper - lower < Infinity) return share === 1 ? upper : lower + share * (upper - lower);
  if (lower > -Infinity) return lower + 4 * share * Math.max(1, Math.abs(lower));
  if (upper < Infinity) return upper - 4 * (1 - share) * Math.max(1, Math.abs(upper));
  return 4 * share - 2;
}

/** `log(x)` of `x` or of `(x)`. */
export function callText(name: string): (operand: string) => string {
  return (operand) => `${name}(${operand.replace(/^\(([^()]*)\)$/, "$1")})`;
}

export function curveOperator(curve: Curve): Operator {
  const limit = curve.limit ?? curve.value;

  /** The argument's bounds within the domain. At a pole in 0, the sign of the zero tells the side. */
  function intervalOf(terms: Terms, at: number, box?: Box): Interval {
    const x = firstArgument(terms, at);
    const [least, most] = curve.domain?.(terms.parameter[at]) ?? EVERYWHERE;
    const lower = Math.max(box ? box.lower[x] : -Infinity, least) + 0;
    const upper = Math.min(box ? box.upper[x] : Infinity, most);
    return [lower, upper === 0 && lower < 0 ? -0 : upper];
  }

  function partsOf([lower, upper]: Interval, p: number): Interval[] | undefined {
    if (lower > upper) return [];
    return curve.parts ? curve.parts(lower, upper, p) : [[lower, upper]];
  }

  /** The point of a part that is nearest `from`, but not past where f reaches `w`. */
  function crossing(w: number, from: number, to: number, p: number): number {
    const outward = from < to ? -1 : 1;
    const isBelow = limit(from, p) < w;
    const level = padded(w, isBelow ? -1 : 1, ROUNDING);
    if (limit(from, p) < level !== isBelow) return from;
    if (curve.inverse) {
      const found = curve.inverse(level, from < to ? [from, to] : [to, from], p);
      return Number.isFinite(found) ? padded(found, outward, INVERSE_ROUNDING) : from;
    }
    let [near, far] = [from, to];
    if (!Number.isFinite(near) || !Number.isFinite(far)) {
      let end = Math.max(1, 2 * Math.min(near, far));
      while (end < 1e300 && limit(end, p) < level) end *= 2;
      [near, far] = from < to ? [near, end] : [end, far];
    }
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = (near + far) / 2;
      if (limit(middle, p) < level === isBelow) near = middle;
      else far = middle;
    }
    return padded(near, outward, INVERSE_ROUNDING);
  }

  /** Going along the parts from one end, the first point at which f can lie within the result's bounds. */
  function firstWithin(parts: Interval[], least: number, most: number, p: number): number {
    for (const [from, to] of parts) {
      const [first, last] = [limit(from, p), limit(to, p)];
      const isOver = (value: number): boolean => padded(value, -1, ROUNDING) > most;
      const isUnder = (value: number): boolean => padded(value, 1, ROUNDING) < least;
      if (!isOver(first) && !isUnder(first)) return from;
      if (isOver(first) ? !isOver(last) : !isUnder(last))
        return crossing(isOver(first) ? most : least, from, to, p);
    }
    return NaN;
  }

  /** Makes the tightest line of this slope, given the points at which it may touch. */
  function support(
    terms: Terms,
    at: number,
    side: number,
    slope: number,
    points: readonly number[],
    cut: Cut,
  ): boolean {
    let least = Infinity;
    for (const x of points) {
      const value = limit(x, terms.parameter[at]);
      const error = ROUNDING * (Math.abs(value) + Math.abs(slope * x));
      least = Math.min(least, side * (value - slope * x) - error);
    }
    cut.begin(side, side * least + 0);
    cut.put(terms.result[at], 1);
    cut.put(firstArgument(terms, at), -slope);
    return Number.isFinite(least + slope);
  }

  /** @param touch where the line is to be parallel to the curve; absent for the secant */
  function line(
    terms: Terms,
    at: number,
    side: number,
    touch: number | undefined,
    [lower, upper]: Interval,
    cut: Cut,
  ): boolean {
    const p = terms.parameter[at];
    if (!(lower <= upper) || curve.pole?.(lower, upper, p) !== undefined) return false;
    const curvature = side * curve.curvature(lower, upper, p);
    let x = Math.min(Math.max(touch ?? lower, lower), upper);
    if (!Number.isFinite(curve.slope(x, p) + limit(x, p)))
      x = placeIn(lower, upper, x === lower ? OFF_THE_END : 1 - OFF_THE_END);
    if (curvature > 0) return support(terms, at, side, curve.slope(x, p), [x], cut);
    if (!(upper - lower < Infinity) || (curvature < 0 && touch !== undefined)) return false;
    const secant = lower < upper ? (limit(upper, p) - limit(lower, p)) / (upper - lower) : 0;
    const slope = touch === undefined ? secant : curve.slope(x, p);
    if (curvature < 0) return support(terms, at, side, slope, [lower, upper], cut);
    if (!curve.whereSlope || !partsOf([lower, upper], p)) return false;
    const inner = curve.whereSlope(slope, lower, upper).filter((y) => y > lower && y < upper);
    return support(terms, at, side, slope, [lower, upper, ...inner], cut);
  }

  return {
    value: (terms, at, values) =>
      curve.value(values[firstArgument(terms, at)], terms.parameter[at]),
    derivative: ({ columns, parameter }, at, place, values) =>
      curve.slope(values[columns[place]], parameter[at]),
    secondDerivative: ({ columns, parameter }, at, place, _, values) =>
      curve.bend(values[columns[place]], parameter[at]),
    monotonicity(terms, at, _, box): number {
      const p = terms.parameter[at];
      const parts = partsOf(intervalOf(terms, at, box), p);
      if (parts?.length !== 1) return 0;
      return Math.sign(limit(parts[0][1], p) - limit(parts[0][0], p)) || 0;
    },
    curvature(terms, at, box): number {
      const [lower, upper] = intervalOf(terms, at, box);
      const p = terms.parameter[at];
      return curve.pole?.(lower, upper, p) === undefined ? curve.curvature(lower, upper, p) : 0;
    },
    range(terms, at, box): [number, number] {
      const p = terms.parameter[at];
      const parts = partsOf(intervalOf(terms, at, box), p);
      if (parts === undefined) return [...(curve.widestRange ?? EVERYWHERE)];
      let [least, most] = [Infinity, -Infinity];
      for (const [from, to] of parts) {
        least = Math.min(least, limit(from, p), limit(to, p));
        most = Math.max(most, limit(from, p), limit(to, p));
      }
      // An overflow is no reason to think that there is no value.
      if (parts.length > 0 && parts[0][0] !== 0) least = Math.min(least, Number.MAX_VALUE);
      return [padded(least, -1, ROUNDING), padded(most, 1, ROUNDING)];
    },
    narrow(terms, at, box, confine): void {
      const [x, w, p] = [firstArgument(terms, at), terms.result[at], terms.parameter[at]];
      const domain = curve.domain?.(p);
      if (domain) confine(x, domain[0], domain[1]);
      const parts = partsOf(intervalOf(terms, at, box), p);
      if (!parts?.length) return;
      const backward = parts.map(([from, to]): Interval => [to, from]).reverse();
      const [least, most] = [parts, backward].map((each) =>
        firstWithin(each, box.lower[w], box.upper[w], p),
      );
      if (least <= most) confine(x, least + 0, most + 0);
    },
    domain: curve.domain && ((terms, at) => curve.domain?.(terms.parameter[at]) ?? EVERYWHERE),
    pole: (terms, at, box) => curve.pole?.(...intervalOf(terms, at, box), terms.parameter[at]),
    envelope: {
      planeCount: SIDES.length,
      plane(terms, at, index, box, cut): boolean {
        const [lower, upper] = intervalOf(terms, at, box);
        const touch = index === 0 || index === 2 ? undefined : placeIn(lower, upper, PLACES[index]);
        return line(terms, at, SIDES[index], touch, [lower, upper], cut);
      },
      tangent: (terms, at, side, [x], box, cut) =>
        line(terms, at, side, x, intervalOf(terms, at, box), cut),
    },
    prefixForm: (terms, at) => curve.prefixForm(terms.parameter[at]),
    text: (terms, at, [operand]) => curve.text(operand, terms.parameter[at]),
  };
}
