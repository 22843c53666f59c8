/** The steps for networks in which zero flow is no solution, or in which capacities are missing. */
import { solveWith } from "../context.js";
import { minimum, sum } from "../library.js";
import { findAnyBlend } from "./any-blend.js";
import { Formulation } from "./network/formulation.js";
import { withDrawsUpTo, withoutFixedCharges, type Network } from "./network/network.js";
import type { PoolingRun } from "./pooling-run.js";
import { admitsRay, findRays } from "./rays.js";
import { isSearchable, solvePaths } from "./relaxations.js";
import { usableFlows } from "./network/usable-flows.js";

/** A draw that may be this many times all the flow so far is worth an LP that limits it. */
const WIDE_DRAW = 1000;
/** That LP covers every blend up to this share of the turnover above the best cost. */
const CUTOFF_MARGIN = 1e-4;

/** Whether the capacities limit every draw, and to like amounts. */
export function hasNarrowDraws(network: Network): boolean {
  const usable = usableFlows(network).draw.filter(Boolean);
  const least = minimum(usable);
  return usable.every((flow) => flow < WIDE_DRAW * least);
}

/** For a method that has found nothing: flows at any cost, or a proof that there are none. */
export async function meetMinimums(run: PoolingRun): Promise<void> {
  if (run.blend || run.isSettled || !isSearchable(run.core)) return;
  const { blend, bound } = await findAnyBlend(run.context, run.core);
  run.addBound(bound);
  run.offer(blend, run.core);
}

/** Returns whether the network has a ray, in which case no method can give a bound. */
export async function followRays(run: PoolingRun): Promise<boolean> {
  const { context, network } = run;
  const rays = await findRays(context, network);
  if (rays.length === 0) return false;
  if (!run.blend) await solvePaths(run);
  await meetMinimums(run);
  for (const ray of rays) {
    if (!run.blend || run.hasRay) break;
    const start = admitsRay(network, run.blend, ray)
      ? run.blend
      : (await findAnyBlend(context, network, ray)).blend;
    run.hasRay = start !== undefined && admitsRay(network, start, ray);
  }
  run.reason = "an output alone earns without limit, but was not shown to beside the minimums";
  return true;
}

/** The core with a limit on every draw that no blend as good as the best reaches, if one can be proved. */
export async function limitDraws(run: PoolingRun): Promise<Network | undefined> {
  const { context, core } = run;
  const widest = usableFlows(core).draw.reduce((most, flow) => Math.max(most, flow), 0);
  if (widest === Infinity && !run.blend) await solvePaths(run);
  if (widest === Infinity) await meetMinimums(run);
  const { blend } = run;
  const moved = blend ? sum([...blend.flows.draw, ...blend.flows.bypass]) : Infinity;
  const asGiven = widest < Infinity ? core : undefined;
  if (!blend || (asGiven && (moved === 0 || widest <= WIDE_DRAW * moved))) return asGiven;

  const cutoff = blend.cost + CUTOFF_MARGIN * blend.turnover;
  const { problem, natural } = new Formulation(
    context,
    withoutFixedCharges(core),
    "steps/most-drawn",
    ({ costUnit }) => ({ cutoff: cutoff / costUnit }),
    "drawn",
  );
  const { bound, proof } = await solveWith(context, problem);
  if (bound !== undefined && proof === "checked")
    return withDrawsUpTo(core, 2 * Math.max(0, bound) * natural.flowUnit);
  run.reason = "the search needs a limit on every draw; give the pools a capacity";
  return asGiven;
}
