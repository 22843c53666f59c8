import type { Problem } from "@psec/problem";
import { boundOf, type Bound, type Claim } from "@psec/solvers";
import { compile, type Context } from "../context.js";
import { columnsOf } from "../library.js";
import { cleanedBlend, type Blend } from "./blend.js";
import { naturalNetwork, type NaturalNetwork } from "./natural-network.js";
import {
  ARC_KINDS,
  mapFlows,
  networkValues,
  type ArcKind,
  type Flows,
  type Network,
} from "./network.js";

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
    const [feed, draw, bypass] = ARC_KINDS.map((kind) => {
      const columns = new Map(
        columnsOf(this.problem, kind).map(({ at, column }) => [at.join(), column]),
      );
      return network[kind].map(({ from, to }) => columns.get(`${from},${to}`) ?? -1);
    });
    this.arcs = { feed, draw, bypass };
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
