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

  constructor(private readonly dimension: number) {
    this.pages = new TupleSet(dimension);
    this.pageKey = new Int32Array(dimension);
  }

  private keyOfPage(key: Int32Array): Int32Array {
    const { pageKey } = this;
    const last = this.dimension - 1;
    for (let at = 0; at < last; at++) pageKey[at] = key[at];
    pageKey[last] = key[last] >> PAGE_BITS;
    return pageKey;
  }

  /** The tuple's position, or −1. */
  find(key: Int32Array): number {
    const page = this.pages.find(this.keyOfPage(key));
    return page < 0 ? -1 : this.positions[page * PAGE + (key[this.dimension - 1] & (PAGE - 1))] - 1;
  }

  set(key: Int32Array, position: number): void {
    const start = PAGE * this.pages.add(this.keyOfPage(key));
    if (start + PAGE > this.positions.length)
      this.positions = withCapacity(this.positions, start + PAGE);
    this.positions[start + (key[this.dimension - 1] & (PAGE - 1))] = position + 1;
  }
}
