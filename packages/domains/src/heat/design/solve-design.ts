/** The network of least annual cost: annealing from the match heuristics' networks, then the global search on a small site. */
import { counted } from "@psec/dsl";
import { boundOf, reasonToStop, type Claim } from "@psec/solvers";
import { Bounds, isSettled } from "../../bounds.js";
import {
  compile,
  partOfTime,
  solveWith,
  UNGUARANTEED,
  untilStopped,
  within,
  type Answer,
  type Context,
} from "../../context.js";
import { positions, sum, variablesOf } from "../../library.js";
import { largestFraction, largestMatch, shortestStream } from "../greedy-packing.js";
import { activeStreams } from "../intervals.js";
import { heatByPair } from "../loads.js";
import { naturalLoads } from "../natural-loads.js";
import { findTargets, type Targets } from "../targets.js";
import { DesignAnnealer } from "./anneal-design.js";
import { checkDesign } from "./check-design.js";
import { matchesIn, siteValues, startValues } from "./design-model.js";
import { exchangersOf, type Exchanger, type Match, type Site } from "./exchanger.js";
import { Superstructure } from "./superstructure.js";

/** The first round has this many moves for each stream, and each later one this many times more. */
const ROUND = { first: 2000, growth: 1.3 };
const MOVES_BETWEEN_PAUSES = 2000;
/** The search ends once so many rounds have ended within this share of the best. */
const AGREEMENT = { rounds: 6, share: 1e-5 };
/** Up to this many possible exchangers in the stages, the global search follows, in what this share of the time leaves. */
const EXACT = { exchangers: 30, annealing: 0.4 };
/** A round that will not end in time is squeezed into this share of what is left. */
const LAST_ROUND = 0.97;

/** The matches of each greedy heuristic, with a stage by the mean temperature at which they move their heat. */
function heuristicStarts(site: Site, { loads, duties }: Targets): (() => Match[])[] {
  const [hots, colds] = activeStreams(site, duties);
  return [largestFraction, shortestStream, largestMatch].map((heuristic) => () => {
    const natural = naturalLoads(loads);
    const transfers = heuristic(natural);
    const depthOf = ({
      hot,
      cold,
      amount,
    }: {
      hot: number;
      cold: number;
      amount: number;
    }): number =>
      sum(
        transfers.map((one) =>
          one.hot === hot && one.cold === cold ? one.amount * (one.from + one.to) : 0,
        ),
      ) / amount;
    return heatByPair(transfers)
      .map((pair) => ({ ...pair, depth: depthOf(pair) }))
      .sort((a, b) => a.depth - b.depth)
      .map(({ hot, cold, amount }, rank, { length }) => ({
        hot: hots[hot],
        cold: colds[cold],
        stage: 1 + Math.floor((rank * site.stages) / length),
        load: amount * natural.unit,
      }))
      .sort((a, b) => b.load - a.load);
  });
}

class DesignRun {
  best: { exchangers: Exchanger[]; cost: number } | undefined = undefined;
  readonly bounds = new Bounds("minimize");
  reason: string | undefined = undefined;

  constructor(
    private readonly context: Context,
    private readonly site: Site,
  ) {}

  get claim(): Claim {
    const { stopping } = this.context;
    const lack = this.best
      ? undefined
      : "no network was found that takes every stream to its target";
    return this.bounds.claim({
      gap: stopping.gap,
      value: this.best?.cost,
      reason: lack ?? reasonToStop(stopping) ?? this.reason,
    });
  }

  offer(matches: readonly Match[]): void {
    const exchangers = exchangersOf(this.site, matches);
    const { faults, utilityCost, exchangerCost } = checkDesign(this.site, exchangers);
    const cost = utilityCost + exchangerCost;
    if (faults.length > 0 || cost >= (this.best?.cost ?? Infinity)) return;
    this.best = { exchangers, cost };
    this.context.onProgress(cost, this.claim.bound);
  }

  async anneal(
    structure: Superstructure,
    targets: Targets,
    utilityCost: number,
    deadline: number,
  ): Promise<void> {
    const { context } = this;
    const annealer = new DesignAnnealer(structure, utilityCost);
    const starts = heuristicStarts(structure.site, targets);
    const built: Match[][] = [];
    const costs: number[] = [];
    const agreeing = (): number =>
      costs.filter((cost) => cost <= (this.best?.cost ?? 0) * (1 + AGREEMENT.share)).length;
    let moves = ROUND.first * structure.process.length;
    for (
      let round = 0;
      agreeing() < AGREEMENT.rounds && !isSettled(this.claim);
      round++, moves *= ROUND.growth
    ) {
      const [begun, turn] = [performance.now(), round % starts.length];
      if (begun >= deadline) return;
      annealer.begin((built[turn] ??= within(context, starts[turn])));
      let isStopped = false;
      for (let done = 0, progress = 0; progress < 1 && !isStopped; done += MOVES_BETWEEN_PAUSES) {
        annealer.run(MOVES_BETWEEN_PAUSES, progress);
        progress = Math.max(
          done / moves,
          (performance.now() - begun) / (LAST_ROUND * (deadline - begun)),
        );
        isStopped = !(await context.mayContinue());
      }
      const { found } = annealer;
      if (found) this.offer(found.matches);
      if (isStopped) return;
      costs.push(found?.cost ?? Infinity);
    }
  }

  async searchGlobally(): Promise<void> {
    const { context, site, best } = this;
    const names = positions(site.all);
    const start = best ? startValues(site, best.exchangers, names) : {};
    const problem = compile(context, "heat/design", { ...siteValues(site), ...start });
    const result = await solveWith(context, problem);
    if (result.point) this.offer(matchesIn(site, variablesOf(problem, result.point.values), names));
    // That the stages hold no network does not prove that there is none.
    if (result.status !== "infeasible") this.bounds.add(boundOf(result, "minimize"));
    this.reason = result.reason;
  }
}

/** @param mayProve the global search may follow */
export async function solveDesign(
  context: Context,
  site: Site,
  mayProve: boolean = true,
): Promise<Answer<Exchanger[]>> {
  const targets = await findTargets(context, site);
  const { solution, bound: utilityCost = 0 } = targets;
  if (solution === undefined) return { ...targets, solution };
  const run = new DesignRun(context, site);
  // Each process stream has an exchanger, and one exchanger serves one stream on each side.
  const fewest = Math.max(
    ...[true, false].map(
      (isHot) => site.all.filter((own) => own.isHot === isHot && own.duty > 0).length,
    ),
  );
  run.bounds.add({ value: utilityCost + site.fixedCost * fewest, proof: "checked" });
  let scope = "";
  await untilStopped(async () => {
    const structure = within(context, () => new Superstructure(site));
    if (structure.process.length === 0) return run.offer([]);
    const size = (site.stages * sum(structure.partners.map(({ length }) => length))) / 2;
    const isSmall = mayProve && size <= EXACT.exchangers && !structure.hasInnerUtilities;
    await run.anneal(
      structure,
      solution,
      utilityCost,
      partOfTime(context, isSmall ? EXACT.annealing : 1),
    );
    if (!isSmall || isSettled(run.claim)) return;
    scope = ` with ${counted(site.stages, "stage")}`;
    await run.searchGlobally();
  });
  const { claim, best } = run;
  if (best === undefined) return { ...claim, guarantee: "none" };
  const guarantee =
    claim.status === "optimal" ? `optimal${scope}, as the bound proves` : UNGUARANTEED + scope;
  return { ...claim, solution: best.exchangers, objective: best.cost, guarantee };
}
