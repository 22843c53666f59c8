/**
 * Where a trial starts. An output is delicate once a polish has had to give it up: its limits leave so little room that
 * annealing cannot tell them from limits that are just out of reach. A trial keeps the flows into such an output as
 * they are, which may be none, unless it is the one whose turn it is to change.
 */
import { mixPools } from "../network/mix-pools.js";
import { mapFlows, type Flows, type Network } from "../network/network.js";
import { totalsAt } from "../network/usable-flows.js";
import type { Worth } from "./anneal.js";
import type { Scarcity } from "./recipes.js";

/** As a share of an output. */
const TRICKLE = 0.02;

/** The amount of each output. */
export function amountsMade({ outputs, draw, bypass }: Network, flows: Flows): number[] {
  return totalsAt(outputs, "to", [...draw, ...bypass], [...flows.draw, ...flows.bypass]);
}

/** Only what goes to some outputs, with each pool's composition as it is. */
export function partFor(
  network: Network,
  flows: Flows,
  isKept: (output: number) => boolean,
): Flows {
  const kept = mapFlows(flows, (flow, kind, arc) =>
    kind === "feed" || isKept(network[kind][arc].to) ? flow : 0,
  );
  const [shares, drawn] = [
    mixPools(network, flows),
    totalsAt(network.pools, "from", network.draw, kept.draw),
  ];
  return { ...kept, feed: network.feed.map(({ from, to }) => shares[to][from] * drawn[to]) };
}

/** The pools that give an output more than a trickle. */
export function mainPools(network: Network, flows: Flows, output: number): Set<number> {
  const least = TRICKLE * amountsMade(network, flows)[output];
  return new Set(
    network.draw
      .filter(({ to }, arc) => to === output && flows.draw[arc] > least)
      .map(({ from }) => from),
  );
}

/**
 * What a new recipe may have beside the flows into the held outputs.
 * @param weight the share of their worth at which the inputs and the pools are valued
 */
export function scarcityOf(
  network: Network,
  flows: Flows,
  held: readonly number[],
  { premiums, rents }: Worth,
  weight: number,
): Scarcity {
  const { inputs, feed, bypass } = network;
  const part = partFor(network, flows, (output) => held.includes(output));
  const used = totalsAt(inputs, "from", [...feed, ...bypass], [...part.feed, ...part.bypass]);
  const taken = new Set(held.flatMap((output) => [...mainPools(network, flows, output)]));
  return {
    supplies: inputs.map(({ most }, at) => Math.max(0, most - used[at])),
    premiums: premiums.map((premium) => weight * premium),
    rents: rents.map((rent, pool) => (taken.has(pool) ? Infinity : weight * rent)),
  };
}

/** The recipe's pools are emptied for it. */
export function withRecipe(network: Network, flows: Flows, recipe: Flows): Flows {
  const isTaken = totalsAt(network.pools, "from", network.draw, recipe.draw).map(Boolean);
  return mapFlows(flows, (flow, kind, arc) => {
    const { from, to } = network[kind][arc];
    return (
      (kind !== "bypass" && isTaken[kind === "feed" ? to : from] ? 0 : flow) + recipe[kind][arc]
    );
  });
}
