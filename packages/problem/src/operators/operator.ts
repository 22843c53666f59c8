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
}

/** All that is known of one kind of term. Each function takes the table and the term's place in it. */
export interface Operator {
  value(terms: Terms, at: number, values: Float64Array): number;
  /** With respect to the argument at `place` in the table's columns. */
  derivative(terms: Terms, at: number, place: number, values: Float64Array): number;
  /** 1 if the term never falls as that argument grows, −1 if it never rises, else 0. */
  monotonicity(terms: Terms, at: number, place: number): number;
  /** The least and greatest value over a box, to within one rounding. */
  range(terms: Terms, at: number, box: Box): [number, number];
  /** Bounds the arguments by the result's bounds. No point of the term is lost. */
  narrow(terms: Terms, at: number, box: Box, confine: Confine): void;
  /** Absent for a term that is linear, or is always rewritten exactly. */
  readonly envelope?: Envelope;
  /** @param operands the text of each argument, in brackets unless it is a name or a call */
  text(terms: Terms, at: number, operands: readonly string[]): string;
}
