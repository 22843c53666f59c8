/** The `psec` command. */
import { DiagnosticError, error } from "@psec/dsl";
import { Command, CommanderError } from "commander";
import { version } from "../../../package.json";
import { addCheck } from "./commands/check.js";
import { addCompare } from "./commands/compare.js";
import { addCompile } from "./commands/compile.js";
import { addLatex, addSchema } from "./commands/describe.js";
import { ExitCode } from "./commands/exit-code.js";
import { withExample } from "./commands/flags.js";
import { addFmt } from "./commands/fmt.js";
import { addHeat } from "./commands/heat.js";
import { addInit } from "./commands/init.js";
import { addLsp } from "./commands/lsp.js";
import { addPooling } from "./commands/pooling.js";
import { addSchedule } from "./commands/schedule.js";
import { addSolve } from "./commands/solve.js";
import { addSweep } from "./commands/sweep.js";
import { writeDiagnostics } from "./terminal/output.js";

function createProgram(): Command {
  const program = new Command("psec")
    .description("An algebraic modeling language and compiler for process systems engineering")
    .version(version)
    .showHelpAfterError("Run it with --help for its usage.")
    .exitOverride();
  for (const add of [
    addCompile,
    addSolve,
    addSweep,
    addCompare,
    addCheck,
    addInit,
    addPooling,
    addHeat,
    addSchedule,
    addFmt,
    addLatex,
    addSchema,
    addLsp,
  ])
    add(program);
  return withExample(program, "psec init pooling", "psec compare p.pse pq.pse adhya1.json");
}

function exitCodeOf(failure: unknown): number {
  if (failure instanceof CommanderError)
    return failure.exitCode === 0 ? ExitCode.success : ExitCode.badUsage;
  if (failure instanceof DiagnosticError) {
    writeDiagnostics(failure.diagnostics);
    return failure.diagnostics[0].code === "usage" ? ExitCode.badUsage : ExitCode.badInput;
  }
  if (process.env.PSEC_DEBUG) throw failure;
  const hint = "this is a bug in psec; PSEC_DEBUG=1 shows where it happened";
  writeDiagnostics([
    error("internal", failure instanceof Error ? failure.message : String(failure), undefined, {
      hint,
    }),
  ]);
  return ExitCode.badInput;
}

createProgram()
  .parseAsync()
  .catch((failure: unknown) => {
    process.exitCode = exitCodeOf(failure);
  });
