import { ROUNDING_SECONDS, scheduleJob } from "@psec/core";
import type { ScheduledBatch } from "@psec/core/types";
import type { Command } from "commander";
import { formatTable, numberColumn } from "../terminal/table.js";
import { runDomain, solvingCommand, type DomainFlags } from "./domain-command.js";
import { withExample } from "./flags.js";

function run(data: string[], flags: DomainFlags): Promise<void> {
  return runDomain(scheduleJob, data, flags, ({ goal, batches }) => {
    const table = formatTable<ScheduledBatch>(
      [
        { title: "task", cell: (row) => String(row.task) },
        { title: "unit", cell: (row) => String(row.unit) },
        ...(["start", "end", "size"] as const).map((field) =>
          numberColumn<ScheduledBatch>(field, (row) => row[field]),
        ),
      ],
      batches,
    );
    return `\nThe objective is the ${goal}.\n\n${table}`;
  });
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
    "makespan or profit (default: makespan if there is a demand), or one of your model's",
  ).option(
    "--method <name>",
    `exact (default), greedy for many batches, or rounding for long horizons (for up to ${ROUNDING_SECONDS} s)`,
  );
  withExample(solve, example).action(run);
}
