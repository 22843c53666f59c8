import {
  DESIGN_SECONDS,
  designJob,
  MATCHES_SECONDS,
  matchesJob,
  targetsJob,
  type MatchedPair,
} from "@psec/core";
import { MATCHES_METHODS } from "@psec/domains";
import type { Command } from "commander";
import { formatDesign, formatTargets } from "../terminal/heat-report.js";
import { formatTable, numberColumn } from "../terminal/table.js";
import { runDomain, solvingCommand, type DomainFlags } from "./domain-command.js";
import { parseAssignment, withExample } from "./flags.js";

function runTargets(
  data: string[],
  { vary, ...flags }: DomainFlags & { vary?: [string, string][] },
): Promise<void> {
  return runDomain(
    targetsJob,
    data,
    { ...flags, vary: vary && Object.fromEntries(vary) },
    formatTargets,
  );
}

function runDesign(data: string[], flags: DomainFlags): Promise<void> {
  return runDomain(designJob, data, flags, formatDesign);
}

function runMatches(data: string[], flags: DomainFlags): Promise<void> {
  return runDomain(matchesJob, data, flags, (_, matches) => {
    const table = formatTable<MatchedPair>(
      [
        { title: "hot", cell: (row) => String(row.hot) },
        { title: "cold", cell: (row) => String(row.cold) },
        numberColumn("heat", (row) => row.amount),
      ],
      matches,
    );
    return `\n${table}`;
  });
}

export function addHeat(program: Command): void {
  const heat = withExample(
    program.command("heat").description("design heat exchanger networks"),
    "psec heat targets 4sp1.json",
  );
  withExample(
    solvingCommand(
      heat,
      "targets",
      "find the least utility loads, the pinch and the problem table",
      "the composite curves, the grand composite curve and the range",
    ).option(
      "--vary <dt_min=values>",
      "the range to tabulate, as in 'dt_min=5..30 by 5'",
      parseAssignment,
    ),
    "psec heat targets streams.csv --set dt_min=10 --svg curves.svg",
  ).action(runTargets);
  const matches = solvingCommand(
    heat,
    "matches",
    "find few matches, from stream data or match data",
    "the match matrix",
  ).option(
    "--method <name>",
    `${MATCHES_METHODS.join(", ")} (default best, for up to ${MATCHES_SECONDS} s)`,
  );
  withExample(matches, "psec heat matches 4sp1.json --method largest-fraction").action(runMatches);
  withExample(
    solvingCommand(
      heat,
      "design",
      `find exchangers of low annual cost, for up to ${DESIGN_SECONDS} s`,
      "a grid diagram",
    ),
    "psec heat design yee-grossmann.json --svg grid.svg",
  ).action(runDesign);
}
