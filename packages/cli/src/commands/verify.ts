import { basename } from "node:path";
import { formatNumber, jsonText, verifyJob } from "@psec/core";
import type { VerifyResult, Violation } from "@psec/core/types";
import { counted } from "@psec/dsl";
import type { Command } from "commander";
import { COMMAND_PLATFORM } from "../platform/command-platform.js";
import { terminalReporter, writeResult } from "../terminal/output.js";
import { formatTable } from "../terminal/table.js";
import { ExitCode } from "./exit-code.js";
import {
  addModelFlags,
  jobOptions,
  modelCommand,
  parseNumber,
  withExample,
  type ModelFlags,
} from "./flags.js";

const MOST_SHOWN = 10;

type Flags = ModelFlags & { readonly solution: string; readonly tolerance?: number };

function fault({ kind, value, limit }: Violation): string {
  if (value === null || limit === null) return "has no value";
  const [is, should] = [value, limit].map((number) => formatNumber(number, 10));
  if (kind === "integer") return `is ${is}, which is not whole`;
  if (kind === "objective") return `is ${is}, but the result says ${should}`;
  return kind === "bounds"
    ? `is ${is}, ${value < limit ? "below" : "above"} its bound of ${should}`
    : `is missed by ${formatNumber(Math.abs(value - limit), 6)}`;
}

function report({ feasible, objective, count, violations }: VerifyResult): string {
  if (feasible)
    return `The point holds, and its objective is ${formatNumber(objective, 10)}. That says nothing of whether it is optimal.\n`;
  const table = formatTable<Violation>(
    [
      {
        title: "place",
        cell: ({ file, line }) => (file === null ? "" : `${basename(file)}:${line}`),
      },
      { title: "relative", cell: ({ violation }) => formatNumber(violation, 2), isNumeric: true },
      { title: "violation", cell: (row) => `${row.name} ${fault(row)}` },
    ],
    violations.slice(0, MOST_SHOWN),
  );
  return `The solution does not hold: it has ${counted(count, "violation")}${count > MOST_SHOWN ? ", of which these are the worst" : ""}.\n\n${table}`;
}

async function run(model: string, data: string[], flags: Flags): Promise<void> {
  const result = await verifyJob(
    COMMAND_PLATFORM,
    { ...jobOptions(flags), model, data },
    terminalReporter(flags.quiet, true),
  );
  writeResult(flags.json ? jsonText(result) : report(result));
  process.exitCode = result.feasible ? ExitCode.success : ExitCode.noOptimum;
}

export function addVerify(program: Command): void {
  const command = modelCommand(
    program,
    "verify",
    "check a solution against a model, and name the worst violations",
  )
    .requiredOption(
      "--solution <file>",
      "a result of psec, or a solver's own file for a problem that psec wrote",
    )
    .option(
      "--tolerance <fraction>",
      "the relative violation that counts as none (default 1e-6)",
      parseNumber,
    );
  withExample(
    addModelFlags(command),
    "psec verify pq.pse haverly1.json --solution result.json",
  ).action(run);
}
