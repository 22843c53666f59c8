/**
 * Dey and Gupte's rounding. If all flow goes to one output, every pool has one outlet, so path flows
 * blend exactly. The PQ relaxation's profit is a sum over its n outputs, so one of them earns at least
 * 1/n of it alone, and the LP for that output earns no less. This tries the LP of each output.
 */
import { solveWith, untilStopped, type Context } from "../context.js";
import { sum } from "../library.js";
import { cheaper, checkedBlend, type Blend } from "./network/blend.js";
import { Formulation, modelsFor } from "./network/formulation.js";
import { aloneWith, carryOver, firstRequired, serving, type Network } from "./network/network.js";

export interface Rounding {
  readonly blend?: Blend;
  /** The sum of the LPs' checked bounds. It is weaker than the PQ bound, but is there at once. */
  readonly bound?: number;
  /**
   * The network without the arcs into outputs that earn nothing alone. Such an output earns nothing in
   * any solution or PQ point, so the optimum and the bound are the same. It would make LPs ill-conditioned.
   */
  readonly core: Network;
  /** What those outputs might still take off the cost, by the checked bounds of their LPs. */
  readonly forgone: number;
}

export async function bestSingleOutput(context: Context, network: Network): Promise<Rounding> {
  const isOptional = firstRequired(network) === undefined;
  const bounds = network.outputs.map(() => -Infinity);
  const useless = new Set<number>();
  let blend: Blend | undefined;
  const solve = async (at: number, paths: Formulation): Promise<void> => {
    const result = await solveWith(context, paths.problem, { gap: 0 });
    const found = paths.blendAt(result.point?.values);
    if (found && cheaper(blend, found) === found)
      blend = checkedBlend(network, carryOver(found.flows, paths.network, network)) ?? blend;
    const bound = paths.boundOf(result);
    if (!isOptional || bound?.proof !== "checked") return;
    bounds[at] = Math.min(0, bound.value);
    if (result.status === "optimal" && result.point?.objective === 0) useless.add(at);
  };
  const formulate = async (at: number): Promise<Formulation | undefined> => {
    if (at === bounds.length || !(await context.mayContinue())) return undefined;
    const part = aloneWith(network, at);
    return untilStopped(() => new Formulation(context, part, modelsFor(part).linear));
  };
  // Each LP is compiled while the one before it is solved.
  for (let [at, paths] = [0, await formulate(0)]; paths; at++)
    [, paths] = await Promise.all([solve(at, paths), formulate(at + 1)]);
  return {
    blend,
    bound: isOptional && sum(bounds) > -Infinity ? sum(bounds) : undefined,
    core: serving(network, (output) => !useless.has(output)),
    forgone: sum(bounds.filter((_, output) => useless.has(output))),
  };
}
