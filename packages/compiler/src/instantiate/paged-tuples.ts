import { TupleSet, withCapacity } from "@psec/problem";

const PAGE_BITS = 5;
const PAGE = 1 << PAGE_BITS;

/**
 * Finds tuples whose last members run through whole numbers, such as (unit, time). Only one tuple in a
 * page of neighbours is hashed, so the table stays small enough for the processor's cache.
 */
export class PagedTuples {
  private readonly pages: TupleSet;
  private readonly pageKey: Int32Array;
  /** By page and place in it: the tuple's position + 1, or 0. */
  private positions: Int32Array = new Int32Array(0);
  /** That of `pageKey`, or −1. Loops mostly ask for the same page again. */
  private page: number = -1;

  constructor(private readonly dimension: number) {
    this.pages = new TupleSet(dimension);
    this.pageKey = new Int32Array(dimension);
  }

  private turnTo(key: Int32Array): number {
    const { pageKey } = this;
    const last = this.dimension - 1;
    let changes = pageKey[last] ^ (key[last] >> PAGE_BITS);
    for (let at = 0; at < last; at++) changes |= pageKey[at] ^ key[at];
    if (changes === 0) return this.page;
    for (let at = 0; at < last; at++) pageKey[at] = key[at];
    pageKey[last] = key[last] >> PAGE_BITS;
    return (this.page = this.pages.find(pageKey));
  }

  /** The tuple's position, or −1. */
  find(key: Int32Array): number {
    const page = this.turnTo(key);
    return page < 0 ? -1 : this.positions[page * PAGE + (key[this.dimension - 1] & (PAGE - 1))] - 1;
  }

  set(key: Int32Array, position: number): void {
    if (this.turnTo(key) < 0) {
      this.page = this.pages.append(this.pageKey);
      this.positions = withCapacity(this.positions, PAGE * this.pages.size);
    }
    this.positions[this.page * PAGE + (key[this.dimension - 1] & (PAGE - 1))] = position + 1;
  }
}
