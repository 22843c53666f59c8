import type { FunctionName } from "@psec/dsl";
import type { Affine, Origin } from "@psec/problem";
import type { Site } from "../runtime/fault.js";
import type { Pieces } from "../runtime/piecewise.js";

/** What the code of a formula calls to build a row. Each `start` is an earlier `length`. */
export interface FormulaSink {
  readonly length: number;
  /** What the constants of the row may be off by. */
  readonly rounding: number;
  clear(): void;
  originOf(origin: Origin): number;
  add(column: number, coefficient: number, site: Site): void;
  addConstant(value: number, site: Site): void;
  mergeFrom(start: number): number;
  scaleFrom(start: number, scale: number, site: Site): void;
  multiply(start: number, middle: number, origin: number, site: Site): void;
  takeOperand(start: number, site: Site): Affine;
  addMaximum(operands: readonly Affine[], scale: number, origin: number, site: Site): void;
  addPieces(start: number, pieces: Pieces, scale: number, origin: number, site: Site): void;
  divide(start: number, middle: number, origin: number, site: Site): void;
  raise(start: number, exponent: number, scale: number, origin: number, site: Site): void;
  raiseByFormula(start: number, middle: number, origin: number, site: Site): void;
  apply(name: FunctionName, start: number, origin: number, site: Site): void;
}
