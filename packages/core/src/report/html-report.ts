import { element, type Markup } from "@psec/domains/drawing";
import { counted } from "@psec/dsl";
import type { ComparedData } from "../jobs/compare-table.js";
import type { Paths } from "../platform/platform.js";
import type { Column } from "./column.js";
import { comparisonColumns, reasonLines, shortener, summaryColumns } from "./comparison-columns.js";
import { gapChart, LEAST_GAP, seriesNames } from "./gap-chart.js";
import { performanceProfile } from "./performance-profile.js";
import { summarise } from "./summarise.js";
import { valueColumns, valueLines } from "./value-columns.js";

/** With fewer data sets, a profile says less than the bars do. */
const FEWEST_FOR_PROFILE = 5;

const STYLE = `
body { font: 15px/1.5 system-ui, sans-serif; color: #1a1a1a; background: #fff; max-width: 960px; margin: 2rem auto; padding: 0 1rem; }
h1 { font-size: 1.6rem; margin-bottom: 0.2rem; }
h2 { font-size: 1.15rem; margin: 2rem 0 0.3rem; }
p { color: #555; margin: 0.2rem 0 0.8rem; }
svg { max-width: 100%; height: auto; }
.wide { overflow-x: auto; }
table { border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
th, td { padding: 0.2rem 0.6rem; text-align: left; white-space: nowrap; }
th { border-bottom: 2px solid #444; }
tbody { border-bottom: 1px solid #ccc; }
.number { text-align: right; }
summary { cursor: pointer; }`;

/** Rows in groups, with a rule between the groups. */
function table<Row>(columns: readonly Column<Row>[], groups: readonly (readonly Row[])[]): Markup {
  const line = (tag: string, cellOf: (column: Column<Row>) => string): Markup =>
    element(
      "tr",
      {},
      columns.map((column) =>
        element(tag, { class: column.isNumeric ? "number" : undefined }, cellOf(column)),
      ),
    );
  const bodies = groups.map((rows) =>
    element(
      "tbody",
      {},
      rows.map((row) => line("td", (column) => column.cell(row))),
    ),
  );
  return element(
    "div",
    { class: "wide" },
    element("table", {}, [
      element(
        "thead",
        {},
        line("th", (column) => column.title),
      ),
      ...bodies,
    ]),
  );
}

/** One page that needs no other file, and runs no script. */
export function htmlReport(paths: Paths, compared: readonly ComparedData[]): string {
  const shorten = shortener(
    paths,
    compared.flatMap(({ rows }) => rows),
  );
  const summaries = summarise(compared);
  const section = (title: string, remark: string, ...content: Markup[]): Markup[] => [
    element("h2", {}, title),
    element("p", {}, remark),
    ...content,
  ];
  const solutions = compared.flatMap(({ rows, solution }) =>
    solution
      ? [
          element("details", {}, [
            element("summary", {}, shorten(rows[0].data)),
            table(valueColumns("variable", "value"), [valueLines(solution)]),
          ]),
        ]
      : [],
  );
  const title = "Strength of the formulations";
  const body = [
    element("h1", {}, title),
    element(
      "p",
      {},
      `${counted(summaries.length, "formulation")} on ${counted(compared.length, "data set")}, compared by psec.`,
    ),
    ...section(
      "Summary",
      "The mean is over the data on which every formulation has a gap. A tie counts as strongest for each.",
      table(summaryColumns(shorten), [summaries]),
    ),
    ...(compared.length >= FEWEST_FOR_PROFILE && summaries.length > 1
      ? section(
          "Performance profile",
          `On how many data sets each gap is within some factor of the smallest. Higher is stronger. A gap below ${100 * LEAST_GAP}% counts as that much, and one that is not known never counts.`,
          performanceProfile(
            seriesNames(compared, shorten),
            compared.map(({ rows }) =>
              rows.map(({ gap }) => (gap === null ? null : Math.max(gap, LEAST_GAP))),
            ),
            "gap",
          ),
        )
      : []),
    ...section(
      "Gaps",
      "The distance from each bound to the best solution known, relative to that solution. Shorter is stronger.",
      gapChart(compared, shorten),
    ),
    ...section(
      "Bounds",
      "A bound is not a solution. Where the best solution is not proved optimal, the true gaps may be smaller.",
      table(
        comparisonColumns(shorten),
        compared.map(({ rows }) => rows),
      ),
      ...compared
        .flatMap(({ rows }) => reasonLines(shorten, rows))
        .map((line) => element("p", {}, line)),
    ),
    ...(solutions.length > 0
      ? section(
          "Best solutions",
          "Each was verified against its model. Zeros are left out.",
          ...solutions,
        )
      : []),
  ];
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><title>${title}</title><style>${STYLE}</style>`;
  return `<!doctype html>\n<html lang="en"><head>${head}</head>${element("body", {}, body).source}</html>\n`;
}
