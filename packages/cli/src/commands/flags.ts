/** The flags that several commands share, and their translation into a job's options. */
import { DEFAULT_LIMITS, grouped, LIMIT_FLAGS, type Limits } from "@psec/dsl";
import { BACKENDS } from "@psec/solvers";
import { InvalidArgumentError, Option, type Command } from "commander";
import type * as Api from "@psec/core/types";
import { writeMessage } from "../terminal/output.js";

export interface ReportFlags {
  readonly json?: boolean;
  readonly quiet?: boolean;
}

export interface ModelFlags
  extends ReportFlags, Pick<Api.ModelOptions, "objective" | "seed" | "allowWrite"> {
  readonly set?: readonly [string, string][];
  readonly maxNesting?: number;
  readonly maxIncludeDepth?: number;
  readonly maxSetSize?: number;
  readonly maxNonzeros?: number;
  readonly maxCombinations?: number;
}

const LIMIT_HELP: Readonly<Record<keyof Limits, string>> = {
  nesting: "depth of brackets and operators",
  includeDepth: "depth of includes",
  setSize: "members of one set, or rows of one constraint",
  nonzeros: "coefficients in the problem",
  combinations: "turns of nested loops",
};

export const RELAXATIONS_HELP = "mccormick, piecewise:N, rlt, obbt or lp, or several joined by +";

export const SOLVERS_HELP =
  BACKENDS.map(({ name }, at) => (at === 0 ? `${name} (default)` : name)).join(", ") +
  ", or an installed one by name or path (see psec solvers)";

export function parseNumber(text: string): number {
  const value = text.trim() === "" ? NaN : Number(text);
  if (Number.isNaN(value)) throw new InvalidArgumentError("It must be a number.");
  return value;
}

export function parseAssignment(
  text: string,
  earlier: [string, string][] = [],
): [string, string][] {
  const at =
    /^[^=[]*\[(?:'[^']*'|"[^"]*"|[^\]])*\]\s*(?==)/.exec(text)?.[0].length ?? text.indexOf("=");
  if (at < 1) throw new InvalidArgumentError("Write it as NAME=VALUE.");
  return [...earlier, [text.slice(0, at).trim(), text.slice(at + 1)]];
}

export function withExample(command: Command, ...lines: string[]): Command {
  return command.addHelpText("after", `\nExample:\n${lines.map((line) => `  ${line}`).join("\n")}`);
}

export function addReportFlags(command: Command): Command {
  return command
    .option("--json", "report as JSON")
    .option("--quiet", "leave out summaries, warnings and progress");
}

export function addSolverFlags(command: Command): Command {
  return command
    .option("--solver <name>", SOLVERS_HELP)
    .option("--threads <n>", "threads to solve on (default 1, which is repeatable)", parseNumber)
    .option("--time-limit <seconds>", "stop after this long", parseNumber)
    .option("--gap <fraction>", "relative gap that counts as optimal (default 1e-4)", parseNumber);
}

export interface SolverFlags extends Omit<Api.SolverOptions, "options"> {
  readonly option?: readonly [string, string][];
  readonly log?: boolean;
}

/** With the flags that reach the solver itself. */
export function addAllSolverFlags(command: Command): Command {
  return addSolverFlags(command)
    .option(
      "--option <name=value>",
      "set one of the solver's own options; repeatable",
      parseAssignment,
    )
    .option("--log", "show the solver's own log on standard error");
}

export function solverSettings({
  option,
  log,
}: SolverFlags): Pick<Api.SolverOptions, "options" | "onLog"> {
  return {
    options: option && Object.fromEntries(option),
    onLog: log ? (line) => writeMessage(`${line}\n`) : undefined,
  };
}

function addReformulateFlag(command: Command): Command {
  return command.option("--reformulate <name>", "how logic becomes rows: big-m (default) or hull");
}

export function addModelFlags(command: Command): Command {
  command
    .option("--objective <name>", "the objective to use (default: the first)")
    .option("--seed <number>", "for the model's random functions (default 1)", parseNumber)
    .option(
      "--allow-write <folder>",
      "let the model write under this folder too; repeatable",
      (folder: string, earlier: string[] = []) => [...earlier, folder],
    );
  return addDataFlags(command);
}

export function addDataFlags(command: Command): Command {
  command.option(
    "--set <name=value>",
    "replace a value of a param, as in n=3 or 'price[premium]=8'; repeatable",
    parseAssignment,
  );
  for (const limit of Object.keys(LIMIT_HELP) as (keyof Limits)[]) {
    const help = `${LIMIT_HELP[limit]} (default ${grouped(DEFAULT_LIMITS[limit])})`;
    command.addOption(
      new Option(`${LIMIT_FLAGS[limit]} <n>`, help).argParser(parseNumber).helpGroup("Limits:"),
    );
  }
  return addReportFlags(command);
}

/** A command of the form `psec NAME MODEL [DATA…]`. */
export function modelCommand(program: Command, name: string, description: string): Command {
  return addReformulateFlag(
    program
      .command(name)
      .description(description)
      .argument("<model>", "the model file, or a .run script")
      .argument("[data...]", "data files, and .run scripts that follow the model"),
  );
}

export function jobOptions<Flags extends ModelFlags>(
  flags: Flags,
): Omit<Flags, "set"> & Api.CommonOptions {
  return {
    ...flags,
    set: Object.fromEntries(flags.set ?? []),
    limits: {
      nesting: flags.maxNesting,
      includeDepth: flags.maxIncludeDepth,
      setSize: flags.maxSetSize,
      nonzeros: flags.maxNonzeros,
      combinations: flags.maxCombinations,
    },
  };
}
