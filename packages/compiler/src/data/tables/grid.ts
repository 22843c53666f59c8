/** The cells of one CSV file or sheet, before anything is known about what they mean. */
import type { Diagnostic, Source, Span } from "@psec/dsl";
import type { Cell } from "./cell-store.js";
import type { Row, Rows } from "./rows.js";

export type { Cell, Row, Rows };

export interface Grid {
  /** The file's name without folder and extension, or the sheet's name. */
  readonly name: string;
  /** The text that messages show. A sheet is written out, a row on a line. */
  readonly source: Source;
  /** What separates the cells, if this is a text file. */
  readonly delimiter?: string;
  /** Without empty rows or columns. */
  readonly rows: Rows;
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
