import { fail } from "@psec/dsl";
import type { Command } from "commander";
import { compareJob } from "../jobs/compare.js";
import { jsonText } from "../files/json-text.js";
import { terminalReporter, writeResult } from "../terminal/output.js";
import { formatNumber, formatPercent, formatTable, type Column } from "../terminal/table.js";
import type { Comparison, SolverOptions } from "../types.js";
import {
  addModelFlags,
  addSolverFlags,
  jobOptions,
  withExample,
  type ModelFlags,
} from "./flags.js";

type Flags = ModelFlags & SolverOptions & { readonly relax?: string };

const COLUMNS: readonly Column<Comparison>[] = [
  { title: "data", cell: (row) => row.data ?? "-" },
  { title: "model", cell: (row) => row.model },
  { title: "relaxation", cell: (row) => row.relaxation },
  {
    title: "bound",
    cell: (row) => (row.bound === null ? row.status : formatNumber(row.bound, 7)),
    isNumeric: true,
  },
  { title: "best", cell: (row) => formatNumber(row.best, 7), isNumeric: true },
  { title: "gap", cell: (row) => formatPercent(row.gap), isNumeric: true },
  { title: "rows", cell: (row) => String(row.size.rows), isNumeric: true },
  { title: "columns", cell: (row) => String(row.size.columns), isNumeric: true },
  { title: "products", cell: (row) => String(row.size.products), isNumeric: true },
  { title: "seconds", cell: (row) => row.seconds.toFixed(2), isNumeric: true },
];

async function run(files: string[], flags: Flags): Promise<void> {
  const isModel = (file: string): boolean => /\.(?:pse|mod)$/i.test(file);
  const models = files.some(isModel) ? files.filter(isModel) : files.slice(0, 1);
  if (/\.(?:json|dat)$/i.test(models[0]))
    fail("usage", "compare needs at least one model, ending in .pse or .mod");
  const data = files.filter((file) => !models.includes(file));
  const options = { ...jobOptions(flags), models, data, relax: flags.relax?.split(",") };
  const rows = await compareJob(options, terminalReporter(flags.quiet, true));
  writeResult(flags.json ? jsonText(rows) : formatTable(COLUMNS, rows));
}

export function addCompare(program: Command): void {
  const command = program
    .command("compare")
    .description("compare the bounds that formulations give on each data file")
    .argument("<files...>", "models (.pse, .mod) and data files")
    .option("--relax <list>", "relaxations, separated by commas (default: mccormick)");
  withExample(
    addModelFlags(addSolverFlags(command)),
    "psec compare p.pse pq.pse adhya1.json",
  ).action(run);
}
