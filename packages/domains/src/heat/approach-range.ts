/** The targets as dt_min varies. */
import type { Context } from "../context.js";
import { niceTicks } from "../drawing/index.js";
import { problemTable, type ProblemTable } from "./problem-table.js";
import { isUtility, withIdealUtilities, type Streams } from "./streams.js";
import { findTargets } from "./targets.js";

/** The usual range ends at this multiple of dt_min or, if that is 0, this share of the temperatures' range. */
const USUAL_END = { ofApproach: 3, ofRange: 0.15 };

export interface ApproachTargets extends Pick<ProblemTable, "heating" | "cooling" | "pinches"> {
  readonly approach: number;
  /** Absent if there are no utilities, or they cannot serve. */
  readonly cost?: number;
}

/** The least that any utilities must give and take. Nothing if that was not settled in time. */
export async function leastUtilities(
  context: Context,
  streams: Streams,
): Promise<ProblemTable | undefined> {
  const [table, ideal] = [problemTable(streams), withIdealUtilities(streams)];
  if (ideal.forbidden.length === 0) return table;
  const [heating, cooling] = (await findTargets(context, ideal)).solution?.duties.slice(-2) ?? [];
  return heating === undefined ? undefined : { ...table, heating, cooling };
}

export function usualApproaches({ approach, all }: Streams): number[] {
  const ends = all.flatMap((stream) => (isUtility(stream) ? [] : [stream.inlet, stream.outlet]));
  const range = ends.length === 0 ? 0 : Math.max(...ends) - Math.min(...ends);
  const ticks = niceTicks(0, USUAL_END.ofApproach * approach || USUAL_END.ofRange * range);
  return [...new Set([...ticks, approach])].sort((a, b) => a - b);
}

/** It ends early if the run is stopped. */
export async function targetsOver(
  context: Context,
  given: Streams,
  approaches: readonly number[],
): Promise<ApproachTargets[]> {
  const rows: ApproachTargets[] = [];
  for (const approach of approaches) {
    const streams = { ...given, approach };
    const least = await leastUtilities(context, streams);
    const priced = streams.all.some(isUtility) ? await findTargets(context, streams) : undefined;
    if (!least || !(await context.mayContinue())) break;
    const { heating, cooling, pinches } = least;
    rows.push({ approach, heating, cooling, pinches, cost: priced?.objective });
  }
  return rows;
}
