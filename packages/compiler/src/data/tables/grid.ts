/** The cells of one CSV file or sheet, before anything is known about what they mean. */
import type { Diagnostic, Source, Span } from "@psec/dsl";

export interface Cell {
  /** Trimmed; empty for a blank cell. */
  readonly text: string;
  /** Present if the file itself says that the cell is a number. */
  readonly number?: number;
  /** The file marks it as text, by quotes or by the cell's type. */
  readonly isText?: boolean;
  /** Why the cell cannot be used, such as a formula's error. */
  readonly defect?: string;
  readonly start: number;
  readonly end: number;
}

/** All the rows of a grid have the same length. */
export type Row = readonly Cell[];

export interface Grid {
  /** The file's name without folder and extension, or the sheet's name. */
  readonly name: string;
  /** The text that messages show. A sheet is written out, a row on a line. */
  readonly source: Source;
  /** What separates the cells, if this is a text file. */
  readonly delimiter?: string;
  /** Without empty rows or columns. */
  readonly rows: readonly Row[];
  /** Warnings that are due if the table is used. */
  readonly doubts?: readonly Diagnostic[];
}

export function cellSpan({ source }: Grid, { start, end }: Cell): Span {
  return { source, start, end };
}

export function isBlank(cell: Cell): boolean {
  return cell.text === "";
}

/** The cells of a row, up to its last one that is filled. */
export function widthOf(row: Row): number {
  return row.findLastIndex((cell) => !isBlank(cell)) + 1;
}

/** Without the spaces, seen and unseen, that people leave around a value. */
export function trimmed(text: string): string {
  const plain = text.trim();
  return /[^ -~]/.test(plain)
    ? plain
        .replace(/[\u200b\ufeff]/g, "")
        .trim()
        .normalize()
    : plain;
}

/** Drops the empty rows and columns, and pads the rest to one width. */
export function tidyRows(rows: readonly Row[]): Row[] {
  const filled = rows.filter((row) => widthOf(row) > 0);
  const isUsed: boolean[] = [];
  for (const row of filled) row.forEach((cell, column) => (isUsed[column] ||= !isBlank(cell)));
  const columns = [...isUsed.keys()].filter((column) => isUsed[column]);
  return filled.map((row) => {
    if (row.length === isUsed.length && columns.length === isUsed.length) return row;
    const { end } = row[row.length - 1];
    return columns.map((column) => row[column] ?? { text: "", start: end, end });
  });
}

/** East Asian keyboards type wide forms of digits, letters and brackets. */
export function halfWidth(text: string): string {
  return text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"));
}

/** Headers match names whatever their case, and with spaces or hyphens for underscores. */
export function foldName(text: string): string {
  return text.toLowerCase().replace(/[\s_-]+/g, "_");
}

/** Whether an empty line lies directly above a row. */
export function followsGap({ source }: Grid, above: Row, row: Row): boolean {
  return /\n[^]*\n/.test(source.text.slice(above[above.length - 1].end, row[0].start));
}
