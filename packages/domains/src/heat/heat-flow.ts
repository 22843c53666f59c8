/**
 * The most heat that a set of pairs can deliver, as a maximum flow that is kept up while pairs come
 * and go. There is a node for each stream in each interval. Heat runs down a hot stream's nodes, and
 * across a pair within one interval. Only undoing a flow has a capacity.
 */
import type { Pair, Transfer } from "./loads.js";
import type { NaturalLoads } from "./natural-loads.js";
import { traceDeliveries } from "./trace-deliveries.js";

const NONE = -1;
/** A node or arc with less than this share of what is negligible is empty. */
const EMPTY = 1 / 256;

interface FlowState {
  /** What each node has spare (hot), or still lacks (cold); then what passes down from each hot node; then each slot's flows. */
  readonly numbers: Float64Array;
  readonly pairs: (Pair | undefined)[];
}

/** A flow's network, for reading, with two arrays of a number for each node to work in. */
export interface Residual extends FlowState {
  readonly slotsOf: readonly (readonly number[])[];
  readonly hotNodes: number;
  readonly nodes: number;
  readonly tiny: number;
  readonly hasLoad: Uint8Array;
  readonly marks: Int32Array;
  readonly queue: Int32Array;
}

export class HeatFlow {
  /** Unmet demand up to this is rounding error, or the imbalance of the data. */
  readonly enough: number;
  private readonly state: FlowState;
  private readonly intervals: number;
  private readonly hotNodes: number;
  private readonly nodes: number;
  private readonly tiny: number;
  private readonly hasDemand: Uint8Array;
  /** The slots of the pairs that each stream is in: hot streams, then cold. */
  private slotsOf: number[][] = [];
  private readonly order: Int32Array;
  private readonly parent: Int32Array;
  /** Where the flow between a node and its parent is kept: as it is to add to it, complemented to undo it. */
  private readonly via: Int32Array;
  private readonly wanted: Float64Array;
  private reachedCount: number = 0;

  constructor(
    private readonly loads: NaturalLoads,
    pairs: readonly Pair[],
    spareSlots: number = 0,
  ) {
    const { supply, demand, intervals } = loads;
    this.intervals = intervals;
    this.hotNodes = supply.length * intervals;
    this.nodes = this.hotNodes + demand.length * intervals;
    this.tiny = EMPTY * loads.negligible;
    this.enough = loads.enough;
    const numbers = new Float64Array(
      this.nodes + this.hotNodes + (pairs.length + spareSlots) * intervals,
    );
    numbers.set([...supply, ...demand].flat());
    this.state = { numbers, pairs: [...pairs, ...new Array<undefined>(spareSlots)] };
    this.hasDemand = Uint8Array.from(numbers.subarray(0, this.nodes), (load) => Number(load > 0));
    [this.order, this.parent, this.via] = [0, 1, 2].map(() => new Int32Array(this.nodes));
    this.wanted = new Float64Array(this.nodes);
    this.indexSlots();
    this.maximise();
  }

  /** By slot; a slot may be empty. */
  get pairs(): readonly (Pair | undefined)[] {
    return this.state.pairs;
  }

  private indexSlots(): void {
    const hotCount = this.loads.supply.length;
    this.slotsOf = Array.from({ length: hotCount + this.loads.demand.length }, () => []);
    this.state.pairs.forEach(
      (pair, slot) =>
        pair && [pair[0], hotCount + pair[1]].forEach((stream) => this.slotsOf[stream].push(slot)),
    );
  }

  private flowsOf(slot: number): Float64Array {
    const start = this.nodes + this.hotNodes + slot * this.intervals;
    return this.state.numbers.subarray(start, start + this.intervals);
  }

  heatOf(slot: number): number {
    const start = this.nodes + this.hotNodes + slot * this.intervals;
    let total = 0;
    for (let at = start; at < start + this.intervals; at++) total += this.state.numbers[at];
    return total;
  }

  /** The demand that is not met. */
  unmet(): number {
    const { numbers } = this.state;
    let total = 0;
    for (let node = this.hotNodes; node < this.nodes; node++) total += numbers[node];
    return total;
  }

  get deliversAll(): boolean {
    return this.unmet() <= this.enough;
  }

  add(pair: Pair): void {
    this.state.pairs[this.state.pairs.indexOf(undefined)] = pair;
    this.indexSlots();
    this.maximise();
  }

  private empty(slot: number): void {
    const { numbers, pairs } = this.state;
    const [hot, cold] = pairs[slot] ?? [];
    if (hot === undefined || cold === undefined) return;
    const flows = this.flowsOf(slot);
    for (let at = 0; at < flows.length; at++) {
      numbers[hot * this.intervals + at] += flows[at];
      numbers[this.hotNodes + cold * this.intervals + at] += flows[at];
    }
    flows.fill(0);
    pairs[slot] = undefined;
  }

  /** Goes over to other pairs, and keeps the flows of those that stay. A pair is known by its identity. */
  change(wanted: readonly Pair[]): void {
    const { pairs } = this.state;
    const fresh = new Set(wanted);
    pairs.forEach((pair, slot) => pair && !fresh.delete(pair) && this.empty(slot));
    for (const pair of fresh) pairs[pairs.indexOf(undefined)] = pair;
    this.indexSlots();
    this.maximise();
  }

  /** It is valid until the flow next changes. */
  get residual(): Residual {
    const { state, slotsOf, hotNodes, nodes, tiny } = this;
    return {
      numbers: state.numbers,
      pairs: state.pairs,
      slotsOf,
      hotNodes,
      nodes,
      tiny,
      hasLoad: this.hasDemand,
      marks: this.parent,
      queue: this.order,
    };
  }

  /** Grows a forest from the nodes with spare heat, breadth first, along arcs that can take more. */
  private search(): void {
    const { numbers, pairs } = this.state;
    const { order, parent, via, intervals, hotNodes, nodes, tiny, slotsOf, hasDemand } = this;
    const firstFlow = nodes + hotNodes;
    parent.fill(NONE);
    let count = 0;
    for (let node = 0; node < hotNodes; node++)
      if (numbers[node] > tiny) order[count++] = parent[node] = node;
    const reach = (node: number, from: number, through: number): void => {
      parent[node] = from;
      via[node] = through;
      order[count++] = node;
    };
    for (let next = 0; next < count; next++) {
      const node = order[next];
      const stream = (node / intervals) | 0;
      const at = node - stream * intervals;
      const slots = slotsOf[stream];
      const isHot = node < hotNodes;
      for (let index = 0; index < slots.length; index++) {
        const pair = pairs[slots[index]] as Pair;
        const flow = firstFlow + slots[index] * intervals + at;
        const other = (isHot ? hotNodes + pair[1] * intervals : pair[0] * intervals) + at;
        if (parent[other] === NONE && (isHot ? hasDemand[other] === 1 : numbers[flow] > tiny))
          reach(other, node, isHot ? flow : ~flow);
      }
      if (!isHot) continue;
      if (at + 1 < intervals && parent[node + 1] === NONE) reach(node + 1, node, nodes + node);
      if (at > 0 && parent[node - 1] === NONE && numbers[nodes + node - 1] > tiny)
        reach(node - 1, node, ~(nodes + node - 1));
    }
    this.reachedCount = count;
  }

  /** Sends all that the forest can carry to the nodes that lack heat. Returns whether any was sent. */
  private push(): boolean {
    const { numbers } = this.state;
    const { order, parent, via, wanted, hotNodes, tiny, reachedCount } = this;
    wanted.fill(0);
    let isUseful = false;
    for (let next = reachedCount - 1; next >= 0; next--) {
      const node = order[next];
      if (node >= hotNodes && numbers[node] > tiny) wanted[node] += numbers[node];
      if (wanted[node] === 0) continue;
      isUseful = true;
      if (parent[node] === node) continue;
      if (via[node] < 0) wanted[node] = Math.min(wanted[node], numbers[~via[node]]);
      wanted[parent[node]] += wanted[node];
    }
    // On the way down, `wanted` becomes what a node has received and not yet passed on.
    for (let next = 0; isUseful && next < reachedCount; next++) {
      const node = order[next];
      if (wanted[node] === 0) continue;
      const isRoot = parent[node] === node;
      const amount = Math.min(wanted[node], isRoot ? numbers[node] : wanted[parent[node]]);
      if (isRoot) numbers[node] -= amount;
      else {
        wanted[parent[node]] -= amount;
        if (via[node] < 0) numbers[~via[node]] -= amount;
        else numbers[via[node]] += amount;
      }
      const kept = node >= hotNodes && numbers[node] > tiny ? Math.min(amount, numbers[node]) : 0;
      numbers[node] -= kept;
      wanted[node] = amount - kept;
    }
    return isUseful;
  }

  private maximise(): void {
    do this.search();
    while (this.push());
  }

  /**
   * For each hot stream, the hottest interval that spare heat can be brought to; for each cold stream,
   * the coldest from which heat can be passed on to unmet demand. A new pair helps just if they overlap.
   */
  openings(): { hottest: number[]; coldest: number[] } {
    const { numbers, pairs } = this.state;
    const { intervals, hotNodes, nodes, tiny, slotsOf, parent } = this;
    this.search();
    const hottest = this.loads.supply.map((_, hot) => {
      const at = parent
        .subarray(hot * intervals, (hot + 1) * intervals)
        .findIndex((from) => from !== NONE);
      return at < 0 ? Infinity : at;
    });
    const coldest = this.loads.demand.map(() => -Infinity);
    const isSeen = new Uint8Array(nodes);
    const stack: number[] = [];
    const visit = (node: number): void => {
      if (isSeen[node] === 0) stack.push(node);
      isSeen[node] = 1;
    };
    for (let node = hotNodes; node < nodes; node++) if (numbers[node] > tiny) visit(node);
    for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
      const stream = (node / intervals) | 0;
      const at = node - stream * intervals;
      for (const slot of slotsOf[stream]) {
        const [hot, cold] = pairs[slot] as Pair;
        if (node >= hotNodes) visit(hot * intervals + at);
        else if (numbers[nodes + hotNodes + slot * intervals + at] > tiny)
          visit(hotNodes + cold * intervals + at);
      }
      if (node >= hotNodes)
        coldest[stream - hottest.length] = Math.max(coldest[stream - hottest.length], at);
      else {
        if (at > 0) visit(node - 1);
        if (at + 1 < intervals && numbers[nodes + node] > tiny) visit(node + 1);
      }
    }
    return { hottest, coldest };
  }

  transfers(): Transfer[] {
    const deliveries = this.state.pairs.flatMap((pair, slot) =>
      pair
        ? Array.from(this.flowsOf(slot), (amount, to) => ({
            hot: pair[0],
            cold: pair[1],
            to,
            amount,
          }))
        : [],
    );
    return traceDeliveries(this.loads.supply, deliveries, this.loads.negligible);
  }
}
