import { fail } from "@psec/dsl";
import { sizeOf, type ProblemSize } from "@psec/problem";
import { partOfTime, solveWith, UNGUARANTEED, untilStopped, type Answer } from "../context.js";
import type { PoolingContext } from "./annealing/anneal.js";
import { classify } from "./classify.js";
import { searchGlobally, solveSpecialCase } from "./exact-searches.js";
import { Formulation, modelsFor } from "./network/formulation.js";
import { searchLarge } from "./large-networks.js";
import {
  extensionOf,
  firstRequired,
  hasFixedCharges,
  type Flows,
  type Network,
} from "./network/network.js";
import { followRays, hasNarrowDraws, limitDraws, meetMinimums } from "./open-networks.js";
import { PoolingRun } from "./pooling-run.js";
import { isSearchable, roundPiecewise, solveRelaxation, strengthen } from "./relaxations.js";
import { bestSingleOutput } from "./single-output.js";

export const POOLING_METHODS = [
  "best",
  "single-output",
  "discretize",
  "piecewise",
  "cuts",
  "exact",
] as const;
export type PoolingMethod = (typeof POOLING_METHODS)[number];

/** The share by which a profit may miss its guarantee, as an LP's value may miss its bound. */
const GUARANTEE_TOLERANCE = 1e-6;
const FEW_OUTPUTS = 8;
/** A search that comes before the rounding has this share of the time, or all but these milliseconds. */
const BEFORE_ROUNDING = { share: 0.8, milliseconds: 4000 };

/** Each output's part of a solution is a solution, and their costs add up. The rounding's proof needs that. */
function isSeparable(network: Network): boolean {
  return network.link.length === 0 && !hasFixedCharges(network);
}

/** With many outputs, the rounding's LPs often take longer than the whole global search. */
function roundsLast(network: Network): boolean {
  return (
    network.outputs.length > FEW_OUTPUTS &&
    isSeparable(network) &&
    isSearchable(network) &&
    hasNarrowDraws(network)
  );
}

/** The ratio is stated only once the numbers bear it out, for a bound that is weaker still than PQ's. */
function guaranteeOf(network: Network, { blend, roundingBound }: PoolingRun): string {
  if (!isSeparable(network))
    return `none beyond the bound, as the network has ${extensionOf(network)}`;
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

/** @param dropsOutputs those that earn nothing are left out from here on */
async function round(run: PoolingRun, dropsOutputs: boolean): Promise<void> {
  const { context, network } = run;
  const { blend, bound, core, forgone } = await bestSingleOutput(context, network);
  run.offer(blend, network);
  if (!isSeparable(network)) return;
  if (bound !== undefined) run.addBound({ value: bound, proof: "checked" });
  run.roundingBound = bound;
  if (dropsOutputs) [run.core, run.forgone] = [core, forgone];
}

async function discretize(run: PoolingRun, network: Network, copies: number): Promise<void> {
  const restriction = new Formulation(run.context, network, "pooling/discretized", () => ({
    copies,
  }));
  const { point } = await solveWith(run.context, restriction.problem);
  run.offer(restriction.blendAt(point?.values), network);
}

async function runMethod(run: PoolingRun, method: PoolingMethod, parts: number): Promise<unknown> {
  if (method === "best" && !isSearchable(run.core)) return searchLarge(run);
  if (method === "best" || method === "exact") return searchGlobally(run);
  const ownStep = async (): Promise<unknown> => {
    const network = method === "single-output" ? undefined : await limitDraws(run);
    if (!network) return;
    return method === "cuts"
      ? strengthen(run, network)
      : (method === "piecewise" ? roundPiecewise : discretize)(run, network, parts);
  };
  return Promise.all([untilStopped(() => solveRelaxation(run)), untilStopped(ownStep)]);
}

/** @param parts the copies of each pool for `discretize`, or the pieces of each range for `piecewise` */
export async function solvePooling(
  context: PoolingContext,
  network: Network,
  method: PoolingMethod,
  parts: number,
): Promise<Answer<Flows> & { violation?: number; size?: ProblemSize }> {
  const extension = extensionOf(network);
  if (extension && (method === "discretize" || method === "cuts"))
    fail(
      "usage",
      `the method ${method} is for the standard problem, and this network has ${extension}`,
      undefined,
      {
        hint: "use best, piecewise or exact",
      },
    );
  const run = new PoolingRun(context, network);
  const measure = (): void => {
    run.size = sizeOf(new Formulation(context, run.core, modelsFor(run.core).exact).problem);
  };
  let proved = "optimal, as the bound proves";
  await untilStopped(async () => {
    if (await followRays(run)) return measure();
    const { algorithm, reason } = classify(network);
    if (algorithm && (method === "best" || method === "exact")) {
      await solveSpecialCase(run);
      if (run.isSettled) {
        proved = `optimal by ${algorithm === "one LP" ? algorithm : `a search over the ${algorithm}`}, as there is this special case: ${reason}`;
        return measure();
      }
    }
    if ((method === "best" || method === "exact") && roundsLast(network)) {
      await searchGlobally(
        run,
        Math.max(
          partOfTime(context, BEFORE_ROUNDING.share),
          context.stopping.deadline - BEFORE_ROUNDING.milliseconds,
        ),
      );
      return run.isSettled ? undefined : round(run, false);
    }
    if (isSeparable(network) || method === "single-output") await round(run, method !== "exact");
    measure();
    if (!run.isSettled) await runMethod(run, method, parts);
    await meetMinimums(run);
  });

  const { claim, blend, size } = run;
  if (run.isSettled && claim.status !== "optimal") return { ...claim, guarantee: "proved", size };
  return {
    ...claim,
    solution: blend?.flows,
    objective: blend?.cost,
    violation: blend?.violation,
    guarantee: claim.status === "optimal" ? proved : guaranteeOf(network, run),
    size,
  };
}
