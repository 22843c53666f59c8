import type { Command } from "commander";
import { solveJob } from "../jobs/solve.js";
import { jsonText } from "../files/json-text.js";
import { terminalReporter, writeResult } from "../terminal/output.js";
import { formatSolveResult } from "../terminal/solve-report.js";
import type { SolveOptions, SolverOptions } from "../types.js";
import { STATUS_EXIT_CODES } from "./exit-code.js";
import {
  addModelFlags,
  addSolverFlags,
  jobOptions,
  modelCommand,
  withExample,
  type ModelFlags,
} from "./flags.js";

type Flags = ModelFlags & SolverOptions & Pick<SolveOptions, "relax" | "output">;

async function run(model: string, data: string[], flags: Flags): Promise<void> {
  const result = await solveJob(
    { ...jobOptions(flags), model, data },
    terminalReporter(flags.quiet, flags.json),
  );
  writeResult(flags.json ? jsonText(result) : formatSolveResult(result));
  process.exitCode = STATUS_EXIT_CODES[result.status];
}

export function addSolve(program: Command): void {
  const command = modelCommand(program, "solve", "solve a model, and verify the solution")
    .option(
      "-o, --output <file>",
      "also write the result to a .json, .csv or .xlsx file, or a folder/",
    )
    .option("--relax <relaxation>", "solve only this relaxation, for a bound: mccormick");
  withExample(
    addModelFlags(addSolverFlags(command)),
    "psec solve pq.pse haverly1.json --relax mccormick",
  ).action(run);
}
