/**
 * The problem table. Going down the intervals, each new low of the process streams' surplus is heat
 * that must be bought at or above that interval, so the cheapest hot utility there bounds its cost, and
 * buying from that one reaches the bound. Cooling is the mirror image. This is the optimum of
 * utility.pse, with no solver's tolerance to lose a small stream in.
 */
import { reasonToStop, verdict } from "@psec/solvers";
import { untilStopped, within, type Answer, type Context } from "../context.js";
import { positions, sum } from "../library.js";
import { checkTargets } from "./check-targets.js";
import type { Loads } from "./loads.js";
import type { Streams } from "./streams.js";

export interface Targets {
  /** The heat of each stream and utility, in the order of the streams. */
  readonly duties: readonly number[];
  /** The temperatures, on the hot side's scale, with process streams on both sides but no heat between them. */
  readonly pinches: readonly number[];
  /** The matches problem that follows, in which the utilities in use are streams. */
  readonly loads: Loads;
  /** Some utilities cost the same or nothing, so other duties may be just as cheap. */
  readonly hasTies: boolean;
}

/** The digits of a pinch that adding dt_min leaves as they were. */
const PINCH_DIGITS = 15;

interface Purchases {
  /** Infinite if no utility can serve. */
  readonly cost: number;
  /** By stream. */
  readonly duties: readonly number[];
  /** For each boundary on the way, whether no heat is left to pass it. */
  readonly isDry: readonly boolean[];
}

/** The interval in which a utility acts: the one at its inlet, from which it can serve all that it can at all. */
function intervalOf({ all, inlets }: Streams, utility: number): number {
  return inlets[utility] - (all[utility].isHot ? 0 : 1);
}

function purchases(streams: Streams, isHeating: boolean): Purchases {
  const { all, loads, boundaries, resolution } = streams;
  const downward = positions(boundaries.slice(1));
  const duties = all.map(() => 0);
  const begun = new Set<number>();
  const deficits: number[] = [];
  let [deficit, bought, noise, cost] = [0, 0, 0, 0];
  let cheapest: { at: number; price: number } | undefined;
  for (const interval of isHeating ? downward : downward.toReversed()) {
    all.forEach(({ isHot, cost: price, heatCapacityFlow = 0 }, at) => {
      const load = loads[at][interval];
      deficit += isHot === isHeating ? -load : load;
      if (load > 0 && !begun.has(at)) noise += heatCapacityFlow * resolution;
      if (load > 0) begun.add(at);
      const serves = isHot === isHeating && intervalOf(streams, at) === interval;
      if (price !== undefined && serves && price < (cheapest?.price ?? Infinity))
        cheapest = { at, price };
    });
    deficits.push(deficit);
    if (deficit - bought <= noise) continue;
    if (cheapest === undefined) return { cost: Infinity, duties, isDry: [] };
    duties[cheapest.at] += deficit - bought;
    cost += cheapest.price * (deficit - bought);
    bought = deficit;
  }
  return { cost, duties, isDry: deficits.map((there) => bought - there <= noise) };
}

/** A stream that ends beyond every inlet. */
function whyStranded({ all, boundaries, approach, resolution }: Streams): string | undefined {
  const [hottest, coldest] = [boundaries[0], boundaries[boundaries.length - 1]];
  const stranded = all.find(
    ({ isHot, outlet, heatCapacityFlow = 0 }) =>
      heatCapacityFlow > 0 && (isHot ? coldest - outlet : outlet + approach - hottest) > resolution,
  );
  if (stranded === undefined) return undefined;
  const { name, isHot, outlet } = stranded;
  const best = isHot
    ? `the coldest inlet is ${coldest - approach}`
    : `the hottest inlet is ${hottest}`;
  return `${name} must reach ${outlet}, but ${best} and dt_min is ${approach}`;
}

function pinchesOf({ all, loads, boundaries, inlets }: Streams, { isDry }: Purchases): number[] {
  const isBusy = isDry.map((_, interval) => loads.some((profile) => profile[interval] > 0));
  const ofProcess = new Set(inlets.filter((_, at) => (all[at].heatCapacityFlow ?? 0) > 0));
  const [first, last] = [isBusy.indexOf(true), isBusy.lastIndexOf(true)];
  return boundaries.flatMap((temperature, at) =>
    at > first && at <= last && isDry[at - 1] && ofProcess.has(at)
      ? [Number(temperature.toPrecision(PINCH_DIGITS))]
      : [],
  );
}

function loadsWith(streams: Streams, duties: readonly number[]): Loads {
  const { all, loads, boundaries } = streams;
  const profileOf = (at: number): readonly number[] =>
    all[at].cost === undefined
      ? loads[at]
      : loads[at].map((_, interval) => (interval === intervalOf(streams, at) ? duties[at] : 0));
  const [hot, cold] = [true, false].map((isHot) =>
    positions(all).filter((at) => all[at].isHot === isHot && duties[at] > 0),
  );
  return {
    hot: hot.map((at) => all[at].name),
    cold: cold.map((at) => all[at].name),
    intervals: Math.max(0, boundaries.length - 1),
    supply: hot.map(profileOf),
    demand: cold.map(profileOf),
  };
}

function hasTies({ all }: Streams): boolean {
  const sides = [true, false].map((isHot) =>
    all.flatMap((stream) => (stream.isHot === isHot ? (stream.cost ?? []) : [])),
  );
  return (
    sides.some((costs) => new Set(costs).size < costs.length) ||
    sides.every((costs) => costs.includes(0))
  );
}

function targetsOf(streams: Streams): Answer<Targets> {
  const { all, loads } = streams;
  const [heating, cooling] = [true, false].map((isHeating) => purchases(streams, isHeating));
  const stranded = whyStranded(streams);
  const least = stranded === undefined ? heating.cost + cooling.cost : Infinity;
  const duties = loads.map((profile, at) => sum(profile) + heating.duties[at] + cooling.duties[at]);
  const fault = checkTargets(streams, duties).at(0);
  const cost = sum(all.map((stream, at) => (duties[at] && (stream.cost ?? 0)) * duties[at]));
  const claim = verdict({
    sense: "minimize",
    gap: 0,
    value: fault === undefined && least < Infinity ? cost : undefined,
    bound: { value: least, proof: "checked" },
    reason: `the targets failed the checker: ${fault}`,
  });
  if (claim.status === "infeasible") {
    const reason =
      stranded ?? "the utilities cannot balance the streams at the temperatures that they serve";
    return { ...claim, guarantee: "proved", reason };
  }
  if (claim.status !== "optimal") return { ...claim, guarantee: "none" };
  return {
    ...claim,
    solution: {
      duties,
      pinches: pinchesOf(streams, heating),
      loads: loadsWith(streams, duties),
      hasTies: hasTies(streams),
    },
    objective: cost,
    guarantee: "optimal, by the problem table",
  };
}

export async function findTargets(context: Context, streams: Streams): Promise<Answer<Targets>> {
  const answer = await untilStopped(() => within(context, () => targetsOf(streams)));
  return answer ?? { status: "unknown", guarantee: "none", reason: reasonToStop(context.stopping) };
}
