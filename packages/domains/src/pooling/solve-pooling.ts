import { sizeOf, type ProblemSize } from "@psec/problem";
import { isWithinGap, TIME_LIMIT_REASON, type Result } from "@psec/solvers";
import { solveWith, type Answer, type Context } from "../context.js";
import { BlendSearch } from "./blend-search.js";
import { checkFlows } from "./check-flows.js";
import { classify } from "./classify.js";
import { dive } from "./dive.js";
import { cheaper, checkedBlend, Formulation, type Blend } from "./formulation.js";
import { carryOver, type Flows, type Network } from "./network.js";
import { bestSingleOutput } from "./single-output.js";

export const POOLING_METHODS = ["best", "single-output", "discretize", "exact"] as const;
export type PoolingMethod = (typeof POOLING_METHODS)[number];

/** Up to this many products, the global search is the better use of time once the local one stalls. */
const SEARCHABLE_PRODUCTS = 600;
const STALL = 30;

function isGain(found: Blend | undefined, before: Blend | undefined): boolean {
  return (
    found !== undefined && (!before || found.cost < before.cost - 1e-5 * Math.abs(before.cost))
  );
}

class PoolingRun {
  blend: Blend | undefined;
  bound: number | undefined = undefined;
  /** Set if the problem is proved to have no optimum. */
  verdict: "infeasible" | "unbounded" | undefined = undefined;
  readonly pq: Formulation;

  constructor(
    private readonly context: Context,
    private readonly network: Network,
  ) {
    this.pq = this.compile("pooling/pq");
    this.blend = this.pq.blendAt(new Float64Array(this.pq.problem.columns.count));
  }

  private compile(name: string, more?: object): Formulation {
    return new Formulation(this.context.library, this.network, name, more);
  }

  get isClosed(): boolean {
    const { blend, bound } = this;
    return (
      this.verdict !== undefined ||
      (blend !== undefined &&
        bound !== undefined &&
        isWithinGap(blend.cost, bound, this.context.stopping.gap, { rounding: 1e-6 }))
    );
  }

  offer(blend: Blend | undefined): void {
    this.blend = cheaper(this.blend, blend);
    this.context.onProgress(this.blend?.cost, this.bound);
  }

  /** Takes the bound of a relaxation or of the problem itself, and its point if that is a true blend. */
  private learn(formulation: Formulation, { status, point, bound }: Result): void {
    if (status === "infeasible" && !this.blend) this.verdict = status;
    if (bound !== undefined) this.bound = Math.max(bound, this.bound ?? bound);
    this.offer(formulation.blendAt(point?.values));
  }

  /** For the special cases in which the linear part of PQ is exact. */
  async solvePaths(): Promise<void> {
    const paths = this.compile("pooling/paths");
    const result = await solveWith(this.context, paths.problem);
    if (result.status === "unbounded") this.verdict = result.status;
    this.learn(paths, result);
  }

  /** @param onStart is given flows to descend from */
  async solveRelaxation(onStart?: (flows: Flows) => void): Promise<void> {
    const relaxed = this.compile("steps/pq-bound");
    const result = await solveWith(
      this.context,
      relaxed.problem,
      {},
      { prefersInteriorPoint: true },
    );
    this.learn(relaxed, result);
    if (result.point && onStart && !this.isClosed)
      await dive(
        this.context,
        this.network,
        relaxed.flowsAt(result.point.values),
        result.point.objective,
        onStart,
      );
  }

  async discretize(copies: number): Promise<void> {
    const restriction = this.compile("pooling/discretized", { copies });
    this.offer(
      restriction.blendAt((await solveWith(this.context, restriction.problem)).point?.values),
    );
  }

  async searchGlobally(): Promise<void> {
    const { pq, context } = this;
    const result = await solveWith(
      context,
      pq.problem,
      {},
      {
        onProgress: ({ values, bound }) =>
          this.learn(pq, {
            status: "unknown",
            bound,
            point: values && { values, objective: NaN, violation: NaN },
          }),
      },
    );
    if (result.status === "unbounded") this.verdict = result.status;
    this.learn(pq, result);
  }

  /** @param starts flows to descend from; more may arrive while it runs */
  async searchLocally(starts: readonly Flows[], stall: number): Promise<void> {
    const { context } = this;
    const session = await context.engine.backend.open(context.stopping);
    try {
      const search = new BlendSearch(context, this.compile("pooling/p"), session);
      let current: Blend | undefined;
      let [tried, restarts, failures, idleSteps] = [0, 0, 0, 0];
      while (!this.isClosed && idleSteps < stall && (await context.mayContinue())) {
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
        this.offer(found);
      }
    } finally {
      session.close();
    }
  }

  async best(): Promise<void> {
    const starts: Flows[] = [];
    // The bound is worked out beside the search, and a dive from it gives the best places to start from.
    const relaxing = this.solveRelaxation((flows) => starts.push(flows));
    const searching = async (): Promise<void> => {
      const isSearchable = this.pq.problem.products.count <= SEARCHABLE_PRODUCTS;
      if (isSearchable) await relaxing;
      await this.searchLocally(starts, isSearchable ? STALL : Infinity);
      if (isSearchable && !this.isClosed) await this.searchGlobally();
    };
    await Promise.all([relaxing, searching()]);
  }
}

function guaranteeOf(network: Network, isRounded: boolean): string {
  const { inputs, outputs } = network;
  const required = [...inputs, ...outputs].find(({ least }) => least > 0);
  if (required)
    return `none, as the 1/n guarantee needs all minimum flows to be 0, and ${required.name} has one`;
  return isRounded
    ? `the profit is at least 1/${outputs.length} of the PQ bound, for ${outputs.length} outputs`
    : "none beyond the bound";
}

export async function solvePooling(
  context: Context,
  network: Network,
  method: PoolingMethod,
  copies: number,
): Promise<Answer<Flows> & { violation?: number; size: ProblemSize }> {
  const { isOneLp, reason: specialCase } = classify(network);
  const isSpecial = isOneLp && (method === "best" || method === "exact");
  const rounding =
    isSpecial || method === "exact" ? undefined : await bestSingleOutput(context, network);
  const core = rounding?.core ?? network;
  const run = new PoolingRun(context, core);
  run.bound = rounding?.bound;
  run.offer(rounding?.blend && checkedBlend(core, carryOver(rounding.blend.flows, network, core)));
  if (isSpecial) await run.solvePaths();
  else if (method === "best") await run.best();
  else if (method === "exact") await run.searchGlobally();
  else
    await Promise.all([run.solveRelaxation(), method === "discretize" && run.discretize(copies)]);

  const { verdict, isClosed } = run;
  const blend = run.blend && checkedBlend(network, carryOver(run.blend.flows, core, network));
  const size = sizeOf(run.pq.problem);
  const proof = isSpecial
    ? `optimal by one LP, as there is this special case: ${specialCase}`
    : "optimal, as the bound proves";
  if (verdict) return { status: verdict, guarantee: "proved", size };
  const guarantee = isClosed ? proof : guaranteeOf(network, rounding?.isComplete ?? false);
  const reason = performance.now() >= context.stopping.deadline ? TIME_LIMIT_REASON : undefined;
  if (blend === undefined)
    return {
      status: "unknown",
      bound: run.bound,
      guarantee,
      reason: reason ?? "this method found no flows that meet the minimums",
      size,
    };
  return {
    status: isClosed ? "optimal" : "feasible",
    solution: blend.flows,
    objective: blend.cost,
    bound: run.bound === undefined ? undefined : Math.min(run.bound, blend.cost),
    violation: checkFlows(network, blend.flows).violation,
    guarantee,
    reason: isClosed ? undefined : reason,
    size,
  };
}
