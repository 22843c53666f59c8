/**
 * The least cost of utilities. Going down the intervals, each new low of the process streams' surplus is heat
 * that must be bought at or above that interval, so the cheapest hot utility there bounds its cost, and
 * buying from that one reaches the bound. Cooling is the mirror image. This is the optimum of targets.pse,
 * with no solver's tolerance to lose a small stream in. Only gliding utilities and forbidden matches need that LP.
 */
import { boundOf, reasonToStop, verdict, type Bound } from "@psec/solvers";
import { compile, solveWith, untilStopped, within, type Answer, type Context } from "../context.js";
import { columnsOf, sum } from "../library.js";
import { naturalUnit } from "../natural-unit.js";
import { checkNetwork } from "./check-network.js";
import { checkTargets } from "./check-targets.js";
import { HeatFlow } from "./heat-flow.js";
import { intervalsOf, loadsWith, type Intervals } from "./intervals.js";
import { allowedPairs, type Loads } from "./loads.js";
import { naturalLoads } from "./natural-loads.js";
import { deficits, problemTable } from "./problem-table.js";
import { isUtility, streamValues, type Streams } from "./streams.js";

const TYPICAL_DUTY = 64;

export interface Targets {
  /** The heat of each stream and utility, in the order of the streams. */
  readonly duties: readonly number[];
  /** The matches problem that follows. */
  readonly loads: Loads;
  /** Other duties may be just as cheap. */
  readonly hasTies: boolean;
}

interface Purchases {
  /** Infinite if the utilities cannot serve. */
  readonly bound?: Bound;
  /** By stream; 0 for a process stream. */
  readonly bought?: readonly number[];
  readonly reason?: string;
}

/** A stream that ends beyond every inlet. */
function whyStranded(
  { all, approach }: Streams,
  { boundaries, resolution }: Intervals,
): string | undefined {
  const [hottest, coldest] = [boundaries[0], boundaries[boundaries.length - 1]];
  const stranded = all.find(
    ({ isHot, outlet, duty }) =>
      duty > 0 && (isHot ? coldest - outlet : outlet + approach - hottest) > resolution,
  );
  if (stranded === undefined) return undefined;
  const { name, isHot, outlet } = stranded;
  const best = isHot
    ? `the coldest inlet is ${coldest - approach}`
    : `the hottest inlet is ${hottest}`;
  return `${name} must reach ${outlet}, but ${best} and dt_min is ${approach}`;
}

function infeasible(reason: string): Purchases {
  return { bound: { value: Infinity, proof: "checked" }, reason };
}

function byTable(streams: Streams, intervals: Intervals): Purchases {
  const { all } = streams;
  const stranded = whyStranded(streams, intervals);
  if (stranded) return infeasible(stranded);
  const bought = all.map(() => 0);
  let total = 0;
  for (const isHeating of [true, false]) {
    let [covered, cost] = [0, 0];
    let cheapest: { at: number; price: number } | undefined;
    for (const { interval, deficit, noise } of deficits(streams, intervals, isHeating)) {
      all.forEach(({ isHot, cost: price = Infinity }, at) => {
        const serves = isHot === isHeating && intervals.loads[at][interval] > 0;
        if (serves && price < (cheapest?.price ?? Infinity)) cheapest = { at, price };
      });
      if (deficit - covered <= noise) continue;
      if (cheapest === undefined) {
        const need = Number(
          problemTable(streams)[isHeating ? "heating" : "cooling"].toPrecision(7),
        );
        const [job, kind] = isHeating ? ["heating", "hot"] : ["cooling", "cold"];
        const isAbsent = !all.some((stream) => isUtility(stream) && stream.isHot === isHeating);
        const lack = isAbsent
          ? `there is no ${kind} utility`
          : `none is ${kind} enough for all of it`;
        return infeasible(
          `the utilities cannot balance the streams: these need ${need} of ${job}, and ${lack}`,
        );
      }
      bought[cheapest.at] += deficit - covered;
      cost += cheapest.price * (deficit - covered);
      covered = deficit;
    }
    total += cost;
  }
  return { bound: { value: total, proof: "checked" }, bought };
}

async function byLp(context: Context, streams: Streams): Promise<Purchases> {
  const unit = naturalUnit(
    streams.all.map(({ duty }) => duty),
    TYPICAL_DUTY,
  );
  const problem = compile(context, "heat/targets", streamValues(streams, unit));
  const result = await solveWith(context, problem);
  const bound = boundOf(result, "minimize");
  const bought = streams.all.map(() => 0);
  for (const { column, at } of columnsOf(problem, "bought"))
    bought[at[0]] = Math.max(0, result.point?.values[column] ?? 0) * unit;
  const obstacles = [
    ...(streams.forbidden.length > 0 ? ["without a forbidden match"] : []),
    ...(streams.all.some(({ glides }) => glides) ? ["while they glide to their outlets"] : []),
  ];
  return {
    bound: bound && { ...bound, value: bound.value * unit },
    bought: result.point && bought,
    reason:
      result.status === "infeasible"
        ? `the utilities cannot balance the streams ${obstacles.join(" and ")}`
        : result.reason,
  };
}

function needsLp({ all, forbidden }: Streams): boolean {
  return forbidden.length > 0 || all.some(({ glides }) => glides);
}

function hasTies(streams: Streams): boolean {
  const sides = [true, false].map((isHot) =>
    streams.all.flatMap((stream) => (stream.isHot === isHot ? (stream.cost ?? []) : [])),
  );
  return (
    sides.some((costs) => (needsLp(streams) ? 1 : new Set(costs).size) < costs.length) ||
    sides.every((costs) => costs.includes(0))
  );
}

/** Whether all heat can be moved without a forbidden match. */
function forbiddenFault(loads: Loads): string | undefined {
  const natural = naturalLoads(loads);
  const transfers = new HeatFlow(natural, allowedPairs(natural))
    .transfers()
    .map((one) => ({ ...one, amount: one.amount * natural.unit }));
  return checkNetwork(loads, transfers).faults.at(0);
}

/**
 * Checks what the utilities are said to give and take.
 * @param bought by stream
 */
export function targetsFrom(
  streams: Streams,
  bought: readonly number[],
  isFromSolver: boolean,
): { solution: Targets; fault?: string } {
  const intervals = intervalsOf(streams);
  const duties = streams.all.map((stream, at) =>
    isUtility(stream) ? bought[at] : sum(intervals.loads[at]),
  );
  const loads = loadsWith(streams, intervals, duties);
  return {
    solution: { duties, loads, hasTies: hasTies(streams) },
    fault:
      checkTargets(streams, duties, isFromSolver).at(0) ?? (loads.limits && forbiddenFault(loads)),
  };
}

async function targetsOf(context: Context, streams: Streams): Promise<Answer<Targets>> {
  const { all } = streams;
  const plain = { ...streams, all: all.map((stream) => ({ ...stream, glides: false })) };
  const table = within(context, () => byTable(plain, intervalsOf(plain)));
  const isByLp = table.bought !== undefined && needsLp(streams);
  const { bound, bought, reason } = isByLp ? await byLp(context, streams) : table;
  const { solution, fault } =
    (bought && within(context, () => targetsFrom(streams, bought, isByLp))) ?? {};
  const cost = sum((bought ?? []).map((heat, at) => heat && heat * (all[at].cost ?? 0)));
  const claim = verdict({
    sense: "minimize",
    gap: isByLp ? context.stopping.gap : 0,
    value: solution && fault === undefined ? cost : undefined,
    bound,
    reason: fault ? `the targets failed the checker: ${fault}` : reason,
  });
  if (claim.status === "infeasible") return { ...claim, guarantee: "proved", reason };
  if (claim.status !== "optimal") return { ...claim, guarantee: "none" };
  const guarantee = `optimal, by ${isByLp ? "the LP's duals" : "the problem table"}`;
  return { ...claim, solution, objective: cost, guarantee };
}

export async function findTargets(context: Context, streams: Streams): Promise<Answer<Targets>> {
  const answer = await untilStopped(() => targetsOf(context, streams));
  return answer ?? { status: "unknown", guarantee: "none", reason: reasonToStop(context.stopping) };
}

/** The utilities that act at their inlets, and could not reach their outlets with these duties. */
export function brokenOutlets(streams: Streams, duties: readonly number[]): number[] {
  const { all } = streams;
  const ranged = all.flatMap((stream, at) =>
    isUtility(stream) &&
    duties[at] > 0 &&
    (stream.isHot ? 1 : -1) * (stream.inlet - stream.outlet) > 0 &&
    !stream.glides
      ? at
      : [],
  );
  const failsGliding = (some: readonly number[]): boolean => {
    const gliding = all.map((stream, at) =>
      some.includes(at) ? { ...stream, glides: true } : stream,
    );
    return targetsFrom({ ...streams, all: gliding }, duties, true).fault !== undefined;
  };
  if (ranged.length === 0 || !failsGliding(ranged)) return [];
  const alone = ranged.filter((at) => failsGliding([at]));
  return alone.length > 0 ? alone : ranged;
}
