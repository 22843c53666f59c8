import { FloatList, IntList, withCapacity } from "../collections/lists.js";
import { mergeInPlace } from "../collections/merge-terms.js";
import type { Family, Rows } from "./problem.js";

/** Rows being appended: first the terms of one, then `endRow`. */
export class RowList {
  readonly families: Family[] = [];
  private readonly starts = new IntList();
  private readonly lower = new FloatList();
  private readonly upper = new FloatList();
  private columns: Int32Array = new Int32Array(0);
  private coefficients: Float64Array = new Float64Array(0);
  private nonzeros: number = 0;
  private lastPlace: Int32Array = new Int32Array(0);

  constructor() {
    this.starts.push(0);
  }

  get count(): number {
    return this.lower.length;
  }

  private grow(needed: number): void {
    // Few lists get this long, and those that do mostly get much longer.
    const room = needed < 1 << 16 ? needed : Math.max(needed, 1 << 19);
    this.columns = withCapacity(this.columns, room);
    this.coefficients = withCapacity(this.coefficients, room);
  }

  addTerm(column: number, coefficient: number): void {
    if (this.nonzeros === this.columns.length) this.grow(this.nonzeros + 1);
    this.columns[this.nonzeros] = column;
    this.coefficients[this.nonzeros++] = coefficient;
  }

  /** The first `count` terms, but for that of one column. */
  addTerms(columns: Int32Array, coefficients: Float64Array, count: number, skipped: number): void {
    if (this.nonzeros + count > this.columns.length) this.grow(this.nonzeros + count);
    const { columns: ownColumns, coefficients: ownCoefficients } = this;
    for (let at = 0; at < count; at++) {
      if (columns[at] === skipped) continue;
      ownColumns[this.nonzeros] = columns[at];
      ownCoefficients[this.nonzeros++] = coefficients[at];
    }
  }

  /** Takes over the arrays of a first row, in place of copying them. Returns false if it is not the first. */
  adoptTerms(columns: Int32Array, coefficients: Float64Array, count: number): boolean {
    if (this.nonzeros > 0) return false;
    [this.columns, this.coefficients, this.nonzeros] = [columns, coefficients, count];
    return true;
  }

  endRow(lower: number, upper: number): void {
    this.starts.push(this.nonzeros);
    this.lower.push(lower);
    this.upper.push(upper);
  }

  /** Ends a row in which a column may stand more than once. */
  mergeRow(lower: number, upper: number): void {
    const { columns, coefficients, nonzeros } = this;
    const start = this.starts.items[this.count];
    let greatest = 0;
    for (let at = start; at < nonzeros; at++) greatest = Math.max(greatest, columns[at]);
    this.lastPlace = withCapacity(this.lastPlace, greatest + 1);
    this.nonzeros = mergeInPlace(columns, coefficients, start, nonzeros, this.lastPlace);
    this.endRow(lower, upper);
  }

  forEachTerm(row: number, visit: (column: number, coefficient: number) => void): void {
    for (let at = this.starts.items[row]; at < this.starts.items[row + 1]; at++)
      visit(this.columns[at], this.coefficients[at]);
  }

  /** Keeps only the first rows, and the memory of the rest. */
  truncate(count: number): void {
    this.nonzeros = this.starts.items[count];
    this.starts.length = count + 1;
    this.lower.length = this.upper.length = count;
  }

  /** The rows so far, sharing this list's memory. */
  view(): Rows {
    return {
      count: this.count,
      lower: this.lower.view(),
      upper: this.upper.view(),
      families: this.families,
      starts: this.starts.view(),
      columns: this.columns.subarray(0, this.nonzeros),
      coefficients: this.coefficients.subarray(0, this.nonzeros),
    };
  }
}
