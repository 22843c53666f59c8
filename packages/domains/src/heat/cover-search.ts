/**
 * Local search that learns. A set of pairs that fails leaves cuts: lists of pairs, from each of which
 * every network has one. The search swaps pairs until a set with one fewer than the best covers all the
 * cuts so far, and only that set is tried by a flow.
 */
import { sum } from "../library.js";
import { SeededRandom } from "../seeded-random.js";
import { CutCover } from "./cut-cover.js";
import { HeatFlow } from "./heat-flow.js";
import { totalHeat, type Pair, type Profiles, type Transfer } from "./loads.js";
import type { NaturalLoads } from "./natural-loads.js";
import { cutAround } from "./residual-cut.js";

const KEPT_CUTS = 30_000;
const CUTS_OF_A_FAILURE = 10;
/** In weights of a new cut: what a pair is worth for its capacity and its last heat, in mean heats, and for the shares of its streams that it can move. */
const WORTH = { capacity: 1, heat: 150, shares: 6 };
/** While nothing is gained, the search turns loose and back after so many steps for each pair. Heat then counts for less. */
const LOOSE = { steps: 200, heat: 2 };
/** A last heat counts by this share, plus a random one. */
const LEAST_SHARE = 0.3;
/** A pair that is taken out stays out for so many steps. */
const TABU = 2;

export class CoverSearch {
  /** Steps since the best was last improved. */
  idleSteps: number = 0;
  private readonly random = new SeededRandom();
  private readonly flow: HeatFlow;
  private readonly cover: CutCover;
  /** The pairs that can exchange heat, which are the cover's items. */
  private readonly pairs: Pair[];
  private readonly itemOf: Map<Pair, number>;
  private readonly promise: Float64Array;
  private readonly lastHeat: Float64Array;
  private readonly outUntil: Float64Array;
  private readonly meanHeat: number;
  private clock: number = 0;
  private bestSize: number;

  /** @param capacities the most that each pair can exchange */
  constructor(
    private readonly loads: NaturalLoads,
    capacities: Profiles,
    start: readonly Pair[],
  ) {
    const begun = new Set(start.map(String));
    this.pairs = capacities.flatMap((row, hot) =>
      row.flatMap((heat, cold): Pair[] =>
        heat > 0 || begun.has(`${hot},${cold}`) ? [[hot, cold]] : [],
      ),
    );
    this.itemOf = new Map(this.pairs.map((pair, item) => [pair, item]));
    this.meanHeat = totalHeat(loads) / start.length;
    const [given, taken] = [loads.supply.map(sum), loads.demand.map(sum)];
    this.promise = Float64Array.from(
      this.pairs,
      ([hot, cold]) =>
        capacities[hot][cold] *
        (WORTH.capacity / this.meanHeat + WORTH.shares * (1 / given[hot] + 1 / taken[cold])),
    );
    [this.lastHeat, this.outUntil] = [0, 1].map(() => new Float64Array(this.pairs.length));
    this.cover = new CutCover(this.pairs.length, KEPT_CUTS);
    this.pairs.forEach((pair, item) => begun.has(String(pair)) && this.cover.add(item));
    this.flow = new HeatFlow(loads, [], start.length);
    this.bestSize = start.length;
  }

  private removeOne(kept?: number): void {
    const { cover, promise, lastHeat, random } = this;
    let [best, least] = [-1, Infinity];
    for (const item of cover.chosen) {
      const worth =
        cover.loss[item] + promise[item] + lastHeat[item] * (LEAST_SHARE + random.uniform());
      if (item !== kept && worth < least) [best, least] = [item, worth];
    }
    cover.remove(best < 0 ? cover.chosen[0] : best);
    this.outUntil[best] = this.clock + TABU;
  }

  private swap(): void {
    const { cover, promise, outUntil, random } = this;
    const { items, gain } = cover.candidates(random.uniform());
    let [best, most] = [items[0], -Infinity];
    for (const item of items) {
      if (outUntil[item] >= this.clock || gain[item] + promise[item] <= most) continue;
      const worth = gain[item] + promise[item] * random.uniform();
      if (worth > most) [best, most] = [item, worth];
    }
    cover.add(best);
    this.removeOne(best);
    cover.insist();
  }

  private learn(): void {
    const { flow, pairs, cover, loads, random } = this;
    const isChosen = new Uint8Array(pairs.length);
    for (const item of cover.chosen) isChosen[item] = 1;
    const cuts = new Map<number, Int32Array>();
    const items = new Int32Array(pairs.length);
    for (let turn = 0; turn < CUTS_OF_A_FAILURE; turn++) {
      const { hottest, coldest } = cutAround(
        flow.residual,
        loads,
        turn % 2 === 0,
        random.uniform(),
      );
      let [count, hash] = [0, 0];
      for (let item = 0; item < pairs.length; item++)
        if (hottest[pairs[item][0]] <= coldest[pairs[item][1]] && isChosen[item] === 0)
          hash = (31 * hash + (items[count++] = item) + 1) | 0;
      if (count > 0 && !cuts.has(hash)) cuts.set(hash, items.slice(0, count));
    }
    // If rounding leaves no cut, it is still true that some other pair is needed.
    const others = Int32Array.from(cuts.size > 0 ? [] : pairs.keys()).filter(
      (item) => isChosen[item] === 0,
    );
    cover.learn(others.length > 0 ? [others] : [...cuts.values()]);
  }

  /** Gives a network if it has fewer matches than any before. */
  step(): Transfer[] | undefined {
    const { flow, cover } = this;
    this.clock++;
    this.idleSteps++;
    if (cover.isCovered) {
      flow.change(cover.chosen.map((item) => this.pairs[item]));
      const isLoose = Math.floor(this.idleSteps / (LOOSE.steps * this.bestSize)) % 2 === 1;
      const heatWorth = isLoose ? LOOSE.heat : WORTH.heat;
      flow.pairs.forEach((pair, slot) => {
        if (pair)
          this.lastHeat[this.itemOf.get(pair) ?? 0] =
            (heatWorth * flow.heatOf(slot)) / this.meanHeat;
      });
      if (flow.deliversAll) {
        const found = cover.chosen.length < this.bestSize ? flow.transfers() : undefined;
        [this.bestSize, this.idleSteps] = [cover.chosen.length, 0];
        if (cover.chosen.length > 0) this.removeOne();
        return found;
      }
      this.learn();
    }
    if (!cover.isCovered) this.swap();
    return undefined;
  }
}
