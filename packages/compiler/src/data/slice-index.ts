import { IntList } from "@psec/problem";

/** Numbers the distinct slices of a text from 0, without making a string of any. Data repeats its members often. */
export class SliceIndex {
  size: number = 0;
  /** Open addressing; each slot holds a slice's number + 1, or 0. */
  private slots: Int32Array = new Int32Array(64);
  /** For each slice: its hash, and the start and length of its first occurrence. */
  private readonly entries = new IntList();

  constructor(private readonly text: string) {}

  /** A slice that is new gets the number `size`. */
  numberOf(start: number, end: number): number {
    const { text, slots } = this;
    const entries = this.entries.items;
    const length = end - start;
    let hash = 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
    hash ^= hash >>> 15;
    for (let slot = hash & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      const found = slots[slot] - 1;
      if (found < 0) return this.add(slot, hash, start, length);
      if (entries[3 * found] !== hash || entries[3 * found + 2] !== length) continue;
      const first = entries[3 * found + 1];
      let same = 0;
      while (same < length && text.charCodeAt(first + same) === text.charCodeAt(start + same))
        same++;
      if (same === length) return found;
    }
  }

  private add(slot: number, hash: number, start: number, length: number): number {
    this.entries.push(hash);
    this.entries.push(start);
    this.entries.push(length);
    this.slots[slot] = ++this.size;
    if (3 * this.size > this.slots.length) this.grow();
    return this.size - 1;
  }

  private grow(): void {
    const slots = (this.slots = new Int32Array(4 * this.slots.length));
    for (let number = 0; number < this.size; number++) {
      let slot = this.entries.items[3 * number] & (slots.length - 1);
      while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = number + 1;
    }
  }
}
