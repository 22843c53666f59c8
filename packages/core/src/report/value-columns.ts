import { grouped } from "@psec/dsl";
import type { Values } from "../public/types.js";
import { formatNumber, type Column } from "./column.js";

export const MOST_ROWS = 40;

export function valueLines(values: Values): [string, string][] {
  return Object.entries(values).flatMap(([name, rows]): [string, string][] => {
    if (typeof rows === "number") return [[name, formatNumber(rows)]];
    const shown = rows
      .slice(0, MOST_ROWS)
      .map((row): [string, string] => [
        `${name}[${row.slice(0, -1).join(",")}]`,
        formatNumber(Number(row.at(-1))),
      ]);
    if (rows.length > MOST_ROWS)
      shown.push([`… ${grouped(rows.length - MOST_ROWS)} more; --json has all`, ""]);
    return shown;
  });
}

export function valueColumns(title: string, heading: string): Column<[string, string]>[] {
  return [
    { title, cell: ([name]) => name },
    { title: heading, cell: ([, value]) => value, isNumeric: true },
  ];
}
