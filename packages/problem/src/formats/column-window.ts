import type { Rows } from "../form/problem.js";

/** More windows take less memory, and more passes over the rows. */
const WINDOWS = 12;
const SMALLEST_WINDOW = 1 << 16;
const ROWS_IN_BAND = 32;

/**
 * A matrix by columns, some at a time, since a whole transpose would double its memory.
 * Column c has the entries from `endOf(c − 1)` up to `endOf(c)`, by rising row.
 */
export class ColumnWindow {
  rows: Int32Array;
  coefficients: Float64Array;
  /** The window holds the columns before this one. */
  end: number = 0;
  private first: number = 0;
  /** For a column past the window, the number of its entries. For one in it, where they end. */
  private readonly places: Int32Array;
  /** The columns fall into 32 ranges. For each band of rows, a bit for each range that it touches. */
  private readonly ranges: Int32Array;
  private readonly rangeBits: number;

  constructor(
    private readonly matrix: Rows,
    columnCount: number,
  ) {
    const nonzeros = matrix.starts[matrix.count];
    const capacity = Math.min(nonzeros, Math.max(SMALLEST_WINDOW, Math.ceil(nonzeros / WINDOWS)));
    this.rows = new Int32Array(capacity);
    this.coefficients = new Float64Array(capacity);
    this.places = new Int32Array(columnCount);
    this.rangeBits = Math.max(0, 27 - Math.clz32(columnCount));
    this.ranges = new Int32Array(Math.ceil(matrix.count / ROWS_IN_BAND));
    for (let band = 0; band < this.ranges.length; band++) this.ranges[band] = this.count(band);
  }

  /** Gives the ranges that the band touches. */
  private count(band: number): number {
    const { places, rangeBits } = this;
    const { starts, columns, count } = this.matrix;
    const end = starts[Math.min(count, (band + 1) * ROWS_IN_BAND)];
    let touched = 0;
    for (let at = starts[band * ROWS_IN_BAND]; at < end; at++) {
      places[columns[at]]++;
      touched |= 1 << (columns[at] >> rangeBits);
    }
    return touched;
  }

  /** Takes in as many further columns as fit, and gives the next. */
  private widen(): number {
    const { places } = this;
    const { length } = this.rows;
    let column = this.first;
    let total = 0;
    for (; column < places.length && total + places[column] <= length; column++) {
      const size = places[column];
      places[column] = total;
      total += size;
    }
    return column;
  }

  private fill(band: number): void {
    const { places, rows, coefficients, first, end } = this;
    const { starts, columns, coefficients: values, count } = this.matrix;
    const lastRow = Math.min(count, (band + 1) * ROWS_IN_BAND);
    for (let row = band * ROWS_IN_BAND, at = starts[row]; row < lastRow; row++) {
      for (const rowEnd = starts[row + 1]; at < rowEnd; at++) {
        const column = columns[at];
        if (column < first || column >= end) continue;
        const place = places[column]++;
        rows[place] = row;
        coefficients[place] = values[at];
      }
    }
  }

  advance(): void {
    const { ranges, rangeBits } = this;
    this.first = this.end;
    const size = this.places[this.first];
    if (size > this.rows.length)
      [this.rows, this.coefficients] = [new Int32Array(size), new Float64Array(size)];
    this.end = this.widen();
    const wanted = (-1 << (this.first >> rangeBits)) & ~(-2 << ((this.end - 1) >> rangeBits));
    for (let band = 0; band < ranges.length; band++) if (ranges[band] & wanted) this.fill(band);
  }

  endOf(column: number): number {
    return column < this.first ? 0 : this.places[column];
  }
}
