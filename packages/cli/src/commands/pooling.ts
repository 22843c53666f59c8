import {
  classifyJob,
  DEFAULT_COPIES,
  DEFAULT_PIECES,
  jsonText,
  POOLING_SECONDS,
  poolingJob,
} from "@psec/core";
import { POOLING_METHODS } from "@psec/domains";
import type { Command } from "commander";
import { COMMAND_PLATFORM } from "../platform/command-platform.js";
import { terminalReporter, writeResult } from "../terminal/output.js";
import { formatFacts, formatValues } from "../terminal/solve-report.js";
import { formatTable } from "../terminal/table.js";
import { THREADS } from "../threads/threaded-engine.js";
import { dataCommand, runDomain, solvingCommand, type DomainFlags } from "./domain-command.js";
import { jobOptions, parseNumber, withExample } from "./flags.js";

async function runClassify(data: string[], flags: DomainFlags): Promise<void> {
  const result = await classifyJob(
    COMMAND_PLATFORM,
    { ...jobOptions(flags), data },
    terminalReporter(flags.quiet, true),
  );
  const { complexity, reason, cases } = result;
  if (flags.json) return writeResult(jsonText(result));
  const table = formatTable<(typeof cases)[number]>(
    [
      { title: "special case", cell: (row) => row.condition },
      { title: "complexity", cell: (row) => row.complexity },
      { title: "reduction from", cell: (row) => row.reduction ?? "-" },
    ],
    cases,
  );
  writeResult(
    formatFacts([
      ["complexity", complexity],
      ["reason", reason],
    ]) + (cases.length > 0 ? `\n${table}` : ""),
  );
}

async function runSolve(
  data: string[],
  flags: DomainFlags & { copies: number; pieces: number },
): Promise<void> {
  await THREADS.warmUp(flags.solver);
  return runDomain(poolingJob, data, flags, ({ variables }) =>
    formatValues("arc", "flow", variables),
  );
}

export function addPooling(program: Command): void {
  const pooling = withExample(
    program.command("pooling").description("classify and solve pooling networks"),
    "psec pooling solve adhya1.json",
  );
  withExample(
    dataCommand(pooling, "classify", "name the special cases that a network falls in"),
    "psec pooling classify haverly1.json",
  ).action(runClassify);
  const solve = solvingCommand(
    pooling,
    "solve",
    "find flows, with a bound and a guarantee",
    "the network",
  )
    .option(
      "--method <name>",
      `${POOLING_METHODS.join(", ")} (default best, for up to ${POOLING_SECONDS} s)`,
    )
    .option("--copies <n>", "of each pool, for discretize", parseNumber, DEFAULT_COPIES)
    .option("--pieces <n>", "of each range, for piecewise", parseNumber, DEFAULT_PIECES);
  withExample(solve, "psec pooling solve adhya1.json --svg adhya1.svg").action(runSolve);
}
