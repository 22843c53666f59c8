import { withoutObjective } from "@psec/problem";
import type { Bound } from "@psec/solvers";
import { solveWith, type Context } from "../context.js";
import { sum } from "../library.js";
import { checkedBlend, type Blend } from "./network/blend.js";
import { Formulation, modelsFor } from "./network/formulation.js";
import { withDrawsUpTo, withoutFixedCharges, type Flows, type Network } from "./network/network.js";
import { usableFlows } from "./network/usable-flows.js";

/** Where nothing limits a draw, blends are sought up to this many times all the minimums. */
const DILUTION = 1000;

/**
 * Seeks flows that meet the minimums, at any cost, by the global search.
 * @param like flows whose pools must have the same composition
 * @returns them, or a bound that says that the network has none
 */
export async function findAnyBlend(
  context: Context,
  network: Network,
  like?: Flows,
): Promise<{ blend?: Blend; bound?: Bound }> {
  const { inputs, outputs } = network;
  // Less of an output leaves every composition as it is, and can only miss an input's minimum.
  const lean = inputs.some(({ least }) => least > 0)
    ? network
    : {
        ...network,
        outputs: outputs.map((output) => ({
          ...output,
          most: Math.min(output.most, output.least),
        })),
      };
  const isLimited = !usableFlows(lean).draw.includes(Infinity);
  const required = sum([...inputs, ...outputs].map(({ least }) => least));
  const searched = isLimited ? lean : withDrawsUpTo(lean, DILUTION * required);
  const pq = new Formulation(context, withoutFixedCharges(searched), modelsFor(searched).exact);
  const problem = like ? pq.withSharesOf(like) : pq.problem;
  const result = await solveWith(context, withoutObjective(problem));
  const found = pq.blendAt(result.point?.values);
  const isImpossible = result.status === "infeasible" && isLimited && !like;
  return {
    blend: found && checkedBlend(network, found.flows),
    bound: isImpossible ? pq.boundOf(result) : undefined,
  };
}
