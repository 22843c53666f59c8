/**
 * Dey and Gupte's rounding. If all flow goes to one output, every pool has one outlet, so path flows
 * blend exactly. The PQ relaxation's profit is a sum over its n outputs, so one of them earns at least
 * 1/n of it alone, and the LP for that output earns no less. This tries the LP of each output.
 */
import type { Context } from "../context.js";
import { cheaper, checkedBlend, Formulation, type Blend } from "./formulation.js";
import type { Arc, Network } from "./network.js";

export async function bestSingleOutput(
  context: Context,
  network: Network,
): Promise<{ blend?: Blend; isComplete: boolean }> {
  const session = context.solver.open(context.stopping);
  let blend: Blend | undefined;
  let isComplete = true;
  try {
    for (const [at, output] of network.outputs.entries()) {
      const into = (arcs: readonly Arc[]): Arc[] =>
        arcs.filter(({ to }) => to === at).map((arc) => ({ ...arc, to: 0 }));
      const part = {
        ...network,
        outputs: [output],
        draw: into(network.draw),
        bypass: into(network.bypass),
      };
      const paths = new Formulation(context.library, part, "pooling/paths");
      const { rows, columns, objective } = paths.problem;
      const outcome = session.solve({ ...columns, rows, costs: objective.coefficients });
      isComplete &&= outcome.status === "optimal";
      if (outcome.status === "optimal") {
        const flows = paths.flowsAt(outcome.values);
        const [draw, bypass] = (["draw", "bypass"] as const).map((kind) => {
          let next = 0;
          return network[kind].map(({ to }) => (to === at ? flows[kind][next++] : 0));
        });
        blend = cheaper(blend, checkedBlend(network, { feed: flows.feed, draw, bypass }));
      }
      if (!(await context.mayContinue())) return { blend, isComplete: false };
    }
    return { blend, isComplete };
  } finally {
    session.close();
  }
}
