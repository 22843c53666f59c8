/**
 * One pool and no bypasses. Every output that is served gets the pool's quality, so for a set of served outputs the
 * problem is an LP. Each limit is a plane, and only the sets of the cells between the planes can be best. There are
 * polynomially many if the qualities, the inputs (Boland, Kalinowski and Rigterink) or the outputs are few.
 *
 * The cells are not listed but split. A region's LP keeps the pool's quality inside it, and may serve every output
 * that some of it admits. If a served output's limit is broken, the region is cut along that plane.
 */
import { appendRow, RowList, type LinearTerm } from "@psec/problem";
import { CheckedSession, isWithinGap, type Basis } from "@psec/solvers";
import TinyQueue from "tinyqueue";
import type { Context } from "../context.js";
import { sum } from "../library.js";
import { cleanedBlend, type Blend } from "./network/blend.js";
import { naturalNetwork } from "./network/natural-network.js";
import { noFlows, type Network } from "./network/network.js";
import { usableFlows } from "./network/usable-flows.js";

/** By side, the floors negated and then the ceilings, so that each is a limit from above. */
type Limits = readonly number[];

interface Region {
  /** The pool's quality is at most these. */
  readonly most: Limits;
  /** It is above these, so no output with a limit as low is served. */
  readonly past: Limits;
  readonly bound: number;
  readonly basis?: Basis;
}

/** The share of the gap that a region may leave open. */
const SHARE_OF_GAP = 0.5;

class RegionLp {
  /** For each feed and each draw, its levels or its limits by side. */
  private readonly levels: Limits[];
  private readonly limits: Limits[];
  private readonly rows = new RowList();
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  private readonly costs: Float64Array;

  /** The columns are the feeds, then the draws. Each must have a finite use. */
  constructor(
    network: Network,
    private readonly session: CheckedSession,
  ) {
    const { inputs, outputs, pools, feed, draw } = network;
    const bySide = (low: Limits, high: Limits): Limits => [...low.map((level) => -level), ...high];
    this.levels = feed.map(({ from }) => bySide(inputs[from].quality, inputs[from].quality));
    this.limits = draw.map(({ to }) => bySide(outputs[to].floor, outputs[to].ceiling));
    const usable = usableFlows(network);
    this.lower = Float64Array.from([
      ...feed.map(({ from }) => inputs[from].least),
      ...draw.map(({ to }) => outputs[to].least),
    ]);
    // The sums in a usable flow are rounded, so it only stands in for a limit that is missing.
    const limit = (own: number, use: number): number => Math.min(own, 2 * use);
    this.upper = Float64Array.from([
      ...feed.map(({ from, capacity }, arc) =>
        limit(Math.min(capacity, inputs[from].most), usable.feed[arc]),
      ),
      ...draw.map(({ to, capacity }, arc) =>
        limit(Math.min(capacity, outputs[to].most), usable.draw[arc]),
      ),
    ]);
    this.costs = Float64Array.from([
      ...feed.map(({ from, cost }) => cost + inputs[from].cost),
      ...draw.map(({ to, cost }) => cost - outputs[to].price),
    ]);
    const inflow = feed.map((_, column): LinearTerm => [1, column]);
    appendRow(
      this.rows,
      0,
      [...inflow, ...draw.map((_, arc): LinearTerm => [-1, feed.length + arc])],
      0,
    );
    appendRow(this.rows, -Infinity, inflow, pools[feed[0].to].capacity);
  }

  /** It has the limits of the outputs that must be served. */
  whole(): Region {
    const required = this.limits.filter((_, arc) => this.lower[this.levels.length + arc] > 0);
    const most = this.levels[0].map((_, side) =>
      required.reduce((least, limits) => Math.min(least, limits[side]), Infinity),
    );
    return { most, past: most.map(() => -Infinity), bound: -Infinity };
  }

  solve({ most, past, basis }: Region): ReturnType<CheckedSession["solve"]> {
    const { rows, levels, limits, lower, costs } = this;
    const opposite = (side: number): number => (side + most.length / 2) % most.length;
    const upper = this.upper.slice();
    limits.forEach((own, arc) => {
      if (own.some((limit, side) => limit <= past[side] || limit < -most[opposite(side)]))
        upper[levels.length + arc] = 0;
    });
    if (upper.some((limit, column) => limit < lower[column])) return { status: "infeasible" };
    rows.truncate(2);
    most.forEach((own, side) => {
      const limit = Math.min(own, -past[opposite(side)]);
      if (limit < Infinity)
        levels.forEach(
          (level, column) => level[side] !== limit && rows.addTerm(column, level[side] - limit),
        );
      rows.endRow(-Infinity, limit < Infinity ? 0 : Infinity);
    });
    const frame = { center: lower, units: upper.map((limit, column) => limit - lower[column]) };
    return this.session.solve({ rows: rows.view(), lower, upper, costs }, frame, basis);
  }

  /** On the side where the most is drawn against a limit, the middle one of the broken limits. */
  planeToCut({ most }: Region, values: Float64Array): { side: number; limit: number } | undefined {
    const { levels, limits } = this;
    const total = sum(values.subarray(0, levels.length));
    let best: { side: number; limit: number; weight: number } | undefined;
    for (const side of most.keys()) {
      const level = sum(levels.map((own, column) => own[side] * values[column])) / total;
      const broken = limits
        .map((own, arc) => ({ limit: own[side], flow: values[levels.length + arc] }))
        .filter(({ limit, flow }) => flow > 0 && limit < Math.min(level, most[side]))
        .sort((a, b) => a.limit - b.limit);
      const weight = sum(broken.map(({ flow }) => flow));
      if (weight > (best?.weight ?? 0))
        best = { side, limit: broken[broken.length >> 1].limit, weight };
    }
    return best;
  }
}

/**
 * Gives a checked bound on the cost, which is infinite if there are no flows.
 * @param network essential, with a limit on every draw, and an arc at every node that has a minimum
 */
export async function searchServedSets(
  context: Context,
  network: Network,
  onBlend: (blend: Blend) => void,
): Promise<number> {
  const { network: natural, flowUnit, costUnit } = naturalNetwork(network);
  const session = await context.engine.backend.open(context.stopping);
  try {
    const lp = new RegionLp(natural, new CheckedSession(session));
    const open = new TinyQueue([lp.whole()], (a, b) => a.bound - b.bound);
    let [best, closed] = [Infinity, Infinity];
    const isBeaten = (bound: number): boolean =>
      bound >= best ||
      (best < Infinity && isWithinGap(best, bound, SHARE_OF_GAP * context.stopping.gap));
    for (
      let region = open.peek();
      region && !isBeaten(region.bound) && (await context.mayContinue());
      region = open.peek()
    ) {
      open.pop();
      const outcome = lp.solve(region);
      if (outcome.status === "failed") closed = Math.min(closed, region.bound);
      if (outcome.status !== "solved") continue;
      const bound = Math.max(region.bound, outcome.bound().value);
      const plane = lp.planeToCut(region, outcome.values);
      if (plane) {
        const { side, limit } = plane;
        open.push({ ...region, most: region.most.with(side, limit), bound, basis: outcome.basis });
        open.push({ ...region, past: region.past.with(side, limit), bound, basis: outcome.basis });
        continue;
      }
      closed = Math.min(closed, bound);
      const amounts = Array.from(outcome.values, (value) => Math.max(0, value) * flowUnit);
      const blend = cleanedBlend(network, {
        ...noFlows(network),
        feed: amounts.slice(0, network.feed.length),
        draw: amounts.slice(network.feed.length),
      });
      if (blend && blend.cost < best * costUnit) {
        best = blend.cost / costUnit;
        onBlend(blend);
      }
    }
    return Math.min(closed, open.peek()?.bound ?? Infinity) * costUnit;
  } finally {
    session.close();
  }
}
