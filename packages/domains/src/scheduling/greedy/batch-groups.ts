/**
 * The stocks and the planned batches that are left, with time left out. A step whose material cannot be
 * stored goes in a group with the batches that take it, or give it, at the same moment.
 */
import type { Assignment, Portion } from "../plant/plant.js";
import type { Planned } from "./batch-plan.js";
import { fits, type Step, type StepMaker } from "./steps.js";

/** The share of a batch by which a stock may pass its limits, and of a planned total that may be left. */
const ROUNDING = { stock: 1e-7, total: 1e-10 };
const MOST_IN_A_GROUP = 64;

/** What is left of the planned batches of one assignment. */
export interface Work {
  readonly assignment: Assignment;
  count: number;
  total: number;
  /** A total up to this is done. */
  readonly rest: number;
}

export interface Member {
  readonly step: Step;
  readonly work?: Work;
}

/** A group, or else the share of its first batch that might have one. */
export type Attempt = readonly Member[] | number;

/** The size that shares out what is left evenly; 0 if no size can. */
export function nextSize({ assignment: { smallest, largest }, count, total, rest }: Work): number {
  if (total <= rest) return 0;
  const fewest = Math.ceil((total - rest) / largest - ROUNDING.stock);
  const most = Math.floor((total + rest) / smallest + ROUNDING.stock);
  return fewest > most
    ? largest * Number(total > largest)
    : total / Math.max(1, fewest, Math.min(count, most));
}

export class BatchGroups {
  readonly levels: number[];
  work: readonly Work[] = [];
  /** If present, only these tasks may help. */
  favoured: ReadonlySet<number> | undefined = undefined;
  private givers: Work[][] = [];
  private takers: Work[][] = [];

  /** @param startOf when a step could start */
  constructor(
    private readonly maker: StepMaker,
    private readonly startOf: (step: Step) => number,
  ) {
    this.levels = maker.plant.states.map(({ initial }) => initial);
  }

  plan(batches: readonly Planned[]): void {
    const { inputs, outputs } = this.maker;
    this.work = batches.map((planned) => ({ ...planned, rest: ROUNDING.total * planned.total }));
    [this.takers, this.givers] = [inputs, outputs].map((portions) => {
      const lists = this.levels.map((): Work[] => []);
      for (const work of this.work)
        for (const { state } of portions[work.assignment.task]) lists[state].push(work);
      return lists;
    });
  }

  isFed({ changes }: Step): boolean {
    return changes.every(({ pool, amount }) => this.levels[pool] >= -amount * (1 - ROUNDING.stock));
  }

  commit(group: readonly Member[]): void {
    for (const { step, work } of group) {
      for (const { pool, amount } of step.changes) this.levels[pool] += amount;
      if (work) [work.total, work.count] = [work.total - step.size, work.count - 1];
    }
  }

  /** A batch that takes a stock's excess, or gives what it lacks, as far as its other inputs allow. Of those that do most, the soonest. */
  private helper(
    state: number,
    levelOf: (state: number) => number,
    group: readonly Member[],
    busy: ReadonlySet<number>,
    isFree: boolean,
  ): Member | undefined {
    const { inputs, outputs, plant } = this.maker;
    const [level, { most }] = [levelOf(state), plant.states[state]];
    const isTaker = level > 0;
    let best: (Member & { rest: number; start: number }) | undefined;
    for (const work of (isTaker ? this.takers : this.givers)[state]) {
      const { assignment } = work;
      const total = group.reduce(
        (left, member) => left - (member.work === work ? member.step.size : 0),
        work.total,
      );
      if (
        busy.has(assignment.unit) ||
        this.favoured?.has(assignment.task) === false ||
        total <= work.rest
      )
        continue;
      const isOwn = (portion: Portion): boolean => portion.state === state;
      const { fraction } = (isTaker ? inputs : outputs)[assignment.task].filter(isOwn)[0];
      const [least, room] = isTaker ? [level - most, level] : [-level, most - level];
      let size = Math.min(
        Math.max(nextSize({ ...work, total }), least / fraction),
        room / fraction,
        assignment.largest,
        total,
      );
      for (const input of inputs[assignment.task]) {
        const mayBeGiven =
          this.givers[input.state].length > 0 &&
          (isFree || plant.states[input.state].most < input.fraction * size);
        if (!isOwn(input) && !mayBeGiven)
          size = Math.min(size, levelOf(input.state) / input.fraction);
      }
      if (!fits(assignment, size) || size <= work.rest) continue;
      const step = this.maker.batch(assignment, size);
      const [rest, start] = [
        Math.max(ROUNDING.stock, 1 - (fraction * size) / least),
        this.startOf(step),
      ];
      if (!best || (rest - best.rest || start - best.start || best.step.size - size) < 0)
        best = { step, work, rest, start };
    }
    return best;
  }

  /** @param isFree helpers may also serve a material that could be stored */
  attempt(first: Member, isFree: boolean): Attempt {
    const { states } = this.maker.plant;
    const group: Member[] = [];
    /** For each stock that is touched: its change, its largest movement, who made that, and the units of its helpers. */
    const touched = new Map<
      number,
      { change: number; largest: number; by: Member; busy: Set<number> }
    >();
    const levelOf = (state: number): number =>
      this.levels[state] + (touched.get(state)?.change ?? 0);
    let [next, place]: [Member | undefined, number] = [first, 0];
    for (;;) {
      group.splice(place, 0, next);
      for (const { pool: state, amount } of next.step.changes) {
        const own = touched.get(state) ?? {
          change: 0,
          largest: 0,
          by: next,
          busy: new Set<number>(),
        };
        own.change += amount;
        own.largest = Math.max(own.largest, Math.abs(amount));
        touched.set(state, own);
      }
      const missOf = (state: number): number =>
        Math.max(-levelOf(state), levelOf(state) - states[state].most);
      const fault = [...touched].find(
        ([state, { largest }]) => missOf(state) > ROUNDING.stock * largest,
      );
      if (fault === undefined) return group;
      const [state, { largest, by, busy }] = fault;
      const mayHelp = group.length < MOST_IN_A_GROUP && (isFree || states[state].most < largest);
      next = mayHelp ? this.helper(state, levelOf, group, busy, isFree) : undefined;
      if (next === undefined) return 1 - missOf(state) / largest;
      busy.add(next.step.assignment?.unit ?? -1);
      place = levelOf(state) < 0 ? group.indexOf(by) : group.length;
    }
  }
}
