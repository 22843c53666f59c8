import { writeCsv } from "@psec/compiler";
import {
  formatNumber,
  isChanging,
  jsonText,
  sweepChart,
  sweepJob,
  variableSeries,
  type Column,
} from "@psec/core";
import type { SweepOptions, SweepPoint } from "@psec/core/types";
import { counted, fail, printable } from "@psec/dsl";
import type { Command } from "commander";
import { sweepStudy } from "../studies/studies.js";
import { interruptible } from "../terminal/interaction.js";
import { showStatusLine, terminalReporter, writeResult } from "../terminal/output.js";
import { formatTable } from "../terminal/table.js";
import { COMMAND_PLATFORM } from "../platform/command-platform.js";
import { ExitCode } from "./exit-code.js";
import {
  addAllSolverFlags,
  addModelFlags,
  jobOptions,
  modelCommand,
  parseAssignment,
  RELAXATIONS_HELP,
  solverSettings,
  withExample,
  type ModelFlags,
  type SolverFlags,
} from "./flags.js";
import { addStudyFlags, checkStudyFlags, type StudyFlags } from "./study-flags.js";

/** The table shows this many of the variables that change. */
const MOST_VARIABLES = 6;

type Flags = ModelFlags &
  SolverFlags &
  StudyFlags &
  Pick<SweepOptions, "local" | "relax"> & {
    readonly vary: readonly [string, string][];
    readonly csv?: boolean;
    readonly svg?: string;
  };

function csvText(names: readonly string[], points: readonly SweepPoint[]): string {
  const fields = ["status", "objective", "bound", "gap", "proof"] as const;
  const series = variableSeries(points);
  return writeCsv(
    [...names, ...fields, "reason", ...series.map(({ name }) => name)],
    points.map((point, at) => [
      ...names.map((name) => point.varied[name]),
      ...fields.map((field) => point[field]),
      point.reason ?? null,
      ...series.map(({ values }) => values[at]),
    ]),
  );
}

function tableText(names: readonly string[], points: readonly SweepPoint[]): string {
  const changing = variableSeries(points).filter(isChanging);
  const numbers = (title: string, valueAt: (at: number) => number | null): Column<number> => ({
    title,
    cell: (at) => formatNumber(valueAt(at), 7),
    isNumeric: true,
  });
  const hasGaps = points.some(({ status, bound }) => status !== "optimal" && bound !== null);
  const columns = [
    ...names.map((name): Column<number> => ({
      title: name,
      cell: (at) => String(points[at].varied[name]),
      isNumeric: true,
    })),
    { title: "status", cell: (at: number): string => points[at].status },
    numbers("objective", (at) => points[at].objective),
    ...(hasGaps ? [numbers("bound", (at) => points[at].bound)] : []),
    ...changing
      .slice(0, MOST_VARIABLES)
      .map(({ name, values }) => numbers(name, (at) => values[at])),
  ];
  const notes = [
    ...(changing.length > MOST_VARIABLES
      ? [
          `${counted(changing.length - MOST_VARIABLES, "more variable changes", "more variables change")}; --csv and --json have all`,
        ]
      : []),
    ...points.flatMap(({ varied, reason }) =>
      reason ? `${names.map((name) => `${name}=${varied[name]}`).join(", ")}: ${reason}` : [],
    ),
  ];
  return (
    formatTable(columns, [...points.keys()]) +
    (notes.length > 0 ? `\n${notes.map((note) => `${printable(note)}\n`).join("")}` : "")
  );
}

async function run(model: string, data: string[], flags: Flags): Promise<void> {
  const { files } = COMMAND_PLATFORM;
  const { svg, work } = flags;
  checkStudyFlags(flags);
  const names = flags.vary.map(([name]) => name);
  if (flags.csv && flags.json) fail("usage", "choose one of --csv and --json");
  if (new Set(names).size < names.length)
    fail("usage", "each name may have one --vary; join its values with commas");
  if (svg !== undefined && !/\.svg$/i.test(svg))
    fail("usage", "the picture's name must end in .svg");
  if (svg !== undefined) files.expectWritable(svg);
  const options = {
    ...jobOptions(flags),
    ...solverSettings(flags),
    model,
    data,
    vary: Object.fromEntries(flags.vary),
  };
  const onDone = (done: number, total: number): void =>
    showStatusLine(flags.quiet ? "" : `${done} of ${total} points done`);
  const parts = await interruptible(async (platform, signal) =>
    work !== undefined
      ? sweepStudy(platform, { ...options, signal, work })
      : [
          await sweepJob(
            platform,
            { ...options, signal },
            terminalReporter(flags.quiet, true),
            onDone,
          ),
        ],
  );
  const swept = {
    points: parts.flatMap((part) => part.points),
    objective: parts.find((part) => part.objective)?.objective,
  };
  const { points } = swept;
  writeResult(flags.json ? jsonText(points) : (flags.csv ? csvText : tableText)(names, points));
  if (points.some(({ status }) => status === "error")) process.exitCode = ExitCode.badInput;
  if (svg !== undefined && points.length > 0)
    await files.write(svg, `${sweepChart(swept).source}\n`);
}

export function addSweep(program: Command): void {
  const command = modelCommand(
    program,
    "sweep",
    "solve a model for each of some values of its params",
  )
    .requiredOption(
      "--vary <name=values>",
      "a list, or a range such as 5..9 by 0.5; several give every combination",
      parseAssignment,
    )
    .option("--csv", "report as CSV, with every variable")
    .option("--svg <file>", "also draw the objective against the first --vary")
    .option("--local", "only find local optima, from the starting values")
    .option("--relax <relaxation>", `solve only a relaxation, for bounds: ${RELAXATIONS_HELP}`);
  withExample(
    addModelFlags(addAllSolverFlags(addStudyFlags(command))),
    "psec sweep pq.pse haverly1.json --vary 'price[premium]=12..18 by 0.5'",
  ).action(run);
}
