/** A plan, a list for it, and a local search on the list. All is in natural units. */
import type { Bound } from "@psec/solvers";
import { partOfTime, within, type Context } from "../../context.js";
import type { Batch, Objective, Plant } from "../plant/plant.js";
import { planBatches, type Planned } from "./batch-plan.js";
import { Dispatcher } from "./dispatch.js";
import { costOf, listed, ListSearch, type Listed } from "./list-search.js";
import { StepMaker } from "./steps.js";

/** A list that is stuck is planned anew from where it stands, so many times. */
const MOST_PLANS = 4;
const MOST_BATCHES = 100_000;
/** The first round has so many moves for each step, and each later one this many times more. */
const ROUND = { first: 30, growth: 1.6 };
/** A search's effort is its moves times the steps of its list. */
const EFFORT = { betweenPauses: 5e4, brief: 3e5, thorough: 8e7, timed: 2.4e8, ofCubedSteps: 400 };
/** A longer list gains too little from a thorough search. */
const MOST_SEARCHED_STEPS = 300;
/** Plans for a shorter horizon that are tried for a profit. */
const HORIZONS = 8;

export interface Findings {
  addBound(bound: Bound | undefined): void;
  offer(batches: readonly Batch[]): void;
  /** A makespan that need not be beaten. */
  readonly enough: number;
}

export class GreedyRun {
  /** The list schedule on any free unit, if its plan went through as it was. */
  plainList: readonly Batch[] | undefined = undefined;
  private readonly maker: StepMaker;
  private search: ListSearch | undefined = undefined;

  constructor(
    private readonly context: Context,
    private readonly plant: Plant,
    private readonly findings: Findings,
  ) {
    this.maker = new StepMaker(plant);
  }

  private async list(
    plan: readonly Planned[],
    isFlexible: boolean,
    isUrgent: boolean = false,
  ): Promise<Listed | undefined> {
    const { context, maker } = this;
    const dispatcher = new Dispatcher(maker, isFlexible, isUrgent);
    for (let [batches, plans] = [plan, 1]; ; plans++) {
      const before = dispatcher.list.length;
      if (within(context, () => dispatcher.run(batches))) {
        const found = listed(maker, dispatcher.list);
        const isAsPlanned =
          found.batches.length === plan.reduce((all, { count }) => all + count, 0);
        if (isAsPlanned && (isFlexible || !maker.hasChoice)) this.plainList = found.batches;
        return found;
      }
      if (plans === MOST_PLANS || dispatcher.list.length === before) return undefined;
      const next = await planBatches(context, dispatcher.rest, "makespan", Infinity);
      if (next.batches === undefined) return undefined;
      ({ batches } = next);
    }
  }

  private async begin(plan: readonly Planned[] | undefined): Promise<void> {
    this.search = undefined;
    if (plan === undefined || plan.reduce((all, { count }) => all + count, 0) > MOST_BATCHES)
      return;
    const { hasChoice } = this.maker;
    const lists = [
      await this.list(plan, false),
      hasChoice ? await this.list(plan, true) : undefined,
    ];
    if (this.plant.dates.length > 0 && !lists.some((one) => one?.lateness === 0))
      for (const isFlexible of hasChoice ? [false, true] : [false])
        lists.push(await this.list(plan, isFlexible, true));
    const best = lists
      .flatMap((one) => one ?? [])
      .sort((a, b) => Math.sign(a.lateness) - Math.sign(b.lateness) || costOf(a) - costOf(b))
      .at(0);
    if (best?.lateness === 0) this.findings.offer(best.batches);
    this.search = best && new ListSearch(this.maker, best);
  }

  /** @param enough a makespan at which to stop */
  private async improve(
    effort: number,
    enough: number,
    deadline: number = Infinity,
  ): Promise<void> {
    const { search, context } = this;
    if (search === undefined || search.best.batches.length === 0) return;
    const steps = search.best.list.length;
    const slice = Math.ceil(Math.min(ROUND.first * steps, EFFORT.betweenPauses / steps) / 8);
    const isDone = (): boolean => search.best.lateness === 0 && search.best.makespan <= enough;
    let left = Math.min(effort, EFFORT.ofCubedSteps * steps ** 3) / steps;
    for (let round = ROUND.first * steps; left > 0 && !isDone(); round *= ROUND.growth) {
      const [moves, before] = [left < 2 * round ? left : round, search.best];
      let isStopped = false;
      search.restart();
      for (let done = 0; done < moves && !isDone() && !isStopped; done += slice) {
        search.run(slice, done / moves);
        isStopped = !(await context.mayContinue()) || performance.now() > deadline;
      }
      if (search.best !== before && search.best.lateness === 0)
        this.findings.offer(search.best.batches);
      left = isStopped ? 0 : left - moves;
    }
  }

  /** A plan that fills the horizon seldom fits it, so plans for shorter ones are tried, by bisection. */
  private async fill(horizon: number): Promise<void> {
    let [fitting, failing, tried] = [0, Infinity, horizon];
    for (
      let turn = 0;
      turn < HORIZONS && fitting < horizon && (await this.context.mayContinue());
      turn++
    ) {
      const { batches, bound } = await planBatches(this.context, this.plant, "profit", tried);
      if (turn === 0) this.findings.addBound(bound);
      if (turn === 0 && batches === undefined) return;
      await this.begin(batches);
      await this.improve(EFFORT.brief, horizon);
      const { lateness = 0, makespan = Infinity } = this.search?.best ?? {};
      if (batches === undefined || (lateness === 0 && makespan <= horizon)) fitting = tried;
      else failing = tried;
      tried = Math.max(
        (fitting + failing) / 2,
        fitting === 0 && makespan > horizon ? (tried * horizon) / makespan : 0,
      );
    }
  }

  async run(objective: Objective): Promise<void> {
    const { context, plant, findings } = this;
    if (objective === "profit") return this.fill(plant.horizon ?? 0);
    const { batches, bound } = await planBatches(context, plant, objective, Infinity);
    findings.addBound(bound);
    await this.begin(batches);
    await this.improve(EFFORT.brief, findings.enough);
  }

  /** @param share of the time, if there is a limit */
  async searchOn(share: number): Promise<void> {
    const deadline = partOfTime(this.context, share);
    if ((this.search?.best.list.length ?? 0) <= MOST_SEARCHED_STEPS)
      await this.improve(
        deadline < Infinity ? EFFORT.timed : EFFORT.thorough,
        this.findings.enough,
        deadline,
      );
  }
}
