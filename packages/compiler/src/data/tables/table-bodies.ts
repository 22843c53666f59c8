import { fail, warning, type Diagnostic, type Span } from "@psec/dsl";
import { cellSpan, followsGap, widthOf, type Grid, type Row, type Rows } from "./grid.js";
import { rowsUnder } from "./units.js";

export function refuseWideRow(grid: Grid, row: Row): never {
  return fail(
    "arity",
    "this row has more cells than the header",
    cellSpan(grid, row[widthOf(row) - 1]),
    {
      hint: grid.delimiter === "," ? "a number or name with a comma in it needs quotes" : undefined,
    },
  );
}

/** Tells the rows of data from what stands around them. */
export class TableBodies {
  /** Last rows that may not be data, by their first cell. */
  readonly footers = new Map<string, Span>();

  constructor(private readonly warn: (warning: Diagnostic) => void) {}

  /** The rows under a header and its units. What looks like a note or a total at their foot is remembered. */
  under(grid: Grid, header: number, keys: readonly number[], numbers: readonly number[]): Rows {
    const rows = rowsUnder(grid, header, keys, numbers);
    if (rows.length === 0)
      this.warn(
        warning(
          "unused-data",
          `${grid.source.name} has a header, but no rows`,
          cellSpan(grid, grid.rows.row(header)[0]),
        ),
      );
    const width = header < 0 ? Infinity : widthOf(grid.rows.row(header));
    const wide = rows.firstFilledFrom(width);
    if (wide) refuseWideRow(grid, wide);
    for (let at = Math.max(1, rows.length - 3); at < rows.length && width >= 2; at++) {
      const row = rows.row(at);
      const isNote =
        widthOf(row) === 1 &&
        (followsGap(grid, rows.row(at - 1), row) || /\s\S+\s|:/.test(row[0].text));
      if (!isNote && !/^(?:grand )?totals?:?$/i.test(row[0].text)) continue;
      this.footers.set(row[0].text, cellSpan(grid, row[0]));
    }
    return rows;
  }
}
