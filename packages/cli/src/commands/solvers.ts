import { backendOf, jsonText } from "@psec/core";
import { OUTSIDE_SOLVERS, programOf } from "@psec/solvers";
import type { Command } from "commander";
import { COMMAND_PLATFORM } from "../platform/command-platform.js";
import { findProgram } from "../programs/find-program.js";
import { writeResult } from "../terminal/output.js";
import { formatTable } from "../terminal/table.js";
import { withExample } from "./flags.js";

function run({ json }: { json?: boolean }): void {
  const embedded = COMMAND_PLATFORM.backends.map(({ name }) => name);
  const solvers = [...embedded, ...OUTSIDE_SOLVERS].map((name) => {
    const { outside } = backendOf(COMMAND_PLATFORM, { solver: name });
    const path = (outside && findProgram(programOf(name))) ?? null;
    return {
      name,
      found: !outside || path !== null,
      embedded: !outside,
      path,
      takes: outside?.takes ?? "LP, MILP; nonlinear by psec's search",
    };
  });
  if (json) return writeResult(jsonText(solvers));
  const table = formatTable<(typeof solvers)[number]>(
    [
      { title: "--solver", cell: (row) => row.name },
      { title: "takes", cell: (row) => row.takes },
      { title: "where", cell: (row) => (row.embedded ? "embedded" : (row.path ?? "not found")) },
    ],
    solvers,
  );
  writeResult(
    `${table}\nAny other solver that reads AMPL's NL files can be given by its name or path.\n`,
  );
}

export function addSolvers(program: Command): void {
  const command = program
    .command("solvers")
    .description("list the embedded solvers, and the installed ones that are found")
    .option("--json", "report as JSON");
  withExample(command, "psec solvers").action(run);
}
