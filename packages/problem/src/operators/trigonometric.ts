/** w = sin x, cos x and tan x. */
import { callText, curveOperator, type Curve, type Interval } from "./curve.js";

const { PI } = Math;
/** Over a wider box, or one further out, nothing is said but the widest range. */
const WIDEST = 4 * PI;
const FARTHEST = 1e6;
/** A box this near a pole or a turn, relative to its size, may hold it. */
const NEAR = 1e-14;

function isTame(lower: number, upper: number): boolean {
  return upper - lower <= WIDEST && Math.abs(lower) <= FARTHEST;
}

/** The points `first + k·step` inside a tame interval. */
function repeats(first: number, step: number, lower: number, upper: number): number[] {
  const found: number[] = [];
  for (let k = Math.floor((lower - first) / step); first + k * step < upper; k++)
    if (first + k * step > lower) found.push(first + k * step);
  return found;
}

/** @param peak where the wave has a highest point */
function wave(
  value: (x: number) => number,
  slope: (x: number) => number,
  peak: number,
): Omit<Curve, "prefixForm" | "text"> {
  return {
    value,
    slope,
    bend: (x) => -value(x),
    widestRange: [-1, 1],
    parts(lower, upper): Interval[] | undefined {
      if (!isTame(lower, upper)) return undefined;
      const ends = [lower, ...repeats(peak, PI, lower, upper), upper];
      return ends.slice(1).map((end, at) => [ends[at], end]);
    },
    curvature: (lower, upper) =>
      isTame(lower, upper) && repeats(peak + PI / 2, PI, lower, upper).length === 0
        ? -Math.sign(value((lower + upper) / 2))
        : 0,
    whereSlope(m, lower, upper): number[] {
      const turn = Math.acos(Math.min(Math.max(m, -1), 1));
      return [turn, -turn].flatMap((shift) => repeats(peak - PI / 2 + shift, 2 * PI, lower, upper));
    },
  };
}

export const sineOperator = curveOperator({
  ...wave(Math.sin, Math.cos, PI / 2),
  prefixForm: () => ["o41", 0],
  text: callText("sin"),
});

export const cosineOperator = curveOperator({
  ...wave(Math.cos, (x) => -Math.sin(x), 0),
  prefixForm: () => ["o46", 0],
  text: callText("cos"),
});

function poleOfTangent(lower: number, upper: number): number | undefined {
  if (!isTame(lower, upper)) return upper - lower < Infinity ? (lower + upper) / 2 : 0;
  const margin = NEAR * Math.max(Math.abs(lower), Math.abs(upper));
  return repeats(PI / 2, PI, lower - margin, upper + margin).at(0);
}

const branchOf = (lower: number, upper: number): number =>
  PI * Math.round((lower + upper) / 2 / PI);

export const tangentOperator = curveOperator({
  value: Math.tan,
  slope: (x) => 1 + Math.tan(x) ** 2,
  bend: (x) => 2 * Math.tan(x) * (1 + Math.tan(x) ** 2),
  pole: poleOfTangent,
  parts: (lower, upper) =>
    poleOfTangent(lower, upper) === undefined ? [[lower, upper]] : undefined,
  curvature: (lower, upper) => (Math.tan(lower) >= 0 ? 1 : Math.tan(upper) <= 0 ? -1 : 0),
  whereSlope(m, lower, upper): number[] {
    const shift = Math.atan(Math.sqrt(Math.max(0, m - 1)));
    return [branchOf(lower, upper) - shift, branchOf(lower, upper) + shift];
  },
  prefixForm: () => ["o38", 0],
  text: callText("tan"),
});
