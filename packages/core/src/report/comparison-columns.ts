/** The columns of a comparison, the same on the terminal and in the HTML report. */
import type { Paths } from "../platform/platform.js";
import type { Comparison, Size } from "../public/types.js";
import { formatNumber, formatPercent, type Column } from "./column.js";
import type { Summary } from "./summarise.js";

export type Shorten = (path: string | null) => string;

/** Drops the folders from paths, unless two would then read the same. */
export function shortener({ basename }: Paths, rows: readonly Comparison[]): Shorten {
  const paths = new Set(
    rows.flatMap(({ data, model }) => (data === null ? [model] : [data, model])),
  );
  const areDistinct = new Set([...paths].map((path) => basename(path))).size === paths.size;
  return (path) => (path === null ? "-" : areDistinct ? basename(path) : path);
}

export function relaxationLabel({ relaxation, reformulation }: Comparison): string {
  return reformulation ? `${relaxation} of ${reformulation}` : relaxation;
}

export function comparisonColumns(shorten: Shorten): Column<Comparison>[] {
  const sized = (title: keyof Size): Column<Comparison> => ({
    title,
    cell: ({ size }) => String(size?.[title] ?? "-"),
    isNumeric: true,
  });
  return [
    { title: "data", cell: (row) => shorten(row.data) },
    { title: "model", cell: (row) => shorten(row.model) },
    { title: "relaxation", cell: relaxationLabel },
    {
      title: "bound",
      cell: (row) => (row.bound === null ? row.status : formatNumber(row.bound, 7)),
      isNumeric: true,
    },
    { title: "best", cell: (row) => formatNumber(row.best, 7), isNumeric: true },
    { title: "proved", cell: (row) => (row.best === null ? "-" : row.proved ? "yes" : "no") },
    { title: "gap", cell: (row) => formatPercent(row.gap), isNumeric: true },
    sized("rows"),
    sized("columns"),
    { title: "seconds", cell: (row) => row.seconds.toFixed(2), isNumeric: true },
  ];
}

/** A line for each row that was stopped or could not be confirmed. */
export function reasonLines(shorten: Shorten, rows: readonly Comparison[]): string[] {
  return rows.flatMap((row) => {
    const { data, model, reason } = row;
    const names = [...(data === null ? [] : [shorten(data)]), shorten(model), relaxationLabel(row)];
    return reason === undefined ? [] : [`${names.join(", ")}: ${reason}`];
  });
}

export function summaryColumns(shorten: Shorten): Column<Summary>[] {
  return [
    { title: "model", cell: (row) => shorten(row.model) },
    { title: "relaxation", cell: (row) => row.relaxation },
    { title: "mean gap", cell: (row) => formatPercent(row.meanGap), isNumeric: true },
    {
      title: "strongest",
      cell: (row) => `${row.timesStrongest} of ${row.instances}`,
      isNumeric: true,
    },
    { title: "seconds", cell: (row) => row.seconds.toFixed(2), isNumeric: true },
  ];
}
