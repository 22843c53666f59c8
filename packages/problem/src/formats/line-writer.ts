import { ByteBuffer } from "./byte-buffer.js";

/**
 * A file, part by part. Two buffers take turns, so that one part can go to disk while the next is
 * made: a part stays valid until the one after the next is asked for.
 */
export type Chunks = Iterable<Uint8Array>;

const CHUNK = 1 << 20;
const LONGEST_LINE = 1024;

/** Makes a text file in chunks. No line may be longer than 1024 bytes. */
export class LineWriter extends ByteBuffer {
  private other: Uint8Array = new Uint8Array(2 * CHUNK);

  constructor() {
    super(2 * CHUNK);
  }

  endLine(): void {
    this.bytes[this.length++] = 0x0a;
    this.endLines();
  }

  /** For text that has its own line ends. */
  endLines(): void {
    this.reserve(LONGEST_LINE);
  }

  line(text: string): void {
    this.text(text);
    this.endLine();
  }

  /** Remarks may hold the user's text, so they are cut down to one line of plain ASCII. */
  comments(marker: string, remarks: readonly string[]): void {
    for (const remark of remarks)
      this.line(`${marker} ${remark.replace(/[^ -~]/g, "?").slice(0, 240)}`);
  }

  get isFull(): boolean {
    return this.length >= CHUNK;
  }

  takeChunk(): Uint8Array {
    const { bytes, length } = this;
    [this.bytes, this.other] = [this.other, bytes];
    this.view = new DataView(this.bytes.buffer);
    this.length = 0;
    return bytes.subarray(0, length);
  }

  *each<Item>(
    items: ArrayLike<Item>,
    write: (item: Item, at: number) => void,
  ): Generator<Uint8Array> {
    yield* this.section(items.length, (at) => {
      for (; at < items.length && !this.isFull; at++) write(items[at], at);
      return at;
    });
  }

  /** @param write writes items from the given one on until `isFull`, and returns the next */
  *section(count: number, write: (from: number) => number): Generator<Uint8Array> {
    for (let next = 0; next < count;) {
      next = write(next);
      if (this.isFull) yield this.takeChunk();
    }
  }
}
