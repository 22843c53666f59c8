import { copyBox, withoutObjective, type Problem } from "@psec/problem";
import type { Bound } from "@psec/solvers";
import { solveWith, type Context } from "../context.js";
import { columnsOf, sum } from "../library.js";
import { checkedBlend, type Blend } from "./blend.js";
import { Formulation } from "./formulation.js";
import { withDrawsUpTo, type Flows, type Network } from "./network.js";
import { totalsAt, usableFlows } from "./usable-flows.js";

/** Where nothing limits a draw, blends are sought up to this many times all the minimums. */
const DILUTION = 1000;

/** Fixes the composition of each pool that some flows pass through. */
function withSharesOf(flows: Flows, { network, problem }: Formulation): Problem {
  const fed = totalsAt(network.pools, "to", network.feed, flows.feed);
  const box = copyBox(problem.columns);
  for (const { column, at } of columnsOf(problem, "share")) {
    const arc = network.feed.findIndex(({ from, to }) => from === at[0] && to === at[1]);
    if (fed[at[1]] > 0) box.lower[column] = box.upper[column] = flows.feed[arc] / fed[at[1]];
  }
  return { ...problem, columns: { ...problem.columns, ...box } };
}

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
  const pq = new Formulation(context, searched, "pooling/pq");
  const problem = like ? withSharesOf(like, pq) : pq.problem;
  const result = await solveWith(context, withoutObjective(problem));
  const found = pq.blendAt(result.point?.values);
  const isImpossible = result.status === "infeasible" && isLimited && !like;
  return {
    blend: found && checkedBlend(network, found.flows),
    bound: isImpossible ? pq.boundOf(result) : undefined,
  };
}
