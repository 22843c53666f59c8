/** The steps that bound a network's cost by a linear problem. */
import { parseRelaxation } from "@psec/compiler";
import { relaxModel } from "@psec/solvers";
import { partOfTime, solveWith } from "../context.js";
import { sum } from "../library.js";
import { Formulation, modelsFor } from "./network/formulation.js";
import { extensionOf, withoutFixedCharges, type Network } from "./network/network.js";
import type { PoolingRun } from "./pooling-run.js";
import { separateCuts, withCuts } from "./separate-cuts.js";

/** Up to this many products, the global search is the better use of time. */
const SEARCHABLE_PRODUCTS = 600;
/** Past this many paths times qualities, cuts take longer than they are worth. */
const MOST_FOR_CUTS = 20_000;
/** The rest of the time is for rounding. */
const SHARE_FOR_PIECES = 0.9;

/** The products in the exact formulation, or about as many where there are links. */
function pathCount({ feed, draw, link, pools }: Network): number {
  const feeds = pools.map((_, pool) => feed.filter(({ to }) => to === pool).length);
  const held = pools.map(
    (_, pool) => feeds[pool] + sum(link.map(({ from, to }) => (to === pool ? feeds[from] : 0))),
  );
  return sum([...draw, ...link].map(({ from }) => held[from]));
}

export function isSearchable(network: Network): boolean {
  return pathCount(network) <= SEARCHABLE_PRODUCTS;
}

export function suitsCuts(network: Network): boolean {
  return !extensionOf(network) && pathCount(network) * network.qualities.length <= MOST_FOR_CUTS;
}

/** The linear part of the exact formulation: a relaxation, which is exact in the special cases. */
export async function solvePaths(run: PoolingRun): Promise<void> {
  const paths = new Formulation(run.context, run.core, modelsFor(run.core).linear);
  run.learn(paths, await solveWith(run.context, paths.problem));
}

/** The PQ relaxation. Outside the standard problem, the linear part without the fixed charges. */
export async function solveRelaxation(run: PoolingRun): Promise<void> {
  const { context, core } = run;
  const model = extensionOf(core) ? modelsFor(core).linear : "steps/pq-bound";
  const relaxed = new Formulation(context, withoutFixedCharges(core), model);
  run.learn(relaxed, await solveWith(context, relaxed.problem, {}, { prefersInteriorPoint: true }));
}

/** Takes the bound of PQ's relaxation with cuts, once that is checked. */
export async function strengthen(run: PoolingRun, network: Network): Promise<void> {
  const { context } = run;
  const pq = new Formulation(context, network, "steps/pq-cuts");
  const found = await separateCuts(context, pq.problem);
  if (found) run.learn(pq, await solveWith(context, withCuts(found.relaxed, found.cuts)));
}

/** Takes the bound of a piecewise relaxation. Its point is rounded by keeping each pool's composition. */
export async function roundPiecewise(
  run: PoolingRun,
  network: Network,
  pieces: number,
): Promise<void> {
  const { context } = run;
  const { engine, stopping } = context;
  const exact = new Formulation(context, network, modelsFor(network).exact);
  const { relaxed } =
    (await relaxModel(engine, exact.problem, parseRelaxation(`piecewise:${pieces}`), stopping)) ??
    {};
  if (!relaxed) return;
  const result = await solveWith(context, relaxed, {
    deadline: partOfTime(context, SHARE_FOR_PIECES),
  });
  run.learn(exact, result);
  if (!result.point) return;
  const { point } = await solveWith(
    context,
    exact.withSharesOf(exact.flowsAt(result.point.values)),
  );
  run.offer(exact.blendAt(point?.values), network);
}
