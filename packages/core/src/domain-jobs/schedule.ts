import {
  drawGantt,
  readPlant,
  SCHEDULE_METHODS,
  SCHEDULE_OBJECTIVES,
  solveSchedule,
} from "@psec/domains";
import type { Member } from "@psec/problem";
import { isDataFor, readDomainData } from "./domain-data.js";
import type { Reporter } from "../jobs/reporter.js";
import { oneOf } from "../jobs/settings.js";
import type { Platform } from "../platform/platform.js";
import { domainJob, type DomainOptions, type DomainReport } from "./domain-job.js";

export const ROUNDING_SECONDS = 55;

export interface NamedBatch {
  readonly task: Member;
  readonly unit: Member;
  readonly start: number;
  readonly end: number;
  readonly size: number;
}

export interface ScheduleFields {
  readonly method: string;
  /** Null if the work was cut short. */
  readonly goal: string | null;
  readonly batches: readonly NamedBatch[];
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
      const isContinuous = await isDataFor(pacer, "scheduling/continuous.pse", "points", options);
      const model = `scheduling/${isContinuous ? "continuous" : "discrete"}.pse`;
      const plant = await readDomainData(
        pacer,
        model,
        options,
        (view, isGiven) => readPlant(view, isContinuous, isGiven("horizon")),
        { horizon: 0 },
      );
      const goal = oneOf(
        "objective",
        options.objective ??
          (plant.states.some(({ demand }) => demand > 0) ? "makespan" : "profit"),
        SCHEDULE_OBJECTIVES,
      );
      const answer = await solveSchedule(context, plant, method, goal);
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
    },
  );
}
