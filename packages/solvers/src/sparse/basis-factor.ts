/**
 * The inverse of a simplex basis, as B = L·U and then one elementary matrix for each later change. A basic
 * variable is known by its pivot row. Slacks are unit columns and cost nothing. Of the rest, singleton
 * columns and rows come first, which leaves little to eliminate.
 */
import { withCapacity } from "@psec/problem";

/** A pivot may be this share of the largest that its column offers, if its row is sparser. */
const THRESHOLD = 0.1;
const SMALLEST_PIVOT = 1e-9;
const NEGLIGIBLE = 1e-14;

/** A matrix by columns, or by rows. */
export interface Lines {
  readonly starts: Int32Array;
  readonly indices: Int32Array;
  readonly values: Float64Array;
}

/** Sparse columns, each with a pivot row and a pivot. */
class Etas {
  count: number = 0;
  size: number = 0;
  rows: Int32Array = new Int32Array(64);
  pivots: Float64Array = new Float64Array(64);
  starts: Int32Array = new Int32Array(65);
  indices: Int32Array = new Int32Array(1024);
  values: Float64Array = new Float64Array(1024);

  /** Makes room for one more column. */
  reserve(entries: number): void {
    if (this.size + entries > this.indices.length) {
      this.indices = withCapacity(this.indices, this.size + entries);
      this.values = withCapacity(this.values, this.size + entries);
    }
    if (this.count + 2 < this.rows.length) return;
    this.rows = withCapacity(this.rows, this.count + 3);
    this.pivots = withCapacity(this.pivots, this.rows.length);
    this.starts = withCapacity(this.starts, this.rows.length + 1);
  }

  put(index: number, value: number): void {
    this.indices[this.size] = index;
    this.values[this.size++] = value;
  }

  end(row: number, pivot: number): void {
    this.rows[this.count] = row;
    this.pivots[this.count++] = pivot;
    this.starts[this.count] = this.size;
  }

  /** Solves with each column in turn, from `first` up to `end` by `step`. */
  solve(vector: Float64Array, first: number, end: number, step: number): void {
    const { rows, pivots, starts, indices, values } = this;
    for (let k = first; k !== end; k += step) {
      if (vector[rows[k]] === 0) continue;
      const value = (vector[rows[k]] /= pivots[k]);
      for (let at = starts[k]; at < starts[k + 1]; at++) vector[indices[at]] -= values[at] * value;
    }
  }

  solveTransposed(vector: Float64Array, first: number, end: number, step: number): void {
    const { rows, pivots, starts, indices, values } = this;
    for (let k = first; k !== end; k += step) {
      let value = vector[rows[k]];
      for (let at = starts[k]; at < starts[k + 1]; at++) value -= values[at] * vector[indices[at]];
      vector[rows[k]] = value / pivots[k];
    }
  }
}

export class BasisFactor {
  private readonly lower = new Etas();
  private readonly upper = new Etas();
  private readonly updates = new Etas();
  private rowCounts: Int32Array = new Int32Array(0);
  private columnCounts: Int32Array = new Int32Array(0);
  private stack: Int32Array = new Int32Array(0);
  private work: Float64Array = new Float64Array(0);

  get updateCount(): number {
    return this.updates.count;
  }

  /** The entries that one solve passes. */
  get size(): number {
    return this.lower.size + this.upper.size + this.updates.size;
  }

  /** A column that needs no elimination. */
  private addPlain(columns: Lines, column: number, row: number, heads: Int32Array): void {
    const { lower, upper } = this;
    const { starts, indices, values } = columns;
    lower.reserve(starts[column + 1] - starts[column]);
    upper.reserve(starts[column + 1] - starts[column]);
    let pivot = 0;
    for (let at = starts[column]; at < starts[column + 1]; at++)
      if (indices[at] === row) pivot = values[at];
    this.columnCounts[column] = 0;
    const isUsable = Math.abs(pivot) >= SMALLEST_PIVOT;
    for (let at = starts[column]; at < starts[column + 1]; at++) {
      const other = indices[at];
      if (heads[other] < 0) this.rowCounts[other]--;
      if (other === row || !isUsable) continue;
      if (heads[other] >= 0) upper.put(other, values[at]);
      else lower.put(other, values[at] / pivot);
    }
    if (!isUsable) return;
    upper.end(row, pivot);
    if (lower.size > lower.starts[lower.count]) lower.end(row, 1);
    heads[row] = column;
  }

  private takeSingletons(
    columns: Lines,
    rows: Lines,
    rowCount: number,
    columnCount: number,
    heads: Int32Array,
  ): void {
    const { rowCounts, columnCounts, stack } = this;
    let top = 0;
    for (let column = 0; column < columnCount; column++)
      if (columnCounts[column] === 1) stack[top++] = column;
    while (top > 0) {
      const column = stack[--top];
      if (columnCounts[column] !== 1) continue;
      let at = columns.starts[column];
      while (heads[columns.indices[at]] >= 0) at++;
      const row = columns.indices[at];
      this.addPlain(columns, column, row, heads);
      for (at = rows.starts[row]; heads[row] >= 0 && at < rows.starts[row + 1]; at++) {
        const other = rows.indices[at];
        if (columnCounts[other] > 0 && --columnCounts[other] === 1) stack[top++] = other;
      }
    }
    for (let row = 0; row < rowCount; row++)
      if (heads[row] < 0 && rowCounts[row] === 1) stack[top++] = row;
    while (top > 0) {
      const row = stack[--top];
      if (heads[row] >= 0 || rowCounts[row] !== 1) continue;
      let at = rows.starts[row];
      while (columnCounts[rows.indices[at]] === 0) at++;
      const column = rows.indices[at];
      this.addPlain(columns, column, row, heads);
      for (at = columns.starts[column]; at < columns.starts[column + 1]; at++)
        if (heads[columns.indices[at]] < 0 && rowCounts[columns.indices[at]] === 1)
          stack[top++] = columns.indices[at];
    }
  }

  private eliminate(
    columns: Lines,
    column: number,
    open: number[],
    firstEta: number,
    heads: Int32Array,
  ): void {
    const { lower, upper, work, rowCounts } = this;
    const { starts, indices, values } = columns;
    lower.reserve(open.length);
    upper.reserve(open.length + starts[column + 1] - starts[column]);
    const before = upper.size;
    for (let at = starts[column]; at < starts[column + 1]; at++) {
      if (rowCounts[indices[at]] > 0) work[indices[at]] = values[at];
      else upper.put(indices[at], values[at]);
    }
    lower.solve(work, firstEta, lower.count, 1);
    let largest = 0;
    for (const row of open)
      if (heads[row] < 0 && Math.abs(work[row]) > largest) largest = Math.abs(work[row]);
    let chosen = -1;
    for (const row of open) {
      const isFit = heads[row] < 0 && Math.abs(work[row]) >= THRESHOLD * largest;
      if (isFit && (chosen < 0 || rowCounts[row] < rowCounts[chosen])) chosen = row;
    }
    const pivot = largest >= SMALLEST_PIVOT ? work[chosen] : 0;
    for (const row of open) {
      const value = work[row];
      work[row] = 0;
      if (pivot === 0 || row === chosen || Math.abs(value) < NEGLIGIBLE) continue;
      if (heads[row] >= 0) upper.put(row, value);
      else lower.put(row, value / pivot);
    }
    if (pivot === 0) return void (upper.size = before);
    upper.end(chosen, pivot);
    if (lower.size > lower.starts[lower.count]) lower.end(chosen, 1);
    heads[chosen] = column;
  }

  /**
   * Fills `heads` with the basic variable of each row. Variable `columnCount + r` is the slack of row r. A
   * column that depends on the others is left out, and a row that none covers gets its slack.
   */
  factorise(
    columns: Lines,
    rows: Lines,
    rowCount: number,
    columnCount: number,
    isBasic: Uint8Array,
    heads: Int32Array,
  ): void {
    for (const etas of [this.lower, this.upper, this.updates]) etas.count = etas.size = 0;
    const rowCounts = (this.rowCounts = withCapacity(this.rowCounts, rowCount)).fill(
      0,
      0,
      rowCount,
    );
    const columnCounts = (this.columnCounts = withCapacity(this.columnCounts, columnCount)).fill(
      0,
      0,
      columnCount,
    );
    this.stack = withCapacity(this.stack, rowCount + columnCount);
    this.work = withCapacity(this.work, rowCount);
    for (let row = 0; row < rowCount; row++) {
      heads[row] = isBasic[columnCount + row] === 1 ? columnCount + row : -1;
      for (let at = rows.starts[row]; heads[row] < 0 && at < rows.starts[row + 1]; at++) {
        if (isBasic[rows.indices[at]] === 0) continue;
        rowCounts[row]++;
        columnCounts[rows.indices[at]]++;
      }
    }
    this.takeSingletons(columns, rows, rowCount, columnCount, heads);
    const [open, left]: number[][] = [[], []];
    for (let row = 0; row < rowCount; row++) {
      if (heads[row] >= 0) rowCounts[row] = 0;
      else if (rowCounts[row] > 0) open.push(row);
    }
    for (let column = 0; column < columnCount; column++)
      if (columnCounts[column] > 0) left.push(column);
    const firstEta = this.lower.count;
    left.sort((a, b) => columnCounts[a] - columnCounts[b]);
    for (const column of left) this.eliminate(columns, column, open, firstEta, heads);
    for (let row = 0; row < rowCount; row++) if (heads[row] < 0) heads[row] = columnCount + row;
  }

  solve(vector: Float64Array): void {
    const { lower, upper, updates } = this;
    lower.solve(vector, 0, lower.count, 1);
    upper.solve(vector, upper.count - 1, -1, -1);
    updates.solve(vector, 0, updates.count, 1);
  }

  solveTransposed(vector: Float64Array): void {
    const { lower, upper, updates } = this;
    updates.solveTransposed(vector, updates.count - 1, -1, -1);
    upper.solveTransposed(vector, 0, upper.count, 1);
    lower.solveTransposed(vector, lower.count - 1, -1, -1);
  }

  /** @param solved the entering column, already solved for */
  replace(row: number, solved: Float64Array, rowCount: number): void {
    const { updates } = this;
    updates.reserve(rowCount);
    for (let other = 0; other < rowCount; other++)
      if (other !== row && Math.abs(solved[other]) > NEGLIGIBLE) updates.put(other, solved[other]);
    updates.end(row, solved[row]);
  }
}
