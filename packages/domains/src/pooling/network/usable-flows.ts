import { narrowed } from "../../natural-unit.js";
import { byKind, type Arc, type ArcKind, type Network } from "./network.js";

type Usable = Readonly<Record<ArcKind | "inputs" | "pools" | "outputs", readonly number[]>>;

/** The sum of an amount over the arcs at each node. */
export function totalsAt(
  nodes: readonly unknown[],
  end: "from" | "to",
  arcs: readonly Arc[],
  amounts: readonly number[],
): number[] {
  const totals = nodes.map(() => 0);
  arcs.forEach((arc, at) => (totals[arc[end]] += amounts[at]));
  return totals;
}

/** The most that the capacities let through each arc and node. */
export function usableFlows(network: Network): Usable {
  const { inputs, outputs } = network;
  const offered = network.feed.map(({ from, capacity }) => Math.min(capacity, inputs[from].most));
  const taken = network.draw.map(({ to, capacity }) => Math.min(capacity, outputs[to].most));
  const inflows = totalsAt(network.pools, "to", network.feed, offered);
  const outflows = totalsAt(network.pools, "from", network.draw, taken);
  let pools = network.pools.map(({ capacity }) => capacity);
  let link: number[] = [];
  // Each pass is valid, and carries the limits one link further.
  for (let pass = 0; pass <= Math.min(network.link.length, pools.length); pass++) {
    link = network.link.map(({ from, to, capacity }) => Math.min(capacity, pools[from], pools[to]));
    const [linkedIn, linkedOut] = (["to", "from"] as const).map((end) =>
      totalsAt(pools, end, network.link, link),
    );
    pools = pools.map((most, at) =>
      Math.min(most, inflows[at] + linkedIn[at], outflows[at] + linkedOut[at]),
    );
  }
  const feed = network.feed.map(({ to }, arc) => Math.min(offered[arc], pools[to]));
  const draw = network.draw.map(({ from }, arc) => Math.min(taken[arc], pools[from]));
  const bypass = network.bypass.map(({ from, to, capacity }) =>
    Math.min(capacity, inputs[from].most, outputs[to].most),
  );
  const sent = totalsAt(inputs, "from", [...network.feed, ...network.bypass], [...feed, ...bypass]);
  const made = totalsAt(outputs, "to", [...network.draw, ...network.bypass], [...draw, ...bypass]);
  return {
    feed,
    draw,
    bypass,
    link,
    pools,
    inputs: sent.map((amount, at) => Math.min(amount, inputs[at].most)),
    outputs: made.map((amount, at) => Math.min(amount, outputs[at].most)),
  };
}

/** The same flows are feasible, but no capacity is far above its use. A node without a limit stays so, and costs no row. */
export function withNarrowCapacities(network: Network): Network {
  const usable = usableFlows(network);
  const ofNode = (capacity: number, use: number): number =>
    capacity < Infinity ? narrowed(capacity, use) : capacity;
  const arcs = (kind: ArcKind): Arc[] =>
    network[kind].map((arc, at) => ({
      ...arc,
      capacity: narrowed(arc.capacity, usable[kind][at]),
    }));
  return {
    ...network,
    inputs: network.inputs.map((input, at) => ({
      ...input,
      most: ofNode(input.most, usable.inputs[at]),
    })),
    pools: network.pools.map((pool, at) => ({
      ...pool,
      capacity: ofNode(pool.capacity, usable.pools[at]),
    })),
    outputs: network.outputs.map((output, at) => ({
      ...output,
      most: ofNode(output.most, usable.outputs[at]),
    })),
    ...byKind(arcs),
  };
}
