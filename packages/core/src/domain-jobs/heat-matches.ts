import {
  checkNetwork,
  drawMatches,
  findTargets,
  heatByPair,
  isUtility,
  MATCHES_METHODS,
  readLoads,
  solveMatches,
  transfersIn,
  withIdealUtilities,
  type Answer,
  type Loads,
  type Transfer,
} from "@psec/domains";
import type { Member } from "@psec/problem";
import { inputName } from "../jobs/load-data.js";
import type { Pacer } from "../jobs/pacer.js";
import type { Reporter } from "../jobs/reporter.js";
import { oneOf } from "../jobs/settings.js";
import type { Platform } from "../platform/platform.js";
import type * as Api from "../public/types.js";
import { isDataFor, readDomainData } from "./domain-data.js";
import {
  domainJob,
  type DomainOptions,
  type DomainReport,
  type FieldsOf,
  type Found,
} from "./domain-job.js";
import { STREAM_MODEL, streamsIn, warnOfOutlets } from "./heat-data.js";
import { OwnModel } from "./own-model.js";

export const MATCHES_SECONDS = 30;
const BASE = {
  files: "heat/transshipment.pse or heat/transportation.pse",
  names: ["match", "heat", "total_supply"],
  objectives: ["matches"],
};

type MatchesFields = FieldsOf<Api.MatchesResult>;

export interface MatchedPair {
  readonly hot: Member;
  readonly cold: Member;
  readonly amount: number;
}

function found(
  loads: Loads,
  method: string,
  answer: Answer<Transfer[]>,
  unit?: string,
): Found<MatchesFields, MatchedPair[]> {
  const { solution } = answer;
  const heat = (solution ?? []).map(({ hot, from, cold, to, amount }) => [
    loads.hot[hot],
    from + 1,
    loads.cold[cold],
    to + 1,
    amount,
  ]);
  return {
    answer,
    fields: { method, heat },
    details: heatByPair(solution ?? []).map(({ hot, cold, amount }) => ({
      hot: loads.hot[hot],
      cold: loads.cold[cold],
      amount,
    })),
    picture: solution && (() => drawMatches(loads, solution, unit)),
  };
}

/** Tables that give no intervals are taken for streams, so that their errors are told in those terms. */
async function isMatchData(pacer: Pacer, options: DomainOptions): Promise<boolean> {
  const hasTables = options.data?.some((input) => !/\.(?:json|dat)$/i.test(inputName(input)));
  return !hasTables || isDataFor(pacer, "heat/matches.pse", "intervals", options);
}

export function matchesJob(
  platform: Platform,
  options: DomainOptions,
  reporter: Reporter,
): Promise<DomainReport<MatchesFields, MatchedPair[]>> {
  const method = oneOf(
    "method",
    options.method ?? (options.model ? "exact" : "best"),
    MATCHES_METHODS,
  );
  const seconds = method === "best" ? MATCHES_SECONDS : undefined;
  const nothing = { fields: { method, heat: [] }, details: [] };
  return domainJob<MatchesFields, MatchedPair[]>(
    platform,
    options,
    reporter,
    seconds,
    nothing,
    async (context, pacer) => {
      const own = await OwnModel.open(context, pacer, options, BASE);
      if (own) {
        const loads = await own.read(readLoads);
        const answer = await own.solve((variables) => {
          const solution = transfersIn(loads, variables);
          return { solution, fault: checkNetwork(loads, solution).faults.at(0) };
        });
        return found(loads, method, answer);
      }
      const isStreams = await isDataFor(pacer, STREAM_MODEL, "t_in", options);
      if (!isStreams && (await isMatchData(pacer, options))) {
        const loads = await readDomainData(pacer, "heat/matches.pse", options, readLoads);
        return found(loads, method, await solveMatches(context, loads, method));
      }
      const given = await readDomainData(pacer, STREAM_MODEL, options, (view) =>
        streamsIn(view, reporter),
      );
      const streams = given.all.some(isUtility) ? given : withIdealUtilities(given);
      const targets = await findTargets(context, streams);
      if (targets.solution === undefined) return { answer: targets, ...nothing };
      const { loads, duties, hasTies } = targets.solution;
      warnOfOutlets(streams, duties, reporter);
      const answer = await solveMatches(context, loads, method);
      const scope = hasTies ? ", for these of the equally cheap utility loads" : "";
      return found(
        loads,
        method,
        { ...answer, guarantee: answer.guarantee + scope },
        streams.units.heat,
      );
    },
  );
}
