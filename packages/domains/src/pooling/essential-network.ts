/** A network without what restricts nothing, so that its special cases show. */
import { sum } from "../library.js";
import { mixPools } from "./network/mix-pools.js";
import { byKind, isUncertain, type Network } from "./network/network.js";
import { usableFlows } from "./network/usable-flows.js";

/** For each output, the inputs that can get there. */
function suppliersOf(network: Network): Set<number>[] {
  const shares = mixPools(
    network,
    byKind((kind) => network[kind].map(() => 1)),
  );
  const suppliers = network.outputs.map(() => new Set<number>());
  for (const { from, to } of network.bypass) suppliers[to].add(from);
  for (const { from, to } of network.draw)
    shares[from].forEach((share, input) => share > 0 && suppliers[to].add(input));
  return suppliers;
}

/**
 * The same flows are feasible, at the same cost, and the nodes keep their places. It lacks the arcs that can carry
 * nothing, the quality limits that every supplier meets, and the qualities that no output then limits.
 */
export function essentialNetwork(given: Network): Network {
  const usable = usableFlows(given);
  const network = {
    ...given,
    ...byKind((kind) => given[kind].filter((_, arc) => usable[kind][arc] > 0)),
  };
  const doubt = Number(isUncertain(network));
  const outputs = suppliersOf(network).map((suppliers, at) => {
    const output = network.outputs[at];
    const inputs = Array.from(suppliers, (input) => network.inputs[input]);
    const binding = (limits: readonly number[], side: number): number[] =>
      limits.map((limit, k) =>
        inputs.some(
          ({ quality, deviation }) => side * quality[k] + doubt * deviation[k] > side * limit,
        )
          ? limit
          : side * Infinity,
      );
    return { ...output, floor: binding(output.floor, -1), ceiling: binding(output.ceiling, 1) };
  });
  const isLimited = network.qualities.map((_, k) =>
    outputs.some(({ floor, ceiling }) => floor[k] > -Infinity || ceiling[k] < Infinity),
  );
  const limited = <Item>(items: readonly Item[]): Item[] => items.filter((_, k) => isLimited[k]);
  return {
    ...network,
    qualities: limited(network.qualities),
    inputs: network.inputs.map((input) => ({
      ...input,
      quality: limited(input.quality),
      deviation: limited(input.deviation),
    })),
    outputs: outputs.map((output) => ({
      ...output,
      floor: limited(output.floor),
      ceiling: limited(output.ceiling),
    })),
  };
}

/** Every demand is fixed, and no other limit on a flow can then be reached. */
export function hasOnlyFixedDemands(network: Network): boolean {
  const { inputs, pools, outputs, feed, draw, bypass } = network;
  const drawn = sum(draw.map(({ to }) => outputs[to].most));
  const takers = inputs.map(
    (_, input) =>
      new Set((feed.some(({ from }) => from === input) ? draw : []).map(({ to }) => to)),
  );
  for (const { from, to } of bypass) takers[from].add(to);
  return (
    outputs.every(({ least, most }) => least === most && most < Infinity) &&
    inputs.every(
      ({ least, most }, at) =>
        least === 0 && most >= sum(Array.from(takers[at], (to) => outputs[to].most)),
    ) &&
    draw.every(({ from }) => pools[from].capacity >= drawn) &&
    feed.every(({ capacity }) => capacity >= drawn) &&
    [...draw, ...bypass].every(({ to, capacity }) => capacity >= outputs[to].most)
  );
}
