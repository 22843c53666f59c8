/**
 * The moves of the search. Heat is shifted along a path of exchangers, which gain and lose it in turn, until the
 * path closes a loop or ends at utilities. So streams that need no utility stay balanced. For a given layout
 * every limit is linear in the loads, so a shift that goes too far is drawn back exactly to the first limit.
 */
import type { SeededRandom } from "../../seeded-random.js";
import {
  BASE,
  CHANGE,
  COLD,
  COLD_END,
  HOT,
  HOT_END,
  LOAD,
  STAGE,
  WIDTH,
  type Layout,
} from "./layout.js";
import type { Superstructure } from "./superstructure.js";

/** How a move begins: with a new exchanger, or by taking one to another stage. Else it changes a load. */
const OPENING = { added: 0.35, restaged: 0.1 };
/** At a stream: ending at its utility, ending at a new one, going on by a new exchanger, and closing the loop by that. */
const TURN = { toUtility: 0.7, toNewUtility: 0.15, added: 0.25, closing: 0.5 };
const LONGEST_ARM = 6;
/** The chance of going as far as the loads allow. Other steps spread over this many e-foldings below that. */
const STEP = { whole: 0.4, spread: 7 };
/** A step below this share of its first exchanger's smaller stream is not worth a new exchanger. */
const LEAST_STEP = 1e-7;

export class LoadShifts {
  /** By stream: the heat that it moves in the stages for each unit of the step. */
  private readonly drifts: Float64Array;
  private readonly farEnds: Float64Array;

  constructor(
    private readonly structure: Superstructure,
    private readonly random: SeededRandom,
    sample: Layout,
  ) {
    this.drifts = new Float64Array(structure.duties.length);
    this.farEnds = new Float64Array(sample.records.length);
  }

  private mark({ records }: Layout, at: number, sign: number): void {
    records[at + CHANGE] += sign;
    this.drifts[records[at + HOT] | 0] += sign;
    this.drifts[records[at + COLD] | 0] += sign;
  }

  private added(layout: Layout, stream: number, preferred: number = -1): number {
    const { random } = this;
    const { partners, site } = this.structure;
    const own = partners[stream];
    if (own.length === 0) return -1;
    const partner = own.includes(preferred) ? preferred : own[random.below(own.length)];
    const stage = random.below(site.stages);
    return site.all[stream].isHot
      ? layout.recordOf(stream, partner, stage)
      : layout.recordOf(partner, stream, stage);
  }

  /** One of a stream's exchangers that is not yet on the path; −1 if there is none. */
  private unmarked({ records, end }: Layout, stream: number, side: number): number {
    let count = 0;
    for (let at = 0; at < end; at += WIDTH)
      if (records[at + side] === stream && records[at + CHANGE] === 0) count++;
    for (let at = 0, wanted = count && this.random.below(count); count > 0; at += WIDTH)
      if (records[at + side] === stream && records[at + CHANGE] === 0 && wanted-- === 0) return at;
    return -1;
  }

  /** Passes a stream's imbalance on, from exchanger to exchanger. */
  private extend(layout: Layout, from: number, side: number, otherEnd: number): void {
    const { random, drifts } = this;
    for (let stream = from, turn = 0; turn < LONGEST_ARM; turn++, side = HOT + COLD - side) {
      const drift = drifts[stream];
      const rest = layout.rests[stream];
      if (drift === 0 || rest === Infinity) return;
      if (random.uniform() < (rest > 0 ? TURN.toUtility : drift < 0 ? TURN.toNewUtility : 0))
        return;
      let at =
        drift < 0 && random.uniform() < TURN.added ? -1 : this.unmarked(layout, stream, side);
      if (at < 0 && drift < 0)
        at = this.added(layout, stream, random.uniform() < TURN.closing ? otherEnd : -1);
      if (at < 0) return;
      this.mark(layout, at, -Math.sign(drift));
      stream = layout.records[at + HOT + COLD - side] | 0;
    }
  }

  /** The longest step that leaves no load or rest below 0. */
  private room({ records, end, rests }: Layout): number {
    const { drifts } = this;
    let room = Infinity;
    for (let at = 0; at < end; at += WIDTH) {
      records[at + BASE] = records[at + LOAD];
      if (records[at + CHANGE] < 0)
        room = Math.min(room, records[at + LOAD] / -records[at + CHANGE]);
    }
    for (let stream = 0; stream < drifts.length; stream++)
      if (drifts[stream] > 0) room = Math.min(room, rests[stream] / drifts[stream]);
    return room;
  }

  private go(layout: Layout, step: number): boolean {
    const { records, end } = layout;
    for (let at = 0; at < end; at += WIDTH)
      records[at + LOAD] = records[at + BASE] + step * records[at + CHANGE];
    return layout.measure();
  }

  /** Takes the step, or as much of it as dt_min allows. Returns whether that is more than `least`. */
  private shift(layout: Layout, step: number, least: number): boolean {
    if (!this.go(layout, step)) {
      const { records, end } = layout;
      const { farEnds } = this;
      const { approach } = this.structure.site;
      for (let at = 0; at < end; at += WIDTH) {
        farEnds[at + HOT_END] = records[at + HOT_END];
        farEnds[at + COLD_END] = records[at + COLD_END];
      }
      this.go(layout, 0);
      let share = 1;
      for (let at = 0; at < end; at += WIDTH)
        for (let field = at + HOT_END; field <= at + COLD_END; field++) {
          if (farEnds[field] >= this.structure.leastApproach) continue;
          if (records[field] <= approach) return false;
          share = Math.min(share, (records[field] - approach) / (records[field] - farEnds[field]));
        }
      if (share * step <= least || !this.go(layout, share * step)) return false;
    }
    layout.price();
    return true;
  }

  /** Adds as much of a load as the utilities now carry and dt_min allows. After a false, the layout is spoiled. */
  add(layout: Layout, hot: number, cold: number, stage: number, load: number): boolean {
    const at = layout.recordOf(hot, cold, stage);
    if (at < 0) return false;
    this.drifts.fill(0);
    this.mark(layout, at, 1);
    const step = Math.min(load, this.room(layout));
    return step > 0 && this.shift(layout, step, LEAST_STEP * load);
  }

  /** A random move. After a false, the layout is spoiled. */
  move(layout: Layout): boolean {
    const { random, drifts } = this;
    const { process, duties, site } = this.structure;
    const { records } = layout;
    for (let stream = 0; stream < drifts.length; stream++) drifts[stream] = 0;
    const opening = layout.end === 0 ? 0 : random.uniform();
    const isNew = opening < OPENING.added;
    const isRestaged = opening > 1 - OPENING.restaged;
    const at = isNew
      ? this.added(layout, process[random.below(process.length)])
      : WIDTH * random.below(layout.end / WIDTH);
    if (at < 0) return false;
    const hot = records[at + HOT] | 0;
    const cold = records[at + COLD] | 0;
    this.mark(layout, at, isNew || (!isRestaged && random.uniform() < 0.5) ? 1 : -1);
    if (isRestaged) {
      const stage = random.below(site.stages);
      const other = stage === records[at + STAGE] ? -1 : layout.recordOf(hot, cold, stage);
      if (other < 0) return false;
      this.mark(layout, other, 1);
    } else if (random.uniform() < 0.5) {
      this.extend(layout, hot, HOT, cold);
      this.extend(layout, cold, COLD, hot);
    } else {
      this.extend(layout, cold, COLD, hot);
      this.extend(layout, hot, HOT, cold);
    }
    const room = this.room(layout);
    if (room === 0 || room === Infinity) return false;
    const least = LEAST_STEP * Math.min(duties[hot], duties[cold]);
    const isWhole = isRestaged || random.uniform() < STEP.whole;
    const step = isWhole ? room : room * Math.exp(-STEP.spread * random.uniform());
    return (isWhole || step > least) && this.shift(layout, step, least);
  }
}
