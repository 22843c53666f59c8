/**
 * Local search over the set of pairs. Whenever a set delivers all the heat, one pair is taken out.
 * Pairs are then swapped, one in and one out, to bring the unmet demand back to nothing. A swap that
 * leaves more unmet is taken now and then, as in simulated annealing. If that fails, the search goes
 * back to the last good set, takes out a few neighbouring pairs and fills the hole greedily.
 */
import { SeededRandom } from "../seeded-random.js";
import { HeatFlow, type FlowState } from "./heat-flow.js";
import { totalHeat, type Pair, type Transfer } from "./loads.js";
import type { NaturalLoads } from "./natural-loads.js";

/** How many candidates are compared for one change. */
const TRIES = { firstRemoval: 8, swapRemoval: 3, swapAddition: 1, refill: 12 };
/** How much likelier a pair is picked for sharing a stream with the last, or for a stream out of balance. */
const FAVOUR = { nearAdded: 10, nearRemoved: 30, unbalanced: 10 };
/** The loss that a swap may cause, as shares of the unmet demand and of a pair's mean heat. */
const TEMPERATURE = { ofUnmet: 0.1, ofMeanHeat: 0.01 };
const SWAPS_PER_PAIR = 0.5;
const LARGEST_HOLE = 12;
const CHANCE_OF_WORSE_HOME = 0.05;

export class PairSearch {
  /** Steps since the best was last improved. */
  idleSteps: number = 0;
  private readonly flow: HeatFlow;
  private readonly random = new SeededRandom();
  private readonly warmth: number;
  private readonly before: FlowState;
  private readonly trial: FlowState;
  private readonly undo: FlowState;
  /** The set that delivers all the heat, from which the search sets out. */
  private readonly home: FlowState;
  private homeSize: number;
  private bestSize: number;
  private swapsLeft: number = 0;

  /** @param capacities the most that each pair can exchange */
  constructor(
    private readonly loads: NaturalLoads,
    private readonly capacities: readonly (readonly number[])[],
    start: readonly Pair[],
  ) {
    this.flow = new HeatFlow(loads, start, 20);
    this.warmth = (TEMPERATURE.ofMeanHeat * totalHeat(loads)) / this.flow.pairs.length;
    [this.before, this.trial, this.undo, this.home] = [0, 1, 2, 3].map(() => this.flow.save());
    this.bestSize = this.homeSize = this.size;
  }

  /** Tries a few pairs, the likelier the less heat they carry, and takes out the one that is missed least. */
  private removeOne(tries: number, added?: number): void {
    const { flow, random } = this;
    const near = added === undefined ? undefined : flow.pairs[added];
    const degree = new Map<number, number>();
    for (const pair of flow.pairs)
      for (const stream of pair ? [pair[0], ~pair[1]] : [])
        degree.set(stream, (degree.get(stream) ?? 0) + 1);
    const scale = flow.unmet() + (1e-4 * totalHeat(this.loads)) / flow.pairs.length;
    const weights = flow.pairs.map((pair, slot) => {
      if (pair === undefined || slot === added) return 0;
      const isOnlyPair = degree.get(pair[0]) === 1 || degree.get(~pair[1]) === 1;
      return (
        ((pair[0] === near?.[0] || pair[1] === near?.[1] ? FAVOUR.nearAdded : 1) *
          (isOnlyPair ? 1e-6 : 1)) /
        Math.sqrt(flow.heatOf(slot) + scale)
      );
    });
    const { before, trial: best } = this;
    flow.save(before);
    const floor = flow.unmet() + flow.enough;
    let least = Infinity;
    for (let turn = 0; turn < tries && least > floor; turn++) {
      const slot = random.weighted(weights);
      if (slot < 0) break;
      weights[slot] = 0;
      if (turn > 0) flow.restore(before);
      flow.remove(slot);
      if (flow.unmet() >= least) continue;
      least = flow.unmet();
      flow.save(best);
    }
    if (least < Infinity) flow.restore(best);
  }

  /** Pairs that would deliver more, the likelier if their own streams are the ones out of balance. */
  private helpfulPairs(count: number): Pair[] {
    const { flow, capacities } = this;
    const { hottest, coldest } = flow.openings();
    const imbalances = flow.imbalances();
    const unmet = flow.unmet();
    const pairs: Pair[] = [];
    const weights: number[] = [];
    hottest.forEach((from, hot) =>
      coldest.forEach((to, cold) => {
        if (from > to || capacities[hot][cold] <= 0) return;
        pairs.push([hot, cold]);
        const [spare, lack] = [imbalances[hot] / unmet, imbalances[hottest.length + cold] / unmet];
        weights.push(
          (1 + FAVOUR.unbalanced * spare) *
            (1 + FAVOUR.unbalanced * lack) *
            Math.min(1, capacities[hot][cold] / unmet),
        );
      }),
    );
    return Array.from({ length: Math.min(count, pairs.length) }, () => {
      const at = Math.max(0, this.random.weighted(weights));
      weights[at] = 0;
      return pairs[at];
    });
  }

  private get size(): number {
    return this.flow.pairs.filter((pair) => pair !== undefined).length;
  }

  /** Tries a few helpful pairs, and adds the one that delivers most. */
  private addOne(tries: number): number | undefined {
    const { flow, before, trial } = this;
    flow.save(before);
    let [least, added] = [Infinity, undefined as number | undefined];
    for (const [turn, pair] of this.helpfulPairs(tries).entries()) {
      if (turn > 0) flow.restore(before);
      const slot = flow.add(pair);
      if (flow.unmet() >= least) continue;
      [least, added] = [flow.unmet(), slot];
      flow.save(trial);
      if (least <= flow.enough) break;
    }
    if (added !== undefined) flow.restore(trial);
    return added;
  }

  /** Takes out the pairs of a few neighbouring streams, and adds pairs until all heat is delivered. */
  private rebuild(): void {
    const { flow, random } = this;
    const doomed = new Set<number>();
    const count = 2 + random.below(LARGEST_HOLE);
    let last: Pair | undefined;
    for (let turn = 0; turn < count; turn++) {
      const slot = random.weighted(
        flow.pairs.map((pair, at) =>
          !pair || doomed.has(at)
            ? 0
            : pair[0] === last?.[0] || pair[1] === last?.[1]
              ? FAVOUR.nearRemoved
              : 1,
        ),
      );
      doomed.add(slot);
      last = flow.pairs[slot];
    }
    for (const slot of doomed) flow.remove(slot);
    while (
      !flow.deliversAll &&
      flow.pairs.length > this.size + 1 &&
      this.addOne(TRIES.refill) !== undefined
    );
  }

  private swap(): void {
    const { flow, random, undo } = this;
    const unmet = flow.unmet();
    flow.save(undo);
    const added = this.addOne(TRIES.swapAddition);
    if (added !== undefined) this.removeOne(TRIES.swapRemoval, added);
    if (
      flow.unmet() >
      unmet - (TEMPERATURE.ofUnmet * unmet + this.warmth) * Math.log(random.uniform())
    )
      flow.restore(undo);
  }

  /** Gives a network if it has fewer matches than any before. */
  step(): Transfer[] | undefined {
    const { flow, home } = this;
    let found: Transfer[] | undefined;
    this.idleSteps++;
    if (flow.deliversAll) {
      const { size } = this;
      if (size < this.bestSize)
        [found, this.bestSize, this.idleSteps] = [flow.transfers(), size, 0];
      if (
        size <= this.homeSize ||
        (size <= this.bestSize + 1 && this.random.uniform() < CHANCE_OF_WORSE_HOME)
      ) {
        flow.save(home);
        this.homeSize = size;
      }
      this.swapsLeft = SWAPS_PER_PAIR * size;
      this.removeOne(TRIES.firstRemoval);
    } else if (this.swapsLeft-- > 0) this.swap();
    else {
      flow.restore(home);
      this.rebuild();
    }
    return found;
  }
}
