import { withoutIntegrality } from "@psec/compiler";
import { counted, fail } from "@psec/dsl";
import { copyBox, type Problem } from "@psec/problem";
import { TIME_LIMIT_REASON } from "@psec/solvers";
import { solveWith, type Answer, type Context } from "../context.js";
import { columnsOf, sum } from "../library.js";
import { checkNetwork } from "./check-network.js";
import { largestFraction, largestMatch, shortestStream } from "./greedy-packing.js";
import { pairsOf, TOLERANCE, type Loads, type Transfer } from "./loads.js";
import {
  largestMatchByLp,
  networkAt,
  roundCovers,
  roundLp,
  transshipmentProblem,
} from "./lp-methods.js";
import { pairedSweep, sweep } from "./one-interval.js";
import { PairSearch } from "./pair-search.js";
import { Remainder } from "./remainder.js";
import { exactInterval, fillWater, greedyInterval } from "./water-filling.js";

type Capacities = readonly (readonly number[])[];
type Heuristic = (
  loads: Loads,
  context: Context,
  capacities: Capacities,
) => Transfer[] | Promise<Transfer[] | undefined>;

function inOneInterval(method: typeof sweep): Heuristic {
  return ({ supply, demand, intervals }) => {
    if (intervals > 1)
      fail("usage", `this method is for one temperature interval, and the data has ${intervals}`);
    return method(supply.flat(), demand.flat()).map((exchange) => ({
      ...exchange,
      from: 0,
      to: 0,
    }));
  };
}

const UNGUARANTEED = "none beyond the bound";
const HEURISTICS = {
  "lp-rounding": [
    (loads, context, capacities) => roundLp(context, loads, capacities, false),
    `${UNGUARANTEED}; LP rounding can be off by a factor in proportion to the number of streams`,
  ],
  "lagrangian-rounding": [
    (loads, context, capacities) => roundLp(context, loads, capacities, true),
    UNGUARANTEED,
  ],
  "covering-rounding": [(loads, context) => roundCovers(context, loads), UNGUARANTEED],
  "water-filling": [
    (loads) => fillWater(loads, greedyInterval),
    "within a factor O(k) of the optimum, for k intervals",
  ],
  "water-filling-milp": [
    (loads, context) => fillWater(loads, exactInterval(context)),
    "within a factor O(k) of the optimum, for k intervals",
  ],
  "largest-match": [largestMatch, UNGUARANTEED],
  "largest-fraction": [largestFraction, UNGUARANTEED],
  "largest-match-lp": [
    (loads, context, capacities) => largestMatchByLp(context, loads, capacities),
    "within a factor O(log(n/ε)) of the optimum, for n streams and tolerance ε",
  ],
  "shortest-stream": [shortestStream, UNGUARANTEED],
  sweep: [inOneInterval(sweep), "at most 2 times the optimum"],
  "paired-sweep": [inOneInterval(pairedSweep), "at most 1.5 times the optimum"],
} satisfies Record<string, [Heuristic, string]>;

export type MatchesMethod = keyof typeof HEURISTICS | "exact" | "best";
export const MATCHES_METHODS = ["best", "exact", ...Object.keys(HEURISTICS)] as MatchesMethod[];

/** Past this many nonzeros, the transshipment LP takes longer than the search has. */
const LARGEST_MODEL = 100_000;
/** Steps without a gain, for each pair in the network, after which the exact solver is started. */
const STALL = 20;

/** Every stream needs at least as many partners as it takes of its largest ones to cover its load. */
function coveringBound({ supply, demand }: Loads, capacities: Capacities): number {
  const partners = (profile: readonly number[], offers: readonly number[]): number => {
    let rest = sum(profile) * (1 - 1e-6) - TOLERANCE;
    return offers.toSorted((a, b) => b - a).filter((offer) => (rest -= offer) + offer > 0).length;
  };
  return Math.max(
    sum(supply.map((profile, hot) => partners(profile, capacities[hot]))),
    sum(
      demand.map((profile, cold) =>
        partners(
          profile,
          capacities.map((row) => row[cold]),
        ),
      ),
    ),
  );
}

class MatchesRun {
  best: Transfer[] | undefined = undefined;
  count: number = Infinity;
  bound: number;
  readonly capacities: Capacities;

  constructor(
    private readonly context: Context,
    private readonly loads: Loads,
  ) {
    this.capacities = new Remainder(loads).capacities();
    this.bound = coveringBound(loads, this.capacities);
  }

  /** Only a network that passes the checker is kept. */
  offer(transfers: Transfer[] | undefined): void {
    if (
      transfers === undefined ||
      transfers === this.best ||
      pairsOf(transfers).length >= this.count
    )
      return;
    const { matches, faults } = checkNetwork(this.loads, transfers);
    if (faults.length === 0) [this.best, this.count] = [transfers, matches];
    this.raiseBound(undefined);
  }

  private raiseBound(bound: number | undefined): void {
    this.bound = Math.max(this.bound, Math.ceil((bound ?? 0) - 1e-3));
    this.context.onProgress(this.best && this.count, this.bound);
  }

  get isSmall(): boolean {
    return (
      3 * this.loads.hot.length * this.loads.demand.flat().filter((heat) => heat > 0).length <=
      LARGEST_MODEL
    );
  }

  private model(): Problem {
    return transshipmentProblem(this.context, this.loads, this.capacities);
  }

  async boundByLp(): Promise<void> {
    if (this.isSmall && this.count > this.bound)
      this.raiseBound((await solveWith(this.context, withoutIntegrality(this.model()))).bound);
  }

  /** The MILP, started from the best network so far. */
  async solveExactly(): Promise<void> {
    const { context, loads } = this;
    const problem = this.model();
    const used = new Set(pairsOf(this.best ?? []).map(String));
    const fixed = copyBox(problem.columns);
    for (const { column, at } of columnsOf(problem, "match"))
      fixed.lower[column] = fixed.upper[column] = Number(used.has(String(at)));
    const start = await solveWith(
      context,
      withoutIntegrality({ ...problem, columns: { ...problem.columns, ...fixed } }),
    );
    const result = await solveWith(
      context,
      problem,
      {},
      {
        start: start.point?.values,
        onProgress: ({ bound }) => this.raiseBound(bound),
      },
    );
    this.offer(networkAt(loads, problem, result));
    this.raiseBound(result.bound);
  }

  /** Once the search stalls, the exact solver works beside it, for a proof. */
  async search(stopExact: AbortController): Promise<void> {
    if (this.best === undefined) return this.solveExactly();
    const search = new PairSearch(this.loads, this.capacities, this.best);
    let exact: Promise<void> | undefined;
    let isExactDone = false;
    while (
      this.count > this.bound &&
      !(isExactDone && this.context.stopping.deadline === Infinity) &&
      (await this.context.mayContinue())
    ) {
      search.step();
      this.offer(search.best);
      if (!exact && this.isSmall && search.idleSteps > STALL * this.count)
        exact = this.solveExactly().finally(() => (isExactDone = true));
    }
    if (this.count <= this.bound) stopExact.abort();
    await exact;
  }
}

export async function solveMatches(
  context: Context,
  loads: Loads,
  method: MatchesMethod,
): Promise<Answer<Transfer[]>> {
  const stopExact = new AbortController();
  const run = new MatchesRun(
    { ...context, stopping: { ...context.stopping, signal: stopExact.signal } },
    loads,
  );
  let guarantee = loads.intervals === 1 ? HEURISTICS["paired-sweep"][1] : UNGUARANTEED;
  if (method === "best" || method === "exact") {
    for (const quick of [shortestStream, largestFraction, largestMatch]) run.offer(quick(loads));
    run.offer(await fillWater(loads, greedyInterval));
    if (run.count > run.bound)
      await (method === "best" ? run.search(stopExact) : run.solveExactly());
  } else {
    const [heuristic, promise]: [Heuristic, string] = HEURISTICS[method];
    guarantee = promise;
    run.offer(await heuristic(loads, context, run.capacities));
    await run.boundByLp();
  }

  const { best, count } = run;
  const reason = performance.now() >= context.stopping.deadline ? TIME_LIMIT_REASON : undefined;
  if (best === undefined)
    return {
      status: "unknown",
      bound: run.bound,
      guarantee,
      reason: reason ?? "this method found no network that passes the checker",
    };
  const answer = { solution: best, objective: count, bound: Math.min(run.bound, count) };
  if (count <= run.bound)
    return {
      status: "optimal",
      ...answer,
      guarantee: `optimal: no network has fewer than ${counted(count, "match", "matches")}`,
    };
  return { status: "feasible", ...answer, guarantee, reason };
}
