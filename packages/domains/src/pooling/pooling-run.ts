import { sizeOf, type ProblemSize } from "@psec/problem";
import { reasonToStop, type Bound, type Claim, type Result } from "@psec/solvers";
import { Bounds, isSettled } from "../bounds.js";
import { solveWith, untilStopped, type Context } from "../context.js";
import { sum } from "../library.js";
import { findAnyBlend } from "./any-blend.js";
import { cheaper, checkedBlend, type Blend } from "./blend.js";
import { BlendSearch } from "./blend-search.js";
import { dive } from "./dive.js";
import { Formulation } from "./formulation.js";
import { carryOver, noFlows, withDrawsUpTo, type Flows, type Network } from "./network.js";
import { admitsRay, findRays } from "./rays.js";
import { bestSingleOutput } from "./single-output.js";
import { usableFlows } from "./usable-flows.js";

/** Up to this many products, the global search is the better use of time once the local one stalls. */
const SEARCHABLE_PRODUCTS = 600;
const STALL = 30;
/** The share of the cost that the local search counts as a gain. */
const LEAST_GAIN = 1e-5;
/** The share of the turnover by which rounding may move a cost. */
const ROUNDING = 1e-13;
/** A draw that may be this many times all the flow so far is worth an LP that limits it. */
const WIDE_DRAW = 1000;
/** That LP covers every blend up to this share of the turnover above the best cost. */
const CUTOFF_MARGIN = 1e-4;

function isGain(found: Blend | undefined, before: Blend | undefined): boolean {
  return (
    found !== undefined &&
    (!before || found.cost < before.cost - LEAST_GAIN * Math.abs(before.cost))
  );
}

/** The steps of the methods, and what they have found. All of it is in the user's units. */
export class PoolingRun {
  blend: Blend | undefined;
  /** Of the PQ formulation. */
  size: ProblemSize | undefined = undefined;
  /** The sum of the single outputs' bounds. */
  roundingBound: number | undefined = undefined;
  private readonly bounds = new Bounds("minimize");
  /** The network that is searched. What it leaves out lowers no cost by more than is forgone. */
  private core: Network;
  private forgone: number = 0;
  private nearZero: number = 0;
  private hasRay: boolean = false;
  private reason: string | undefined = undefined;

  constructor(
    private readonly context: Context,
    private readonly network: Network,
  ) {
    this.core = network;
    this.blend = checkedBlend(network, noFlows(network));
  }

  get claim(): Claim {
    const { blend, hasRay, nearZero, context } = this;
    return this.bounds.claim({
      gap: context.stopping.gap,
      value: blend?.cost,
      hasRay,
      nearZero,
      rounding: ROUNDING * (blend?.turnover ?? 0),
      reason:
        reasonToStop(context.stopping) ??
        this.reason ??
        (blend ? undefined : "this method found no flows that meet the minimums"),
    });
  }

  private get isSearchable(): boolean {
    const { feed, draw, pools } = this.core;
    const feeds = pools.map((_, pool) => feed.filter(({ to }) => to === pool).length);
    return sum(draw.map(({ from }) => feeds[from])) <= SEARCHABLE_PRODUCTS;
  }

  /** Only what passes the checker on the whole network is kept. */
  private offer(found: Blend | undefined, source: Network): void {
    const { network } = this;
    if (found && cheaper(this.blend, found) === found)
      this.blend = checkedBlend(network, carryOver(found.flows, source, network)) ?? this.blend;
    this.context.onProgress(this.blend?.cost, this.claim.bound);
  }

  /** Takes the bound of a relaxation or of the problem itself, and its point if that is a true blend. */
  private learn(formulation: Formulation, result: Result): void {
    this.addBound(formulation.boundOf(result));
    this.nearZero = (result.nearZero ?? 0) * formulation.natural.costUnit;
    this.reason = result.reason;
    this.offer(formulation.blendAt(result.point?.values), formulation.network);
  }

  private addBound(bound: Bound | undefined): void {
    this.bounds.add(bound && { ...bound, value: bound.value + this.forgone });
  }

  measure(): void {
    this.size = sizeOf(new Formulation(this.context, this.core, "pooling/pq").problem);
  }

  /** For a method that has found nothing: flows at any cost, or a proof that there are none. */
  async meetMinimums(): Promise<void> {
    if (this.blend || isSettled(this.claim) || !this.isSearchable) return;
    const { blend, bound } = await findAnyBlend(this.context, this.core);
    this.addBound(bound);
    this.offer(blend, this.core);
  }

  /** Returns whether the network has a ray, in which case no method can give a bound. */
  async followRays(): Promise<boolean> {
    const { context, network } = this;
    const rays = await findRays(context, network);
    if (rays.length === 0) return false;
    if (!this.blend) await this.solvePaths();
    await this.meetMinimums();
    for (const ray of rays) {
      if (!this.blend || this.hasRay) break;
      const start = admitsRay(network, this.blend, ray)
        ? this.blend
        : (await findAnyBlend(context, network, ray)).blend;
      this.hasRay = start !== undefined && admitsRay(network, start, ray);
    }
    this.reason = "an output alone earns without limit, but was not shown to beside the minimums";
    return true;
  }

  /** @param dropsOutputs those that earn nothing are left out from here on */
  async round(dropsOutputs: boolean): Promise<void> {
    const { blend, bound, core, forgone } = await bestSingleOutput(this.context, this.network);
    if (bound !== undefined) this.bounds.add({ value: bound, proof: "checked" });
    this.roundingBound = bound;
    if (dropsOutputs) [this.core, this.forgone] = [core, forgone];
    this.offer(blend, this.network);
  }

  /** The linear part of PQ: a relaxation, which is exact in the special cases. */
  async solvePaths(): Promise<void> {
    const paths = new Formulation(this.context, this.core, "pooling/paths");
    this.learn(paths, await solveWith(this.context, paths.problem));
  }

  /** @param onStart is given flows to descend from */
  async solveRelaxation(onStart?: (flows: Flows) => void): Promise<void> {
    const { context, core } = this;
    const relaxed = new Formulation(context, core, "steps/pq-bound");
    const result = await solveWith(context, relaxed.problem, {}, { prefersInteriorPoint: true });
    this.learn(relaxed, result);
    const values = result.estimate ?? result.point?.values;
    if (values && onStart && !isSettled(this.claim)) await dive(context, relaxed, values, onStart);
  }

  /** The core with a limit on every draw that no blend as good as the best reaches, if one can be proved. */
  private async limitDraws(): Promise<Network | undefined> {
    const { context, core } = this;
    const widest = usableFlows(core).draw.reduce((most, flow) => Math.max(most, flow), 0);
    if (widest === Infinity && !this.blend) await this.solvePaths();
    if (widest === Infinity) await this.meetMinimums();
    const { blend } = this;
    const moved = blend ? sum([...blend.flows.draw, ...blend.flows.bypass]) : Infinity;
    const asGiven = widest < Infinity ? core : undefined;
    if (!blend || (asGiven && (moved === 0 || widest <= WIDE_DRAW * moved))) return asGiven;

    const cutoff = blend.cost + CUTOFF_MARGIN * blend.turnover;
    const { problem, natural } = new Formulation(
      context,
      core,
      "steps/most-drawn",
      ({ costUnit }) => ({ cutoff: cutoff / costUnit }),
      "drawn",
    );
    const { bound, proof } = await solveWith(context, problem);
    if (bound !== undefined && proof === "checked")
      return withDrawsUpTo(core, 2 * Math.max(0, bound) * natural.flowUnit);
    this.reason = "the search needs a limit on every draw; give the pools a capacity";
    return asGiven;
  }

  async discretize(copies: number): Promise<void> {
    const network = await this.limitDraws();
    if (!network) return;
    const restriction = new Formulation(this.context, network, "pooling/discretized", () => ({
      copies,
    }));
    const { point } = await solveWith(this.context, restriction.problem);
    this.offer(restriction.blendAt(point?.values), network);
  }

  async searchGlobally(): Promise<void> {
    const { context } = this;
    const network = await this.limitDraws();
    if (isSettled(this.claim)) return;
    if (!network) {
      const { reason } = this;
      await this.solveRelaxation();
      this.reason = reason;
      return;
    }
    const pq = new Formulation(context, network, "pooling/pq");
    const result = await solveWith(
      context,
      pq.problem,
      {},
      {
        onProgress: ({ values, bound, proof }) => {
          if (bound !== undefined && proof)
            this.addBound({ value: bound * pq.natural.costUnit, proof });
          this.offer(pq.blendAt(values), network);
        },
      },
    );
    this.learn(pq, result);
  }

  /** @param starts flows to descend from; more may arrive while it runs */
  private async searchLocally(starts: readonly Flows[], stall: number): Promise<void> {
    const { context, core } = this;
    const formulation = new Formulation(context, core, "pooling/p");
    const session = await context.engine.backend.open(context.stopping);
    try {
      const search = new BlendSearch(context, formulation, session);
      let current: Blend | undefined;
      let [tried, restarts, failures, idleSteps] = [0, 0, 0, 0];
      while (!isSettled(this.claim) && idleSteps < stall && (await context.mayContinue())) {
        // A restart leaves the current blend behind even if it is better. It takes the starts in turn, and a random one.
        const isRestart = tried === starts.length && (current === undefined || failures >= STALL);
        if (isRestart) current = undefined;
        const found: Blend | undefined =
          current && tried === starts.length
            ? await search.neighbour(current)
            : await search.start(starts.at(isRestart ? restarts++ % (starts.length + 1) : tried++));
        failures = isGain(found, current) ? 0 : failures + 1;
        idleSteps = isGain(found, this.blend) ? 0 : idleSteps + 1;
        current = cheaper(current, found);
        this.offer(found, core);
      }
    } finally {
      session.close();
    }
  }

  async best(): Promise<void> {
    const starts: Flows[] = [];
    // The bound is worked out beside the search, and a dive from it gives the best places to start from.
    const relaxing = untilStopped(() => this.solveRelaxation((flows) => starts.push(flows)));
    const searching = untilStopped(async () => {
      const { isSearchable } = this;
      if (isSearchable) await relaxing;
      await this.searchLocally(starts, isSearchable ? STALL : Infinity);
      if (isSearchable && !isSettled(this.claim)) await this.searchGlobally();
    });
    await Promise.all([relaxing, searching]);
  }
}
