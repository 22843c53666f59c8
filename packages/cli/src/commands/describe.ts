/** The commands that turn a model, without data, into another text. */
import { existsSync } from "node:fs";
import { basename } from "node:path";
import { jsonText, openModel, type Opened } from "@psec/core";
import { fail } from "@psec/dsl";
import { dataSchema, dataTemplate, latexDocument } from "@psec/editor";
import type { Command } from "commander";
import { COMMAND_PLATFORM } from "../platform/command-platform.js";
import { terminalReporter, writeResult } from "../terminal/output.js";
import { withExample } from "./flags.js";

const { files } = COMMAND_PLATFORM;

interface Flags {
  readonly output?: string;
  readonly quiet?: boolean;
  readonly fragment?: boolean;
  readonly template?: boolean;
}

function describingCommand(
  program: Command,
  name: string,
  description: string,
  render: (opened: Opened, flags: Flags) => string,
): Command {
  return program
    .command(name)
    .description(description)
    .argument("<model>", "the model file")
    .option("-o, --output <file>", "write here (default: standard output)")
    .option("--quiet", "leave out warnings")
    .action(async (model: string, flags: Flags) => {
      const opened = openModel(files, { model }, terminalReporter(flags.quiet, true));
      const text = render(opened, flags);
      const { output = "-" } = flags;
      if (output === "-") return writeResult(text);
      if (flags.template && existsSync(output))
        fail("usage", `${output} exists and may hold data, so it is not overwritten`);
      await files.write(output, text);
    });
}

export function addLatex(program: Command): void {
  const command = describingCommand(
    program,
    "latex",
    "print the model as a paper would, with its nomenclature",
    (opened, flags) => latexDocument(opened, flags.fragment ?? false),
  ).option("--fragment", "leave out the preamble, for \\input in a paper");
  withExample(command, "psec latex pq.pse -o pq.tex");
}

export function addSchema(program: Command): void {
  const command = describingCommand(
    program,
    "schema",
    "print a JSON Schema of the model's data",
    (opened, flags) =>
      jsonText(
        flags.template
          ? dataTemplate(opened)
          : dataSchema(opened, `Data for ${basename(opened.trees[0].source.name)}`),
      ),
  ).option("--template", "print a data file to start from");
  withExample(
    command,
    "psec schema pq.pse -o pq.schema.json",
    "psec schema pq.pse --template -o plant.json",
  );
}
