/** Annealing on a list of steps. Its moves change what lies on a longest path, since no other can shorten it. */
import { SeededRandom } from "../../seeded-random.js";
import type { Batch } from "../plant/plant.js";
import { fits, type Step, type StepMaker } from "./steps.js";
import { Timeline } from "./timeline.js";

/** A missed date counts so many times its lateness. */
const LATENESS = 20;
/** In mean durations of a batch, at the start and at the end of a round. */
const TEMPERATURE = { first: 0.35, last: 0.02 };
/** The chances of a move to another unit, of a swap with it, and of passing one more step of the path. */
const CHANCE = { unit: 0.3, swap: 0.5, further: 0.35 };

export interface Listed {
  readonly list: readonly Step[];
  readonly batches: readonly Batch[];
  readonly makespan: number;
  readonly lateness: number;
}

export function costOf({ makespan, lateness }: Pick<Listed, "makespan" | "lateness">): number {
  return makespan + LATENESS * lateness;
}

export function listed(
  maker: StepMaker,
  list: readonly Step[],
  timeline: Timeline = new Timeline(maker),
): Listed {
  timeline.run(list);
  return { list, batches: timeline.batches(), ...timeline.measure() };
}

export class ListSearch {
  private readonly random = new SeededRandom();
  /** Of the list that is accepted, and of one that is tried. */
  private current: Timeline;
  private trial: Timeline;
  private cost: number = Infinity;
  private readonly meanDuration: number;
  /** For each material, the number of steps that give it. */
  private readonly givers: number[];

  constructor(
    private readonly maker: StepMaker,
    public best: Listed,
  ) {
    [this.current, this.trial] = [new Timeline(maker), new Timeline(maker)];
    this.meanDuration =
      best.list.reduce((all, { duration }) => all + duration, 0) / best.batches.length;
    this.givers = maker.plant.states.map(() => 0);
    for (const { pool } of best.list.flatMap(({ gives }) => gives))
      if (pool < this.givers.length) this.givers[pool]++;
    this.restart();
  }

  restart(): void {
    this.cost = costOf(listed(this.maker, this.best.list, this.current));
  }

  /** From a late date or a last batch, back through what each step waits for. */
  private longestPath(): number[] {
    const { steps, starts, causes, count } = this.current;
    const { makespan, lateness } = this.current.measure();
    const ends: number[] = [];
    for (let at = 0; at < count; at++) {
      const { date, duration } = steps[at];
      if (
        lateness > 0 ? date && starts[at] > date.time : !date && starts[at] + duration === makespan
      )
        ends.push(at);
    }
    const path = [ends[this.random.below(ends.length)]];
    for (
      let at = causes[path[0]];
      at >= 0 && path.length <= count;
      at = steps[at].date ? -1 : causes[at]
    )
      path.push(at);
    return path;
  }

  /** Puts a step ahead of another, with all between them that it is tied to. */
  private movedAhead(mover: number, ahead: number, step: Step): Step[] {
    const { steps, arcs, count } = this.current;
    const goes = new Uint8Array(count);
    goes[mover] = 1;
    const unit = step.assignment?.unit;
    for (let isGrowing = true; isGrowing;) {
      isGrowing = false;
      for (let arc = arcs.count - 1; arc >= 0; arc--) {
        const [from, to] = [arcs.from[arc], arcs.to[arc]];
        if (from <= ahead || goes[from] === 1 || goes[to] === 0) continue;
        const [own, other] = [steps[to].assignment, steps[from].assignment];
        // What merely precedes the mover on its unit is passed.
        if (
          to === mover &&
          own &&
          other &&
          (other.unit === unit || other.unit === own.unit) &&
          !this.feeds(steps[from], step)
        )
          continue;
        goes[from] = 1;
        isGrowing ||= from > to;
      }
    }
    const list = steps.slice(0, ahead);
    for (const mark of [1, 0])
      for (let at = ahead; at < count; at++)
        if (goes[at] === mark) list.push(at === mover ? step : steps[at]);
    return list;
  }

  /** @param isAlone no other step gives that material */
  private feeds(giver: Step, taker: Step, isAlone: boolean = false): boolean {
    const { givers } = this;
    return giver.gives.some(
      ({ pool }) =>
        pool < givers.length &&
        (!isAlone || givers[pool] === 1) &&
        taker.needs.some((need) => need.pool === pool),
    );
  }

  private onOtherUnit(mover: number): Step[] | undefined {
    const { random, maker } = this;
    const { steps, count } = this.current;
    const { assignment, size } = steps[mover];
    const others =
      assignment &&
      maker.assignments[assignment.task].filter(
        (own) => own.unit !== assignment.unit && fits(own, size),
      );
    if (!others?.length) return undefined;
    const target = others[random.below(others.length)];
    const list = steps.slice(0, count);
    list[mover] = maker.batch(target, size);
    if (random.uniform() >= CHANCE.swap) return list;
    const there = [...list.keys()].filter(
      (at) => at !== mover && list[at].assignment?.unit === target.unit,
    );
    const partner = there.at(random.below(there.length)) ?? mover;
    const back = maker.assignments[list[partner].assignment?.task ?? 0].find(
      ({ unit }) => unit === assignment?.unit,
    );
    if (partner !== mover && back && fits(back, list[partner].size))
      list[partner] = maker.batch(back, list[partner].size);
    return list;
  }

  private neighbour(path: readonly number[]): Step[] | undefined {
    const { random } = this;
    const { steps } = this.current;
    if (this.maker.hasChoice && random.uniform() < CHANCE.unit)
      return this.onOtherUnit(path[random.below(path.length)]);
    const place = random.below(path.length - 1);
    let passed = place + 1;
    const canPass = (at: number): boolean =>
      at < path.length && !this.feeds(steps[path[at]], steps[path[at - 1]], true);
    if (!canPass(passed)) return undefined;
    while (canPass(passed + 1) && random.uniform() < CHANCE.further) passed++;
    const [mover, ahead] = [
      Math.max(path[place], path[passed]),
      Math.min(path[place], path[passed]),
    ];
    const [own, other] = [steps[mover], steps[ahead]];
    if (own.assignment && own.assignment === other.assignment && own.size === other.size)
      return undefined;
    return this.movedAhead(mover, ahead, own);
  }

  /** @param progress through the round, from 0 to 1 */
  run(moves: number, progress: number): void {
    const temperature =
      this.meanDuration * TEMPERATURE.first * (TEMPERATURE.last / TEMPERATURE.first) ** progress;
    let path = this.longestPath();
    for (let move = 0; move < moves; move++) {
      const list = this.neighbour(path);
      if (list === undefined) continue;
      const { trial } = this;
      trial.run(list);
      const measure = trial.measure();
      const cost = trial.isValid ? costOf(measure) : Infinity;
      if (cost > this.cost - temperature * Math.log(1 - this.random.uniform())) continue;
      [this.current, this.trial, this.cost] = [trial, this.current, cost];
      path = this.longestPath();
      const { best } = this;
      const isBetter =
        best.lateness === 0 || measure.lateness === 0
          ? measure.lateness < best.lateness || (measure.lateness === 0 && cost < best.makespan)
          : cost < costOf(best);
      if (isBetter) this.best = { list, batches: trial.batches(), ...measure };
    }
  }
}
