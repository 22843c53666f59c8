import { formatNumber, type Column } from "@psec/core";
import { printable } from "@psec/dsl";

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

export function numberColumn<Row>(title: string, valueOf: (row: Row) => number): Column<Row> {
  return { title, cell: (row) => formatNumber(valueOf(row), 7), isNumeric: true };
}
