import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { jsonText, oneOf } from "@psec/core";
import { fail } from "@psec/dsl";
import type { Command } from "commander";
import { DISK } from "../files/disk.js";
import { packageFile } from "../files/package-file.js";
import { writeResult } from "../terminal/output.js";
import { formatTable } from "../terminal/table.js";
import { addReportFlags, withExample, type ReportFlags } from "./flags.js";

interface Topic {
  readonly topic: string;
  readonly description: string;
  /** A command to try once the files are copied. */
  readonly example: string;
}

const TOPICS: readonly Topic[] = [
  {
    topic: "pooling",
    description:
      "blending through pools: P, Q, PQ, TP, STP, cuts, and networks with links and fixed charges",
    example: "psec compare p.pse pq.pse adhya1.json",
  },
  {
    topic: "scheduling",
    description: "batch plants: state-task and resource-task networks, scenarios, and recovery",
    example: "psec solve discrete.pse kondili.json --objective profit",
  },
  {
    topic: "heat",
    description: "heat exchanger networks: utility targets, the fewest matches, and the least cost",
    example: "psec solve utility.pse 4sp1.json",
  },
  {
    topic: "water",
    description: "networks that reuse and treat water, with concave costs",
    example: "psec solve treatment.pse karuppiah-grossmann.json",
  },
  {
    topic: "batch",
    description: "the size and number of units in a plant for several products",
    example: "psec solve design.pse kocis-grossmann.json",
  },
];

function filesOf(topic: string): string[] {
  return readdirSync(join(packageFile("models"), topic)).sort();
}

function list(flags: ReportFlags): void {
  if (flags.json)
    return writeResult(
      jsonText(TOPICS.map((entry) => ({ ...entry, files: filesOf(entry.topic) }))),
    );
  const table = formatTable<Topic>(
    [
      { title: "topic", cell: (entry) => entry.topic },
      { title: "holds", cell: (entry) => entry.description },
    ],
    TOPICS,
  );
  writeResult(`${table}\nCopy one here with: psec init TOPIC\n`);
}

async function run(
  name: string | undefined,
  flags: ReportFlags & { force?: boolean },
): Promise<void> {
  if (name === undefined) return list(flags);
  const names = TOPICS.map((entry) => entry.topic);
  const entry = TOPICS[names.indexOf(oneOf("topic", name, names))];
  const files = filesOf(name);
  const contents = files.map((file) => DISK.readBytes(join(packageFile("models"), name, file)));
  const changed = files.filter(
    (file, at) => existsSync(file) && Buffer.compare(DISK.readBytes(file), contents[at]) !== 0,
  );
  if (changed.length > 0 && !flags.force) {
    fail(
      "file",
      `this folder has its own ${changed.join(", ")}, so nothing was copied`,
      undefined,
      {
        hint: "run this in an empty folder, or overwrite with --force",
      },
    );
  }
  const lacking = files.filter((file) => !existsSync(file) || changed.includes(file));
  for (const file of lacking) DISK.expectWritable(file);
  for (const file of lacking) await DISK.write(file, contents[files.indexOf(file)]);
  if (flags.json) writeResult(jsonText({ ...entry, files }));
  else if (!flags.quiet) writeResult(`Copied ${files.join(", ")}\nTry: ${entry.example}\n`);
}

export function addInit(program: Command): void {
  const command = program
    .command("init")
    .description("list the model library, or copy one topic's models and data here")
    .argument("[topic]", TOPICS.map((entry) => entry.topic).join(", "))
    .option("--force", "overwrite files that differ");
  withExample(addReportFlags(command), "psec init pooling").action(run);
}
