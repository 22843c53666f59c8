import { withoutIntegrality } from "@psec/problem";
import { alsoAt, boundOf, reasonToStop, type Bound, type Claim } from "@psec/solvers";
import { Bounds, isSettled } from "../bounds.js";
import { solveWith, untilStopped, within, type Context } from "../context.js";
import { checkNetwork } from "./check-network.js";
import { coveringBound } from "./covering-bound.js";
import { CoverSearch } from "./cover-search.js";
import { HeatFlow } from "./heat-flow.js";
import {
  allowedPairs,
  heatByPair,
  isAllowed,
  pairsOf,
  type Loads,
  type Pair,
  type Profiles,
  type Transfer,
} from "./loads.js";
import { completed, cutsAgainst } from "./missing-pairs.js";
import { naturalLoads, type NaturalLoads } from "./natural-loads.js";
import { Remainder } from "./remainder.js";
import { Transshipment } from "./transshipment.js";

/** Past this many nonzeros, the transshipment LP takes longer than the search has. */
const LARGEST_MODEL = 100_000;
/** Steps without a gain, for each pair in the network, after which the exact solver is started. */
const STALL = 100;
/** A bound is rounded up to a whole number only if it passes the one below by more than this. */
const WHOLE = 1e-3;
/** The share by which a limit may be passed, within the leeway of the loads. */
const STRETCH = 1e-5;
const MOST_ROUNDS_OF_CUTS = 100;

/** The steps of the methods, and what they have found. */
export class MatchesRun {
  /** In the user's units. */
  best: Transfer[] | undefined = undefined;
  count: number | undefined = undefined;
  readonly loads: NaturalLoads;
  /** The most that each pair can exchange. */
  capacities: Profiles = [];
  /** Some pair may exchange heat, but not all that it could. No flow algorithm can keep to that. */
  private isCapped: boolean = false;
  private readonly bounds = new Bounds("minimize");
  private reason: string | undefined = undefined;

  constructor(
    private readonly context: Context,
    private readonly given: Loads,
  ) {
    this.loads = naturalLoads(given);
  }

  get claim(): Claim {
    const claim = this.bounds.claim({
      gap: 0,
      value: this.count,
      reason:
        reasonToStop(this.context.stopping) ??
        this.reason ??
        (this.best ? undefined : "this method found no network that passes the checker"),
    });
    if (claim.status !== "infeasible") return claim;
    const reason = this.loads.isStranded
      ? "some heat would have to flow upward"
      : "the forbidden pairs and the limits of big_m leave some heat unmoved";
    return { ...claim, reason };
  }

  get isOpen(): boolean {
    return !isSettled(this.claim);
  }

  private addBound(bound: Bound | undefined): void {
    // With every pair matched the MILP is an LP, so only a checked proof may say that it is infeasible.
    if (bound && (bound.proof === "checked" || bound.value < Infinity))
      this.bounds.add({ ...bound, value: Math.max(0, Math.ceil(bound.value - WHOLE)) });
    this.context.onProgress(this.count, this.claim.bound);
  }

  /** Works out the capacities, and the bounds that need no solver. */
  prepare(): void {
    const { loads, context } = this;
    const { limits } = loads;
    const isBlocked =
      loads.isStranded ||
      (limits &&
        within(context, () => new HeatFlow(loads, allowedPairs(loads)).unmet() > 2 * loads.leeway));
    if (isBlocked) return this.addBound({ value: Infinity, proof: "checked" });
    const free = within(context, () => new Remainder({ ...loads, limits: undefined }).capacities());
    this.capacities = free.map((row, hot) =>
      row.map((heat, cold) => Math.min(heat, limits?.[hot][cold] ?? Infinity)),
    );
    this.isCapped = this.capacities.some((row, hot) =>
      row.some((heat, cold) => heat > 0 && heat < free[hot][cold] - loads.negligible),
    );
    this.addBound({ value: coveringBound(loads, this.capacities), proof: "checked" });
  }

  /** Keeps a network if it is the best so far, and passes the checker in the user's data. Returns whether it passes. */
  private offer(transfers: readonly Transfer[]): boolean {
    const { unit, enough } = this.loads;
    const slight = heatByPair(transfers).filter(({ amount }) => amount <= enough);
    const lean = transfers.filter(
      ({ hot, cold }) => !slight.some((pair) => pair.hot === hot && pair.cold === cold),
    );
    for (const candidate of [lean, transfers]) {
      const network = candidate.map((one) => ({ ...one, amount: one.amount * unit }));
      const { matches, faults } = checkNetwork(this.given, network);
      if (faults.length > 0) continue;
      if (matches < (this.count ?? Infinity)) [this.best, this.count] = [network, matches];
      this.context.onProgress(this.count, this.claim.bound);
      return true;
    }
    return false;
  }

  /** Takes a method's network, and mends one that breaks a limit or misses heat. Returns whether its guarantee stands. */
  async adopt(transfers: readonly Transfer[]): Promise<boolean> {
    if (this.offer(transfers)) return !this.isCapped;
    await this.mend(pairsOf(transfers).filter((pair) => isAllowed(this.loads, pair)));
    return false;
  }

  private async mend(pairs: readonly Pair[]): Promise<void> {
    const { context, loads, capacities } = this;
    if (this.offer(within(context, () => completed(loads, capacities, pairs))) || !this.isCapped)
      return;
    // Rounded data may meet its limits only just. They are kept exactly wherever that is possible.
    for (const [stretch, mayAdd] of [
      [0, false],
      [0, true],
      [STRETCH, true],
    ] as const) {
      const stretched = (limits: Profiles): Profiles =>
        limits.map((row) => row.map((heat) => heat + Math.min(loads.leeway, stretch * heat || 0)));
      const limits = stretched(loads.limits ?? []);
      const model = new Transshipment(context, { ...loads, limits }, stretched(capacities));
      const { point, estimate = point?.values } = await solveWith(
        context,
        model.lpWith(pairs, mayAdd),
      );
      if (estimate && this.offer(model.transfersAt(estimate))) return;
    }
  }

  private get isSmall(): boolean {
    const { hot, demand } = this.loads;
    return 3 * hot.length * demand.flat().filter((heat) => heat > 0).length <= LARGEST_MODEL;
  }

  /** Every network is a point of it. */
  private relaxation(context: Context, cuts?: readonly Pair[][]): Transshipment {
    const { loads, capacities } = this;
    return new Transshipment(context, { ...loads, demand: loads.leastDemand }, capacities, cuts);
  }

  async boundByLp(): Promise<void> {
    const { context } = this;
    if (!this.isOpen || (this.best && !this.isSmall)) return;
    const result = await solveWith(context, withoutIntegrality(this.relaxation(context).problem));
    this.addBound(boundOf(result, "minimize"));
  }

  /** The MILP, started from the best network so far. While its own network falls short, it is solved again. */
  async solveExactly(context: Context = this.context): Promise<void> {
    const { loads } = this;
    const cuts: Pair[][] = [];
    for (let round = 0; round < MOST_ROUNDS_OF_CUTS && this.isOpen; round++) {
      const model = this.relaxation(context, cuts);
      const start =
        this.best && (await solveWith(context, model.lpWith(pairsOf(this.best), false))).point;
      const result = await solveWith(
        context,
        model.problem,
        { gap: 0 },
        {
          start: start?.values,
          onProgress: ({ bound, proof }) =>
            this.addBound(bound === undefined ? undefined : proof && { value: bound, proof }),
        },
      );
      this.addBound(boundOf(result, "minimize"));
      const values = result.point?.values ?? result.estimate;
      this.reason = result.reason;
      if (values === undefined) return;
      // The flows are found afresh, free of the solver's tolerances.
      const pairs = model.matchesAt(values.map(Math.round));
      const afresh = new HeatFlow(loads, pairs).transfers();
      if (this.offer(afresh) || this.offer(model.transfersAt(values))) return;
      await this.mend(pairs);
      this.reason = "the solver's best network held only within its tolerances";
      const found = cutsAgainst(loads, pairs);
      if (found.length === 0) return;
      cuts.push(...found);
    }
  }

  /** Once the search stalls, the exact solver works beside it, for a proof. */
  async search(): Promise<void> {
    const { context, best } = this;
    if (best === undefined || this.isCapped) return this.solveExactly();
    const stopExact = new AbortController();
    const { deadline } = context.stopping;
    const stopping = alsoAt(stopExact.signal, context.stopping);
    const search = within(
      context,
      () => new CoverSearch(this.loads, this.capacities, pairsOf(best)),
    );
    let exact: Promise<unknown> | undefined;
    let isExactDone = false;
    while (
      this.isOpen &&
      !(isExactDone && deadline === Infinity) &&
      (await context.mayContinue())
    ) {
      const found = search.step();
      if (found) this.offer(found);
      if (!exact && this.isSmall && search.idleSteps > STALL * (this.count ?? 0)) {
        exact = untilStopped(() => this.solveExactly({ ...context, stopping })).finally(
          () => (isExactDone = true),
        );
      }
    }
    if (!this.isOpen) stopExact.abort();
    await exact;
  }
}
