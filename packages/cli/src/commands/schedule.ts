import { ROUNDING_SECONDS, scheduleJob, type NamedBatch } from "@psec/core";
import type { Command } from "commander";
import { formatTable, numberColumn } from "../terminal/table.js";
import { runDomain, solvingCommand, type DomainFlags } from "./domain-command.js";
import { withExample } from "./flags.js";

function run(data: string[], flags: DomainFlags): Promise<void> {
  return runDomain(scheduleJob, data, flags, ({ goal, batches }) => {
    const table = formatTable<NamedBatch>(
      [
        { title: "task", cell: (row) => String(row.task) },
        { title: "unit", cell: (row) => String(row.unit) },
        ...(["start", "end", "size"] as const).map((field) =>
          numberColumn<NamedBatch>(field, (row) => row[field]),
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
  )
    .option(
      "--method <name>",
      `exact (default), or rounding for long horizons (for up to ${ROUNDING_SECONDS} s)`,
    )
    .option("--objective <name>", "makespan or profit (default: makespan if there is a demand)");
  withExample(solve, example).action(run);
}
