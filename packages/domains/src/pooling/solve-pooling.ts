import type { ProblemSize } from "@psec/problem";
import { isSettled } from "../bounds.js";
import { UNGUARANTEED, untilStopped, type Answer, type Context } from "../context.js";
import { classify } from "./classify.js";
import { firstRequired, type Flows, type Network } from "./network.js";
import { PoolingRun } from "./pooling-run.js";

export const POOLING_METHODS = ["best", "single-output", "discretize", "exact"] as const;
export type PoolingMethod = (typeof POOLING_METHODS)[number];

/** The share by which a profit may miss its guarantee, as an LP's value may miss its bound. */
const GUARANTEE_TOLERANCE = 1e-6;

/** The ratio is stated only once the numbers bear it out, for a bound that is weaker still than PQ's. */
function guaranteeOf(network: Network, { blend, roundingBound }: PoolingRun): string {
  const required = firstRequired(network);
  if (required !== undefined)
    return `none, as the 1/n guarantee needs all minimum flows to be 0, and ${required} has one`;
  const count = network.outputs.length;
  return blend &&
    roundingBound !== undefined &&
    count * blend.cost <= (1 - GUARANTEE_TOLERANCE) * roundingBound
    ? `the profit is at least 1/${count} of the PQ bound, for ${count} outputs`
    : UNGUARANTEED;
}

export async function solvePooling(
  context: Context,
  network: Network,
  method: PoolingMethod,
  copies: number,
): Promise<Answer<Flows> & { violation?: number; size?: ProblemSize }> {
  const { isOneLp, reason: specialCase } = classify(network);
  const isSpecial = isOneLp && (method === "best" || method === "exact");
  const run = new PoolingRun(context, network);
  await untilStopped(async () => {
    const hasRay = await run.followRays();
    if (!hasRay && !isSpecial) await run.round(method !== "exact");
    run.measure();
    if (hasRay) return;
    if (isSpecial) await run.solvePaths();
    else if (method === "best") await run.best();
    else if (method === "exact") await run.searchGlobally();
    else {
      await Promise.all([
        untilStopped(() => run.solveRelaxation()),
        method === "discretize" && untilStopped(() => run.discretize(copies)),
      ]);
    }
    await run.meetMinimums();
  });

  const { claim, blend, size } = run;
  if (isSettled(claim) && claim.status !== "optimal")
    return { ...claim, guarantee: "proved", size };
  const proved = isSpecial
    ? `optimal by one LP, as there is this special case: ${specialCase}`
    : "optimal, as the bound proves";
  return {
    ...claim,
    solution: blend?.flows,
    objective: blend?.cost,
    violation: blend?.violation,
    guarantee: claim.status === "optimal" ? proved : guaranteeOf(network, run),
    size,
  };
}
