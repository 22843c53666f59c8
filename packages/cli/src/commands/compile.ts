import { compileJob, formatSize, jsonText } from "@psec/core";
import type { CompileOptions } from "@psec/core/types";
import { fail } from "@psec/dsl";
import type { Command } from "commander";
import { COMMAND_PLATFORM } from "../platform/command-platform.js";
import { terminalReporter, writeMessage, writeResult } from "../terminal/output.js";
import {
  addModelFlags,
  jobOptions,
  modelCommand,
  RELAXATIONS_HELP,
  SOLVERS_HELP,
  withExample,
  type ModelFlags,
} from "./flags.js";

type Flags = ModelFlags & Pick<CompileOptions, "output" | "format" | "solver" | "relax">;

async function run(model: string, data: string[], flags: Flags): Promise<void> {
  const output = flags.output === "-" ? undefined : flags.output;
  if (output === "") fail("usage", "the output file's name is empty");
  const reporter = terminalReporter(flags.quiet, flags.json || output === undefined);
  const result = await compileJob(
    COMMAND_PLATFORM,
    { ...jobOptions(flags), model, data, output },
    reporter,
    flags.json ? undefined : writeResult,
  );
  if (flags.json) return writeResult(jsonText(result));
  if (flags.quiet) return;
  const summary = `Wrote ${output ?? result.format.toUpperCase()}: ${formatSize(result.size)}, in ${result.seconds} s`;
  writeMessage([summary, ...result.notes].map((line) => `${line}\n`).join(""));
}

export function addCompile(program: Command): void {
  const command = modelCommand(program, "compile", "write the problem as a file for any solver")
    .option("-o, --output <file>", "the file to write (default: standard output)")
    .option("--format <format>", "lp, mps or nl (default: by the file's extension, else lp)")
    .option("--solver <name>", `whose dialect to write: ${SOLVERS_HELP}`)
    .option(
      "--relax <relaxation>",
      `default mccormick; none keeps the nonlinear terms: ${RELAXATIONS_HELP}`,
    );
  withExample(addModelFlags(command), "psec compile pq.pse adhya1.json -o adhya1.mps").action(run);
}
