const number = new Float64Array(1);
const halves = new Int32Array(number.buffer);

function hashOf(member: number | string): number {
  let hash = 0x811c9dc5;
  if (typeof member === "number") {
    number[0] = member;
    hash = Math.imul(halves[0], 0x9e3779b1) ^ halves[1];
  } else {
    for (let at = 0; at < member.length; at++)
      hash = Math.imul(hash ^ member.charCodeAt(at), 0x01000193);
  }
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return hash ^ (hash >>> 13);
}

/** Finds members in a list, by open addressing in a typed array, which lies outside the heap. */
export class MemberIndex {
  /** In pairs: a member's place + 1, or 0, and its hash. */
  private slots: Int32Array = new Int32Array(16);
  private count: number = 0;

  constructor(private readonly list: (number | string)[]) {}

  /** Where the member is, or would go. */
  private slotOf(member: number | string | undefined, hash: number): number {
    const { slots, list } = this;
    let slot = (2 * hash) & (slots.length - 1);
    while (slots[slot] !== 0 && (slots[slot + 1] !== hash || list[slots[slot] - 1] !== member))
      slot = (slot + 2) & (slots.length - 1);
    return slot;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === 0) continue;
      const slot = this.slotOf(undefined, old[from + 1]);
      this.slots[slot] = old[from];
      this.slots[slot + 1] = old[from + 1];
    }
  }

  /** The place of a member that was added here, or −1. */
  find(member: number | string): number {
    return this.count === 0 ? -1 : this.slots[this.slotOf(member, hashOf(member))] - 1;
  }

  /** Gives the member's place, and first appends it to the list if it is new. */
  add(member: number | string): number {
    if (4 * this.count >= this.slots.length) this.grow();
    const hash = hashOf(member);
    const slot = this.slotOf(member, hash);
    if (this.slots[slot] === 0) {
      this.slots[slot] = this.list.push(member);
      this.slots[slot + 1] = hash;
      this.count++;
    }
    return this.slots[slot] - 1;
  }
}
