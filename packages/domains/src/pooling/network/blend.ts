import { checkFlows } from "./check-flows.js";
import { ARC_KINDS, mapFlows, type Flows, type Network } from "./network.js";
import { totalsAt } from "./usable-flows.js";

/** Shares of the largest flow, below which a flow may be only a solver's noise. */
const TRICKLES = [1e-11, 1e-7];

/** Flows that have passed the checker, with what it found. */
export interface Blend {
  readonly flows: Flows;
  readonly cost: number;
  readonly turnover: number;
  readonly violation: number;
}

export function checkedBlend(network: Network, flows: Flows): Blend | undefined {
  const { cost, turnover, violation, faults } = checkFlows(network, flows);
  return faults.length === 0 ? { flows, cost, turnover, violation } : undefined;
}

export function cheaper(first: Blend | undefined, second: Blend | undefined): Blend | undefined {
  return second && (!first || second.cost < first.cost) ? second : first;
}

/** Drops the small flows, and the arcs of any pool that this leaves with no way in or no way out. */
function withoutTrickles(network: Network, flows: Flows, trickle: number): Flows {
  const { pools, feed, draw, link } = network;
  const kept = mapFlows(flows, (flow) => (flow > trickle ? flow : 0));
  const [isFed, isDrawn] = [
    totalsAt(pools, "to", feed, kept.feed),
    totalsAt(pools, "from", draw, kept.draw),
  ].map((totals) => totals.map((total) => total > 0));
  for (let pass = Math.min(link.length, pools.length); pass > 0; pass--) {
    link.forEach(({ from, to }, arc) => {
      isFed[to] ||= kept.link[arc] > 0 && isFed[from];
      isDrawn[from] ||= kept.link[arc] > 0 && isDrawn[to];
    });
  }
  return {
    feed: feed.map(({ to }, arc) => (isDrawn[to] ? kept.feed[arc] : 0)),
    draw: draw.map(({ from }, arc) => (isFed[from] ? kept.draw[arc] : 0)),
    bypass: kept.bypass,
    // A cycle that nothing feeds is worth keeping only if it pays.
    link: link.map(({ from, to }, arc) =>
      (isFed[from] && isDrawn[to]) || link.some(({ cost }) => cost < 0) ? kept.link[arc] : 0,
    ),
  };
}

/** A solver's flows without their noise, if they pass the checker. What looks like noise may be a small stream. */
export function cleanedBlend(network: Network, flows: Flows): Blend | undefined {
  const amounts = ARC_KINDS.flatMap((kind) => flows[kind]).filter((flow) => flow > 0);
  const largest = amounts.reduce((most, flow) => Math.max(most, flow), 0);
  const [fine, coarse] = TRICKLES.map((share) => share * largest);
  const attempt = (trickle: number): Blend | undefined =>
    checkedBlend(network, withoutTrickles(network, flows, trickle));
  if (amounts.every((flow) => flow > coarse)) return attempt(0);
  return cheaper(attempt(fine) ?? attempt(0), attempt(coarse));
}
