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
  readonly goal: string;
  readonly batches: readonly NamedBatch[];
}

export function scheduleJob(
  platform: Platform,
  options: DomainOptions,
  reporter: Reporter,
): Promise<DomainReport<ScheduleFields>> {
  const method = oneOf("method", options.method ?? "exact", SCHEDULE_METHODS);
  const seconds = method === "rounding" ? ROUNDING_SECONDS : undefined;
  return domainJob(platform, options, seconds, async (context) => {
    const isContinuous = await isDataFor(platform, "scheduling/continuous.pse", "points", options);
    const model = `scheduling/${isContinuous ? "continuous" : "discrete"}.pse`;
    const { view, has } = await readDomainData(platform, model, options, reporter, { horizon: 0 });
    const plant = readPlant(view, isContinuous, has("horizon"));
    const goal = oneOf(
      "objective",
      options.objective ?? (plant.states.some(({ demand }) => demand > 0) ? "makespan" : "profit"),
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
  });
}
