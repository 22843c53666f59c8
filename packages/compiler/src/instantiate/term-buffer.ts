import { limitError, type FunctionName, type Limits } from "@psec/dsl";
import {
  mergeInPlace,
  negatedTerms,
  TermList,
  withCapacity,
  type Affine,
  type LinearTerm,
  type Origin,
} from "@psec/problem";
import { defined } from "../runtime/arithmetic.js";
import { Fault, type Site } from "../runtime/fault.js";
import type { Pieces } from "../runtime/piecewise.js";
import { Formulas } from "./formulas.js";
import { refuseCoefficient } from "./refuse-coefficient.js";

/** The draft column that stands for the number 1, so that a constant is a term like any other. */
export const CONSTANT = 0;

/** A row with no variables holds if it is this close, relative to its largest constant. */
const ROUNDING = 1e-12;

/** The terms of the row being built. Factors of a product lie side by side at its end. */
export class TermBuffer {
  columns: Int32Array = new Int32Array(1024);
  coefficients: Float64Array = new Float64Array(1024);
  length: number = 0;
  /** Draft columns handed out, `CONSTANT` included. */
  columnCount: number = 1;
  /** The largest finite constant in the row, which sets the scale of its rounding error. */
  private largestConstant: number = Number.MIN_VALUE;
  /** Nonzeros in the rows that are finished. */
  finishedNonzeros: number = 0;
  /** The declaration being built, for refusals. */
  owner: string = "";
  /** The nonlinear terms of the whole model, by draft columns. */
  readonly table = new TermList(() => this.newColumn());
  private readonly formulas = new Formulas(this.table);
  readonly origins: Origin[] = [];
  /** Where each column was last put while merging. It may be stale, so it is checked on use. */
  private lastPlace: Int32Array = new Int32Array(1024);

  constructor(private readonly limits: Limits) {}

  get rounding(): number {
    return ROUNDING * this.largestConstant;
  }

  /** Builds other rows in the middle of one. */
  interrupt(work: () => void): void {
    const { columns, coefficients, length, largestConstant, owner } = this;
    if (length > 0) [this.columns, this.coefficients] = [columns.slice(), coefficients.slice()];
    this.clear();
    try {
      work();
    } finally {
      if (length > 0) Object.assign(this, { columns, coefficients });
      Object.assign(this, { length, largestConstant, owner });
    }
  }

  newColumn(): number {
    return this.columnCount++;
  }

  originOf(origin: Origin): number {
    return this.origins.push(origin) - 1;
  }

  clear(): void {
    this.length = this.largestConstant = 0;
  }

  /** Lets go of its arrays. */
  renew(): void {
    [this.columns, this.coefficients] = [new Int32Array(1024), new Float64Array(1024)];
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

  private addSum({ terms, constant }: Affine, scale: number, site: Site): void {
    for (const [coefficient, column] of terms) this.add(column, scale * coefficient, site);
    if (constant !== 0) this.addConstant(scale * constant, site);
  }

  /** Multiplies the terms from `start` on by a number. */
  scaleFrom(start: number, scale: number, site: Site): void {
    const { columns, coefficients, length } = this;
    this.length = start;
    for (let at = start; at < length; at++) {
      if (columns[at] === CONSTANT) this.addConstant(scale * coefficients[at], site);
      else this.add(columns[at], scale * coefficients[at], site);
    }
  }

  /** Replaces the sums at [start, middle) and [middle, length) by their product. */
  multiply(start: number, middle: number, origin: number, site: Site): void {
    const { columns, coefficients } = this;
    const areSingle = middle === start + 1 && this.length === middle + 1;
    if (areSingle && columns[start] !== CONSTANT && columns[middle] !== CONSTANT) {
      this.length = start;
      const product = this.table.product(columns[start], columns[middle], origin);
      return this.add(product, coefficients[start] * coefficients[middle], site);
    }
    const right = this.takeOperand(middle, site);
    const left = this.takeOperand(start, site);
    this.addSum(this.formulas.product(left, right, origin, site), 1, site);
  }

  /** Removes the terms from `start` on, as one operand. */
  takeOperand(start: number, site: Site): Affine {
    const end = this.mergeFrom(start);
    const terms: LinearTerm[] = [];
    let constant = 0;
    for (let at = start; at < end; at++) {
      if (this.columns[at] === CONSTANT) constant = defined(this.coefficients[at], site);
      else terms.push([this.coefficients[at], this.columns[at]]);
    }
    this.length = start;
    // The terms leave the row, but the problem still holds them.
    this.reserve(terms.length, site);
    this.finishedNonzeros += terms.length;
    return { terms, constant };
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
    if (operands.length === 1) return this.addSum(operands[0], scale, site);
    const columns = operands.map((operand) => {
      const isPlain =
        operand.constant === 0 && operand.terms.length === 1 && operand.terms[0][0] === 1;
      return isPlain ? operand.terms[0][1] : this.table.affine(operand, origin);
    });
    this.add(this.table.maximum(columns, origin), scale, site);
  }

  /** Replaces the sum from `start` on by `scale` times a piecewise-linear function of it. */
  addPieces(
    start: number,
    { zero, slope, hinges }: Pieces,
    scale: number,
    origin: number,
    site: Site,
  ): void {
    const { terms, constant } = this.takeOperand(start, site);
    this.addSum({ terms, constant: constant - zero }, scale * slope, site);
    for (const { at, side, bend } of hinges) {
      const past = {
        terms: side > 0 ? terms : negatedTerms(terms),
        constant: side * (constant - at) + 0,
      };
      this.addMaximum([past, { terms: [], constant: 0 }], scale * bend, origin, site);
    }
  }

  /** Replaces the sum from `start` on by `scale` times its power. */
  raise(start: number, exponent: number, scale: number, origin: number, site: Site): void {
    const base = this.takeOperand(start, site);
    this.addSum(this.formulas.power(base, exponent, origin, site), scale, site);
  }

  /** Replaces the sum at [start, middle) by its power, with the sum at [middle, length) for exponent. */
  raiseByFormula(start: number, middle: number, origin: number, site: Site): void {
    const exponent = this.takeOperand(middle, site);
    const base = this.takeOperand(start, site);
    this.addSum(this.formulas.variablePower(base, exponent, origin, site), 1, site);
  }

  divide(start: number, middle: number, origin: number, site: Site): void {
    const divisor = this.takeOperand(middle, site);
    const dividend = this.takeOperand(start, site);
    this.addSum(this.formulas.quotient(dividend, divisor, origin, site), 1, site);
  }

  /** Replaces the sum from `start` on by a function of it. */
  apply(name: FunctionName, start: number, origin: number, site: Site): void {
    this.addSum(this.formulas.call(name, this.takeOperand(start, site), origin, site), 1, site);
  }
}
