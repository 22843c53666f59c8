import { RowList } from "./row-list.js";

/** One row, made again and again in the same memory. A column may stand in it more than once. */
export class Cut {
  readonly columns: number[] = [];
  readonly coefficients: number[] = [];
  length: number = 0;
  lower: number = -Infinity;
  upper: number = Infinity;

  /** Starts a row that is at least `limit` if `side` is 1, at most it if −1, and equal to it if 0. */
  begin(side: number, limit: number): void {
    this.length = 0;
    this.lower = side < 0 ? -Infinity : limit;
    this.upper = side > 0 ? Infinity : limit;
  }

  put(column: number, coefficient: number): void {
    if (coefficient === 0) return;
    this.columns[this.length] = column;
    this.coefficients[this.length++] = coefficient;
  }

  appendTo(rows: RowList): void {
    for (let at = 0; at < this.length; at++) rows.addTerm(this.columns[at], this.coefficients[at]);
    rows.mergeRow(this.lower, this.upper);
  }
}
