import {
  drawCompositeCurves,
  drawMatches,
  findTargets,
  heatByPair,
  MATCHES_METHODS,
  readLoads,
  readStreams,
  solveMatches,
  type Loads,
} from "@psec/domains";
import type { Command } from "commander";
import { isDataFor, readDomainData } from "../jobs/domain-data.js";
import { oneOf } from "../jobs/settings.js";
import { formatNumber, formatTable, numberColumn } from "../terminal/table.js";
import { runDomain, solvingCommand, type DomainFlags } from "./domain-command.js";
import { jobOptions, withExample } from "./flags.js";

const DEFAULT_SECONDS = 30;
const STREAM_MODEL = "heat/utility.pse";

function runTargets(data: string[], flags: DomainFlags): Promise<void> {
  return runDomain(flags, undefined, async (context, reporter) => {
    const streams = readStreams(
      (await readDomainData(STREAM_MODEL, { ...jobOptions(flags), data }, reporter)).view,
    );
    const answer = await findTargets(context, streams);
    const { solution } = answer;
    const utilities = streams.all.flatMap((stream, at) =>
      solution && stream.cost !== undefined ? [{ ...stream, load: solution.duties[at] }] : [],
    );
    const pinches = (solution?.pinches ?? []).map((hot) => ({ hot, cold: hot - streams.approach }));
    const table = formatTable<(typeof utilities)[number]>(
      [
        { title: "utility", cell: (row) => String(row.name) },
        { title: "kind", cell: (row) => (row.isHot ? "hot" : "cold") },
        numberColumn("load", (row) => row.load),
        numberColumn("cost", (row) => row.load * (row.cost ?? 0)),
      ],
      utilities,
    );
    const pinchLines = pinches.map(
      ({ hot, cold }) =>
        `Pinch at ${formatNumber(hot)} on the hot side, ${formatNumber(cold)} on the cold.\n`,
    );
    return {
      answer,
      fields: {
        cost: answer.objective ?? null,
        utilities: Object.fromEntries(utilities.map(({ name, load }) => [name, load])),
        pinches,
      },
      tables: solution ? `\n${table}\n${pinchLines.join("") || "There is no pinch.\n"}` : "",
      picture: solution && (() => drawCompositeCurves(streams, solution)),
    };
  });
}

function runMatches(data: string[], flags: DomainFlags): Promise<void> {
  const method = oneOf("method", flags.method ?? "best", MATCHES_METHODS);
  return runDomain(
    flags,
    method === "best" ? DEFAULT_SECONDS : undefined,
    async (context, reporter) => {
      const options = { ...jobOptions(flags), data };
      let loads: Loads;
      if (await isDataFor(STREAM_MODEL, "t_in", options)) {
        const targets = await findTargets(
          context,
          readStreams((await readDomainData(STREAM_MODEL, options, reporter)).view),
        );
        if (targets.solution === undefined)
          return { answer: targets, fields: { method, heat: [] }, tables: "" };
        ({ loads } = targets.solution);
      } else loads = readLoads((await readDomainData("heat/matches.pse", options, reporter)).view);

      const answer = await solveMatches(context, loads, method);
      const { solution } = answer;
      const heat = (solution ?? []).map(({ hot, from, cold, to, amount }) => [
        loads.hot[hot],
        from + 1,
        loads.cold[cold],
        to + 1,
        amount,
      ]);
      const matches = heatByPair(solution ?? []);
      const table = formatTable<(typeof matches)[number]>(
        [
          { title: "hot", cell: (row) => String(loads.hot[row.hot]) },
          { title: "cold", cell: (row) => String(loads.cold[row.cold]) },
          numberColumn("heat", (row) => row.amount),
        ],
        matches,
      );
      return {
        answer,
        fields: { method, heat },
        tables: solution ? `\n${table}` : "",
        picture: solution && (() => drawMatches(loads, solution)),
      };
    },
  );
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
    `${MATCHES_METHODS.join(", ")} (default best, for up to ${DEFAULT_SECONDS} s)`,
  );
  withExample(matches, "psec heat matches 4sp1.json --method largest-fraction").action(runMatches);
}
