/**
 * One pool, one quality, fixed demands and no other limits (Baltean-Lugojan and Misener). The pool's least cost at
 * a quality p lies on the lower hull of its feeds. Given p, each output takes its cheapest mix of two sources.
 *
 * Between two breakpoints, the hull's corners and the outputs' limits, a mix costs a linear function of p, or a
 * constant plus a / (p − b). The best stationary point is found by halving. Each curve lies above its chord less a known
 * sag, and a sum of the least of some lines is concave, so its values at the two ends bound an interval.
 */
import { isWithinGap } from "@psec/solvers";
import TinyQueue from "tinyqueue";
import type { Context } from "../context.js";
import { minimum, sum } from "../library.js";
import { byKind, type Flows, type Network } from "./network/network.js";

/** Halving is cheap, so it goes on well past the gap that was asked for. */
const FINEST_GAP = 1e-9;
/** The share of the turnover by which rounding may move a bound. */
const ROUNDING = 1e-12;

/** The level and the unit cost of an arc's flow. */
interface Source {
  readonly arc: number;
  readonly level: number;
  readonly cost: number;
}

interface Mix {
  readonly cost: number;
  /** Each bypass with its share. The pool gives the rest. */
  readonly bypasses: readonly (readonly [Source, number])[];
  readonly pooled: number;
}

interface Customer {
  readonly demand: number;
  readonly price: number;
  readonly floor: number;
  readonly ceiling: number;
  readonly draw?: { readonly arc: number; readonly cost: number };
  /** On their lower hull. */
  readonly bypasses: readonly Source[];
  readonly unpooled: Mix;
}

function lowerHull(sources: readonly Source[]): Source[] {
  const hull: Source[] = [];
  for (const next of sources.toSorted((a, b) => a.level - b.level || a.cost - b.cost)) {
    if (next.level === hull.at(-1)?.level) continue;
    for (let [a, b] = hull.slice(-2); b; [a, b] = hull.slice(-2)) {
      if ((b.cost - a.cost) * (next.level - a.level) < (next.cost - a.cost) * (b.level - a.level))
        break;
      hull.pop();
    }
    hull.push(next);
  }
  return hull;
}

/** The cheapest mix with a level, which must lie within the hull. */
function mixAt(hull: readonly Source[], level: number): Mix {
  const at = hull.findIndex((source) => source.level >= level);
  const [low, high] = [hull[Math.max(0, at - 1)], hull[at]];
  const share = at === 0 ? 1 : (level - low.level) / (high.level - low.level);
  return {
    cost: (1 - share) * low.cost + share * high.cost,
    bypasses: [
      [low, 1 - share],
      [high, share],
    ],
    pooled: 0,
  };
}

const cheapest = (mixes: readonly Mix[]): Mix =>
  mixes.reduce((best, mix) => (mix.cost < best.cost ? mix : best), {
    cost: Infinity,
    bypasses: [],
    pooled: 0,
  });

function customersOf({ inputs, outputs, draw, bypass }: Network): Customer[] {
  return outputs.flatMap(({ least: demand, price, floor: [floor], ceiling: [ceiling] }, output) => {
    const bypasses = lowerHull(
      bypass.flatMap(({ from, to, cost }, arc) =>
        to === output
          ? { arc, level: inputs[from].quality[0], cost: cost + inputs[from].cost }
          : [],
      ),
    );
    const corners = bypasses.map(({ level }) => level);
    const [least, most] = [
      Math.max(floor, corners[0]),
      Math.min(ceiling, corners[corners.length - 1]),
    ];
    const unpooled = cheapest(
      [least, most, ...corners].flatMap((level) =>
        least <= level && level <= most ? mixAt(bypasses, level) : [],
      ),
    );
    const arc = draw.findIndex(({ to }) => to === output);
    const own = arc < 0 || floor > ceiling ? undefined : { arc, cost: draw[arc].cost };
    return demand > 0 ? { demand, price, floor, ceiling, draw: own, bypasses, unpooled } : [];
  });
}

/** The bypasses that bring a pool's level to a limit, each with that limit. */
function partners({ floor, ceiling, bypasses }: Customer, level: number): [Source, number][] {
  return [floor, ceiling].flatMap((limit) =>
    bypasses.flatMap((source): [Source, number][] =>
      Number.isFinite(limit) && (level - limit) * (limit - source.level) > 0
        ? [[source, limit]]
        : [],
    ),
  );
}

function bestMix(customer: Customer, level: number, poolCost: number): Mix {
  const { draw, floor, ceiling, unpooled } = customer;
  if (!draw) return unpooled;
  const cost = poolCost + draw.cost;
  const mixes = partners(customer, level).map(([source, limit]): Mix => {
    const pooled = (limit - source.level) / (level - source.level);
    return {
      cost: source.cost + pooled * (cost - source.cost),
      bypasses: [[source, 1 - pooled]],
      pooled,
    };
  });
  const alone = floor <= level && level <= ceiling ? [{ cost, bypasses: [], pooled: 1 }] : [];
  return cheapest([unpooled, ...alone, ...mixes]);
}

/** At each end of an interval between breakpoints, the least of the lines under a customer's mixes. */
function underMixes(
  customer: Customer,
  ends: readonly number[],
  poolCosts: readonly number[],
): number[] {
  const { draw, floor, ceiling, unpooled } = customer;
  const least = [unpooled.cost, unpooled.cost];
  if (!draw) return least;
  const lower = (values: readonly number[], sag: number): void =>
    values.forEach((value, at) => (least[at] = Math.min(least[at], value - sag)));
  const costs = poolCosts.map((cost) => cost + draw.cost);
  if (floor <= ends[0] && ends[1] <= ceiling) lower(costs, 0);
  for (const [source, limit] of partners(customer, (ends[0] + ends[1]) / 2)) {
    const distances = ends.map((end) => end - source.level);
    const values = distances.map(
      (distance, at) =>
        source.cost + ((limit - source.level) / distance) * (costs[at] - source.cost),
    );
    const [near, far] = distances.map((distance) => Math.sqrt(Math.abs(distance)));
    // Of a convex a / d between d = near² and d = far². A concave one has none.
    lower(values, Math.max(0, ((values[0] - values[1]) * (far - near)) / (far + near)));
  }
  return least;
}

/** Gives the best flows, unchecked, and a bound on the cost, which is infinite if there are none. */
export async function searchPoolQuality(
  context: Context,
  network: Network,
): Promise<{ flows?: Flows; bound: number }> {
  const { inputs } = network;
  const hull = lowerHull(
    network.feed.map(({ from, cost }, arc) => ({
      arc,
      level: inputs[from].quality[0],
      cost: cost + inputs[from].cost,
    })),
  );
  const customers = customersOf(network);
  const totalOf = (unitCosts: readonly number[]): number =>
    sum(customers.map(({ demand, price }, at) => demand * (unitCosts[at] - price)));
  const mixesAt = (level: number): Mix[] => {
    const { cost } = mixAt(hull, level);
    return customers.map((customer) => bestMix(customer, level, cost));
  };
  let best = { level: hull[0].level, cost: Infinity };
  const visit = (level: number): void => {
    const cost = totalOf(mixesAt(level).map((mix) => mix.cost));
    if (cost < best.cost) best = { level, cost };
  };
  const open = new TinyQueue<{ ends: number[]; bound: number }>([], (a, b) => a.bound - b.bound);
  const add = (...ends: number[]): void => {
    const middle = (ends[0] + ends[1]) / 2;
    if (!(ends[0] < middle && middle < ends[1])) return;
    const poolCosts = ends.map((end) => mixAt(hull, end).cost);
    const lines = customers.map((customer) => underMixes(customer, ends, poolCosts));
    open.push({
      ends,
      bound: minimum([0, 1].map((end) => totalOf(lines.map((line) => line[end])))),
    });
  };
  const breakpoints = [
    ...new Set([
      ...hull.map(({ level }) => level),
      ...customers.flatMap(({ floor, ceiling }) => [floor, ceiling]),
    ]),
  ]
    .filter((level) => hull[0].level <= level && level <= hull[hull.length - 1].level)
    .sort((a, b) => a - b);
  for (const [at, level] of breakpoints.entries()) {
    if (!(await context.mayContinue())) return { bound: -Infinity };
    visit(level);
    if (at > 0) add(breakpoints[at - 1], level);
  }
  const dearest = -minimum(
    [...hull, ...customers.flatMap(({ bypasses }) => bypasses)].map(({ cost }) => -Math.abs(cost)),
  );
  const rounding =
    ROUNDING *
    sum(
      customers.map(
        ({ demand, price, draw }) =>
          demand * (Math.abs(price) + Math.abs(draw?.cost ?? 0) + dearest),
      ),
    );
  const isOpen = (bound: number): boolean =>
    bound < best.cost - rounding &&
    !(best.cost < Infinity && isWithinGap(best.cost, bound, FINEST_GAP));
  for (
    let next = open.peek();
    next && isOpen(next.bound) && (await context.mayContinue());
    next = open.peek()
  ) {
    open.pop();
    const middle = (next.ends[0] + next.ends[1]) / 2;
    visit(middle);
    add(next.ends[0], middle);
    add(middle, next.ends[1]);
  }
  const bound = Math.min(best.cost, open.peek()?.bound ?? Infinity) - rounding;
  if (best.cost === Infinity) return { bound };

  const flows = byKind((kind) => network[kind].map(() => 0));
  mixesAt(best.level).forEach(({ bypasses, pooled }, at) => {
    const { demand, draw } = customers[at];
    for (const [{ arc }, share] of bypasses) flows.bypass[arc] += share * demand;
    if (draw) flows.draw[draw.arc] = pooled * demand;
  });
  for (const [{ arc }, share] of mixAt(hull, best.level).bypasses)
    flows.feed[arc] += share * sum(flows.draw);
  return { flows, bound };
}
