import { counted, printable } from "@psec/dsl";
import type { Size } from "../types.js";

export interface Column<Row> {
  readonly title: string;
  readonly cell: (row: Row) => string;
  readonly isNumeric?: boolean;
}

export function formatTable<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): string {
  const cells = columns.map(({ title, cell, isNumeric }) => {
    const texts = [title, ...rows.map(cell)].map(printable);
    const width = texts.reduce((widest, text) => Math.max(widest, text.length), 0);
    return texts.map((text) => (isNumeric ? text.padStart(width) : text.padEnd(width)));
  });
  const lines = cells[0].map((_, line) =>
    cells
      .map((column) => column[line])
      .join("  ")
      .trimEnd(),
  );
  return lines.flatMap((line) => (line === "" ? [] : [`${line}\n`])).join("");
}

/** Nine digits: enough to tell values apart, without a solver's rounding noise. */
export function formatNumber(value: number | null, digits: number = 9): string {
  if (value === null) return "-";
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(digits)));
}

export function formatPercent(fraction: number | null): string {
  return fraction === null ? "-" : `${(100 * fraction).toFixed(2)}%`;
}

export function formatSize({ rows, columns, nonzeros, integers, products }: Size): string {
  const parts = [counted(rows, "row"), counted(columns, "column"), counted(nonzeros, "nonzero")];
  if (integers > 0) parts.push(counted(integers, "integer"));
  if (products > 0) parts.push(counted(products, "product"));
  return parts.join(", ");
}

export function numberColumn<Row>(title: string, valueOf: (row: Row) => number): Column<Row> {
  return { title, cell: (row) => formatNumber(valueOf(row), 7), isNumeric: true };
}
