/** Each command's job, and its result as the page shows it. */
import {
  compareJob,
  comparisonColumns,
  designJob,
  formatNumber,
  formatPercent,
  gapChart,
  htmlReport,
  jsonText,
  matchesJob,
  outcomeFacts,
  poolingJob,
  reasonLines,
  scheduleJob,
  shortener,
  solveJob,
  summarise,
  summaryColumns,
  sweepChart,
  sweepJob,
  targetsJob,
  variableSeries,
  isChanging,
  type DomainOptions,
  type DomainReport,
  type Platform,
  type Reporter,
} from "@psec/core";
import type { SolveProgress } from "@psec/core/types";
import type { Command } from "../work/work.js";
import type { JobInputs } from "./job-options.js";
import type { Answer, Download, Message, Table } from "./protocol.js";
import { columnTable, recordTable, tableOf, valueTable } from "./tables.js";

/** A sweep's table has so many of the variables that change. Its JSON has all. */
const MOST_VARIABLES = 12;

export interface Running extends JobInputs {
  readonly platform: Platform;
  readonly reporter: Reporter;
  readonly signal: AbortSignal;
  tell(progress: string): void;
}

function asJson(result: unknown): Download {
  return { name: "result.json", content: jsonText(result) };
}

function note(text: string): Message {
  return { severity: "note", text, file: null, line: null };
}

function searching({ options, signal, tell }: Running): JobInputs["options"] & {
  signal: AbortSignal;
  onProgress(progress: SolveProgress): void;
} {
  const onProgress = ({ objective, bound, gap }: SolveProgress): void =>
    tell(
      `best ${formatNumber(objective, 8)}, bound ${formatNumber(bound, 8)}, gap ${formatPercent(gap)}`,
    );
  return { ...options, signal, onProgress };
}

async function solve(running: Running): Promise<Answer> {
  const result = await solveJob(
    running.platform,
    { ...searching(running), model: running.models[0] },
    running.reporter,
  );
  const { conflict = [], runaways = [] } = result;
  return {
    facts: outcomeFacts(result),
    messages: [
      ...(conflict.length > 0 ? [note("These cannot hold together:")] : []),
      ...conflict.map(({ kind, name, text, file, line }) => ({
        severity: "error",
        text: kind === "bounds" ? text : `${name}: ${text}`,
        file,
        line,
      })),
      ...runaways.map(({ name, direction, file, line }) => ({
        severity: "error",
        text: `The objective improves for ever as ${name} goes ${direction}`,
        file,
        line,
      })),
    ],
    tables: [
      ...valueTable("Variables", ["variable", "value"], result.variables),
      ...valueTable("Duals", ["constraint", "dual"], result.duals),
    ],
    downloads: [asJson(result)],
  };
}

async function compare({
  platform,
  reporter,
  options,
  models,
  signal,
  tell,
}: Running): Promise<Answer> {
  const compared = await compareJob(
    platform,
    { ...options, models, relax: options.relax?.split(/\s*,\s*/), signal },
    reporter,
    (done, total) => tell(`${done} of ${total} data files done`),
  );
  const rows = compared.flatMap((data) => data.rows);
  const { paths } = platform.files;
  const shorten = shortener(paths, rows);
  const hasBounds = rows.some(({ status }) => status !== "error");
  return {
    messages: reasonLines(shorten, rows).map(note),
    picture: hasBounds
      ? {
          title: "The gap from each bound to the best solution; shorter is stronger",
          source: gapChart(compared, shorten).source,
        }
      : undefined,
    tables: [
      ...columnTable("Bounds", comparisonColumns(shorten), rows),
      ...(compared.length > 1
        ? columnTable("Summary", summaryColumns(shorten), summarise(compared))
        : []),
    ],
    downloads: [
      asJson(rows),
      ...(hasBounds ? [{ name: "report.html", content: htmlReport(paths, compared) }] : []),
    ],
  };
}

async function sweep({
  platform,
  reporter,
  options,
  models,
  vary = {},
  signal,
  tell,
}: Running): Promise<Answer> {
  const swept = await sweepJob(
    platform,
    { ...options, model: models[0], vary, signal },
    reporter,
    (done, total) => tell(`${done} of ${total} points done`),
  );
  const { points } = swept;
  const [names, series] = [
    Object.keys(vary),
    variableSeries(points).filter(isChanging).slice(0, MOST_VARIABLES),
  ];
  const rows = points.map(({ varied, status, objective, bound }, at) => [
    ...names.map((name) => varied[name]),
    status,
    objective,
    bound,
    ...series.map(({ values }) => values[at]),
  ]);
  return {
    messages: [...new Set(points.flatMap(({ reason }) => reason ?? []))].map(note),
    picture:
      points.length > 0
        ? { title: `The objective against ${names[0]}`, source: sweepChart(swept).source }
        : undefined,
    tables: tableOf(
      "Points",
      [...names, "status", "objective", "bound", ...series.map(({ name }) => name)],
      rows,
    ),
    downloads: [asJson(points)],
  };
}

function domain<Fields, Details>(
  job: (
    platform: Platform,
    options: DomainOptions & Pick<JobInputs, "vary">,
    reporter: Reporter,
  ) => Promise<DomainReport<Fields, Details>>,
  title: string,
  tablesOf: (fields: Fields, details: Details) => Table[],
  factsOf: (fields: Fields) => Answer["facts"] = () => [],
): (running: Running) => Promise<Answer> {
  return async (running) => {
    const { platform, reporter, models, vary } = running;
    const { result, details, picture } = await job(
      platform,
      { ...searching(running), model: models.at(0), vary },
      reporter,
    );
    return {
      facts: [
        ...outcomeFacts({ ...result, violation: undefined, size: undefined }),
        ...(factsOf(result) ?? []),
      ],
      picture: picture && { title, source: picture() },
      tables: tablesOf(result, details),
      downloads: [asJson(result)],
    };
  };
}

export const RUNNERS: Readonly<Record<Command, (running: Running) => Promise<Answer>>> = {
  solve,
  compare,
  sweep,
  "pooling solve": domain(poolingJob, "The network with its flows", ({ variables }) =>
    valueTable("Flows", ["arc", "flow"], variables),
  ),
  "heat targets": domain(
    targetsJob,
    "The composite curves and the targets",
    ({ table, range }, utilities) => [
      ...recordTable("Utilities", utilities),
      ...recordTable("Problem table", table),
      ...recordTable("Targets against dt_min", range),
    ],
    ({ heating, cooling, pinches }) => [
      ["heating", formatNumber(heating)],
      ["cooling", formatNumber(cooling)],
      [
        "pinch",
        pinches.map(({ hot, cold }) => `${formatNumber(hot)} / ${formatNumber(cold)}`).join(", ") ||
          undefined,
      ],
    ],
  ),
  "heat matches": domain(matchesJob, "The matches", (_, matches) =>
    recordTable("Matches", matches),
  ),
  "heat design": domain(designJob, "The grid diagram", ({ exchangers }) =>
    recordTable("Exchangers", exchangers),
  ),
  "schedule solve": domain(
    scheduleJob,
    "The Gantt chart",
    ({ batches }) => recordTable("Batches", batches),
    ({ goal }) => [["goal", goal ?? undefined]],
  ),
};
