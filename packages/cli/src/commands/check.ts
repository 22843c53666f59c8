import { checkJob, formatSize, jsonText } from "@psec/core";
import { counted } from "@psec/dsl";
import type { Command } from "commander";
import { COMMAND_PLATFORM } from "../platform/command-platform.js";
import { writeDiagnostics, writeResult } from "../terminal/output.js";
import { ExitCode } from "./exit-code.js";
import { addModelFlags, jobOptions, modelCommand, withExample, type ModelFlags } from "./flags.js";

async function run(model: string, data: string[], flags: ModelFlags): Promise<void> {
  const { result, diagnostics } = await checkJob(COMMAND_PLATFORM, {
    ...jobOptions(flags),
    model,
    data,
  });
  process.exitCode = result.ok ? ExitCode.success : ExitCode.badInput;
  if (flags.json) return writeResult(jsonText(result));
  const errors = diagnostics.filter((diagnostic) => diagnostic.severity === "error");
  writeDiagnostics(flags.quiet ? errors : diagnostics);
  if (flags.quiet) return;
  const tally = `${counted(errors.length, "error")}, ${counted(diagnostics.length - errors.length, "warning")}`;
  const extent = result.size ? formatSize(result.size) : "checked without data";
  writeResult(`${model}: ${tally}${result.ok ? ` (${extent})` : ""}\n`);
}

export function addCheck(program: Command): void {
  const command = modelCommand(program, "check", "report all errors and warnings, without solving");
  withExample(addModelFlags(command), "psec check pq.pse haverly1.json").action(run);
}
