/** What the pooling, heat and schedule commands share. */
import {
  jsonText,
  type DomainOptions,
  type DomainReport,
  type Platform,
  type Reporter,
} from "@psec/core";
import type { SolverOptions } from "@psec/core/types";
import { fail, warning } from "@psec/dsl";
import type { Command } from "commander";
import { COMMAND_PLATFORM } from "../platform/command-platform.js";
import { interruptible, showProgress } from "../terminal/interaction.js";
import { terminalReporter, writeResult } from "../terminal/output.js";
import { formatOutcome } from "../terminal/solve-report.js";
import { STATUS_EXIT_CODES } from "./exit-code.js";
import { addDataFlags, addSolverFlags, jobOptions, type ModelFlags } from "./flags.js";

const { files } = COMMAND_PLATFORM;

export type DomainFlags = ModelFlags &
  SolverOptions & { readonly method?: string; readonly svg?: string; readonly model?: string };

export function dataCommand(parent: Command, name: string, description: string): Command {
  return addDataFlags(
    parent.command(name).description(description).argument("<data...>", "data files"),
  );
}

export function solvingCommand(
  parent: Command,
  name: string,
  description: string,
  picture: string,
  objectives: string = "with --model, the objective to use (default: your own first)",
): Command {
  return addSolverFlags(
    dataCommand(parent, name, description)
      .option("--svg <file>", `also draw ${picture}`)
      .option("--model <file>", "solve your own model, which includes one of the library's")
      .option("--objective <name>", objectives),
  );
}

/** @param tablesOf what the terminal shows of a solution */
export async function runDomain<Flags extends DomainFlags, Fields, Details>(
  job: (
    platform: Platform,
    options: Omit<Flags, "set"> & DomainOptions,
    reporter: Reporter,
  ) => Promise<DomainReport<Fields, Details>>,
  data: string[],
  flags: Flags,
  tablesOf: (fields: Fields, details: Details) => string,
): Promise<void> {
  const { svg } = flags;
  if (svg !== undefined && !/\.svg$/i.test(svg))
    fail("usage", "the picture's name must end in .svg");
  if (svg !== undefined) files.expectWritable(svg);
  const reporter = terminalReporter(flags.quiet, true);
  const options = {
    ...jobOptions(flags),
    data,
    onProgress: flags.quiet ? undefined : showProgress,
  };
  const { result, details, picture } = await interruptible((platform, signal) =>
    job(platform, { ...options, signal }, reporter),
  );
  // The violation and the size are for JSON alone.
  const outcome = formatOutcome({ ...result, violation: undefined, size: undefined });
  writeResult(flags.json ? jsonText(result) : outcome + (picture ? tablesOf(result, details) : ""));
  process.exitCode = STATUS_EXIT_CODES[result.status];
  if (svg === undefined) return;
  if (picture) await files.write(svg, `${picture()}\n`);
  else reporter.warn(warning("not-run", `there is no solution, so ${svg} is not written`));
}
