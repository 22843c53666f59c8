/** Random choices of new outlets for pools. Each is a list of draws, at most one for a pool. */
import type { SeededRandom } from "../seeded-random.js";
import type { Flows, Network } from "./network.js";

const MOST_POOLS = 3;
const CHANCE_OF_ONE_OUTPUT = 0.7;

/** Between 0 and 1 for each draw, and much larger for those that pay best. */
function appeal({ draw, outputs }: Network): number[] {
  const margins = draw.map(({ to, cost }) => outputs[to].price - cost);
  const [least, most] = [Math.min, Math.max].map((pick) =>
    margins.reduce((a, b) => pick(a, b), margins[0]),
  );
  return margins.map((margin) => 1e-3 + ((margin - least) / (most - least || 1)) ** 3);
}

export function outletsFor(
  network: Network,
  pools: Iterable<number>,
  random: SeededRandom,
): number[] {
  const weights = appeal(network);
  return Array.from(pools, (pool) =>
    random.weighted(network.draw.map(({ from }, arc) => (from === pool ? weights[arc] : 0))),
  ).filter((arc) => arc >= 0);
}

/** An output often needs several pools at once to meet its limits. Those that earn least are the likeliest. */
function drawsIntoOneOutput(network: Network, flows: Flows, random: SeededRandom): number[] {
  const weights = appeal(network);
  const room = network.outputs.map(({ most }) => most);
  const earnings = network.pools.map(() => 0);
  for (const kind of ["draw", "bypass"] as const)
    network[kind].forEach(({ to }, arc) => (room[to] -= flows[kind][arc]));
  network.draw.forEach(({ from }, arc) => (earnings[from] += weights[arc] * flows.draw[arc]));
  const mean = earnings.reduce((a, b) => a + b, 0) / earnings.length || 1;
  const first = random.weighted(
    network.draw.map(
      ({ to }, arc) =>
        weights[arc] *
        (Number.isFinite(room[to])
          ? 1e-3 + Math.max(0, room[to]) / (network.outputs[to].most || 1)
          : 1),
    ),
  );
  const odds = network.draw.map(({ from, to }) =>
    to === network.draw[first]?.to ? 1 / (0.3 + earnings[from] / mean) ** 2 : 0,
  );
  return Array.from({ length: 1 + random.below(MOST_POOLS) }, () => {
    const arc = random.weighted(odds);
    if (arc >= 0) odds[arc] = 0;
    return arc;
  }).filter((arc) => arc >= 0);
}

/** A few pools change their outlet, and every idle pool gets one. */
export function nearbyOutlets(network: Network, flows: Flows, random: SeededRandom): number[] {
  const chosen =
    random.uniform() < CHANCE_OF_ONE_OUTPUT
      ? drawsIntoOneOutput(network, flows, random)
      : outletsFor(
          network,
          new Set(
            Array.from({ length: random.below(MOST_POOLS) }, () =>
              random.below(network.pools.length),
            ),
          ),
          random,
        );
  const idle = new Set(network.pools.keys());
  network.draw.forEach(
    ({ from }, arc) => (flows.draw[arc] > 0 || chosen.includes(arc)) && idle.delete(from),
  );
  return [...chosen, ...outletsFor(network, idle, random)];
}
