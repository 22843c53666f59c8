import type { IntList } from "@psec/problem";
import { CellStore, type Cell } from "./cell-store.js";

export type Row = readonly Cell[];

/** Consecutive rows of one width. It reads like an array, but makes each row afresh. */
export class Rows {
  /** @param first the index of its first cell */
  constructor(
    readonly store: CellStore,
    readonly width: number,
    readonly length: number,
    readonly first: number = 0,
  ) {}

  /** The index past its last cell. */
  get end(): number {
    return this.first + this.length * this.width;
  }

  row(at: number): Row {
    const row: Cell[] = [];
    for (let column = 0; column < this.width; column++)
      row.push(this.store.cellAt(this.first + at * this.width + column));
    return row;
  }

  /** Nothing outside the rows, also below 0. */
  at(at: number): Row | undefined {
    return at >= 0 && at < this.length ? this.row(at) : undefined;
  }

  slice(from: number, to: number = this.length): Rows {
    const start = Math.min(from, this.length);
    return new Rows(
      this.store,
      this.width,
      Math.max(0, Math.min(to, this.length) - start),
      this.first + start * this.width,
    );
  }

  top(count: number): Row[] {
    return [...this.slice(0, count)];
  }

  *[Symbol.iterator](): Generator<Row> {
    for (let at = 0; at < this.length; at++) yield this.row(at);
  }

  findIndex(test: (row: Row) => boolean): number {
    for (let at = 0; at < this.length; at++) if (test(this.row(at))) return at;
    return -1;
  }

  some(test: (row: Row) => boolean): boolean {
    return this.findIndex(test) >= 0;
  }

  every(test: (row: Row) => boolean): boolean {
    return !this.some((row) => !test(row));
  }

  /** The first row that has a filled cell in this column or to its right. */
  firstFilledFrom(column: number): Row | undefined {
    const { store, first, width } = this;
    for (let at = 0; column < width && at < this.length; at++)
      for (let next = column; next < width; next++)
        if (!store.isBlankAt(first + at * width + next)) return this.row(at);
    return undefined;
  }
}

/**
 * Drops the empty rows and columns, and pads the rest to one width.
 * @param rowEnds for each row, the index past its last cell
 */
export function tidyRows(store: CellStore, rowEnds: IntList): Rows {
  const ends = rowEnds.view();
  const isUsed: boolean[] = [];
  const isFilled = new Uint8Array(ends.length);
  let isEven = true;
  for (let row = 0, index = 0; row < ends.length; row++) {
    for (const first = index; index < ends[row]; index++)
      if ((isFilled[row] === 0 || !isUsed[index - first]) && !store.isBlankAt(index)) {
        isFilled[row] = 1;
        isUsed[index - first] = true;
      }
    isEven &&= isFilled[row] === 1 && index === (row + 1) * ends[0];
  }
  const columns = [...isUsed.keys()].filter((column) => isUsed[column]);
  if (isEven && columns.length === ends[0]) return new Rows(store, columns.length, ends.length);
  const tidy = new CellStore(store.decode);
  tidy.text = store.text;
  for (let row = 0; row < ends.length; row++) {
    if (isFilled[row] === 0) continue;
    const first = row === 0 ? 0 : ends[row - 1];
    const end = store.ends.items[ends[row] - 1];
    for (const column of columns) {
      if (first + column < ends[row]) tidy.addFrom(store, first + column);
      else tidy.add(end, end);
    }
  }
  return new Rows(tidy, columns.length, tidy.count / columns.length || 0);
}
