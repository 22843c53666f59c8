/** A set of items, and weighted lists from each of which it should have one. It keeps what each item would be missed for. */
import { IntList, withCapacity } from "@psec/problem";

/** The fields of a list: how many chosen items it has, their sum, its weight, when it was last open, and its place among the open. */
const [COUNT, SUM, WEIGHT, USED, PLACE, FIELDS] = [0, 1, 2, 3, 4, 5];

export class CutCover {
  readonly chosen: number[] = [];
  /** For a chosen item, the weight of the lists that it alone covers. */
  readonly loss: Float64Array;
  /** The lists with no chosen item. */
  private readonly open: number[] = [];
  private lists: Int32Array[] = [];
  private readonly listsOf: IntList[];
  private fields: Int32Array;
  private readonly gain: Float64Array;
  private clock: number = 0;

  /** @param kept beyond twice so many lists, those that were open longest ago are forgotten */
  constructor(
    items: number,
    private readonly kept: number,
  ) {
    [this.loss, this.gain] = [new Float64Array(items), new Float64Array(items)];
    this.listsOf = Array.from({ length: items }, () => new IntList());
    this.fields = new Int32Array(0);
  }

  get isCovered(): boolean {
    return this.open.length === 0;
  }

  add(item: number): void {
    const { fields, loss, open } = this;
    const { items, length } = this.listsOf[item];
    this.chosen.push(item);
    loss[item] = 0;
    for (let at = 0; at < length; at++) {
      const list = items[at];
      const count = fields[list + COUNT]++;
      if (count === 1) loss[fields[list + SUM]] -= fields[list + WEIGHT];
      fields[list + SUM] += item;
      if (count > 0) continue;
      loss[item] += fields[list + WEIGHT];
      const last = open.pop() ?? list;
      if (last !== list) open[(fields[last + PLACE] = fields[list + PLACE])] = last;
    }
  }

  remove(item: number): void {
    const { fields, loss } = this;
    const { items, length } = this.listsOf[item];
    this.chosen.splice(this.chosen.indexOf(item), 1);
    for (let at = 0; at < length; at++) {
      const list = items[at];
      const count = --fields[list + COUNT];
      fields[list + SUM] -= item;
      if (count === 1) loss[fields[list + SUM]] += fields[list + WEIGHT];
      else if (count === 0) this.reopen(list);
    }
  }

  private reopen(list: number): void {
    this.fields[list + PLACE] = this.open.push(list) - 1;
    this.fields[list + USED] = this.clock;
  }

  private enter(items: Int32Array): number {
    const list = FIELDS * (this.lists.push(items) - 1);
    for (const item of items) this.listsOf[item].push(list);
    return list;
  }

  private forget(): void {
    const { lists, fields } = this;
    const order = [...lists.keys()].sort(
      (a, b) => fields[FIELDS * b + USED] - fields[FIELDS * a + USED],
    );
    [this.lists, this.fields] = [[], new Int32Array(fields.length)];
    for (const own of this.listsOf) own.length = 0;
    this.loss.fill(0);
    for (const old of order.slice(0, this.kept)) {
      const own = fields.subarray(FIELDS * old, FIELDS * (old + 1));
      this.fields.set(own, this.enter(lists[old]));
      if (own[COUNT] === 1) this.loss[own[SUM]] += own[WEIGHT];
    }
  }

  /** Takes lists that have no chosen item, while all earlier ones are covered. */
  learn(lists: readonly Int32Array[]): void {
    if (this.lists.length > 2 * this.kept) this.forget();
    this.fields = withCapacity(this.fields, FIELDS * (this.lists.length + lists.length));
    for (const items of lists) {
      const list = this.enter(items);
      this.fields[list + WEIGHT] = 1;
      this.reopen(list);
    }
  }

  /**
   * The items of one open list, and for each item the weight of the open lists that it would cover.
   * @param draw from 0 to 1, which picks the list
   */
  candidates(draw: number): { items: Int32Array; gain: Float64Array } {
    const { open, lists, gain, fields } = this;
    const items = lists[open[Math.floor(draw * open.length)] / FIELDS];
    gain.fill(0);
    for (const list of open) {
      const [own, weight] = [lists[list / FIELDS], fields[list + WEIGHT]];
      for (let at = 0; at < own.length; at++) gain[own[at]] += weight;
    }
    return { items, gain };
  }

  /** Lists that stay open weigh more and more. */
  insist(): void {
    this.clock++;
    for (const list of this.open) this.fields[list + WEIGHT]++;
  }
}
