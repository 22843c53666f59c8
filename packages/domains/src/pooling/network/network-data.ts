/** A network from the library's data, and back. */
import type { DataView } from "@psec/compiler";
import type { Member } from "@psec/problem";
import { positionIn, type Variables } from "../../library.js";
import {
  ARC_KINDS,
  byKind,
  ENDS,
  endsOf,
  isUncertain,
  type Arc,
  type Flows,
  type Network,
} from "./network.js";

const SETS = { feed: "FEEDS", draw: "DRAWS", bypass: "BYPASSES", link: "LINKS" };

/** From data for network-data.pse, with what general-data.pse adds if the model has that. */
export function readNetwork({ tuples, tuplesIfAny, value, valueIfAny }: DataView): Network {
  const [inputs, pools, outputs, qualities] = ["INPUTS", "POOLS", "OUTPUTS", "QUALITIES"].map(
    (set) => tuples(set).flat(),
  );
  const arcs = byKind((kind) => {
    const [source, target] = ENDS[kind].map((end) => positionIn({ inputs, pools, outputs }[end]));
    return tuplesIfAny(SETS[kind]).map(([from, to]) => ({
      from: source(from),
      to: target(to),
      cost: value(`${kind}_cost`, from, to),
      fixedCost: valueIfAny(`${kind}_fixed_cost`, from, to) ?? 0,
      capacity: value(`${kind}_max`, from, to),
    }));
  });
  const levels = (parameter: string, node: Member): number[] =>
    qualities.map((quality) => value(parameter, node, quality));
  return {
    qualities,
    inputs: inputs.map((name) => ({
      name,
      least: value("supply_min", name),
      most: value("supply_max", name),
      cost: value("cost", name),
      quality: levels("quality", name),
      deviation: qualities.map((quality) => valueIfAny("quality_deviation", name, quality) ?? 0),
    })),
    pools: pools.map((name) => ({
      name,
      capacity: value("pool_capacity", name),
      fixedCost: valueIfAny("pool_fixed_cost", name) ?? 0,
    })),
    outputs: outputs.map((name) => ({
      name,
      least: value("demand_min", name),
      most: value("demand_max", name),
      price: value("price", name),
      floor: levels("quality_min", name),
      ceiling: levels("quality_max", name),
    })),
    ...arcs,
    budget: valueIfAny("uncertainty_budget") ?? 0,
  };
}

/** The flows at a point of any of the library's formulations. */
export function flowsIn(network: Network, variables: Variables): Flows {
  return byKind((kind) => {
    const flows = new Map(
      variables(kind).map(({ subscripts, value }) => [JSON.stringify(subscripts), value]),
    );
    return network[kind].map((arc) =>
      Math.max(0, flows.get(JSON.stringify(endsOf(network, kind, arc))) ?? 0),
    );
  });
}

/** Data for the library's models. It has the user's names, so that messages do. */
export function networkValues(network: Network): object {
  const { inputs, pools, outputs, qualities } = network;
  type Named = { readonly name: Member };
  const byNode = <Node extends Named>(
    nodes: readonly Node[],
    field: (node: Node) => number,
  ): Member[][] => nodes.map((node) => [node.name, field(node)]);
  const byQuality = <Node extends Named>(
    nodes: readonly Node[],
    field: (node: Node) => readonly number[],
    usual?: number,
  ): Member[][] =>
    nodes
      .flatMap((node) => field(node).map((level, at) => [node.name, qualities[at], level]))
      .filter((row) => row[2] !== usual);
  const arcValues = ARC_KINDS.flatMap((kind) => {
    const ends = network[kind].map((arc) => endsOf(network, kind, arc));
    const byArc = (field: keyof Arc, usual: number): Member[][] =>
      network[kind].flatMap((arc, at) => (arc[field] === usual ? [] : [[...ends[at], arc[field]]]));
    return [
      [SETS[kind], ends],
      [`${kind}_cost`, byArc("cost", 0)],
      [`${kind}_fixed_cost`, byArc("fixedCost", 0)],
      [`${kind}_max`, byArc("capacity", Infinity)],
    ];
  });
  const [INPUTS, POOLS, OUTPUTS] = [inputs, pools, outputs].map((nodes) =>
    nodes.map(({ name }) => name),
  );
  return {
    INPUTS,
    POOLS,
    OUTPUTS,
    QUALITIES: qualities,
    cost: byNode(inputs, (input) => input.cost),
    supply_min: byNode(inputs, (input) => input.least),
    supply_max: byNode(inputs, (input) => input.most),
    pool_capacity: byNode(pools, (pool) => pool.capacity),
    pool_fixed_cost: byNode(pools, (pool) => pool.fixedCost),
    price: byNode(outputs, (output) => output.price),
    demand_min: byNode(outputs, (output) => output.least),
    demand_max: byNode(outputs, (output) => output.most),
    quality: byQuality(inputs, (input) => input.quality),
    quality_deviation: isUncertain(network) ? byQuality(inputs, (input) => input.deviation) : [],
    quality_min: byQuality(outputs, (output) => output.floor, -Infinity),
    quality_max: byQuality(outputs, (output) => output.ceiling, Infinity),
    uncertainty_budget: network.budget,
    ...Object.fromEntries(arcValues),
  };
}
