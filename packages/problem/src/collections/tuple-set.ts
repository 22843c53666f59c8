import { withCapacity } from "./lists.js";

const NONE = new Int32Array(0);
/** Odd, so that probing visits every slot, and wider than a run of neighbours. */
const PROBE_STEP = 9;

/** An ordered set of tuples of member ids. Its indexes are built when first needed. */
export class TupleSet {
  size: number = 0;
  /** Tuple p occupies `dimension` places from p · dimension. */
  tuples: Int32Array = NONE;
  /**
   * Open addressing over the first `hashed` tuples. A slot holds a position + 1, or 0. Its spare bits are those of
   * the hash, so that a search seldom reads another tuple.
   */
  private slots: Int32Array = NONE;
  private hashed: number = 0;
  /** For a set of single members that lie close together: position + 1, by id − `least`. */
  private direct: Int32Array | undefined = undefined;
  private least: number = 0;

  constructor(readonly dimension: number) {}

  /** Wraps tuples that are known to be distinct. */
  static of(dimension: number, tuples: Int32Array, size: number): TupleSet {
    const set = new TupleSet(dimension);
    set.tuples = tuples;
    set.size = size;
    return set;
  }

  /** Eight tuples that differ only in a last, consecutive member hash to neighbouring slots. */
  private hash(key: Int32Array, offset: number): number {
    const last = offset + this.dimension - 1;
    if (last < offset) return 0;
    let hash = 0;
    for (let at = offset; at < last; at++) {
      hash = Math.imul(hash ^ key[at], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    hash = Math.imul(hash ^ (key[last] >> 3), 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
    return ((hash ^ (hash >>> 16)) + (key[last] & 7)) | 0;
  }

  private updateHashes(): void {
    if (this.slots.length < 2 * this.size + 2) {
      this.slots = new Int32Array(2 ** Math.ceil(Math.log2(3 * this.size + 8)));
      this.hashed = 0;
    }
    const { slots, tuples, dimension } = this;
    const mask = slots.length - 1;
    for (let position = this.hashed; position < this.size; position++) {
      const hash = this.hash(tuples, position * dimension);
      let slot = hash & mask;
      while (slots[slot] !== 0) slot = (slot + PROBE_STEP) & mask;
      slots[slot] = (hash & ~mask) | (position + 1);
    }
    this.hashed = this.size;
  }

  /** The position of the tuple at `offset` in `key`, or −1. */
  find(key: Int32Array, offset: number = 0): number {
    if (this.size === 0) return -1;
    if (this.hashed < this.size) this.updateHashes();
    const { slots, tuples, dimension } = this;
    const mask = slots.length - 1;
    const hash = this.hash(key, offset);
    for (let slot = hash & mask; ; slot = (slot + PROBE_STEP) & mask) {
      if (slots[slot] === 0) return -1;
      if (((slots[slot] ^ hash) & ~mask) !== 0) continue;
      const position = (slots[slot] & mask) - 1;
      const start = position * dimension;
      let same = 0;
      while (same < dimension && tuples[start + same] === key[offset + same]) same++;
      if (same === dimension) return position;
    }
  }

  /** Appends a tuple that is known to be new, and returns its position. */
  append(key: Int32Array, offset: number = 0): number {
    const { dimension } = this;
    const start = this.size * dimension;
    if (start + dimension > this.tuples.length) {
      this.tuples = withCapacity(this.tuples, start + dimension);
    }
    for (let at = 0; at < dimension; at++) this.tuples[start + at] = key[offset + at];
    return this.size++;
  }

  /** The position of a tuple, which is appended if it is new. */
  add(key: Int32Array, offset: number = 0): number {
    const position = this.find(key, offset);
    return position >= 0 ? position : this.append(key, offset);
  }

  /** `find`, for a finished set of single members. */
  position(member: number): number {
    const direct = this.direct ?? this.buildDirect();
    if (direct === NONE) return this.findSingle(member);
    const at = member - this.least;
    return at >= 0 && at < direct.length ? direct[at] - 1 : -1;
  }

  private findSingle(member: number): number {
    SINGLE[0] = member;
    return this.find(SINGLE);
  }

  private buildDirect(): Int32Array {
    let least = Infinity;
    let greatest = -Infinity;
    for (let at = 0; at < this.size; at++) {
      least = Math.min(least, this.tuples[at]);
      greatest = Math.max(greatest, this.tuples[at]);
    }
    if (this.size === 0 || greatest - least > 8 * this.size + 256) return (this.direct = NONE);
    const direct = new Int32Array(greatest - least + 1);
    for (let at = 0; at < this.size; at++) direct[this.tuples[at] - least] = at + 1;
    this.least = least | 0;
    return (this.direct = direct);
  }

  tupleAt(position: number): Int32Array {
    return this.tuples.subarray(position * this.dimension, (position + 1) * this.dimension);
  }
}

const SINGLE = new Int32Array(1);
