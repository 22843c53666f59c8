import type { Member } from "@psec/problem";

export interface Arc {
  /** Positions among the nodes of their kinds. */
  readonly from: number;
  readonly to: number;
  readonly cost: number;
  /** Paid if there is any flow. */
  readonly fixedCost: number;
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
    /** How far each level may be off. */
    readonly deviation: readonly number[];
  })[];
  readonly pools: readonly {
    readonly name: Member;
    readonly capacity: number;
    readonly fixedCost: number;
  }[];
  readonly outputs: readonly (Terminal & {
    readonly price: number;
    readonly floor: readonly number[];
    readonly ceiling: readonly number[];
  })[];
  readonly feed: readonly Arc[];
  readonly draw: readonly Arc[];
  readonly bypass: readonly Arc[];
  readonly link: readonly Arc[];
  /** In how many inputs at once a quality may be off. */
  readonly budget: number;
}

export const ARC_KINDS = ["feed", "draw", "bypass", "link"] as const;
export type ArcKind = (typeof ARC_KINDS)[number];

/** The kinds of node that an arc runs from and to. */
export const ENDS = {
  feed: ["inputs", "pools"],
  draw: ["pools", "outputs"],
  bypass: ["inputs", "outputs"],
  link: ["pools", "pools"],
} as const;

/** The flow on each arc, in the network's order. */
export type Flows = Readonly<Record<ArcKind, readonly number[]>>;

export function byKind<Value>(valueOf: (kind: ArcKind) => Value): Record<ArcKind, Value> {
  const [feed, draw, bypass, link] = ARC_KINDS.map(valueOf);
  return { feed, draw, bypass, link };
}

export function endsOf(network: Network, kind: ArcKind, { from, to }: Arc): [Member, Member] {
  return [network[ENDS[kind][0]][from].name, network[ENDS[kind][1]][to].name];
}

export function hasFixedCharges(network: Network): boolean {
  return (["pools", ...ARC_KINDS] as const).some((kind) =>
    network[kind].some(({ fixedCost }) => fixedCost > 0),
  );
}

export function isUncertain({ inputs, budget }: Network): boolean {
  return budget > 0 && inputs.some(({ deviation }) => deviation.some(Boolean));
}

/** What takes a network outside the standard problem, if anything does. */
export function extensionOf(network: Network): string | undefined {
  if (network.link.length > 0) return "links between pools";
  if (hasFixedCharges(network)) return "fixed charges";
  return isUncertain(network) ? "uncertain qualities" : undefined;
}

export function withoutFixedCharges(network: Network): Network {
  return {
    ...network,
    pools: network.pools.map((pool) => ({ ...pool, fixedCost: 0 })),
    ...byKind((kind) => network[kind].map((arc) => ({ ...arc, fixedCost: 0 }))),
  };
}

/** The same flows in the order of another network with the same nodes. An arc that they lack gets 0. */
export function carryOver(flows: Flows, source: Network, target: Network): Flows {
  return byKind((kind) => {
    const width = source[ENDS[kind][1]].length;
    const amounts = new Map(
      source[kind].map(({ from, to }, arc) => [from * width + to, flows[kind][arc]]),
    );
    return target[kind].map(({ from, to }) => amounts.get(from * width + to) ?? 0);
  });
}

/** Keeps only the draws and bypasses into some outputs. */
export function serving(network: Network, isServed: (output: number) => boolean): Network {
  const [draw, bypass] = [network.draw, network.bypass].map((arcs) =>
    arcs.filter(({ to }) => isServed(to)),
  );
  return { ...network, draw, bypass };
}

/** Only the arcs that lead to one output, which alone has limits on its qualities. */
export function aloneWith(network: Network, output: number): Network {
  const part = serving(network, (other) => other === output);
  const drawn = new Set(part.draw.map(({ from }) => from));
  const unlimited = (level: number): number[] => network.qualities.map(() => level);
  return {
    ...part,
    feed: network.feed.filter(({ to }) => network.link.length > 0 || drawn.has(to)),
    outputs: network.outputs.map((other, at) =>
      at === output
        ? other
        : { ...other, floor: unlimited(-Infinity), ceiling: unlimited(Infinity) },
    ),
  };
}

export function mapFlows(
  flows: Flows,
  change: (flow: number, kind: ArcKind, arc: number) => number,
): Flows {
  return byKind((kind) => flows[kind].map((flow, arc) => change(flow, kind, arc)));
}

export function noFlows(network: Network): Flows {
  return byKind((kind) => network[kind].map(() => 0));
}

/** An input or output that must have some flow. */
export function firstRequired({ inputs, outputs }: Network): Member | undefined {
  return [...inputs, ...outputs].find(({ least }) => least > 0)?.name;
}

export function withDrawsUpTo(network: Network, most: number): Network {
  const draw = network.draw.map((arc) => ({ ...arc, capacity: Math.min(arc.capacity, most) }));
  return { ...network, draw };
}
