import type { Problem } from "@psec/problem";
import { columnsOf, type Library } from "../library.js";
import { checkFlows } from "./check-flows.js";
import { ARC_KINDS, networkValues, type ArcKind, type Flows, type Network } from "./network.js";

/** Flows below this are a solver's noise. */
const TRICKLE = 1e-9;

export interface Blend {
  readonly flows: Flows;
  readonly cost: number;
}

/** One of the library's pooling models, compiled for a network. */
export class Formulation {
  readonly problem: Problem;
  /** The column of each arc. */
  readonly arcs: Readonly<Record<ArcKind, readonly number[]>>;

  constructor(
    library: Library,
    readonly network: Network,
    name: string,
    more: object = {},
  ) {
    this.problem = library.problem(`${name}.pse`, { ...networkValues(network), ...more });
    const [feed, draw, bypass] = ARC_KINDS.map((kind) => {
      const columns = new Map(
        columnsOf(this.problem, kind).map(({ at, column }) => [at.join(), column]),
      );
      return network[kind].map(({ from, to }) => columns.get(`${from},${to}`) ?? -1);
    });
    this.arcs = { feed, draw, bypass };
  }

  flowsAt(values: Float64Array): Flows {
    const [feed, draw, bypass] = ARC_KINDS.map((kind) =>
      this.arcs[kind].map((column) => (values[column] > TRICKLE ? values[column] : 0)),
    );
    return { feed, draw, bypass };
  }

  /** The flows of a point, if they pass the checker. */
  blendAt(values: Float64Array | undefined): Blend | undefined {
    return values && checkedBlend(this.network, this.flowsAt(values));
  }
}

export function checkedBlend(network: Network, flows: Flows): Blend | undefined {
  const { cost, faults } = checkFlows(network, flows);
  return faults.length === 0 ? { flows, cost } : undefined;
}

export function cheaper(first: Blend | undefined, second: Blend | undefined): Blend | undefined {
  return second && (!first || second.cost < first.cost) ? second : first;
}
