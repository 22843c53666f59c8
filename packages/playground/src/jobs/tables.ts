/** Results as tables for the page. */
import { writeCsv } from "@psec/compiler";
import { formatNumber, type Column } from "@psec/core";
import type { Values } from "@psec/core/types";
import type { Table } from "./protocol.js";

const MOST_SHOWN = 300;

type Cell = string | number | null;

/** Nothing if there are no rows. */
export function tableOf(
  title: string,
  header: readonly string[],
  rows: readonly (readonly Cell[])[],
): Table[] {
  if (rows.length === 0) return [];
  return [
    {
      title,
      columns: header.map((name, at) => ({
        title: name,
        isNumeric: rows.some((row) => typeof row[at] === "number"),
      })),
      rows: rows
        .slice(0, MOST_SHOWN)
        .map((row) => row.map((cell) => (typeof cell === "string" ? cell : formatNumber(cell, 7)))),
      count: rows.length,
      csv: writeCsv(header, rows),
    },
  ];
}

/** Both the page and the CSV have the cells as the columns spell them. */
export function columnTable<Row>(
  title: string,
  columns: readonly Column<Row>[],
  rows: readonly Row[],
): Table[] {
  const cells = rows.map((row) => columns.map(({ cell }) => cell(row)));
  const header = columns.map((column) => column.title);
  return tableOf(title, header, cells).map((table) => ({
    ...table,
    columns: columns.map((column) => ({ title: column.title, isNumeric: column.isNumeric })),
  }));
}

/** A column for each field that is a number or a text, as in `hot in` for `hotIn`. */
export function recordTable(title: string, records: readonly object[]): Table[] {
  const isCell = (value: unknown): value is Cell =>
    value === null || typeof value === "string" || typeof value === "number";
  const fields = Object.entries(records.at(0) ?? {}).flatMap(([field, value]) =>
    isCell(value) ? field : [],
  );
  const header = fields.map((field) =>
    field.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`),
  );
  return tableOf(
    title,
    header,
    records.map((record) => fields.map((field) => (record as Record<string, Cell>)[field])),
  );
}

export function valueTable(title: string, header: readonly string[], values: Values = {}): Table[] {
  const rows = Object.entries(values).flatMap(([name, own]): Cell[][] =>
    typeof own === "number"
      ? [[name, own]]
      : own.map((row) => [`${name}[${row.slice(0, -1).join(",")}]`, row[row.length - 1]]),
  );
  return tableOf(title, header, rows);
}
