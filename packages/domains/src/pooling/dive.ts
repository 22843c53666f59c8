/**
 * The PQ relaxation spreads each pool over many outputs, and gives each a blend of its own. With fewer
 * draws it can cheat less. A dive charges each draw the more the smaller it is, solves again, and
 * closes the draws that have vanished, several times over.
 */
import { objectiveValue } from "@psec/problem";
import { solveWith, type Context } from "../context.js";
import { sum } from "../library.js";
import { Formulation } from "./formulation.js";
import { carryOver, type Flows } from "./network.js";

/** What the draws are charged at each stage, as a share of the relaxation's objective. */
const CHARGES = [0.002, 0.01, 0.02];
const MOST_DRAWS_OF_A_POOL = 9;
/** Shares of a pool's typical flow: below which a draw has vanished, and which softens the charge on a small one. */
const SMALL = { vanished: 1e-5, softening: 0.05 };

/** @param optimum of the relaxation */
export async function dive(
  context: Context,
  relaxation: Formulation,
  optimum: Float64Array,
  onStart: (flows: Flows) => void,
): Promise<void> {
  const { network, natural, problem } = relaxation;
  const objective = objectiveValue(problem.objective, optimum) * natural.costUnit;
  let flows = relaxation.flowsAt(optimum);
  for (const charge of CHARGES) {
    const { draw } = flows;
    const typical = sum(draw) / network.pools.length;
    const open = [...draw.keys()]
      .filter((arc) => draw[arc] > SMALL.vanished * typical)
      .sort((a, b) => draw[b] - draw[a])
      .slice(0, MOST_DRAWS_OF_A_POOL * network.pools.length);
    const fee = (charge * Math.abs(objective)) / network.pools.length;
    const charged = open.map((arc) => ({
      ...network.draw[arc],
      cost: network.draw[arc].cost + fee / (draw[arc] + SMALL.softening * typical),
    }));
    const relaxed = new Formulation(context, { ...network, draw: charged }, "steps/pq-bound");
    const { point, estimate = point?.values } = await solveWith(
      context,
      relaxed.problem,
      {},
      { prefersInteriorPoint: true },
    );
    if (estimate === undefined) return onStart(flows);
    flows = carryOver(relaxed.flowsAt(estimate), relaxed.network, network);
    onStart(flows);
  }
}
