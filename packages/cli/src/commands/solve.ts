import { backendOf, jsonText, solveJob } from "@psec/core";
import type { SolveOptions, SolveResult } from "@psec/core/types";
import type { Command } from "commander";
import { COMMAND_PLATFORM } from "../platform/command-platform.js";
import { interruptible, showProgress } from "../terminal/interaction.js";
import { terminalReporter, writeResult } from "../terminal/output.js";
import { formatSolveResult } from "../terminal/solve-report.js";
import { THREADS } from "../threads/threaded-engine.js";
import { STATUS_EXIT_CODES } from "./exit-code.js";
import {
  addAllSolverFlags,
  addModelFlags,
  jobOptions,
  modelCommand,
  RELAXATIONS_HELP,
  solverSettings,
  withExample,
  type ModelFlags,
  type SolverFlags,
} from "./flags.js";

type Flags = ModelFlags &
  SolverFlags &
  Pick<SolveOptions, "relax" | "output" | "local" | "start" | "sensitivity">;

async function run(model: string, data: string[], flags: Flags): Promise<void> {
  const options = {
    ...jobOptions(flags),
    ...solverSettings(flags),
    model,
    data,
    onProgress: flags.quiet || flags.log ? undefined : showProgress,
  };
  const show = (result: SolveResult): void =>
    writeResult(flags.json ? jsonText(result) : formatSolveResult(result));
  const isEmbedded = !backendOf(COMMAND_PLATFORM, flags).outside;
  if (isEmbedded) await THREADS.warmUp(flags.solver);
  const { status } = await interruptible(
    (platform, signal) =>
      solveJob(platform, { ...options, signal }, terminalReporter(flags.quiet, flags.json), show),
    isEmbedded,
  );
  process.exitCode = STATUS_EXIT_CODES[status];
}

export function addSolve(program: Command): void {
  const command = modelCommand(
    program,
    "solve",
    "solve a model, globally if it is nonlinear, and verify the solution",
  )
    .option(
      "-o, --output <file>",
      "also write the result to a .json, .csv or .xlsx file, or a folder/",
    )
    .option("--sensitivity", "also give slacks, duals, reduced costs and their ranges")
    .option("--local", "only find a local optimum, from the starting values")
    .option("--start <file>", "take the starting values from a result that -o has saved")
    .option("--relax <relaxation>", `solve only a relaxation, for a bound: ${RELAXATIONS_HELP}`);
  withExample(addModelFlags(addAllSolverFlags(command)), "psec solve pq.pse haverly1.json").action(
    run,
  );
}
