import type { DataView } from "@psec/compiler";
import type { Member } from "@psec/problem";
import { positionIn, positions } from "../library.js";

export interface Arc {
  /** Positions among the nodes of their kinds. */
  readonly from: number;
  readonly to: number;
  readonly cost: number;
  readonly capacity: number;
}

interface Terminal {
  readonly name: Member;
  readonly least: number;
  readonly most: number;
}

export interface Network {
  readonly qualities: readonly Member[];
  readonly inputs: readonly (Terminal & {
    readonly cost: number;
    readonly quality: readonly number[];
  })[];
  readonly pools: readonly { readonly name: Member; readonly capacity: number }[];
  readonly outputs: readonly (Terminal & {
    readonly price: number;
    readonly floor: readonly number[];
    readonly ceiling: readonly number[];
  })[];
  readonly feed: readonly Arc[];
  readonly draw: readonly Arc[];
  readonly bypass: readonly Arc[];
}

export const ARC_KINDS = ["feed", "draw", "bypass"] as const;
export type ArcKind = (typeof ARC_KINDS)[number];

/** The flow on each arc, in the network's order. */
export type Flows = Readonly<Record<ArcKind, readonly number[]>>;

/** From data for network.pse. */
export function readNetwork({ tuples, value }: DataView): Network {
  const [inputs, pools, outputs, qualities] = ["INPUTS", "POOLS", "OUTPUTS", "QUALITIES"].map(
    (set) => tuples(set).flat(),
  );
  const arcs = (set: string, kind: ArcKind, sources: Member[], targets: Member[]): Arc[] => {
    const [source, target] = [positionIn(sources), positionIn(targets)];
    return tuples(set).map(([from, to]) => ({
      from: source(from),
      to: target(to),
      cost: value(`${kind}_cost`, from, to),
      capacity: value(`${kind}_max`, from, to),
    }));
  };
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
    })),
    pools: pools.map((name) => ({ name, capacity: value("pool_capacity", name) })),
    outputs: outputs.map((name) => ({
      name,
      least: value("demand_min", name),
      most: value("demand_max", name),
      price: value("price", name),
      floor: levels("quality_min", name),
      ceiling: levels("quality_max", name),
    })),
    feed: arcs("FEEDS", "feed", inputs, pools),
    draw: arcs("DRAWS", "draw", pools, outputs),
    bypass: arcs("BYPASSES", "bypass", inputs, outputs),
  };
}

/** Data for the library's models, with positions for names. */
export function networkValues(network: Network): object {
  const { inputs, pools, outputs, qualities } = network;
  const byNode = <Node>(nodes: readonly Node[], field: (node: Node) => number): number[][] =>
    nodes.map((node, at) => [at, field(node)]);
  const byQuality = (levels: readonly (readonly number[])[]): number[][] =>
    levels.flatMap((node, at) => node.map((level, quality) => [at, quality, level]));
  const [FEEDS, DRAWS, BYPASSES] = ARC_KINDS.map((kind) =>
    network[kind].map(({ from, to }) => [from, to]),
  );
  const arcValues = ARC_KINDS.flatMap((kind) => [
    [`${kind}_cost`, network[kind].map(({ from, to, cost }) => [from, to, cost])],
    [`${kind}_max`, network[kind].map(({ from, to, capacity }) => [from, to, capacity])],
  ]);
  return {
    INPUTS: positions(inputs),
    POOLS: positions(pools),
    OUTPUTS: positions(outputs),
    QUALITIES: positions(qualities),
    FEEDS,
    DRAWS,
    BYPASSES,
    cost: byNode(inputs, (input) => input.cost),
    supply_min: byNode(inputs, (input) => input.least),
    supply_max: byNode(inputs, (input) => input.most),
    pool_capacity: byNode(pools, (pool) => pool.capacity),
    price: byNode(outputs, (output) => output.price),
    demand_min: byNode(outputs, (output) => output.least),
    demand_max: byNode(outputs, (output) => output.most),
    quality: byQuality(inputs.map((input) => input.quality)),
    quality_min: byQuality(outputs.map((output) => output.floor)),
    quality_max: byQuality(outputs.map((output) => output.ceiling)),
    ...Object.fromEntries(arcValues),
  };
}

/** The same flows in the order of another network with the same nodes. An arc that they lack gets 0. */
export function carryOver(flows: Flows, source: Network, target: Network): Flows {
  const [feed, draw, bypass] = ARC_KINDS.map((kind) => {
    const amounts = new Map(
      source[kind].map(({ from, to }, arc) => [`${from} ${to}`, flows[kind][arc]]),
    );
    return target[kind].map(({ from, to }) => amounts.get(`${from} ${to}`) ?? 0);
  });
  return { feed, draw, bypass };
}

/** Keeps only the draws and bypasses into some outputs. */
export function serving(network: Network, isServed: (output: number) => boolean): Network {
  const [draw, bypass] = [network.draw, network.bypass].map((arcs) =>
    arcs.filter(({ to }) => isServed(to)),
  );
  return { ...network, draw, bypass };
}

export function mapFlows(
  flows: Flows,
  change: (flow: number, kind: ArcKind, arc: number) => number,
): Flows {
  const [feed, draw, bypass] = ARC_KINDS.map((kind) =>
    flows[kind].map((flow, arc) => change(flow, kind, arc)),
  );
  return { feed, draw, bypass };
}

export function noFlows(network: Network): Flows {
  const [feed, draw, bypass] = ARC_KINDS.map((kind) => network[kind].map(() => 0));
  return { feed, draw, bypass };
}

/** An input or output that must have some flow. */
export function firstRequired({ inputs, outputs }: Network): Member | undefined {
  return [...inputs, ...outputs].find(({ least }) => least > 0)?.name;
}

export function withDrawsUpTo(network: Network, most: number): Network {
  const draw = network.draw.map((arc) => ({ ...arc, capacity: Math.min(arc.capacity, most) }));
  return { ...network, draw };
}
