/** Simulated annealing over layouts that all keep dt_min. A stream that no utility can finish is paid for by a penalty. */
import { sum } from "../../library.js";
import { SeededRandom } from "../../seeded-random.js";
import { areaOf, costOf, type Match } from "./exchanger.js";
import { Layout } from "./layout.js";
import { LoadShifts } from "./load-shifts.js";
import type { Superstructure } from "./superstructure.js";

/** The first temperature of a round lies between these shares of the cost for each stream. */
const HOTTEST = { least: 0.02, most: 0.3 };
/** The last one, as a share of a typical exchanger's cost, and of the first at most. */
const COLDEST = { ofExchanger: 0.002, ofHottest: 0.01 };
/** The share of a round in which only gains are taken. */
const QUENCH = 0.06;
/** Stranded heat costs this many times the dearest other heat, and more after each round that ends with some. */
const PENALTY = { first: 2, growth: 2, most: 1e4 };
/** A typical exchanger has this many times dt_min across it. */
const TYPICAL_APPROACHES = 3;

export class DesignAnnealer {
  private current: Layout;
  private trial: Layout;
  /** The best of this round. */
  private readonly best: Layout;
  private readonly random = new SeededRandom();
  private readonly shifts: LoadShifts;
  private readonly exchangerCost: number;
  private readonly dearestHeat: number;
  private penalty: number = PENALTY.first;
  private hottest: number = 0;

  /** @param utilityCost what the utilities cost at their targets */
  constructor(
    private readonly structure: Superstructure,
    private readonly utilityCost: number,
  ) {
    const { site, process, duties, prices } = structure;
    [this.current, this.trial, this.best] = [0, 1, 2].map(() => new Layout(structure));
    this.shifts = new LoadShifts(structure, this.random, this.best);
    const across = TYPICAL_APPROACHES * site.approach;
    const costs = process.map((at) =>
      costOf(site, areaOf(site, at, at, duties[at] / 2, across, across)),
    );
    this.exchangerCost = sum(costs) / process.length;
    this.dearestHeat =
      2 * Math.max(...prices) + (2 * sum(costs)) / sum(process.map((at) => duties[at])) || 1;
  }

  private worth({ cost, stranded, strandedCount }: Layout): number {
    return cost + this.penalty * this.dearestHeat * stranded + strandedCount * this.exchangerCost;
  }

  private accept(): void {
    [this.current, this.trial] = [this.trial, this.current];
  }

  /** Starts a round from as much of some loads as can be built, in their order. */
  begin(matches: readonly Match[]): void {
    const { partners, site, process } = this.structure;
    if (this.best.strandedCount > 0)
      this.penalty = Math.min(PENALTY.most, this.penalty * PENALTY.growth);
    this.current.end = 0;
    this.current.measure();
    this.current.price();
    for (const { hot, cold, stage, load } of matches) {
      if (!partners[hot].includes(cold) || stage < 1 || stage > site.stages) continue;
      this.trial.copyFrom(this.current);
      if (this.shifts.add(this.trial, hot, cold, stage - 1, load)) this.accept();
    }
    this.best.copyFrom(this.current);
    const share = HOTTEST.least * (HOTTEST.most / HOTTEST.least) ** this.random.uniform();
    this.hottest = share * (this.exchangerCost + this.utilityCost / process.length);
  }

  /** @param progress through the round, from 0 to 1 */
  run(moves: number, progress: number): void {
    const { random, shifts, best, hottest } = this;
    const coldest = Math.min(COLDEST.ofExchanger * this.exchangerCost, COLDEST.ofHottest * hottest);
    const isQuench = progress >= 1 - QUENCH;
    const temperature = isQuench
      ? 0
      : hottest * (coldest / hottest) ** (progress / (1 - QUENCH)) || 0;
    if (isQuench && best.strandedCount === 0) this.current.copyFrom(best);
    let worth = this.worth(this.current);
    for (let turn = 0; turn < moves; turn++) {
      const { trial } = this;
      trial.copyFrom(this.current);
      if (!shifts.move(trial)) continue;
      const next = this.worth(trial);
      if (next > worth && next - worth >= -temperature * Math.log(random.uniform())) continue;
      worth = next;
      this.accept();
      const isBetter =
        trial.strandedCount === 0
          ? best.strandedCount > 0 || next < best.cost
          : best.strandedCount > 0 && next < this.worth(best);
      if (isBetter) best.copyFrom(trial);
    }
  }

  /** The best of this round; nothing while some stream is not finished. */
  get found(): { matches: Match[]; cost: number } | undefined {
    const { best } = this;
    return best.strandedCount > 0 ? undefined : { matches: best.matches(), cost: best.cost };
  }
}
