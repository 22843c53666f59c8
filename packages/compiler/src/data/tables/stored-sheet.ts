/** A sheet as its file holds it, and the grid that it comes to. */
import { counted, warning, type Diagnostic } from "@psec/dsl";
import { IntList } from "@psec/problem";
import { CellStore, NUMBER, type Content } from "./cell-store.js";
import { cellSpan, trimmed, type Grid } from "./grid.js";
import { tidyRows } from "./rows.js";

/** A bare number stands for a cell that holds it. */
export type Value = Content | number;
type Cells = Map<number, Value>;

export interface Merge {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

const HIDDEN_HINT = "to leave it out, delete it or move it to another file";

export class StoredSheet {
  readonly merges: Merge[] = [];
  readonly hiddenRows = new Set<number>();
  readonly hiddenColumns = new Set<number>();
  readonly doubts: Diagnostic[] = [];
  /** The rows that have a cell, and where the cells of each start. A sheet may style millions of blanks, and none is kept. */
  private readonly rows = new IntList();
  private readonly rowStarts = new IntList();
  private readonly columns = new IntList();
  private readonly values: Value[] = [];
  /** By their rank in `rows`, those that a merge has changed. */
  private readonly merged = new Map<number, Cells>();

  constructor(
    readonly name: string,
    private readonly isHidden: boolean,
  ) {}

  /** Cells come row by row, from the left. */
  add(row: number, column: number, value: Value): void {
    if (typeof value !== "number" && value.text === "") return;
    if (this.rows.length === 0 || this.rows.items[this.rows.length - 1] !== row) {
      this.rows.push(row);
      this.rowStarts.push(this.values.length);
    }
    this.columns.push(column);
    this.values.push(value);
  }

  private endOf(rank: number): number {
    return rank + 1 < this.rows.length ? this.rowStarts.items[rank + 1] : this.values.length;
  }

  private cellsOf(rank: number): Cells {
    const known = this.merged.get(rank);
    if (known) return known;
    const cells: Cells = new Map();
    for (let at = this.rowStarts.items[rank]; at < this.endOf(rank); at++)
      cells.set(this.columns.items[at], this.values[at]);
    return cells;
  }

  /**
   * A merged cell's value belongs to each row and column that it spans, of those that hold anything else.
   * So a title stays one cell, and so does a value that is merged only to make room.
   */
  private fillMerges(used: readonly number[]): void {
    const rows = this.rows.view();
    const rankOf = new Map(
      this.merges.length > 0 ? Array.from(rows, (row, rank) => [row, rank]) : [],
    );
    for (const { top, left, bottom, right } of this.merges) {
      const first = rankOf.get(top) ?? rows.length;
      const value = first < rows.length ? this.cellsOf(first).get(left) : undefined;
      const spanned = used.filter((column) => column >= left && column <= right);
      for (let rank = first; value !== undefined && rows[rank] <= bottom; rank++) {
        const cells = this.cellsOf(rank);
        if (![...cells.keys()].some((column) => column < left || column > right)) continue;
        for (const column of spanned) cells.set(column, value);
        this.merged.set(rank, cells);
      }
    }
  }

  /** Writes the cells out as text, a row on a line. */
  private laidOut(used: readonly number[]): [CellStore, IntList] {
    const [store, rowEnds] = [new CellStore((text) => ({ text })), new IntList()];
    const lines: string[] = [];
    let [line, offset, next] = ["", 0, 0];
    const append = (value: Value): void => {
      const text = typeof value === "number" ? String(value) : value.text;
      const isApart =
        typeof value !== "number" && (value.defect !== undefined || /[\r\n]/.test(text));
      if (next++ > 0) line += " | ";
      store.add(offset + line.length, offset + line.length + text.length);
      if (isApart) store.mark(value);
      else if (typeof value === "number") store.mark(NUMBER);
      line += isApart ? text.replace(/[\r\n]/g, " ") : text;
    };
    const place = (column: number, value: Value): void => {
      while (used[next] < column) append({ text: "" });
      append(value);
    };
    for (let rank = 0; rank < this.rows.length; rank++) {
      line = "\n".repeat(this.rows.items[rank] - (rank === 0 ? 0 : this.rows.items[rank - 1]));
      next = 0;
      const cells = this.merged.get(rank);
      if (cells)
        for (const [column, value] of [...cells].sort(([a], [b]) => a - b)) place(column, value);
      else
        for (let at = this.rowStarts.items[rank]; at < this.endOf(rank); at++)
          place(this.columns.items[at], this.values[at]);
      lines.push(line);
      offset += line.length;
      rowEnds.push(store.count);
    }
    store.text = `${lines.join("")}\n`;
    return [store, rowEnds];
  }

  private hiddenParts(grid: Grid, used: readonly number[]): Diagnostic[] {
    const hiddenAmong = (all: Iterable<number>, hidden: Set<number>): number[] =>
      hidden.size === 0 ? [] : [...all].flatMap((each, at) => (hidden.has(each) ? at : []));
    const [rows, columns] = [
      hiddenAmong(this.rows.view(), this.hiddenRows),
      hiddenAmong(used, this.hiddenColumns),
    ];
    const parts = [
      ["row", rows.length, grid.rows.at(rows[0])?.[0]],
      ["column", columns.length, grid.rows.at(0)?.[columns[0]]],
    ] as const;
    return parts.flatMap(([part, count, first]) => {
      const message = `this sheet has ${counted(count, `hidden ${part}`)}, and what is hidden is read too`;
      return first
        ? warning("hidden-data", message, cellSpan(grid, first), { hint: HIDDEN_HINT })
        : [];
    });
  }

  grid(file: string): Grid {
    const used = [...new Set(this.columns.view())].sort((a, b) => a - b);
    this.fillMerges(used);
    const [store, rowEnds] = this.laidOut(used);
    const source = { name: `${file}[${this.name}]`, text: store.text };
    const grid = { name: trimmed(this.name), source, rows: tidyRows(store, rowEnds) };
    const message = `the sheet ${source.name} is hidden, and is read all the same`;
    const whole = this.isHidden
      ? [warning("hidden-data", message, undefined, { hint: HIDDEN_HINT })]
      : [];
    return { ...grid, doubts: [...this.hiddenParts(grid, used), ...whole, ...this.doubts] };
  }
}
