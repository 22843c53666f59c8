import {
  drawTargets,
  findTargets,
  isUtility,
  leastUtilities,
  targetsFrom,
  targetsOver,
  usualApproaches,
  withIdealUtilities,
  type Answer,
  type Context,
  type Streams,
  type Targets,
} from "@psec/domains";
import { fail } from "@psec/dsl";
import type { Member } from "@psec/problem";
import type { Pacer } from "../jobs/pacer.js";
import type { Reporter } from "../jobs/reporter.js";
import { variedPoints } from "../jobs/varied-values.js";
import type { Platform } from "../platform/platform.js";
import type * as Api from "../public/types.js";
import { readDomainData } from "./domain-data.js";
import { domainJob, type DomainOptions, type DomainReport, type FieldsOf } from "./domain-job.js";
import { STREAM_MODEL, streamsIn, warnOfOutlets } from "./heat-data.js";
import { OwnModel } from "./own-model.js";

const BASE = {
  files: "heat/targets.pse or heat/utility.pse",
  names: ["boundary", "residual", "utility_cost"],
  objectives: ["cost"],
};

type TargetsOptions = DomainOptions & Pick<Api.TargetsOptions, "vary">;
type TargetsFields = FieldsOf<Api.TargetsResult>;

export interface UtilityUse {
  readonly name: Member;
  readonly isHot: boolean;
  readonly load: number;
  readonly cost: number;
}

function approachesOf({ vary }: TargetsOptions): number[] | undefined {
  if (vary === undefined) return undefined;
  return variedPoints(vary).map(({ dt_min: approach, ...others }) =>
    typeof approach === "number" &&
    approach >= 0 &&
    approach < Infinity &&
    Object.keys(others).length === 0
      ? approach
      : fail("usage", "heat targets varies only dt_min, over numbers from 0", undefined, {
          hint: "write --vary 'dt_min=5..30 by 5'",
        }),
  );
}

async function solved(
  context: Context,
  pacer: Pacer,
  options: TargetsOptions,
): Promise<[Streams, Answer<Targets>]> {
  const read = (view: Parameters<typeof streamsIn>[0]): Streams => streamsIn(view, pacer.reporter);
  const own = await OwnModel.open(context, pacer, options, BASE);
  if (own) {
    const streams = await own.read(read);
    const answer = await own.solve((variables) => {
      const loads = [...variables("bought"), ...variables("duty")];
      const bought = streams.all.map(({ name }) =>
        loads.reduce(
          (all, { subscripts, value }) => all + (subscripts[0] === name ? Math.max(0, value) : 0),
          0,
        ),
      );
      return targetsFrom(streams, bought, true);
    });
    return [streams, answer];
  }
  const streams = await readDomainData(pacer, STREAM_MODEL, options, read);
  if (streams.all.some(isUtility)) return [streams, await findTargets(context, streams)];
  const answer = await findTargets(context, withIdealUtilities(streams, [1, 0]));
  const guarantee = `${answer.guarantee}; with no utilities given, the objective is the least heating`;
  return [streams, answer.solution ? { ...answer, guarantee } : answer];
}

export function targetsJob(
  platform: Platform,
  options: TargetsOptions,
  reporter: Reporter,
): Promise<DomainReport<TargetsFields, UtilityUse[]>> {
  const approaches = approachesOf(options);
  const nothing = {
    fields: {
      cost: null,
      utilities: {},
      heating: null,
      cooling: null,
      pinches: [],
      table: [],
      range: [],
    },
    details: [],
  };
  return domainJob<TargetsFields, UtilityUse[]>(
    platform,
    options,
    reporter,
    undefined,
    nothing,
    async (context, pacer) => {
      const [streams, answer] = await solved(context, pacer, options);
      const duties = answer.solution?.duties;
      if (duties) warnOfOutlets(streams, duties, reporter);
      const utilities = streams.all.flatMap(({ name, isHot, cost }, at) =>
        duties && cost !== undefined
          ? [{ name, isHot, load: duties[at], cost: duties[at] * cost }]
          : [],
      );
      const least = await leastUtilities(context, streams);
      const range = await targetsOver(context, streams, approaches ?? usualApproaches(streams));
      const isPriced =
        duties && (utilities.length > 0 || (least?.heating === 0 && least.cooling === 0));
      const total = utilities.reduce((all, { cost }) => all + cost, 0);
      return {
        answer,
        fields: {
          cost: isPriced ? (options.model ? total : (answer.objective ?? null)) : null,
          utilities: Object.fromEntries(utilities.map(({ name, load }) => [name, load])),
          heating: least?.heating ?? null,
          cooling: least?.cooling ?? null,
          pinches: least?.pinches ?? [],
          table: least?.rows ?? [],
          range: range.map(({ approach, cost = null, ...rest }) => ({
            dtMin: approach,
            ...rest,
            cost,
          })),
        },
        details: utilities,
        picture: duties && (() => drawTargets(streams, duties, range)),
      };
    },
  );
}
