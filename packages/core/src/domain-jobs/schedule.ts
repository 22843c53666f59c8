import { override, type Data } from "@psec/compiler";
import {
  drawGantt,
  readPlant,
  scheduleIn,
  SCHEDULE_METHODS,
  SCHEDULE_OBJECTIVES,
  solveSchedule,
  type Answer,
  type Batch,
  type Plant,
} from "@psec/domains";
import { fail } from "@psec/dsl";
import { parseNumber } from "@psec/problem";
import type { Reporter } from "../jobs/reporter.js";
import { oneOf } from "../jobs/settings.js";
import type { Platform } from "../platform/platform.js";
import type * as Api from "../public/types.js";
import { isDataFor, isGiven, readDomainData } from "./domain-data.js";
import {
  domainJob,
  type DomainOptions,
  type DomainReport,
  type FieldsOf,
  type Found,
} from "./domain-job.js";
import { OwnModel } from "./own-model.js";

export const ROUNDING_SECONDS = 55;
const BASE = {
  files: "scheduling/discrete.pse or scheduling/continuous.pse",
  names: ["start", "batch", "finish", "CHANGES"],
  objectives: SCHEDULE_OBJECTIVES,
};

type ScheduleFields = FieldsOf<Api.ScheduleResult>;

/** Unless DATES is given, it is the times that `delivery` and `due` name. */
function listDates(data: Data): void {
  const [set, ...dated] = ["DATES", "delivery", "due"].map((name) =>
    data.model.declarations.get(name),
  );
  if (set?.kind !== "set" || data.sets.has(set)) return;
  const blocks = dated.flatMap((own) =>
    own?.kind === "param"
      ? [...(data.parameters.get(own) ?? []), ...(data.overrides.get(own) ?? [])]
      : [],
  );
  const { members } = data.addSet(set, blocks.at(0)?.span ?? set.nameSpan, false);
  const seen = new Set<number>();
  for (const { keys, span } of blocks)
    for (let at = 1; at < keys.ids.length; at += 2) {
      const written = data.members.get(keys.ids.items[at]);
      const time = typeof written === "number" ? written : parseNumber(written);
      if (!(time >= 0 && time < Infinity))
        fail("type", `a date is a time from 0, not '${written}'`, {
          ...span,
          start: keys.offsets.items[at],
          end: keys.offsets.items[at] + 1,
        });
      if (!seen.has(time)) members.push(data.members.of(time), blocks[0].span.start);
      seen.add(time);
    }
}

function usualGoal({ states, dates, horizon }: Plant): (typeof SCHEDULE_OBJECTIVES)[number] {
  const hasProfit = horizon !== undefined && states.some(({ value }) => value !== 0);
  return states.some(({ demand }) => demand > 0) ||
    (!hasProfit && dates.some(({ amount }) => amount < 0))
    ? "makespan"
    : "profit";
}

function found(
  plant: Plant,
  method: string,
  goal: string,
  answer: Answer<Batch[]>,
): Found<ScheduleFields, undefined> {
  const { solution } = answer;
  const batches = (solution ?? []).map((batch) => ({
    ...batch,
    task: plant.tasks[batch.task],
    unit: plant.units[batch.unit],
  }));
  const end = (goal === "makespan" ? answer.objective : plant.horizon) ?? 0;
  return {
    answer,
    fields: { method, goal, batches },
    details: undefined,
    picture: solution && (() => drawGantt(plant, solution, end)),
  };
}

async function byOwnModel(
  own: OwnModel,
  method: string,
): Promise<Found<ScheduleFields, undefined>> {
  listDates(own.data);
  const isContinuous = own.data.model.declarations.has("stop");
  const [plant, slot] = await own.read(
    (view) => [readPlant(view, isContinuous, true), view.valueIfAny("slot") ?? 1] as const,
  );
  const goal = own.objective ?? usualGoal(plant);
  return found(
    plant,
    method,
    goal,
    await own.solve((variables) => scheduleIn(plant, slot, variables), goal),
  );
}

export function scheduleJob(
  platform: Platform,
  options: DomainOptions,
  reporter: Reporter,
): Promise<DomainReport<ScheduleFields>> {
  const method = oneOf("method", options.method ?? "exact", SCHEDULE_METHODS);
  const seconds = method === "rounding" ? ROUNDING_SECONDS : undefined;
  const nothing = { fields: { method, goal: null, batches: [] }, details: undefined };
  return domainJob<ScheduleFields, undefined>(
    platform,
    options,
    reporter,
    seconds,
    nothing,
    async (context, pacer) => {
      const own = await OwnModel.open(context, pacer, options, BASE);
      if (own) return byOwnModel(own, method);
      const isContinuous = await isDataFor(pacer, "scheduling/continuous.pse", "points", options);
      const plant = await readDomainData(
        pacer,
        `scheduling/${isContinuous ? "continuous" : "discrete-data"}.pse`,
        options,
        (view, hasValue) => readPlant(view, isContinuous, hasValue("horizon")),
        (data) => {
          listDates(data);
          if (!isGiven(data, "horizon")) override(data, "horizon", 0);
        },
      );
      const goal = oneOf("objective", options.objective ?? usualGoal(plant), SCHEDULE_OBJECTIVES);
      return found(plant, method, goal, await solveSchedule(context, plant, method, goal));
    },
  );
}
