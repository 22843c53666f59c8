import {
  ARC_KINDS,
  classify,
  drawNetwork,
  POOLING_METHODS,
  readNetwork,
  solvePooling,
  type Flows,
  type Network,
} from "@psec/domains";
import { fail } from "@psec/dsl";
import type { Command } from "commander";
import { jsonText } from "../files/json-text.js";
import { readDomainData } from "../jobs/domain-data.js";
import type { Reporter } from "../jobs/reporter.js";
import { oneOf } from "../jobs/settings.js";
import { terminalReporter, writeResult } from "../terminal/output.js";
import { formatFacts, formatValues } from "../terminal/solve-report.js";
import { formatTable } from "../terminal/table.js";
import type { Values } from "../types.js";
import { dataCommand, runDomain, solvingCommand, type DomainFlags } from "./domain-command.js";
import { jobOptions, parseNumber, withExample } from "./flags.js";

const DEFAULT_SECONDS = 60;

async function networkFrom(
  data: string[],
  flags: DomainFlags,
  reporter: Reporter,
): Promise<Network> {
  return readNetwork(
    (await readDomainData("pooling/network.pse", { ...jobOptions(flags), data }, reporter)).view,
  );
}

async function runClassify(data: string[], flags: DomainFlags): Promise<void> {
  const { complexity, reason, cases } = classify(
    await networkFrom(data, flags, terminalReporter(flags.quiet, true)),
  );
  if (flags.json) return writeResult(jsonText({ complexity, reason, cases }));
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

function flowValues(network: Network, flows: Flows): Values {
  const { inputs, pools, outputs } = network;
  const entries = ARC_KINDS.map((kind) => {
    const [sources, targets] = [
      kind === "draw" ? pools : inputs,
      kind === "feed" ? pools : outputs,
    ];
    return [
      kind,
      network[kind].flatMap(({ from, to }, at) =>
        flows[kind][at] > 0 ? [[sources[from].name, targets[to].name, flows[kind][at]]] : [],
      ),
    ];
  });
  return Object.fromEntries(entries) as Values;
}

function runSolve(data: string[], flags: DomainFlags & { copies: number }): Promise<void> {
  const method = oneOf("method", flags.method ?? "best", POOLING_METHODS);
  if (!Number.isInteger(flags.copies) || flags.copies < 1)
    fail("usage", "--copies takes a whole number, at least 1");
  return runDomain(
    flags,
    method === "best" || method === "discretize" ? DEFAULT_SECONDS : undefined,
    async (context, reporter) => {
      const network = await networkFrom(data, flags, reporter);
      const answer = await solvePooling(context, network, method, flags.copies);
      const { solution, violation = null, size } = answer;
      const variables = solution ? flowValues(network, solution) : {};
      return {
        answer,
        fields: { method, violation, variables, size },
        tables: formatValues("arc", "flow", variables),
        picture: solution && (() => drawNetwork(network, solution)),
      };
    },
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
      `${POOLING_METHODS.join(", ")} (default best, for up to ${DEFAULT_SECONDS} s)`,
    )
    .option("--copies <n>", "of each pool, for discretize", parseNumber, 2);
  withExample(solve, "psec pooling solve adhya1.json --svg adhya1.svg").action(runSolve);
}
