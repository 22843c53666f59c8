import { limitError, type Limits } from "@psec/dsl";
import { mergeInPlace, withCapacity, type Affine, type LinearTerm } from "@psec/problem";
import { defined, NOT_A_NUMBER_HINT } from "../runtime/arithmetic.js";
import { fault, Fault, type Site } from "../runtime/fault.js";
import { AuxiliaryColumns } from "./auxiliary-columns.js";

/** The draft column that stands for the number 1, so that a constant is a term like any other. */
export const CONSTANT = 0;
const HIGHEST_DEGREE = 64;

export function refuseCoefficient(coefficient: number, site: Site): never {
  if (Number.isNaN(coefficient)) {
    fault(site, "not-a-number", "this coefficient is not a number (NaN)", {
      hint: NOT_A_NUMBER_HINT,
    });
  }
  return fault(site, "infinite-coefficient", `this coefficient is ${coefficient}`, {
    hint: "only a bound or a right-hand side may be infinite; filter this term or row out",
  });
}

/** The terms of the row being built. Factors of a product lie side by side at its end. */
export class TermBuffer {
  columns: Int32Array = new Int32Array(1024);
  coefficients: Float64Array = new Float64Array(1024);
  length: number = 0;
  /** Draft columns handed out, `CONSTANT` included. */
  columnCount: number = 1;
  /** The largest finite constant in the row, which sets the scale of its rounding error. */
  largestConstant: number = 0;
  /** Nonzeros in the rows that are finished. */
  finishedNonzeros: number = 0;
  /** The declaration being built, for refusals. */
  owner: string = "";
  readonly auxiliaries = new AuxiliaryColumns(() => this.newColumn());
  /** Where each column was last put while merging. It may be stale, so it is checked on use. */
  private lastPlace: Int32Array = new Int32Array(1024);

  constructor(private readonly limits: Limits) {}

  newColumn(): number {
    return this.columnCount++;
  }

  clear(): void {
    this.length = this.largestConstant = 0;
  }

  /** Refuses the model if this many more terms would pass the limit. */
  reserve(terms: number, site: Site): void {
    if (this.finishedNonzeros + terms <= this.limits.nonzeros) return;
    throw new Fault(site, limitError(this.limits, "nonzeros", this.owner));
  }

  private push(column: number, coefficient: number, site: Site): void {
    if (this.length === this.columns.length) {
      this.reserve(this.length, site);
      this.columns = withCapacity(this.columns, this.length + 1);
      this.coefficients = withCapacity(this.coefficients, this.length + 1);
    }
    this.columns[this.length] = column;
    this.coefficients[this.length++] = coefficient;
  }

  add(column: number, coefficient: number, site: Site): void {
    if (coefficient - coefficient !== 0) refuseCoefficient(coefficient, site);
    if (coefficient !== 0) this.push(column, coefficient, site);
  }

  addConstant(value: number, site: Site): void {
    if (defined(value, site) === 0) return;
    const size = Math.abs(value);
    if (size > this.largestConstant && size < Infinity) this.largestConstant = size;
    this.push(CONSTANT, value, site);
  }

  /** Adds up the terms of each column from `start` on, drops zeros, and returns the new length. */
  mergeFrom(start: number): number {
    if (this.columnCount > this.lastPlace.length) {
      this.lastPlace = withCapacity(this.lastPlace, this.columnCount);
    }
    this.length = mergeInPlace(this.columns, this.coefficients, start, this.length, this.lastPlace);
    return this.length;
  }

  /** Removes the terms from `start` on, and returns them merged. */
  take(start: number): { columns: Int32Array; coefficients: Float64Array } {
    const end = this.mergeFrom(start);
    this.length = start;
    return {
      columns: this.columns.slice(start, end),
      coefficients: this.coefficients.slice(start, end),
    };
  }

  /** Replaces the sums at [start, middle) and [middle, length) by their expanded product. */
  multiply(start: number, middle: number, origin: number, site: Site): void {
    const right = this.take(middle);
    const left = this.take(start);
    this.reserve(left.columns.length * right.columns.length, site);
    for (let a = 0; a < left.columns.length; a++) {
      for (let b = 0; b < right.columns.length; b++) {
        const [first, second] = [left.columns[a], right.columns[b]];
        const column =
          first === CONSTANT || second === CONSTANT
            ? first + second
            : this.auxiliaries.product(first, second, origin, HIGHEST_DEGREE);
        if (column < 0)
          fault(site, "degree", `a product has at most ${HIGHEST_DEGREE} variable factors`);
        this.add(column, left.coefficients[a] * right.coefficients[b], site);
      }
    }
  }

  /** Removes the terms from `start` on, as one operand of a maximum. */
  takeOperand(start: number, site: Site): Affine {
    const { columns, coefficients } = this.take(start);
    const terms = Array.from(columns, (column, at): LinearTerm => [coefficients[at], column]);
    const constant = defined(terms.find(([, column]) => column === CONSTANT)?.[0] ?? 0, site);
    return { terms: terms.filter(([, column]) => column !== CONSTANT), constant };
  }

  /** Adds `scale` times the largest of some operands. */
  addMaximum(all: readonly Affine[], scale: number, origin: number, site: Site): void {
    const constant = all.reduce(
      (most, operand) =>
        operand.terms.length === 0 || operand.constant === Infinity
          ? Math.max(most, operand.constant)
          : most,
      -Infinity,
    );
    const operands = all.filter(
      (operand) => operand.terms.length > 0 && operand.constant > -Infinity,
    );
    if (operands.length === 0 || constant === Infinity)
      return this.addConstant(scale * constant, site);
    if (constant > -Infinity) operands.push({ terms: [], constant });
    if (operands.length > 1)
      return this.add(this.auxiliaries.maximum(operands, origin), scale, site);
    for (const [coefficient, column] of operands[0].terms)
      this.add(column, scale * coefficient, site);
    this.addConstant(scale * operands[0].constant, site);
  }

  /** Replaces the sum from `start` on by `scale` times its power. */
  raise(start: number, exponent: number, scale: number, origin: number, site: Site): void {
    if (!Number.isInteger(exponent) || exponent < 0 || exponent > HIGHEST_DEGREE) {
      const allowed = `a whole number from 0 to ${HIGHEST_DEGREE}`;
      fault(site, "degree", `a variable's exponent must be ${allowed}, not ${exponent}`);
    }
    const base = this.take(start);
    this.addConstant(scale, site);
    for (let factor = 0; factor < exponent; factor++) {
      const middle = this.length;
      base.columns.forEach((column, at) => this.add(column, base.coefficients[at], site));
      this.multiply(start, middle, origin, site);
    }
  }
}
