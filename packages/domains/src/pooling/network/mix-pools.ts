import { sum } from "../../library.js";
import type { Flows, Network } from "./network.js";

/**
 * For each pool, the share of each input in it; all 0 if no input gets there.
 *
 * A pool is a weighted mean of its feeds and of the pools that are linked to it. One pool after another is
 * put into the means of the rest. That takes no differences, so cycles lose no digits.
 */
export function mixPools(network: Network, flows: Flows): number[][] {
  const shares = network.pools.map(() => network.inputs.map(() => 0));
  const linked = network.pools.map(() => new Map<number, number>());
  network.feed.forEach(({ from, to }, arc) => (shares[to][from] += flows.feed[arc]));
  network.link.forEach(
    ({ from, to }, arc) => flows.link[arc] > 0 && linked[to].set(from, flows.link[arc]),
  );
  for (const [pool, own] of shares.entries()) {
    // What comes back to a pool leaves it as it is.
    linked[pool].delete(pool);
    const total = sum(own) + sum(linked[pool].values()) || 1;
    own.forEach((amount, input) => (own[input] = amount / total));
    linked[pool].forEach((amount, source) => linked[pool].set(source, amount / total));
    linked.forEach((sources, other) => {
      const weight = sources.get(pool);
      if (weight === undefined) return;
      sources.delete(pool);
      own.forEach((share, input) => (shares[other][input] += weight * share));
      linked[pool].forEach((share, source) =>
        sources.set(source, (sources.get(source) ?? 0) + weight * share),
      );
    });
  }
  return shares;
}
