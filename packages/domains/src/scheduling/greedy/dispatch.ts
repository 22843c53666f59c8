/** List scheduling: of the batches that are ready, the one that can start first goes next, and of those the one with the longest way to go. */
import { remainingPaths } from "../plant/paths.js";
import type { Plant } from "../plant/plant.js";
import { BatchGroups, nextSize, type Member, type Work } from "./batch-groups.js";
import type { Planned } from "./batch-plan.js";
import { fits, type Step, type StepMaker } from "./steps.js";
import { Timeline } from "./timeline.js";

/** A batch is made smaller at most so many times before it is given up. */
const MOST_SHRINKINGS = 6;
/** The list may have so many times the planned batches, and this many more. */
const MOST_STEPS = { times: 4, more: 100 };

export class Dispatcher {
  readonly list: Step[] = [];
  private readonly groups: BatchGroups;
  private readonly timeline: Timeline;
  private readonly paths: readonly number[];
  private dates: Member[];
  private readonly choices = new Map<Work, Member[]>();

  /**
   * @param isFlexible a batch may go to any unit that can run it, and not only to the planned one
   * @param isUrgent the next order that is due goes first, and until it can, the tasks that lead to it
   */
  constructor(
    private readonly maker: StepMaker,
    private readonly isFlexible: boolean,
    private readonly isUrgent: boolean = false,
  ) {
    this.groups = new BatchGroups(maker, (step) => this.timeline.earliest(step));
    this.timeline = new Timeline(maker);
    this.paths = remainingPaths(maker.plant);
    this.dates = maker.plant.dates.map((date) => ({ step: maker.dated(date) }));
  }

  /** The plant as the list leaves it. */
  get rest(): Plant {
    const { plant } = this.maker;
    return {
      ...plant,
      states: plant.states.map((state, at) => ({
        ...state,
        initial: Math.max(0, this.groups.levels[at]),
      })),
      dates: this.dates.flatMap(({ step }) => step.date ?? []),
    };
  }

  private renew(work: Work): void {
    const { maker } = this;
    const size = nextSize(work);
    const units = this.isFlexible ? maker.assignments[work.assignment.task] : [work.assignment];
    this.choices.set(
      work,
      units.flatMap((own) => (fits(own, size) ? { step: maker.batch(own, size), work } : [])),
    );
    if (work.total <= work.rest) this.choices.delete(work);
  }

  /** Gives false, and changes nothing, if the group's steps would wait for each other. */
  private append(group: readonly Member[]): boolean {
    const { timeline, list } = this;
    for (const { step } of group) timeline.add(step);
    if (!timeline.isValid) {
      timeline.run(list);
      return false;
    }
    this.groups.commit(group);
    for (const member of group) {
      list.push(member.step);
      if (member.work) this.renew(member.work);
      else this.dates = this.dates.filter((date) => date !== member);
    }
    return true;
  }

  /** @param only the tasks to choose from, if not all */
  private appendWhole(only?: ReadonlySet<number>): boolean {
    const { groups, timeline, paths } = this;
    const refused = new Set<Member>();
    for (;;) {
      let [best, soonest, longest]: [Member | undefined, number, number] = [undefined, Infinity, 0];
      for (const members of [this.dates, ...this.choices.values()])
        for (const member of members) {
          const { step } = member;
          if (
            refused.has(member) ||
            (step.assignment && (only?.has(step.assignment.task) === false || !groups.isFed(step)))
          )
            continue;
          const [start, path] = [
            timeline.earliest(step),
            step.assignment ? paths[step.assignment.task] : Infinity,
          ];
          if (start < soonest || (start === soonest && path > longest))
            [best, soonest, longest] = [member, start, path];
        }
      if (best === undefined) return false;
      const group = groups.attempt(best, false);
      if (typeof group !== "number" && this.append(group)) return true;
      refused.add(best);
    }
  }

  private appendUrgent(): boolean {
    const { groups, maker } = this;
    const order = this.dates.find(({ step }) => (step.date?.amount ?? 0) < 0);
    if (!this.isUrgent || !order?.step.date) return false;
    const [states, tasks] = [new Set([order.step.date.state]), new Set<number>()];
    for (const state of states)
      for (const { task } of maker.plant.produces.filter((own) => own.state === state)) {
        tasks.add(task);
        for (const input of maker.inputs[task]) states.add(input.state);
      }
    groups.favoured = tasks;
    const group = groups.attempt(order, false);
    const isAppended = (typeof group !== "number" && this.append(group)) || this.appendWhole(tasks);
    groups.favoured = undefined;
    return isAppended;
  }

  /** Where no batch can go as planned: the one that loses the least of its size. */
  private appendSmaller(): boolean {
    const found: { share: number; group: readonly Member[] }[] = [];
    for (const { step, work } of [...this.dates, ...[...this.choices.values()].flat()])
      for (const isFree of [false, true]) {
        let member = this.dates.find((date) => date.step === step) ?? { step, work };
        for (let tries = 0; tries < MOST_SHRINKINGS; tries++) {
          const group = this.groups.attempt(member, isFree);
          if (typeof group !== "number")
            found.push({ share: step.assignment ? member.step.size / step.size : 1, group });
          const size = typeof group === "number" ? group * member.step.size : 0;
          if (!step.assignment || !fits(step.assignment, size) || size <= (work?.rest ?? 0)) break;
          member = { step: this.maker.batch(step.assignment, size), work };
        }
      }
    return found.sort((a, b) => b.share - a.share).some(({ group }) => this.append(group));
  }

  /** Lists as much of a plan as it can. Gives whether that was all. */
  run(batches: readonly Planned[]): boolean {
    this.groups.plan(batches);
    this.choices.clear();
    for (const work of this.groups.work) this.renew(work);
    const planned = batches.reduce((all, { count }) => all + count, this.dates.length);
    const most = this.list.length + MOST_STEPS.times * planned + MOST_STEPS.more;
    while (this.choices.size + this.dates.length > 0)
      if (
        this.list.length > most ||
        !(this.appendUrgent() || this.appendWhole() || this.appendSmaller())
      )
        return false;
    return true;
  }
}
