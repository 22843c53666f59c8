/**
 * Makes nearly feasible flows feasible, and locally optimal, by successive linear programming on the P formulation.
 * Each step takes the true quality of each pool from the flows, and solves the LP of the tangent planes there. The
 * region in which the qualities may move narrows until the error of the planes is gone.
 */
import { flatForm } from "@psec/compiler";
import { copyBox, objectiveValue, type Box, type ReformulatedProblem } from "@psec/problem";
import { TangentLp, type LpSession } from "@psec/solvers";
import type { Context } from "../../context.js";
import { sum, type NumberedColumn } from "../../library.js";
import { cheaper, type Blend } from "../network/blend.js";
import { Formulation } from "../network/formulation.js";
import { mixPools } from "../network/mix-pools.js";
import type { Flows, Network } from "../network/network.js";

/** Radii are shares of a variable's range. */
const RADIUS = { first: 0.1, narrowing: 0.2, last: 1e-6 };
/** Below this radius no draw is opened, and the first true blend is the answer. */
const SETTLED_RADIUS = 0.005;
/** A draw's radius over a quality's. */
const DRAW_LEEWAY = 30;
/** A step's blend must be well within the checker's tolerance, or it could earn more than a true one. */
const MOST_VIOLATION = 1e-7;
/** In natural units. A smaller draw would only put a tiny coefficient in the LP. */
const TRACE = 1e-6;
/** The range that is assumed for a draw without a limit. It only sets the size of steps. */
const WIDEST = 1e6;

export interface Polished {
  /** The last step's, which show what had to be given up. */
  readonly flows: Flows;
  /** Absent if it would not beat the mark. */
  readonly blend?: Blend;
}

export class Polisher {
  private readonly formulation: Formulation;
  /** With its products multiplied out. */
  private readonly problem: ReformulatedProblem;
  private readonly lp: TangentLp;
  private readonly qualities: readonly NumberedColumn[];
  /** The point that the planes touch: draws and pool qualities. */
  private readonly at: Float64Array;
  /** The feeds that have had a flow in this polish. */
  private readonly fed = new Set<number>();

  constructor(
    private readonly context: Context,
    network: Network,
    session: LpSession,
  ) {
    this.formulation = new Formulation(context, network, "pooling/p");
    this.problem = flatForm(this.formulation.problem).problem;
    this.lp = new TangentLp(this.problem, session);
    this.qualities = this.formulation.columnsOf("pool_quality", "pools", "qualities");
    this.at = new Float64Array(this.problem.columns.count);
    for (const { column } of this.qualities) this.at[column] = this.problem.columns.lower[column];
  }

  /** Takes the draws, and the quality of each pool that has a feed. The others keep theirs. */
  private moveTo(flows: Flows): void {
    const { natural, arcs } = this.formulation;
    const { network, flowUnit } = natural;
    flows.feed.forEach((flow, arc) => flow > 0 && this.fed.add(arc));
    const shares = mixPools(network, flows);
    for (const {
      column,
      at: [pool, quality],
    } of this.qualities) {
      if (shares[pool].some(Boolean))
        this.at[column] = sum(
          network.inputs.map((input, at) => shares[pool][at] * input.quality[quality]),
        );
    }
    arcs.draw.forEach(
      (column, arc) =>
        (this.at[column] = flows.draw[arc] < TRACE * flowUnit ? 0 : flows.draw[arc] / flowUnit),
    );
  }

  /** An unused arc stays closed unless it can help a needy output, which makes for a much shorter solve. */
  private region(qualityRadius: number, drawRadius: number, needy: readonly number[]): Box {
    const { at, formulation } = this;
    const box = copyBox(this.problem.columns);
    const { arcs, network } = formulation;
    const serving = new Set(
      network.draw.flatMap(({ from, to }, arc) =>
        at[arcs.draw[arc]] > 0 && needy.includes(to) ? [from] : [],
      ),
    );
    for (const { column } of this.qualities) {
      const [lower, upper] = [box.lower[column], box.upper[column]];
      const level = Math.min(Math.max(at[column], lower), upper);
      box.lower[column] = Math.max(lower, level - qualityRadius * (upper - lower));
      box.upper[column] = Math.min(upper, level + qualityRadius * (upper - lower));
    }
    arcs.feed.forEach(
      (column, arc) =>
        this.fed.has(arc) || serving.has(network.feed[arc].to) || (box.upper[column] = 0),
    );
    arcs.draw.forEach((column, arc) => {
      const isOpen =
        at[column] > 0 || (qualityRadius >= SETTLED_RADIUS && needy.includes(network.draw[arc].to));
      box.upper[column] = isOpen
        ? Math.min(box.upper[column], at[column] + drawRadius * Math.min(box.upper[column], WIDEST))
        : 0;
    });
    return box;
  }

  private step(box: Box): (Polished & { promised: number }) | undefined {
    const { formulation } = this;
    const values = this.lp.solve(box, this.at);
    if (!values) return undefined;
    const [flows, blend] = [formulation.flowsAt(values), formulation.blendAt(values)];
    this.moveTo(flows);
    const promised = objectiveValue(this.problem.objective, values) * formulation.natural.costUnit;
    return {
      flows,
      promised,
      blend: blend && blend.violation <= MOST_VIOLATION ? blend : undefined,
    };
  }

  /** @param needy outputs whose limits the flows miss, and which may take from any pool */
  async polish(start: Flows, needy: readonly number[], mark: number): Promise<Polished> {
    this.fed.clear();
    this.moveTo(start);
    this.lp.forgetBasis();
    let [flows, best]: [Flows, Blend | undefined] = [start, undefined];
    for (let radius = RADIUS.first; radius > RADIUS.last; radius *= RADIUS.narrowing) {
      if (!(await this.context.mayContinue())) return { flows, blend: best };
      const isSettled = radius < SETTLED_RADIUS;
      const found = this.step(this.region(radius, DRAW_LEEWAY * radius, needy));
      if (!found) break;
      [flows, best] = [found.flows, cheaper(best, found.blend)];
      if (found.promised > mark || (found.blend && isSettled)) return { flows, blend: best };
    }
    // With the qualities fixed, the planes are exact.
    const last = this.step(this.region(0, 1, needy));
    return { flows: last?.flows ?? flows, blend: cheaper(best, last?.blend) };
  }
}
