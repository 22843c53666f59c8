/** The steps that can prove an optimum. */
import { sizeOf } from "@psec/problem";
import { solveWith } from "../context.js";
import { cleanedBlend } from "./network/blend.js";
import { classify } from "./classify.js";
import { essentialNetwork } from "./essential-network.js";
import { Formulation, modelsFor } from "./network/formulation.js";
import type { Network } from "./network/network.js";
import { limitDraws } from "./open-networks.js";
import { searchPoolQuality } from "./pool-quality.js";
import type { PoolingRun } from "./pooling-run.js";
import { solvePaths, solveRelaxation, suitsCuts } from "./relaxations.js";
import { separateCuts, withCuts } from "./separate-cuts.js";
import { searchServedSets } from "./served-sets.js";
import { usableFlows } from "./network/usable-flows.js";

function reachesMinimums(network: Network): boolean {
  const usable = usableFlows(network);
  return (["inputs", "outputs"] as const).every((kind) =>
    network[kind].every(({ least }, at) => least === 0 || usable[kind][at] > 0),
  );
}

/** Runs the algorithm of a polynomial case. */
export async function solveSpecialCase(run: PoolingRun): Promise<void> {
  const { context } = run;
  const { algorithm } = classify(run.network);
  const limited = algorithm === "served sets" ? await limitDraws(run) : run.network;
  const network = limited && essentialNetwork(limited);
  if (algorithm === "one LP" || !network || network.feed.length === 0 || !reachesMinimums(network))
    return solvePaths(run);
  if (algorithm === "served sets") {
    const value = await searchServedSets(context, network, (blend) => run.offer(blend, network));
    return run.addBound({ value, proof: "checked" });
  }
  const { flows, bound } = await searchPoolQuality(context, network);
  run.addBound({ value: bound, proof: "checked" });
  run.offer(flows && cleanedBlend(network, flows), network);
}

export async function searchGlobally(
  run: PoolingRun,
  deadline: number = run.context.stopping.deadline,
): Promise<void> {
  const { context } = run;
  const network = await limitDraws(run);
  if (run.isSettled) return;
  if (!network) {
    const { reason } = run;
    await solveRelaxation(run);
    run.reason = reason;
    return;
  }
  const hasCuts = suitsCuts(network);
  const pq = new Formulation(
    context,
    network,
    hasCuts ? "steps/pq-cuts" : modelsFor(network).exact,
  );
  run.size ??= sizeOf(pq.problem);
  const { cuts = [] } = (hasCuts ? await separateCuts(context, pq.problem) : undefined) ?? {};
  const result = await solveWith(
    context,
    withCuts(pq.problem, cuts),
    { deadline },
    {
      isStrengthened: cuts.length > 0,
      onProgress: ({ values, bound, proof }) => {
        if (bound !== undefined && proof)
          run.addBound({ value: bound * pq.natural.costUnit, proof });
        run.offer(pq.blendAt(values), network);
      },
    },
  );
  run.learn(pq, result);
}
