/**
 * The earliest times for a list of steps. Each need is tied to the earliest lots in its pool, and waits for them.
 * A need that finds too little is a debt, which later steps pay: that is how a batch waits for the one that
 * takes its output. The ties are arcs, and the times their longest paths.
 */
import { changeoverOf, type Batch } from "../plant/plant.js";
import type { Step, StepMaker } from "./steps.js";

/** The share of a need that may go unmet, and of a time that arithmetic may lose. */
const ROUNDING = { amount: 2e-7, time: 1e-14 };
/** Times that have not settled after so many passes are taken to have a cycle. */
const MOST_PASSES = 24;

/** An amount that a step gives, or owes. Step −1 is the plant at the start. */
interface Lot {
  readonly step: number;
  readonly offset: number;
  amount: number;
}

export class Timeline {
  readonly steps: Step[] = [];
  /** For a date, when it could be met, if that is later. */
  readonly starts: number[] = [];
  /** The step that each waits for; −1 for none. */
  readonly causes: number[] = [];
  readonly arcs = { from: [] as number[], to: [] as number[], lag: [] as number[], count: 0 };
  count: number = 0;

  /** By pool, in order of time. Those from `firsts` up to `ends` are still there. */
  private readonly lots: Lot[][];
  private readonly firsts: Int32Array;
  private readonly ends: Int32Array;
  /** What is left of each pool's own stock. */
  private readonly stocks: Float64Array;
  private readonly debts: Lot[][];
  private readonly lastOn: Int32Array;
  private openDebts: number = 0;
  /** The first arc that a paid debt may bear on; −1 if there is none. */
  private unsettled: number = -1;
  /** Some steps wait for each other in a circle. */
  private isBroken: boolean = false;

  constructor(private readonly maker: StepMaker) {
    this.lots = maker.pools.map(() => []);
    this.debts = maker.pools.map(() => []);
    this.stocks = new Float64Array(maker.pools.length);
    this.firsts = new Int32Array(maker.pools.length);
    this.ends = new Int32Array(maker.pools.length);
    this.lastOn = new Int32Array(maker.plant.units.length);
    this.run([]);
  }

  /** Starts afresh with a list. */
  run(steps: readonly Step[]): void {
    if (this.openDebts > 0) for (const debts of this.debts) debts.splice(0);
    this.stocks.set(this.maker.pools);
    this.firsts.fill(0);
    this.ends.fill(0);
    this.lastOn.fill(-1);
    this.count = this.arcs.count = this.openDebts = 0;
    this.unsettled = -1;
    this.isBroken = false;
    for (const step of steps) if (!this.isBroken) this.add(step);
  }

  get isValid(): boolean {
    return !this.isBroken && this.openDebts === 0;
  }

  private timeOf(step: number): number {
    return this.steps[step].date?.time ?? this.starts[step];
  }

  /** Gives whether it put the later step off. */
  private wait(from: number, to: number, lag: number): boolean {
    const time = this.timeOf(from) + lag;
    if (time <= this.starts[to] * (1 + ROUNDING.time)) return false;
    this.starts[to] = time;
    this.causes[to] = from;
    return true;
  }

  private tie(from: number, to: number, lag: number): void {
    const { arcs } = this;
    arcs.from[arcs.count] = from;
    arcs.to[arcs.count] = to;
    arcs.lag[arcs.count++] = lag;
    this.wait(from, to, lag);
  }

  private pauseAfter(last: number, { assignment }: Step): number {
    const before = this.steps[last];
    const { plant } = this.maker;
    if (!assignment || !before.assignment || plant.changeovers[assignment.unit].size === 0)
      return before.duration;
    return (
      before.duration +
      changeoverOf(plant, assignment.unit, before.assignment.task, assignment.task)
    );
  }

  /** When a step could start, if it were added next and ran up no debt. */
  earliest(step: Step): number {
    if (step.date) return step.date.time;
    const last = this.lastOn[step.assignment?.unit ?? 0];
    let start = last < 0 ? 0 : this.starts[last] + this.pauseAfter(last, step);
    for (const { pool, amount, offset } of step.needs) {
      let rest = amount * (1 - ROUNDING.amount) - this.stocks[pool];
      for (let at = this.firsts[pool]; at < this.ends[pool] && rest > 0; at++) {
        const lot = this.lots[pool][at];
        start = Math.max(start, this.timeOf(lot.step) + lot.offset - offset);
        rest -= lot.amount;
      }
    }
    return start;
  }

  private take(at: number, pool: number, amount: number, offset: number): void {
    const lots = this.lots[pool];
    const own = Math.max(0, Math.min(amount, this.stocks[pool]));
    this.stocks[pool] -= own;
    let rest = amount - own;
    while (rest > ROUNDING.amount * amount && this.firsts[pool] < this.ends[pool]) {
      const lot = lots[this.firsts[pool]];
      this.tie(lot.step, at, lot.offset - offset);
      const part = Math.min(rest, lot.amount);
      rest -= part;
      if ((lot.amount -= part) <= 0) this.firsts[pool]++;
    }
    if (rest <= ROUNDING.amount * amount) return;
    this.debts[pool].push({ step: at, offset, amount: rest });
    if (this.openDebts++ === 0) this.unsettled = this.arcs.count;
  }

  private give(at: number, pool: number, amount: number, offset: number): void {
    const debts = this.debts[pool];
    const lots = this.lots[pool];
    // A tank that is over full at the start must be drawn down at once, which only the replay can tell.
    const overflow = Math.min(amount, Math.max(0, -this.stocks[pool]));
    this.stocks[pool] += overflow;
    let rest = amount - overflow;
    while (rest > 0 && debts.length > 0) {
      const [debt] = debts;
      this.tie(at, debt.step, offset - debt.offset);
      const part = Math.min(rest, debt.amount);
      rest -= part;
      if ((debt.amount -= part) > ROUNDING.amount * amount) break;
      debts.shift();
      this.openDebts--;
    }
    if (rest <= 0) return;
    const time = this.timeOf(at) + offset;
    let place = this.ends[pool]++;
    for (
      ;
      place > this.firsts[pool] &&
      this.timeOf(lots[place - 1].step) + lots[place - 1].offset > time;
      place--
    )
      lots[place] = lots[place - 1];
    lots[place] = { step: at, offset, amount: rest };
  }

  private settle(): void {
    const { from, to, lag, count } = this.arcs;
    let isMoving = true;
    for (let pass = 0; isMoving && pass < MOST_PASSES; pass++) {
      isMoving = false;
      for (let arc = this.unsettled; arc < count; arc++)
        if (this.wait(from[arc], to[arc], lag[arc])) isMoving = true;
    }
    this.isBroken ||= isMoving;
    this.unsettled = -1;
  }

  add(step: Step): void {
    const at = this.count++;
    this.steps[at] = step;
    this.starts[at] = step.date?.time ?? 0;
    this.causes[at] = -1;
    if (step.assignment) {
      const last = this.lastOn[step.assignment.unit];
      if (last >= 0) this.tie(last, at, this.pauseAfter(last, step));
      this.lastOn[step.assignment.unit] = at;
    }
    for (const { pool, amount, offset } of step.needs) this.take(at, pool, amount, offset);
    for (const { pool, amount, offset } of step.gives) this.give(at, pool, amount, offset);
    if (this.openDebts === 0 && this.unsettled >= 0) this.settle();
  }

  /** The end of the last batch, and by how much the dates are missed in all. */
  measure(): { makespan: number; lateness: number } {
    let [makespan, lateness] = [0, 0];
    for (let at = 0; at < this.count; at++) {
      const { date, duration } = this.steps[at];
      if (date) lateness += this.starts[at] - date.time;
      else makespan = Math.max(makespan, this.starts[at] + duration);
    }
    return { makespan, lateness };
  }

  batches(): Batch[] {
    return this.steps.slice(0, this.count).flatMap(({ assignment, size, duration }, at) =>
      assignment
        ? {
            task: assignment.task,
            unit: assignment.unit,
            start: this.starts[at],
            end: this.starts[at] + duration,
            size,
          }
        : [],
    );
  }
}
