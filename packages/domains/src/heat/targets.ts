import { solveWith, type Answer, type Context } from "../context.js";
import { columnsOf, sum } from "../library.js";
import { checkTargets } from "./check-targets.js";
import type { Loads } from "./loads.js";
import { streamValues, type Streams } from "./streams.js";

export interface Targets {
  /** The heat of each stream and utility, in the order of the streams. */
  readonly duties: readonly number[];
  /** The temperatures, on the hot side's scale, across which no heat passes. */
  readonly pinches: readonly number[];
  /** The matches problem that follows, in which the utilities in use are streams. */
  readonly loads: Loads;
}

function whyInfeasible({ all, boundaries, approach }: Streams): string {
  const [hottest, coldest] = [boundaries[0], boundaries[boundaries.length - 1]];
  const stranded = all.find(
    ({ isHot, outlet, cost }) =>
      cost === undefined && (isHot ? outlet < coldest - 1e-9 : outlet + approach > hottest + 1e-9),
  );
  if (stranded === undefined)
    return "the utilities cannot balance the streams at the temperatures that they serve";
  const { name, isHot, outlet } = stranded;
  const best = isHot
    ? `the coldest inlet is ${coldest - approach}`
    : `the hottest inlet is ${hottest}`;
  return `${name} must reach ${outlet}, but ${best} and dt_min is ${approach}`;
}

export async function findTargets(context: Context, streams: Streams): Promise<Answer<Targets>> {
  const { all, boundaries } = streams;
  const problem = context.library.problem("heat/utility.pse", streamValues(streams));
  const { status, point, reason } = await solveWith(context, problem);
  const guarantee = "optimal, by one LP";
  if (status === "infeasible")
    return { status, guarantee: "proved", reason: whyInfeasible(streams) };
  if (status !== "optimal" || point === undefined)
    return { status: "unknown", guarantee: "none", reason };

  const profiles = streams.loads.map((profile) => [...profile]);
  const noise = 1e-11 * sum(profiles.flat());
  for (const { column, at } of columnsOf(problem, "duty"))
    profiles[at[0]][at[1] - 1] = point.values[column] > noise ? point.values[column] : 0;
  const duties = profiles.map(sum);
  const [fault] = checkTargets(streams, duties);
  if (fault !== undefined)
    return {
      status: "unknown",
      guarantee: "none",
      reason: `the targets failed the checker: ${fault}`,
    };

  const isBusy = (intervals: (profile: number[]) => number[]): boolean =>
    profiles.some((profile) => sum(intervals(profile)) > 0);
  const pinches = columnsOf(problem, "residual").flatMap(({ column, at: [under] }) => {
    const isPinch =
      point.values[column] <= 100 * noise &&
      isBusy((profile) => profile.slice(0, under)) &&
      isBusy((profile) => profile.slice(under));
    return isPinch ? [boundaries[under]] : [];
  });
  const [hot, cold] = [true, false].map((isHot) =>
    [...all.keys()].filter((at) => all[at].isHot === isHot && duties[at] > 0),
  );
  const loads = {
    hot: hot.map((at) => all[at].name),
    cold: cold.map((at) => all[at].name),
    intervals: Math.max(0, boundaries.length - 1),
    supply: hot.map((at) => profiles[at]),
    demand: cold.map((at) => profiles[at]),
  };
  return {
    status,
    solution: { duties, pinches, loads },
    objective: point.objective,
    bound: point.objective,
    guarantee,
  };
}
