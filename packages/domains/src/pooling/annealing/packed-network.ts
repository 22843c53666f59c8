/** A standard network as typed arrays, in which a typical flow, a typical margin and the spread of the qualities are 1. */
import { minimum, sum } from "../../library.js";
import { typicalSize } from "../../natural-unit.js";
import type { Arc, Network } from "../network/network.js";
import { usableFlows } from "../network/usable-flows.js";

type Range = readonly [least: number, most: number];

export interface PackedArcs {
  /** Those of one pool, or the bypasses of one input, run from its start to the next. */
  readonly starts: Int32Array;
  /** The node at the other end. */
  readonly ends: Int32Array;
  /** With the input's cost and the output's price. */
  readonly costs: Float64Array;
  readonly ranges: readonly Range[];
  /** Each one's position in the network. */
  readonly positions: readonly number[];
}

export interface PackedNetwork extends Readonly<Record<"feed" | "draw" | "bypass", PackedArcs>> {
  readonly flowUnit: number;
  readonly costUnit: number;
  readonly qualities: number;
  /** A row for each input. */
  readonly levels: Float64Array;
  /** A row for each output. A missing limit lies just outside the inputs. */
  readonly floors: Float64Array;
  readonly ceilings: Float64Array;
  /** About where an output's level is when a limit binds. */
  readonly aims: Float64Array;
  readonly supplies: readonly Range[];
  readonly capacities: readonly Range[];
  readonly demands: readonly Range[];
}

export function packNetwork(network: Network): PackedNetwork {
  const { inputs, pools, outputs, qualities } = network;
  const usable = usableFlows(network);
  const flowUnit =
    typicalSize([...usable.pools, ...usable.outputs]) ?? typicalSize(usable.inputs) ?? 1;
  const feedCost = ({ from, cost }: Arc): number => cost + inputs[from].cost;
  const drawCost = ({ to, cost }: Arc): number => cost - outputs[to].price;
  const priceUnit =
    Math.max(
      typicalSize(network.feed.map(feedCost)) ?? 0,
      typicalSize(network.draw.map(drawCost)) ?? 0,
    ) || 1;
  const pack = (
    kind: "feed" | "draw" | "bypass",
    own: "from" | "to",
    owners: number,
    costOf: (arc: Arc) => number,
  ): PackedArcs => {
    const positions = [...network[kind].keys()].sort(
      (a, b) => network[kind][a][own] - network[kind][b][own],
    );
    const arcs = positions.map((at) => network[kind][at]);
    const starts = new Int32Array(owners + 1);
    for (const arc of arcs) starts[arc[own] + 1]++;
    for (let owner = 0; owner < owners; owner++) starts[owner + 1] += starts[owner];
    return {
      starts,
      ends: Int32Array.from(arcs, (arc) => (own === "to" ? arc.from : arc.to)),
      costs: Float64Array.from(arcs, (arc) => costOf(arc) / priceUnit),
      ranges: arcs.map(({ capacity }) => [0, capacity / flowUnit]),
      positions,
    };
  };
  const scales = qualities.map((_, k) => {
    const given = inputs.map(({ quality }) => quality[k]);
    const mean = sum(given) / given.length;
    const spread =
      Math.sqrt(
        (qualities.length * sum(given.map((level) => (level - mean) ** 2))) / given.length,
      ) || 1;
    const [lowest, highest] = [
      minimum(given) - spread,
      spread - minimum(given.map((level) => -level)),
    ];
    return (level: number): number => (Math.min(highest, Math.max(lowest, level)) - mean) / spread;
  });
  const table = (rows: readonly (readonly number[])[]): Float64Array =>
    Float64Array.from(rows.flatMap((row) => row.map((level, k) => scales[k](level))));
  const aimOf = (floor: number, k: number, ceiling: number): number => {
    const limits = [floor, ceiling].filter(Number.isFinite);
    return limits.length > 0 ? sum(limits.map(scales[k])) / limits.length : 0;
  };
  const rangeOf = ({ least, most }: { least: number; most: number }): Range => [
    least / flowUnit,
    most / flowUnit,
  ];
  return {
    flowUnit,
    costUnit: flowUnit * priceUnit,
    qualities: qualities.length,
    feed: pack("feed", "to", pools.length, feedCost),
    draw: pack("draw", "from", pools.length, drawCost),
    bypass: pack("bypass", "from", inputs.length, (arc) => feedCost(arc) - outputs[arc.to].price),
    levels: table(inputs.map(({ quality }) => quality)),
    floors: table(outputs.map(({ floor }) => floor)),
    ceilings: table(outputs.map(({ ceiling }) => ceiling)),
    aims: Float64Array.from(
      outputs.flatMap(({ floor, ceiling }) => floor.map((low, k) => aimOf(low, k, ceiling[k]))),
    ),
    supplies: inputs.map(rangeOf),
    capacities: pools.map(({ capacity }) => [0, capacity / flowUnit]),
    demands: outputs.map(rangeOf),
  };
}
