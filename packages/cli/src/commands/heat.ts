import {
  formatNumber,
  MATCHES_SECONDS,
  matchesJob,
  targetsJob,
  type MatchedPair,
  type UtilityUse,
} from "@psec/core";
import { MATCHES_METHODS } from "@psec/domains";
import type { Command } from "commander";
import { formatTable, numberColumn } from "../terminal/table.js";
import { runDomain, solvingCommand, type DomainFlags } from "./domain-command.js";
import { withExample } from "./flags.js";

function runTargets(data: string[], flags: DomainFlags): Promise<void> {
  return runDomain(targetsJob, data, flags, ({ pinches }, utilities) => {
    const table = formatTable<UtilityUse>(
      [
        { title: "utility", cell: (row) => String(row.name) },
        { title: "kind", cell: (row) => (row.isHot ? "hot" : "cold") },
        numberColumn("load", (row) => row.load),
        numberColumn("cost", (row) => row.cost),
      ],
      utilities,
    );
    const pinchLines = pinches.map(
      ({ hot, cold }) =>
        `Pinch at ${formatNumber(hot)} on the hot side, ${formatNumber(cold)} on the cold.\n`,
    );
    return `\n${table}\n${pinchLines.join("") || "There is no pinch.\n"}`;
  });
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
      "find the least utility loads and the pinch",
      "the composite curves",
    ),
    "psec heat targets 4sp1.json --svg curves.svg",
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
}
