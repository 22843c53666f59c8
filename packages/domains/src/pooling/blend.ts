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

/** Drops the small flows, and the feeds and draws of any pool that this leaves with only one of the two. */
function withoutTrickles(network: Network, flows: Flows, trickle: number): Flows {
  const kept = mapFlows(flows, (flow) => (flow > trickle ? flow : 0));
  const fed = totalsAt(network.pools, "to", network.feed, kept.feed);
  const drawn = totalsAt(network.pools, "from", network.draw, kept.draw);
  return {
    feed: network.feed.map(({ to }, arc) => (drawn[to] > 0 ? kept.feed[arc] : 0)),
    draw: network.draw.map(({ from }, arc) => (fed[from] > 0 ? kept.draw[arc] : 0)),
    bypass: kept.bypass,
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
