import { DiagnosticError, error } from "@psec/dsl";
import { Command, CommanderError } from "commander";
import { version } from "../../../../package.json";
import { ExitCode } from "./exit-code.js";
import { withExample } from "./flags.js";
import { writeDiagnostics } from "../terminal/output.js";

type Commands = readonly ((program: Command) => void)[];

function createProgram(commands: Commands): Command {
  const program = new Command("psec")
    .description("An algebraic modeling language and compiler for process systems engineering")
    .version(version)
    .showHelpAfterError("Run it with --help for its usage.")
    .exitOverride();
  for (const add of commands) add(program);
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

export function runProgram(commands: Commands): void {
  createProgram(commands)
    .parseAsync()
    .catch((failure: unknown) => {
      process.exitCode = exitCodeOf(failure);
    });
}
