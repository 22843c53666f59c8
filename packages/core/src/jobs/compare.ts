import { fail } from "@psec/dsl";
import type { Platform } from "../platform/platform.js";
import type * as Api from "../public/types.js";
import { plannedRows, RowSolver, type PlannedRow } from "./compare-rows.js";
import { ComparisonTable, type ComparedData } from "./compare-table.js";
import type { Reporter } from "./reporter.js";
import { checkSolverOptions, stoppingOf } from "./settings.js";
import { inTurns } from "./side-by-side.js";

/** Throws for what would be wrong for every data file. */
export async function prepareComparison(
  platform: Platform,
  options: Api.CompareOptions,
  reporter: Reporter,
): Promise<{ solver: RowSolver; planned: PlannedRow[][] }> {
  const planned = plannedRows(options);
  if (planned[0].length === 0) fail("usage", "compare needs at least one model and one relaxation");
  if (options.best !== undefined && (planned.length > 1 || !Number.isFinite(options.best)))
    fail("usage", "--best takes a finite number, and goes with one data file");
  // A wrong search time is refused before any row is solved.
  stoppingOf({ timeLimit: options.searchTime });
  const solver = new RowSolver(platform, options, reporter);
  await checkSolverOptions(platform, options);
  for (const model of options.models) await solver.open(model);
  return { solver, planned };
}

/** @param onDone is told how many data files are finished, and of how many */
export async function compareJob(
  platform: Platform,
  options: Api.CompareOptions,
  reporter: Reporter,
  onDone?: (done: number, total: number) => void,
): Promise<ComparedData[]> {
  const { solver, planned } = await prepareComparison(platform, options, reporter);
  const compare = async (rows: readonly PlannedRow[]): Promise<ComparedData> => {
    const done = [];
    for (const row of rows) done.push(await solver.solve(row));
    const solved = done.map((each) => each.solved);
    const table = new ComparisonTable(solved, options, solver.reporter);
    const at = table.rowToSearch();
    if (at !== undefined) table.addSearch(await solver.search(rows[at], done[at].problem));
    return table.finish();
  };
  return inTurns(planned, options, compare, onDone);
}
