/** The exchangers in the stages, in flat arrays that a search can copy and price quickly. What a stream has left goes to a utility. */
import { areaOf, costOf, type Match } from "./exchanger.js";
import type { Superstructure } from "./superstructure.js";

/** A rest below this share of its stream's duty is rounding. */
const TRACE = 1e-9;
const EXCHANGERS_PER_STREAM = 4;

/** The fields of an exchanger's record. */
export const [HOT, COLD, STAGE, LOAD, HOT_END, COLD_END, CHANGE, BASE] = [0, 1, 2, 3, 4, 5, 6, 7];
/** Its cost, and the load and ends for which that was worked out. */
const [COST, PRICED_LOAD, PRICED_HOT_END, PRICED_COLD_END] = [8, 9, 10, 11];
export const WIDTH = 12;

export class Layout {
  /** A record for each exchanger, in the order of the stages. */
  readonly records: Float64Array;
  /** Past the last record. */
  end: number = 0;
  /** By stream: the heat that the stages leave, as of the last `measure`. */
  readonly rests: Float64Array;
  /** As of the last `price`. Streams that no utility can finish cost nothing. */
  cost: number = 0;
  /** The heat by which those streams miss being finished, and their number. */
  stranded: number = 0;
  strandedCount: number = 0;
  private readonly moved: Float64Array;
  /** By stream, the rest that was last priced, and the outcome. */
  private readonly finishes: Float64Array;

  constructor(readonly structure: Superstructure) {
    const count = structure.duties.length;
    this.records = new Float64Array(WIDTH * EXCHANGERS_PER_STREAM * count);
    this.rests = structure.duties.slice();
    this.moved = new Float64Array(count);
    this.finishes = new Float64Array(2 * count);
  }

  copyFrom(other: Layout): void {
    const { records } = this;
    const source = other.records;
    for (let at = 0; at < other.end; at++) records[at] = source[at];
    this.rests.set(other.rests);
    this.end = other.end;
    this.cost = other.cost;
    this.stranded = other.stranded;
    this.strandedCount = other.strandedCount;
  }

  /** The record of an exchanger, which is added without a load if it is new; −1 if there is no room. */
  recordOf(hot: number, cold: number, stage: number): number {
    const { records } = this;
    let at = 0;
    for (; at < this.end && records[at + STAGE] <= stage; at += WIDTH)
      if (records[at + STAGE] === stage && records[at + HOT] === hot && records[at + COLD] === cold)
        return at;
    if (this.end === records.length) return -1;
    records.copyWithin(at + WIDTH, at, this.end).fill(0, at, at + WIDTH);
    this.end += WIDTH;
    records[at + HOT] = hot;
    records[at + COLD] = cold;
    records[at + STAGE] = stage;
    return at;
  }

  /** Adds one side's temperatures to the ends. Hot streams pass the stages forward, and cold ones backward. */
  private sweep(side: number): void {
    const { records, moved, end } = this;
    const { inlets, slopes, glides } = this.structure;
    const isHot = side === HOT;
    const step = isHot ? WIDTH : -WIDTH;
    for (
      let first = isHot ? 0 : end - WIDTH, past = first;
      first >= 0 && first < end;
      first = past
    ) {
      const stage = records[first + STAGE];
      for (; past >= 0 && past < end && records[past + STAGE] === stage; past += step) {
        const stream = records[past + side] | 0;
        const entering = inlets[stream] + slopes[stream] * moved[stream];
        if (isHot) records[past + HOT_END] = entering;
        else records[past + COLD_END] -= entering;
      }
      for (let at = first; at !== past; at += step)
        moved[records[at + side] | 0] += records[at + LOAD];
      for (let at = first; at !== past; at += step) {
        const stream = records[at + side] | 0;
        const leaving = inlets[stream] + slopes[stream] * moved[stream] + glides[stream];
        if (isHot) records[at + COLD_END] = leaving;
        else records[at + HOT_END] -= leaving;
      }
    }
  }

  /** Works out the differences in temperature, and the rests. Returns whether every exchanger with a load keeps dt_min. */
  measure(): boolean {
    const { records, moved, rests, end } = this;
    const { duties, leastApproach } = this.structure;
    for (let stream = 0; stream < moved.length; stream++) moved[stream] = 0;
    this.sweep(HOT);
    this.sweep(COLD);
    for (let stream = 0; stream < rests.length; stream++) {
      const rest = duties[stream] - moved[stream];
      rests[stream] = rest < TRACE * duties[stream] ? 0 : rest;
    }
    for (let at = 0; at < end; at += WIDTH)
      if (
        records[at + LOAD] > 0 &&
        (records[at + HOT_END] < leastApproach || records[at + COLD_END] < leastApproach)
      )
        return false;
    return true;
  }

  /** Drops the exchangers without a load, and adds up the costs. */
  price(): void {
    const { records, rests, finishes, structure } = this;
    const { site, prices, process } = structure;
    let cost = 0;
    for (let at = this.end - WIDTH; at >= 0; at -= WIDTH) {
      const load = records[at + LOAD];
      if (load <= 0) {
        records.copyWithin(at, at + WIDTH, this.end);
        this.end -= WIDTH;
        continue;
      }
      records[at + CHANGE] = 0;
      const first = records[at + HOT_END];
      const second = records[at + COLD_END];
      if (
        load !== records[at + PRICED_LOAD] ||
        first !== records[at + PRICED_HOT_END] ||
        second !== records[at + PRICED_COLD_END]
      ) {
        const hot = records[at + HOT] | 0;
        const cold = records[at + COLD] | 0;
        records[at + COST] =
          costOf(site, areaOf(site, hot, cold, load, first, second)) +
          (prices[hot] + prices[cold]) * load;
        records[at + PRICED_LOAD] = load;
        records[at + PRICED_HOT_END] = first;
        records[at + PRICED_COLD_END] = second;
      }
      cost += records[at + COST];
    }
    this.stranded = this.strandedCount = 0;
    for (const stream of process) {
      if (rests[stream] === 0) continue;
      if (finishes[2 * stream] !== rests[stream]) {
        finishes[2 * stream] = rests[stream];
        finishes[2 * stream + 1] = structure.finish(stream, rests[stream]);
      }
      const outcome = finishes[2 * stream + 1];
      if (outcome >= 0) cost += outcome;
      else {
        this.stranded -= outcome;
        this.strandedCount++;
      }
    }
    this.cost = cost;
  }

  /** With the heaters and coolers at the ends. Stages count from 1. */
  matches(): Match[] {
    const { records, rests, structure } = this;
    const { all, stages } = structure.site;
    const found: Match[] = [];
    for (let at = 0; at < this.end; at += WIDTH) {
      const [hot, cold, stage, load] = records.subarray(at);
      found.push({ hot, cold, stage: stage + 1, load });
    }
    for (const stream of structure.process) {
      const load = rests[stream];
      if (load === 0 || structure.finish(stream, load) < 0) continue;
      const utility = structure.finisher;
      found.push(
        all[stream].isHot
          ? { hot: stream, cold: utility, stage: stages + 1, load }
          : { hot: utility, cold: stream, stage: 0, load },
      );
    }
    return found;
  }
}
