/** A table's cells as places in its text. An object is made only for a cell that is asked for. */
import { IntList, withCapacity } from "@psec/problem";

export interface Content {
  /** Trimmed; empty for a blank cell. */
  readonly text: string;
  /** Present if the file itself says that the cell is a number. */
  readonly number?: number;
  /** A text file marks it as text, by quotes. */
  readonly isText?: boolean;
  /** Why the cell cannot be used, such as a formula's error. */
  readonly defect?: string;
}

export interface Cell extends Content {
  readonly start: number;
  readonly end: number;
}

/** A cell's content is what its slice of the text spells, or the number there, or is kept apart. */
export const [SPELLED, NUMBER, APART] = [0, 1, 2];

export class CellStore {
  readonly starts = new IntList();
  readonly ends = new IntList();
  /** Set once the cells are all there. */
  text: string = "";
  private kinds: Uint8Array = new Uint8Array(0);
  private readonly apart = new Map<number, Content>();

  /** @param decode gives the content of a slice that is `SPELLED` */
  constructor(readonly decode: (slice: string) => Content) {}

  get count(): number {
    return this.starts.length;
  }

  add(start: number, end: number): void {
    this.starts.push(start);
    this.ends.push(end);
  }

  /** Of the last cell. */
  mark(kind: typeof NUMBER | Content): void {
    const index = this.count - 1;
    this.kinds = withCapacity(this.kinds, index + 1);
    this.kinds[index] = typeof kind === "number" ? kind : APART;
    if (typeof kind !== "number") this.apart.set(index, kind);
  }

  addFrom(other: CellStore, index: number): void {
    this.add(other.starts.items[index], other.ends.items[index]);
    if (other.kindAt(index) !== SPELLED) this.mark(other.apart.get(index) ?? NUMBER);
  }

  kindAt(index: number): number {
    return index < this.kinds.length ? this.kinds[index] : SPELLED;
  }

  cellAt(index: number): Cell {
    const [start, end] = [this.starts.items[index], this.ends.items[index]];
    const slice = this.text.slice(start, end);
    const kind = this.kindAt(index);
    const { text, number, isText, defect }: Content =
      kind === NUMBER
        ? { text: slice, number: Number(slice) }
        : (kind === APART && this.apart.get(index)) || this.decode(slice);
    return { text, number, isText, defect, start, end };
  }

  isBlankAt(index: number): boolean {
    const start = this.starts.items[index];
    if (start === this.ends.items[index]) return true;
    const first = this.text.charCodeAt(start);
    return (first <= 0x22 || first >= 0x7f) && this.cellAt(index).text === "";
  }
}
