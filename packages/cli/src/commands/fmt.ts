import { readdirSync } from "node:fs";
import { join } from "node:path";
import { jsonText, SourceReader } from "@psec/core";
import { DiagnosticError, type Diagnostic } from "@psec/dsl";
import type { Command } from "commander";
import { DISK } from "../files/disk.js";
import { onFile } from "../files/file-error.js";
import { writeWhole } from "../files/write-whole.js";
import { writeResult } from "../terminal/output.js";
import { ExitCode } from "./exit-code.js";
import { addReportFlags, withExample, type ReportFlags } from "./flags.js";

function modelsAt(path: string): string[] {
  if (DISK.kindOf(path) !== "folder") return [path];
  return onFile("read", path, () => readdirSync(path, { withFileTypes: true }))
    .filter((entry) =>
      entry.isDirectory() ? !/^\.|^node_modules$/.test(entry.name) : entry.name.endsWith(".pse"),
    )
    .flatMap(({ name }) => modelsAt(join(path, name)))
    .sort();
}

async function run(paths: string[], flags: ReportFlags & { check?: boolean }): Promise<void> {
  const { formatModel } = await import("@psec/editor/format");
  // Where the encoding is only a guess, saving the file would make a wrong guess permanent.
  const reader = new SourceReader(DISK, (doubt) => {
    throw new DiagnosticError([{ ...doubt, severity: "error" }]);
  });
  const changed: string[] = [];
  const errors: Diagnostic[] = [];
  for (const path of paths.flatMap(modelsAt)) {
    try {
      const source = reader.read(path);
      const text = await formatModel(source);
      if (text === source.text) continue;
      if (!flags.check) await writeWhole(path, text);
      changed.push(path);
    } catch (failure) {
      if (!(failure instanceof DiagnosticError)) throw failure;
      errors.push(...failure.diagnostics);
    }
  }
  if (flags.json)
    writeResult(jsonText(flags.check ? { unformatted: changed } : { formatted: changed }));
  else if (!flags.quiet)
    for (const path of changed)
      writeResult(flags.check ? `${path} is not formatted\n` : `Formatted ${path}\n`);
  if (errors.length > 0) throw new DiagnosticError(errors);
  if (flags.check && changed.length > 0) process.exitCode = ExitCode.badInput;
}

export function addFmt(program: Command): void {
  const command = program
    .command("fmt")
    .description("format models in place")
    .argument("<file...>", "models, or folders to search for .pse files")
    .option("--check", "change nothing, and fail if a file is not formatted");
  withExample(addReportFlags(command), "psec fmt pq.pse").action(run);
}
