/**
 * The PQ relaxation spreads each pool over many outputs, and gives each a blend of its own. With fewer
 * draws it can cheat less. A dive charges each draw the more the smaller it is, solves again, and
 * closes the draws that have vanished, several times over.
 */
import { solveWith, type Context } from "../context.js";
import { sum } from "../library.js";
import { Formulation } from "./formulation.js";
import { carryOver, type Flows, type Network } from "./network.js";

/** What the draws are charged at each stage, as a share of the relaxation's objective. */
const CHARGES = [0.002, 0.01, 0.02];
const MOST_DRAWS_OF_A_POOL = 9;

/** @param objective of the relaxation, whose optimum the first flows are */
export async function dive(
  context: Context,
  network: Network,
  first: Flows,
  objective: number,
  onStart: (flows: Flows) => void,
): Promise<void> {
  let flows = first;
  for (const charge of CHARGES) {
    const { draw } = flows;
    const typical = sum(draw) / network.pools.length;
    const open = [...draw.keys()]
      .filter((arc) => draw[arc] > 1e-5 * typical)
      .sort((a, b) => draw[b] - draw[a])
      .slice(0, MOST_DRAWS_OF_A_POOL * network.pools.length);
    const fee = (charge * Math.abs(objective)) / network.pools.length;
    const charged = open.map((arc) => ({
      ...network.draw[arc],
      cost: network.draw[arc].cost + fee / (draw[arc] + 0.05 * typical),
    }));
    const relaxed = new Formulation(
      context.library,
      { ...network, draw: charged },
      "steps/pq-bound",
    );
    const { point } = await solveWith(context, relaxed.problem, {}, { prefersInteriorPoint: true });
    if (point === undefined) return onStart(flows);
    flows = carryOver(relaxed.flowsAt(point.values), relaxed.network, network);
    onStart(flows);
  }
}
