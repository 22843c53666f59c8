/**
 * A ray is a flow to one output that earns, and meets no capacity however it is multiplied. A network
 * without a ray is bounded. One with a ray is unbounded if the ray can be added to some blend, where it
 * comes to set the composition of its pools.
 */
import { solveWith, type Context } from "../context.js";
import { minimum, sum } from "../library.js";
import { checkedBlend, type Blend } from "./network/blend.js";
import { Formulation, modelsFor } from "./network/formulation.js";
import {
  ARC_KINDS,
  byKind,
  mapFlows,
  withoutFixedCharges,
  type Arc,
  type Flows,
  type Network,
} from "./network/network.js";
import { usableFlows } from "./network/usable-flows.js";

/** An error in a ray grows with it, so it may be no more than rounding. */
const EXACT = 1e-12;
/** The share of its turnover that a ray must earn. */
const LEAST_MARGIN = 1e-10;
/** How many times a ray outweighs a blend, where the two are checked together. */
const DOMINANCE = 1e9;

/** What has no capacity, with a demand of 1 for one output. */
function unlimitedPart(network: Network, output: number, usesPools: boolean): Network {
  const open = (capacity: number): number => (capacity < Infinity ? 0 : Infinity);
  const arcs = (given: readonly Arc[]): Arc[] =>
    given.map((arc) => ({ ...arc, capacity: open(arc.capacity) }));
  return {
    ...network,
    inputs: network.inputs.map((input) => ({ ...input, least: 0, most: open(input.most) })),
    pools: network.pools.map((pool) => ({
      ...pool,
      capacity: usesPools ? open(pool.capacity) : 0,
    })),
    outputs: network.outputs.map((node, at) => ({
      ...node,
      least: 0,
      most: Number(at === output),
    })),
    ...byKind((kind) => arcs(network[kind])),
  };
}

/** For each output, the best ray that needs no pool, or else the best of all. */
export async function findRays(context: Context, network: Network): Promise<Flows[]> {
  const rays: Flows[] = [];
  for (const [output, usable] of usableFlows(network).outputs.entries()) {
    for (const usesPools of usable === Infinity ? [false, true] : []) {
      const part = unlimitedPart(withoutFixedCharges(network), output, usesPools);
      const paths = new Formulation(context, part, modelsFor(part).linear);
      const ray = paths.blendAt((await solveWith(context, paths.problem)).point?.values);
      if (!ray || ray.violation > EXACT || ray.cost >= -LEAST_MARGIN * ray.turnover) continue;
      rays.push(ray.flows);
      break;
    }
  }
  return rays;
}

/** Whether a blend still passes the checker once a ray has all but taken over its pools. */
export function admitsRay(network: Network, { flows }: Blend, ray: Flows): boolean {
  const [own, added] = [flows, ray].map((part) => ARC_KINDS.flatMap((kind) => part[kind]));
  const times = (DOMINANCE * sum(own)) / minimum(added.filter((flow) => flow > 0));
  const far = mapFlows(flows, (flow, kind, arc) => flow + times * ray[kind][arc]);
  return checkedBlend(network, far) !== undefined;
}
