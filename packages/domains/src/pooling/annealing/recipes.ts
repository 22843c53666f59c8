/** Exact ways to make one output from a few pools that serve nothing else. Each is the optimum of a small LP. */
import type { Basis, LpSession } from "@psec/solvers";
import type { Context } from "../../context.js";
import type { SeededRandom } from "../../seeded-random.js";
import { Formulation } from "../network/formulation.js";
import { aloneWith, carryOver, type Flows, type Network } from "../network/network.js";

const MOST_POOLS = 6;
/** The sets of pools that are tried for one recipe. */
const TRIES = 24;
/** That a set keeps a pool that the output has now. */
const KEEPING = 0.6;

export interface Scarcity {
  /** What is left of each input. */
  readonly supplies: readonly number[];
  /** What a unit of each input is worth elsewhere. */
  readonly premiums: readonly number[];
  /** What each pool is worth elsewhere; infinite if it is not to be had. */
  readonly rents: readonly number[];
}

export interface Recipe {
  readonly flows: Flows;
  /** With the premiums and the rents. */
  readonly cost: number;
}

export class Recipes {
  private readonly paths: Formulation;
  private basis: Basis | undefined;

  constructor(
    context: Context,
    private readonly session: LpSession,
    private readonly network: Network,
    output: number,
    private readonly scarcity: Scarcity,
  ) {
    const { supplies, premiums } = scarcity;
    const alone = aloneWith(network, output);
    const inputs = alone.inputs.map((input, at) => ({
      ...input,
      least: 0,
      most: supplies[at],
      cost: input.cost + premiums[at],
    }));
    const outputs = alone.outputs.map((each, at) => (at === output ? each : { ...each, least: 0 }));
    this.paths = new Formulation(context, { ...alone, inputs, outputs }, "pooling/paths");
  }

  /** Nothing if the pools cannot make the output at a profit. */
  from(pools: ReadonlySet<number>): Recipe | undefined {
    const { paths } = this;
    const { rows, columns, objective } = paths.problem;
    const upper = columns.upper.slice();
    paths.network.draw.forEach(
      ({ from }, arc) => pools.has(from) || (upper[paths.arcs.draw[arc]] = 0),
    );
    const outcome = this.session.solve(
      { rows, lower: columns.lower, upper, costs: objective.coefficients },
      this.basis,
    );
    if (outcome.status !== "optimal") return undefined;
    this.basis = outcome.basis;
    const blend = outcome.objective === 0 ? undefined : paths.blendAt(outcome.values);
    if (!blend || blend.turnover === 0) return undefined;
    const cost = paths.network.draw.reduce(
      (total, { from }, arc) => total + (blend.flows.draw[arc] > 0 ? this.scarcity.rents[from] : 0),
      blend.cost,
    );
    return { flows: carryOver(blend.flows, paths.network, this.network), cost };
  }

  /** The best of some random sets of pools, many of them like the present one. */
  near(present: ReadonlySet<number>, random: SeededRandom): Recipe | undefined {
    const free = this.paths.network.draw
      .map(({ from }) => from)
      .filter((pool) => this.scarcity.rents[pool] < Infinity);
    let best: Recipe | undefined;
    for (let tried = 0; tried < TRIES; tried++) {
      const pools = new Set(free.filter((pool) => present.has(pool) && random.uniform() < KEEPING));
      const size = Math.min(
        free.length,
        Math.max(pools.size + 1, 1 + Math.floor(MOST_POOLS * random.uniform() ** 1.5)),
      );
      while (pools.size < size) pools.add(free[random.below(free.length)]);
      const recipe = this.from(pools);
      if (recipe && recipe.cost < (best?.cost ?? Infinity)) best = recipe;
    }
    return best;
  }
}
