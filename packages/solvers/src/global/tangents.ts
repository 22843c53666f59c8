/** Gradient cuts: planes that are made for one point, and hold over the box that they were made in. */
import {
  Cut,
  firstArgument,
  lastArgument,
  operatorOf,
  type Box,
  type Problem,
} from "@psec/problem";
import type { Convexity } from "./convexity.js";

export interface Tangent {
  readonly columns: readonly number[];
  readonly coefficients: readonly number[];
  readonly lower: number;
  readonly upper: number;
}

/** A tangent cuts a point off if it misses it by this share of its terms, and this share of what it varies by. */
const LEAST_EXCESS = { ofSize: 1e-8, ofUnit: 3e-7 };

export function cutsOff(
  { columns, coefficients, lower, upper }: Tangent,
  values: Float64Array,
  units: Float64Array,
  length: number = columns.length,
): boolean {
  let [activity, allowed] = [0, 0];
  for (let at = 0; at < length; at++) {
    const term = coefficients[at] * values[columns[at]];
    activity += term;
    allowed = Math.max(
      allowed,
      LEAST_EXCESS.ofSize * Math.abs(term),
      LEAST_EXCESS.ofUnit * Math.abs(coefficients[at]) * units[columns[at]],
    );
  }
  return Math.max(lower - activity, activity - upper) > allowed;
}

export class Tangents {
  /** The terms and sides for which a tangent can matter. */
  private readonly wanted: { at: number; side: number }[] = [];
  private readonly cut = new Cut();

  constructor(
    private readonly problem: Problem,
    private readonly convexity: Convexity,
  ) {
    const { terms } = problem;
    for (let at = 0; at < terms.count; at++) {
      if (!operatorOf(terms, at).envelope?.tangent && !convexity.pieces.has(at)) continue;
      for (const side of [1, -1]) if (convexity.matters(at, side)) this.wanted.push({ at, side });
    }
  }

  /**
   * The tangent below a term if `side` is 1, and above it if −1.
   * @param units if given, it is made only if it cuts the point off
   */
  of(
    at: number,
    side: number,
    values: Float64Array,
    box: Box,
    units?: Float64Array,
  ): Tangent | undefined {
    const { cut } = this;
    const { terms } = this.problem;
    const piece = this.convexity.pieces.get(at);
    const point = [values[firstArgument(terms, at)], values[lastArgument(terms, at)]] as const;
    const isMade =
      piece?.curvature === side
        ? piece.tangent(values, box, cut)
        : operatorOf(terms, at).envelope?.tangent?.(terms, at, side, point, box, cut);
    if (!isMade || (units && !cutsOff(cut, values, units, cut.length))) return undefined;
    const { columns, coefficients, length, lower, upper } = cut;
    return {
      columns: columns.slice(0, length),
      coefficients: coefficients.slice(0, length),
      lower,
      upper,
    };
  }

  /** All that can matter. */
  at(values: Float64Array, box: Box, units?: Float64Array): Tangent[] {
    const found: Tangent[] = [];
    for (const { at, side } of this.wanted) {
      const tangent = this.of(at, side, values, box, units);
      if (tangent) found.push(tangent);
    }
    return found;
  }
}
