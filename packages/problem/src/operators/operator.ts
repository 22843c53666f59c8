import type { Box } from "../form/box.js";
import { Cut } from "../form/cut.js";
import type { Terms } from "../form/terms.js";

/** Is told that a column lies from `least` to `greatest`. Either may be infinite. */
export type Confine = (column: number, least: number, greatest: number) => void;

/** Linear rows that hold for a term everywhere in a box, and close in on it as the box shrinks. */
export interface Envelope {
  readonly planeCount: number;
  /** Makes one plane. Returns false if it is of no use over this box, or needs a bound that is infinite. */
  plane(terms: Terms, at: number, index: number, box: Box, cut: Cut): boolean;
  /**
   * Makes a further plane, below the term if `side` is 1 and above it if −1, that is tight near a point.
   * @param point the values of the first and the last argument
   */
  tangent?(terms: Terms, at: number, side: number, point: Point, box: Box, cut: Cut): boolean;
}

export type Point = readonly [first: number, last: number];

/** All that is known of one kind of term. Each function takes the table and the term's place in it. */
export interface Operator {
  /** Not finite outside the domain. */
  value(terms: Terms, at: number, values: Float64Array): number;
  /** With respect to the argument at `place` in the table's columns. */
  derivative(terms: Terms, at: number, place: number, values: Float64Array): number;
  /** Absent if it is 0 wherever it exists. */
  secondDerivative?(
    terms: Terms,
    at: number,
    first: number,
    second: number,
    values: Float64Array,
  ): number;
  /** 1 if the term never falls as that argument grows, −1 if it never rises, else 0. Without a box, anywhere. */
  monotonicity(terms: Terms, at: number, place: number, box?: Box): number;
  /** 1 if it is convex in its arguments over the box, −1 if concave, else 0. */
  curvature(terms: Terms, at: number, box: Box): number;
  /** The least and greatest value over a box, to within one rounding. The least is greater if it has none. */
  range(terms: Terms, at: number, box: Box): [number, number];
  /** Bounds the arguments by the result's bounds and the domain. No point of the term is lost. */
  narrow(terms: Terms, at: number, box: Box, confine: Confine): void;
  /** The interval outside which its one argument gives no value. Absent if there is no such limit. */
  domain?(terms: Terms, at: number): readonly [number, number];
  /** A value of the last argument, inside its bounds, across which the term jumps to infinity. */
  pole?(terms: Terms, at: number, box: Box): number | undefined;
  /** Absent for a term that is linear, or is always rewritten exactly. */
  readonly envelope?: Envelope;
  /**
   * Its lines in an NL file, in prefix form. A number stands for the argument of that rank.
   * They depend on its parameter alone. Absent for a sum, and for a term that is always rewritten exactly.
   */
  prefixForm?(terms: Terms, at: number): (string | number)[];
  /** @param operands the text of each argument, in brackets unless it is a name or a call */
  text(terms: Terms, at: number, operands: readonly string[]): string;
}
