/**
 * Local and large-neighbourhood search for flows, on the P formulation.
 *
 * A descent is successive linear programming: it takes the true quality of each pool from the flows,
 * solves the LP of tangent planes there within a trust region, and narrows that region until the error
 * of the planes is gone. A neighbourhood sends some pools to a new output each, and descends again.
 */
import { flatForm } from "@psec/compiler";
import { copyBox, objectiveValue, type Box, type ReformulatedProblem } from "@psec/problem";
import { TangentLp, type LpSession } from "@psec/solvers";
import type { Context } from "../context.js";
import { columnsOf, type NumberedColumn } from "../library.js";
import { SeededRandom } from "../seeded-random.js";
import { cheaper, type Blend } from "./blend.js";
import type { Formulation } from "./formulation.js";
import type { Flows } from "./network.js";
import { nearbyOutlets, outletsFor } from "./redirections.js";

/** Radii are shares of a variable's range. */
const RADIUS = { fresh: 0.5, neighbour: 0.15, last: 1e-6 };
const NARROWING = { slow: 0.65, fast: 0.3, fastBelow: 0.01 };
/** The share of the unused draws that a step may open. */
const NEW_DRAWS = { fresh: 0.3, neighbour: 0.1 };
/** A draw's radius over a quality's. */
const DRAW_LEEWAY = 30;
/** A descent is given up once it is behind by this share of the cost, for each unit of radius. */
const HOPE = 0.3;
/** A descent is stuck once a step gains less than this share of the cost. */
const LEAST_GAIN = 1e-6;
/** A step's blend must be well within the checker's tolerance, or it could earn more than a true one. */
const MOST_VIOLATION = 1e-7;
// The flows from here on are in natural units.
/** A pool with less than this has no quality. */
const EMPTY = 1e-7;
/** A draw below this is taken for none. */
const IDLE = 1e-4;
/** A draw below this would only put a tiny coefficient in the LP. */
const TRACE = 1e-6;
/** The range that is assumed for a draw without a limit. It only sets the size of steps. */
const WIDEST = 1e6;

export class BlendSearch {
  /** With its products multiplied out. */
  private readonly problem: ReformulatedProblem;
  private readonly lp: TangentLp;
  private readonly qualities: readonly NumberedColumn[];
  private readonly random = new SeededRandom();
  /** The draws that have had a flow in this descent. */
  private readonly used = new Set<number>();
  /** The point that the planes touch: draws and pool qualities. */
  private readonly at: Float64Array;

  constructor(
    private readonly context: Context,
    private readonly formulation: Formulation,
    session: LpSession,
  ) {
    this.problem = flatForm(formulation.problem).problem;
    this.lp = new TangentLp(this.problem, session);
    this.qualities = columnsOf(formulation.problem, "pool_quality");
    this.at = new Float64Array(this.problem.columns.count);
  }

  /** Takes the draws, and the quality of each pool that has a feed. The others keep theirs. */
  private moveTo({ feed, draw }: Pick<Flows, "feed" | "draw">): void {
    const { natural, arcs } = this.formulation;
    const { network, flowUnit } = natural;
    const contents = network.pools.map(() => ({
      amount: 0,
      totals: network.qualities.map(() => 0),
    }));
    network.feed.forEach(({ from, to }, arc) => {
      contents[to].amount += feed[arc];
      network.inputs[from].quality.forEach(
        (level, quality) => (contents[to].totals[quality] += feed[arc] * level),
      );
    });
    for (const { column, at } of this.qualities) {
      const { amount, totals } = contents[at[0]];
      if (amount > EMPTY * flowUnit) this.at[column] = totals[at[1]] / amount;
    }
    arcs.draw.forEach(
      (column, arc) => (this.at[column] = draw[arc] < TRACE * flowUnit ? 0 : draw[arc] / flowUnit),
    );
  }

  private narrow(box: Box, column: number, radius: number): void {
    const [lower, upper] = [box.lower[column], box.upper[column]];
    const reach = radius * Math.min(upper - lower, WIDEST);
    const level = Math.min(Math.max(this.at[column], lower), upper);
    box.lower[column] = Math.max(lower, level - reach);
    box.upper[column] = Math.min(upper, level + reach);
  }

  private trustRegion(qualityRadius: number, drawRadius: number): Box {
    const box = copyBox(this.problem.columns);
    for (const { column } of this.qualities) this.narrow(box, column, qualityRadius);
    for (const column of this.formulation.arcs.draw) this.narrow(box, column, drawRadius);
    return box;
  }

  /** Keeps the draws in use and, given a share, those used before and that share of the rest, which makes for a much shorter solve. */
  private thinned(box: Box, share: number): Box {
    for (const column of this.formulation.arcs.draw) {
      if (this.at[column] >= IDLE) this.used.add(column);
      else if (!(share > 0 && this.used.has(column)) && this.random.uniform() >= share)
        box.upper[column] = box.lower[column];
    }
    return box;
  }

  private step(box: Box): Float64Array | undefined {
    const values = this.lp.solve(box, this.at);
    if (values) this.moveTo(this.formulation.flowsAt(values));
    return values;
  }

  private blendAt(values: Float64Array | undefined): Blend | undefined {
    const blend = this.formulation.blendAt(values);
    return blend && blend.violation <= MOST_VIOLATION ? blend : undefined;
  }

  /** With the draws fixed the planes are exact, and so they are with the qualities fixed. */
  private settle(): Blend | undefined {
    const first = this.blendAt(this.step(this.trustRegion(1, 0)));
    return cheaper(first, this.blendAt(this.step(this.thinned(this.trustRegion(0, 1), 0))));
  }

  private async descend(firstRadius: number, toBeat: number): Promise<Blend | undefined> {
    let [radius, best] = [firstRadius, Number.MAX_VALUE];
    while (radius > RADIUS.last && (await this.context.mayContinue())) {
      const share =
        radius > NARROWING.fastBelow ? NEW_DRAWS[toBeat === Infinity ? "fresh" : "neighbour"] : 0;
      const values =
        this.step(this.thinned(this.trustRegion(radius, DRAW_LEEWAY * radius), share)) ??
        this.step(this.thinned(this.trustRegion(Math.min(1, 10 * radius), 1), 0));
      if (values === undefined) break;
      const blend = this.blendAt(values);
      const isStuck =
        blend && blend.cost > best - LEAST_GAIN * Math.abs(best) && radius < RADIUS.neighbour;
      if (blend && (isStuck || radius < NARROWING.fastBelow)) return blend;
      best = Math.min(best, blend?.cost ?? best);
      const { problem, natural } = this.formulation;
      const promised = objectiveValue(problem.objective, values) * natural.costUnit;
      if (promised > toBeat + HOPE * radius * Math.abs(toBeat)) return undefined;
      radius *= radius < NARROWING.fastBelow ? NARROWING.fast : NARROWING.slow;
    }
    return this.settle();
  }

  /** Makes each draw its pool's only one, which makes the planes exact, and chooses that pool's contents freely. */
  private redirect(outlets: readonly number[]): Float64Array | undefined {
    const { network, arcs, problem } = this.formulation;
    const box = this.trustRegion(RADIUS.neighbour, 1);
    const pools = new Set(outlets.map((arc) => network.draw[arc].from));
    network.draw.forEach(({ from }, arc) => {
      const column = arcs.draw[arc];
      if (!pools.has(from)) return;
      if (this.at[column] >= IDLE) this.used.add(column);
      this.at[column] = outlets.includes(arc) ? Math.min(problem.columns.upper[column], WIDEST) : 0;
    });
    for (const { column, at } of this.qualities) {
      if (!pools.has(at[0])) continue;
      box.lower[column] = problem.columns.lower[column];
      box.upper[column] = problem.columns.upper[column];
    }
    return this.step(this.thinned(box, 0));
  }

  /** Descends from flows that need not blend truly, such as a relaxation's, or else from random outlets. */
  start(flows?: Flows): Promise<Blend | undefined> {
    const { network, natural } = this.formulation;
    this.moveTo({
      feed: network.feed.map(() => this.random.uniform() * natural.flowUnit),
      draw: network.draw.map(() => 0),
    });
    this.lp.forgetBasis();
    this.used.clear();
    if (flows) this.moveTo(flows);
    else this.redirect(outletsFor(network, network.pools.keys(), this.random));
    return this.descend(RADIUS.fresh, Infinity);
  }

  async neighbour({ flows, cost }: Blend): Promise<Blend | undefined> {
    this.moveTo(flows);
    this.used.clear();
    return (
      this.redirect(nearbyOutlets(this.formulation.network, flows, this.random)) &&
      this.descend(RADIUS.neighbour, cost)
    );
  }
}
