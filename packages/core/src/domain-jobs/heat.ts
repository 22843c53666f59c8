import {
  drawCompositeCurves,
  drawMatches,
  findTargets,
  heatByPair,
  MATCHES_METHODS,
  readLoads,
  readStreams,
  solveMatches,
  type Loads,
} from "@psec/domains";
import type { Member } from "@psec/problem";
import { isDataFor, readDomainData } from "./domain-data.js";
import type { Reporter } from "../jobs/reporter.js";
import { oneOf } from "../jobs/settings.js";
import type { Platform } from "../platform/platform.js";
import { domainJob, type DomainOptions, type DomainReport } from "./domain-job.js";

export const MATCHES_SECONDS = 30;
const STREAM_MODEL = "heat/utility.pse";

export interface TargetsFields {
  readonly cost: number | null;
  readonly utilities: Record<string, number>;
  readonly pinches: readonly { readonly hot: number; readonly cold: number }[];
}

export interface UtilityUse {
  readonly name: Member;
  readonly isHot: boolean;
  readonly load: number;
  readonly cost: number;
}

export interface MatchesFields {
  readonly method: string;
  /** Rows of a hot stream, its interval, a cold stream, its interval, and the heat. */
  readonly heat: readonly Member[][];
}

export interface MatchedPair {
  readonly hot: Member;
  readonly cold: Member;
  readonly amount: number;
}

export function targetsJob(
  platform: Platform,
  options: DomainOptions,
  reporter: Reporter,
): Promise<DomainReport<TargetsFields, UtilityUse[]>> {
  const nothing = { fields: { cost: null, utilities: {}, pinches: [] }, details: [] };
  return domainJob<TargetsFields, UtilityUse[]>(
    platform,
    options,
    reporter,
    undefined,
    nothing,
    async (context, pacer) => {
      const streams = await readDomainData(pacer, STREAM_MODEL, options, readStreams);
      const answer = await findTargets(context, streams);
      const { solution } = answer;
      const utilities = streams.all.flatMap(({ name, isHot, cost }, at) =>
        solution && cost !== undefined
          ? [{ name, isHot, load: solution.duties[at], cost: solution.duties[at] * cost }]
          : [],
      );
      return {
        answer,
        fields: {
          cost: answer.objective ?? null,
          utilities: Object.fromEntries(utilities.map(({ name, load }) => [name, load])),
          pinches: (solution?.pinches ?? []).map((hot) => ({ hot, cold: hot - streams.approach })),
        },
        details: utilities,
        picture: solution && (() => drawCompositeCurves(streams, solution)),
      };
    },
  );
}

export function matchesJob(
  platform: Platform,
  options: DomainOptions,
  reporter: Reporter,
): Promise<DomainReport<MatchesFields, MatchedPair[]>> {
  const method = oneOf("method", options.method ?? "best", MATCHES_METHODS);
  const seconds = method === "best" ? MATCHES_SECONDS : undefined;
  const nothing = { fields: { method, heat: [] }, details: [] };
  return domainJob<MatchesFields, MatchedPair[]>(
    platform,
    options,
    reporter,
    seconds,
    nothing,
    async (context, pacer) => {
      let loads: Loads;
      let scope = "";
      if (await isDataFor(pacer, STREAM_MODEL, "t_in", options)) {
        const streams = await readDomainData(pacer, STREAM_MODEL, options, readStreams);
        const targets = await findTargets(context, streams);
        if (targets.solution === undefined) return { answer: targets, ...nothing };
        ({ loads } = targets.solution);
        if (targets.solution.hasTies) scope = ", for these of the equally cheap utility loads";
      } else loads = await readDomainData(pacer, "heat/matches.pse", options, readLoads);

      const answer = await solveMatches(context, loads, method);
      const { solution } = answer;
      const heat = (solution ?? []).map(({ hot, from, cold, to, amount }) => [
        loads.hot[hot],
        from + 1,
        loads.cold[cold],
        to + 1,
        amount,
      ]);
      return {
        answer: { ...answer, guarantee: answer.guarantee + scope },
        fields: { method, heat },
        details: heatByPair(solution ?? []).map(({ hot, cold, amount }) => ({
          hot: loads.hot[hot],
          cold: loads.cold[cold],
          amount,
        })),
        picture: solution && (() => drawMatches(loads, solution)),
      };
    },
  );
}
