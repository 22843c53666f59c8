import { IntList, type MemberTable } from "@psec/problem";
import { PlacedMembers } from "../data.js";
import { SliceIndex } from "../slice-index.js";
import type { CellReader } from "./cell-reader.js";
import { APART, type Cell, type CellStore } from "./cell-store.js";

/** Reads the index cells of a table's records. Cells that are written alike are worked out once. */
export class KeyReader {
  /** The subscripts of the present record. */
  readonly key = new PlacedMembers();
  /** Those of all records, as members of whatever sets they range over. */
  readonly seen = new IntList();
  private readonly store: CellStore;
  /** By the kind of cell. For each slice, `ids` has the subscript and then the member. */
  private readonly known: { slices: SliceIndex; ids: IntList }[];

  constructor(
    private readonly cells: CellReader,
    private readonly members: MemberTable,
  ) {
    this.store = cells.grid.rows.store;
    this.known = [0, 1].map(() => ({
      slices: new SliceIndex(this.store.text),
      ids: new IntList(),
    }));
  }

  add(cell: Cell): void {
    const { members, cells } = this;
    this.key.push(members.of(cells.subscript(cell)), cell.start);
    this.seen.push(members.of(cells.member(cell)));
  }

  addAt(index: number): void {
    const { store, key, seen } = this;
    const kind = store.kindAt(index);
    if (kind === APART) return this.add(store.cellAt(index));
    const { slices, ids } = this.known[kind];
    const start = store.starts.items[index];
    const place = 2 * slices.numberOf(start, store.ends.items[index]);
    if (place < ids.length) {
      key.push(ids.items[place], start);
      seen.push(ids.items[place + 1]);
    } else {
      this.add(store.cellAt(index));
      ids.push(key.ids.items[key.ids.length - 1]);
      ids.push(seen.items[seen.length - 1]);
    }
  }

  /** Starts a record, from some columns of the row whose first cell has this index. */
  read(first: number, columns: readonly number[]): void {
    this.key.truncate(0);
    for (let at = 0; at < columns.length; at++) this.addAt(first + columns[at]);
  }
}
