import { readdirSync } from "node:fs";
import { join } from "node:path";
import { jsonText, oneOf } from "@psec/core";
import type { Command } from "commander";
import { copyFiles, filesIn } from "../files/copy-files.js";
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
  await copyFiles(filesIn(packageFile(`models/${name}`)), ".", flags.force);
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
