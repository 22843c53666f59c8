import {
  drawGantt,
  readPlant,
  SCHEDULE_METHODS,
  SCHEDULE_OBJECTIVES,
  solveSchedule,
} from "@psec/domains";
import type { Command } from "commander";
import { isDataFor, readDomainData } from "../jobs/domain-data.js";
import { oneOf } from "../jobs/settings.js";
import { formatTable, numberColumn } from "../terminal/table.js";
import { runDomain, solvingCommand, type DomainFlags } from "./domain-command.js";
import { jobOptions, withExample } from "./flags.js";

const ROUNDING_SECONDS = 55;

function run(data: string[], flags: DomainFlags): Promise<void> {
  const method = oneOf("method", flags.method ?? "exact", SCHEDULE_METHODS);
  return runDomain(
    flags,
    method === "rounding" ? ROUNDING_SECONDS : undefined,
    async (context, reporter) => {
      const options = { ...jobOptions(flags), data };
      const isContinuous = await isDataFor("scheduling/continuous.pse", "points", options);
      const { view, has } = await readDomainData(
        `scheduling/${isContinuous ? "continuous" : "discrete"}.pse`,
        options,
        reporter,
        { horizon: 0 },
      );
      const plant = readPlant(view, isContinuous, has("horizon"));
      const goal = oneOf(
        "objective",
        flags.objective ?? (plant.states.some(({ demand }) => demand > 0) ? "makespan" : "profit"),
        SCHEDULE_OBJECTIVES,
      );
      const answer = await solveSchedule(context, plant, method, goal);
      const { solution } = answer;
      const batches = (solution ?? []).map((batch) => ({
        ...batch,
        task: plant.tasks[batch.task],
        unit: plant.units[batch.unit],
      }));
      const table = formatTable<(typeof batches)[number]>(
        [
          { title: "task", cell: (row) => String(row.task) },
          { title: "unit", cell: (row) => String(row.unit) },
          ...(["start", "end", "size"] as const).map((field) =>
            numberColumn<(typeof batches)[number]>(field, (row) => row[field]),
          ),
        ],
        batches,
      );
      const end = (goal === "makespan" ? answer.objective : plant.horizon) ?? 0;
      return {
        answer,
        fields: { method, goal, batches },
        tables: solution ? `\nThe objective is the ${goal}.\n\n${table}` : "",
        picture: solution && (() => drawGantt(plant, solution, end)),
      };
    },
  );
}

export function addSchedule(program: Command): void {
  const example = "psec schedule solve kondili.json --svg gantt.svg";
  const schedule = withExample(
    program.command("schedule").description("schedule batch plants"),
    example,
  );
  const solve = solvingCommand(
    schedule,
    "solve",
    "find a schedule, and replay it",
    "a Gantt chart with the stocks",
  )
    .option(
      "--method <name>",
      `exact (default), or rounding for long horizons (for up to ${ROUNDING_SECONDS} s)`,
    )
    .option("--objective <name>", "makespan or profit (default: makespan if there is a demand)");
  withExample(solve, example).action(run);
}
