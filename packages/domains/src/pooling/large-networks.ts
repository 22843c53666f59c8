/** The method `best` on a network that is too large for the global search to begin with. */
import { partOfTime, solveWith, untilStopped } from "../context.js";
import { searchBlends } from "./annealing/blend-search.js";
import { checkedBlend } from "./network/blend.js";
import { searchGlobally } from "./exact-searches.js";
import { Formulation, modelsFor } from "./network/formulation.js";
import {
  byKind,
  carryOver,
  extensionOf,
  isUncertain,
  withoutFixedCharges,
  type Network,
} from "./network/network.js";
import type { PoolingRun } from "./pooling-run.js";
import { solveRelaxation } from "./relaxations.js";
import { usableFlows } from "./network/usable-flows.js";

/** Of the time that is left, on a network outside the standard problem. */
const SHARES = { annealing: 0.4, restriction: 0.3 };
/** Without a time limit. */
const MOST_ANNEALING_MILLISECONDS = 60_000;

/**
 * A standard network whose blends are blends of this one. It has no links, and each quality twice: as high as it may be
 * for the ceilings, and as low for the floors. A fixed charge is spread over the most that can flow.
 */
function standardPart(network: Network): Network {
  const { inputs, pools, outputs, qualities } = network;
  const usable = usableFlows(network);
  const spread = (charge: number, most: number): number => (most > 0 ? charge / most : 0);
  const arcs = byKind((kind) =>
    network[kind].map((arc, at) => ({
      ...arc,
      cost:
        arc.cost +
        spread(arc.fixedCost, usable[kind][at]) +
        (kind === "draw" ? spread(pools[arc.from].fixedCost, usable.pools[arc.from]) : 0),
    })),
  );
  const standard = withoutFixedCharges({ ...network, ...arcs, link: [], budget: 0 });
  if (!isUncertain(network)) return standard;
  const off = Math.min(1, network.budget);
  const unlimited = (level: number): number[] => qualities.map(() => level);
  return {
    ...standard,
    qualities: ["high", "low"].flatMap((side) => qualities.map((_, at) => `${side} ${at}`)),
    inputs: inputs.map((input) => ({
      ...input,
      quality: [off, -off].flatMap((share) =>
        input.quality.map((level, at) => level + share * input.deviation[at]),
      ),
    })),
    outputs: outputs.map((output) => ({
      ...output,
      floor: [...unlimited(-Infinity), ...output.floor],
      ceiling: [...output.ceiling, ...unlimited(Infinity)],
    })),
  };
}

/** With the pools' compositions fixed the whole model is linear, and so it is with their outflows fixed. */
async function alternate(run: PoolingRun): Promise<void> {
  const { context, core, network } = run;
  const exact = new Formulation(context, core, modelsFor(core).exact);
  for (
    let [turn, failures] = [0, 0];
    failures < 2 && run.blend && (await context.mayContinue());
    turn++
  ) {
    const [flows, before] = [carryOver(run.blend.flows, network, core), run.blend.cost];
    const problem = turn % 2 === 0 ? exact.withEveryShareOf(flows) : exact.withOutflowsOf(flows);
    const { point } = await solveWith(context, problem, {
      deadline: partOfTime(context, SHARES.restriction),
    });
    run.offer(exact.blendAt(point?.values), core);
    failures = run.blend.cost < before - context.stopping.gap * Math.abs(before) ? 0 : failures + 1;
  }
}

async function searchExtended(run: PoolingRun): Promise<void> {
  const { context, core } = run;
  const part = standardPart(core);
  const end = Math.min(
    partOfTime(context, SHARES.annealing),
    performance.now() + MOST_ANNEALING_MILLISECONDS,
  );
  await searchBlends(
    context,
    part,
    ({ flows }) => run.offer(checkedBlend(core, carryOver(flows, part, core)), core),
    () => run.isSettled || performance.now() > end,
  );
  if (!run.isSettled) await alternate(run);
  if (!run.isSettled) await searchGlobally(run);
}

/** The bound is worked out beside the search, which does not wait for it. */
export async function searchLarge(run: PoolingRun): Promise<void> {
  const { context, core } = run;
  const search = (): Promise<void> =>
    extensionOf(core)
      ? searchExtended(run)
      : searchBlends(
          context,
          core,
          (blend) => run.offer(blend, core),
          () => run.isSettled,
        );
  await Promise.all([untilStopped(() => solveRelaxation(run)), untilStopped(search)]);
}
