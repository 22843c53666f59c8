import { writeCsv } from "@psec/compiler";
import {
  compareJob,
  comparisonColumns,
  htmlReport,
  jsonText,
  reasonLines,
  shortener,
  summarise,
  summaryColumns,
  type ComparedData,
} from "@psec/core";
import type { CompareOptions, Comparison, Reformulation } from "@psec/core/types";
import { fail, printable } from "@psec/dsl";
import type { Command } from "commander";
import { COMMAND_PLATFORM } from "../platform/command-platform.js";
import { compareStudy } from "../studies/studies.js";
import { interruptible } from "../terminal/interaction.js";
import { showStatusLine, terminalReporter, writeResult } from "../terminal/output.js";
import { formatTable } from "../terminal/table.js";
import { ExitCode } from "./exit-code.js";
import {
  addAllSolverFlags,
  addModelFlags,
  jobOptions,
  parseNumber,
  RELAXATIONS_HELP,
  solverSettings,
  withExample,
  type ModelFlags,
  type SolverFlags,
} from "./flags.js";
import { addStudyFlags, checkStudyFlags, type StudyFlags } from "./study-flags.js";

const { files } = COMMAND_PLATFORM;

type Flags = ModelFlags &
  SolverFlags &
  StudyFlags &
  Pick<CompareOptions, "best" | "searchTime"> & {
    readonly relax?: string;
    readonly reformulate?: string;
    readonly csv?: boolean;
    readonly report?: string;
  };

function csvText(rows: readonly Comparison[]): string {
  const sizes = ["rows", "columns", "nonzeros", "integers", "products"] as const;
  const fields = ["data", "model", "relaxation", "status", "bound", "best", "gap"] as const;
  return writeCsv(
    [
      ...fields,
      "proved",
      ...sizes,
      "seconds",
      "proof",
      "reason",
      ...(rows.at(0)?.reformulation ? ["reformulation"] : []),
    ],
    rows.map((row) => [
      ...fields.map((field) => row[field]),
      String(row.proved),
      ...sizes.map((size) => row.size?.[size] ?? null),
      row.seconds,
      row.proof,
      row.reason ?? null,
      ...(row.reformulation ? [row.reformulation] : []),
    ]),
  );
}

function tablesText(compared: readonly ComparedData[], rows: readonly Comparison[]): string {
  const shorten = shortener(files.paths, rows);
  const summary =
    compared.length > 1 ? `\n${formatTable(summaryColumns(shorten), summarise(compared))}` : "";
  const reasons = reasonLines(shorten, rows).map((line) => `${printable(line)}\n`);
  return (
    formatTable(comparisonColumns(shorten), rows) +
    (reasons.length > 0 ? `\n${reasons.join("")}` : "") +
    summary
  );
}

async function run(inputs: string[], flags: Flags): Promise<void> {
  const { report, work } = flags;
  checkStudyFlags(flags);
  const isModel = (file: string): boolean => /\.(?:pse|mod|run)$/i.test(file);
  const models = inputs.some(isModel) ? inputs.filter(isModel) : inputs.slice(0, 1);
  if (/\.(?:json|dat|csv|xlsx)$/i.test(models[0]))
    fail("usage", "compare needs at least one model, ending in .pse or .mod");
  if (flags.csv && flags.json) fail("usage", "choose one of --csv and --json");
  if (report !== undefined) {
    if (!/\.html?$/i.test(report)) fail("usage", "the report's name must end in .html");
    files.expectWritable(report);
  }
  const options = {
    ...jobOptions(flags),
    ...solverSettings(flags),
    reformulate: flags.reformulate?.split(",") as Reformulation[] | undefined,
    models,
    data: inputs.filter((file) => !models.includes(file)),
    relax: flags.relax?.split(","),
  };
  const onDone = (done: number, total: number): void =>
    showStatusLine(flags.quiet ? "" : `comparing: ${done} of ${total} data files done`);
  const compared = await interruptible((platform, signal) =>
    work !== undefined
      ? compareStudy(platform, { ...options, signal, work })
      : compareJob(platform, { ...options, signal }, terminalReporter(flags.quiet, true), onDone),
  );
  const rows = compared.flatMap((data) => data.rows);
  writeResult(flags.json ? jsonText(rows) : flags.csv ? csvText(rows) : tablesText(compared, rows));
  if (rows.some(({ status }) => status === "error")) process.exitCode = ExitCode.badInput;
  if (report !== undefined && rows.some(({ status }) => status !== "error"))
    await files.write(report, htmlReport(files.paths, compared));
}

export function addCompare(program: Command): void {
  const command = program
    .command("compare")
    .description("compare the bounds that formulations give on each data file")
    .argument("<files...>", "models (.pse, .mod) and data files")
    .option("--relax <list>", `separated by commas (default mccormick): ${RELAXATIONS_HELP}`)
    .option(
      "--reformulate <list>",
      "big-m, hull, or both with a comma, for which --relax is by default lp",
    )
    .option("--best <value>", "a known optimum, which spares the search for one", parseNumber)
    .option(
      "--search-time <seconds>",
      "for the best solution of each data file (default: --time-limit, else 10)",
      parseNumber,
    )
    .option("--csv", "report as CSV")
    .option("--report <file.html>", "also write a page with the table and a chart of the gaps");
  withExample(
    addModelFlags(addAllSolverFlags(addStudyFlags(command))),
    "psec compare p.pse pq.pse adhya1.json --relax mccormick,piecewise:4",
  ).action(run);
}
