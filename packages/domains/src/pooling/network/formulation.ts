import { copyBox, withBox, type Problem } from "@psec/problem";
import { boundOf, type Bound, type Claim } from "@psec/solvers";
import { compile, type Context } from "../../context.js";
import { columnsOf, positionIn, type NumberedColumn } from "../../library.js";
import { cleanedBlend, type Blend } from "./blend.js";
import { mixPools } from "./mix-pools.js";
import { naturalNetwork, type NaturalNetwork } from "./natural-network.js";
import { networkValues } from "./network-data.js";
import {
  byKind,
  ENDS,
  extensionOf,
  mapFlows,
  type ArcKind,
  type Flows,
  type Network,
} from "./network.js";

type Subscript = "inputs" | "pools" | "outputs" | "qualities";

/** The library's models for a network: the exact one, and its linear part. */
export function modelsFor(network: Network): { exact: string; linear: string } {
  return extensionOf(network)
    ? { exact: "pooling/general", linear: "pooling/commodities" }
    : { exact: "pooling/pq", linear: "pooling/paths" };
}

/** One of the library's pooling models, compiled for a network. Only its problem is in natural units. */
export class Formulation {
  readonly natural: NaturalNetwork;
  readonly problem: Problem;
  /** The column of each arc. */
  readonly arcs: Readonly<Record<ArcKind, readonly number[]>>;

  /** @param more gives the values that the model needs beside the network */
  constructor(
    context: Context,
    readonly network: Network,
    name: string,
    more: (natural: NaturalNetwork) => object = () => ({}),
    objective?: string,
  ) {
    this.natural = naturalNetwork(network);
    const values = { ...networkValues(this.natural.network), ...more(this.natural) };
    this.problem = compile(context, name, values, objective);
    this.arcs = byKind((kind) => {
      const columns = new Map(
        this.columnsOf(kind, ...ENDS[kind]).map(({ at, column }) => [at.join(), column]),
      );
      return network[kind].map(({ from, to }) => columns.get(`${from},${to}`) ?? -1);
    });
  }

  /** Takes the members of a tuple to their positions in the network. */
  positions(...subscripts: Subscript[]): (ids: readonly number[]) => number[] {
    const { network, problem } = this;
    const finders = subscripts.map((kind) =>
      positionIn(kind === "qualities" ? network[kind] : network[kind].map(({ name }) => name)),
    );
    return (ids) => finders.map((find, place) => find(problem.members.get(ids[place])));
  }

  columnsOf(variable: string, ...subscripts: Subscript[]): NumberedColumn[] {
    const positionsOf = this.positions(...subscripts);
    return columnsOf(this.problem, variable).map(({ column, at }) => ({
      column,
      at: positionsOf(at),
    }));
  }

  /** Fixes the composition of each pool that some flows pass through. */
  withSharesOf(flows: Flows): Problem {
    const shares = mixPools(this.network, flows);
    const box = copyBox(this.problem.columns);
    for (const { column, at } of this.columnsOf("share", "inputs", "pools"))
      if (shares[at[1]].some(Boolean)) box.lower[column] = box.upper[column] = shares[at[1]][at[0]];
    return withBox(this.problem, box);
  }

  /** The same, and an empty pool gets equal shares of all that can reach it, which leaves a linear problem. */
  withEveryShareOf(flows: Flows): Problem {
    const even = this.withSharesOf(mapFlows(flows, () => 1)).columns;
    const box = copyBox(this.withSharesOf(flows).columns);
    for (const { column } of columnsOf(this.problem, "share"))
      if (box.lower[column] < box.upper[column])
        box.lower[column] = box.upper[column] = even.lower[column];
    return withBox(this.problem, box);
  }

  withOutflowsOf(flows: Flows): Problem {
    const box = copyBox(this.problem.columns);
    for (const kind of ["draw", "link"] as const)
      this.arcs[kind].forEach(
        (column, arc) =>
          (box.lower[column] = box.upper[column] =
            Math.min(box.upper[column], flows[kind][arc] / this.natural.flowUnit)),
      );
    return withBox(this.problem, box);
  }

  flowsAt(values: Float64Array): Flows {
    return mapFlows(this.arcs, (column) => Math.max(0, values[column]) * this.natural.flowUnit);
  }

  /** The flows of a point, if they pass the checker. */
  blendAt(values: Float64Array | undefined): Blend | undefined {
    return values && cleanedBlend(this.network, this.flowsAt(values));
  }

  /** The bound on the cost that a claim about the problem holds. */
  boundOf(claim: Claim): Bound | undefined {
    const bound = boundOf(claim, "minimize");
    return bound && { ...bound, value: bound.value * this.natural.costUnit };
  }
}
