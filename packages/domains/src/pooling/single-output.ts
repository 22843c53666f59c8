/**
 * Dey and Gupte's rounding. If all flow goes to one output, every pool has one outlet, so path flows
 * blend exactly. The PQ relaxation's profit is a sum over its n outputs, so one of them earns at least
 * 1/n of it alone, and the LP for that output earns no less. This tries the LP of each output.
 */
import type { Context } from "../context.js";
import { cheaper, checkedBlend, Formulation, type Blend } from "./formulation.js";
import { carryOver, serving, type Network } from "./network.js";

export interface Rounding {
  readonly blend?: Blend;
  /** Every output's LP was solved, so the guarantee holds. */
  readonly isComplete: boolean;
  /** The sum of those LPs: a weak bound, but one that is there at once. */
  readonly bound?: number;
  /**
   * The network without the arcs into outputs that earn nothing alone. Such an output earns nothing in
   * any solution or PQ point, so the optimum and the bound are the same. It would make LPs ill-conditioned.
   */
  readonly core: Network;
}

export async function bestSingleOutput(context: Context, network: Network): Promise<Rounding> {
  const session = await context.engine.backend.open(context.stopping);
  const hasMinimums = [...network.inputs, ...network.outputs].some(({ least }) => least > 0);
  const useless = new Set<number>();
  let blend: Blend | undefined;
  let [solved, total] = [0, 0];
  try {
    for (const at of network.outputs.keys()) {
      const part = serving(network, (output) => output === at);
      const paths = new Formulation(context.library, part, "pooling/paths");
      const { rows, columns, objective } = paths.problem;
      const outcome = session.solve({ ...columns, rows, costs: objective.coefficients });
      if (outcome.status === "optimal") {
        solved++;
        total += outcome.objective;
        if (outcome.objective > -1e-9 && !hasMinimums) useless.add(at);
        blend = cheaper(
          blend,
          checkedBlend(network, carryOver(paths.flowsAt(outcome.values), part, network)),
        );
      }
      if (!(await context.mayContinue())) break;
    }
  } finally {
    session.close();
  }
  const isComplete = solved === network.outputs.length;
  return {
    blend,
    isComplete,
    bound: isComplete && !hasMinimums ? total : undefined,
    core: serving(network, (output) => !useless.has(output)),
  };
}
