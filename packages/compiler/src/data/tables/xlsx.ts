import type * as Xlsx from "@e965/xlsx";
import { counted, fail, warning, type Diagnostic } from "@psec/dsl";
import { cellSpan, tidyRows, trimmed, type Grid, type Row } from "./grid.js";
import { contentOf, isFormula, type Content, type Conventions } from "./workbook-cell.js";

type Library = typeof Xlsx;
/** The cells that are not blank, by row and then by column. A sheet may style millions that are. */
type Filled = Map<number, Map<number, Content>>;

function* storedCells(sheet: Xlsx.WorkSheet): Generator<[number, number, Xlsx.CellObject]> {
  const rows: Xlsx.CellObject[][] = sheet["!data"] ?? [];
  for (const row of Object.keys(rows).map(Number))
    for (const column of Object.keys(rows[row] ?? []).map(Number))
      if (rows[row][column]) yield [row, column, rows[row][column]];
}

function filledCells(sheet: Xlsx.WorkSheet, conventions: Conventions): Filled {
  const filled: Filled = new Map();
  for (const [row, column, cell] of storedCells(sheet)) {
    const content = contentOf(cell, conventions);
    if (content.text === "") continue;
    if (!filled.get(row)?.set(column, content)) filled.set(row, new Map([[column, content]]));
  }
  return filled;
}

function usedColumns(filled: Filled): number[] {
  const used = new Set<number>();
  for (const cells of filled.values()) for (const column of cells.keys()) used.add(column);
  return [...used].sort((a, b) => a - b);
}

/**
 * A merged cell's value belongs to each row and column that it spans, of those that hold anything else.
 * So a title stays one cell, and so does a value that is merged only to make room.
 */
function fillMerges(filled: Filled, merges: readonly Xlsx.Range[], used: readonly number[]): void {
  const lastRow = [...filled.keys()].at(-1) ?? -1;
  for (const { s: first, e: last } of merges) {
    const content = filled.get(first.r)?.get(first.c);
    const spanned = used.filter((column) => column >= first.c && column <= last.c);
    for (let row = first.r; content && row <= Math.min(last.r, lastRow); row++) {
      const cells = filled.get(row);
      if (cells && [...cells.keys()].some((column) => column < first.c || column > last.c))
        for (const column of spanned) cells.set(column, content);
    }
  }
}

function gridOf(file: string, name: string, sheet: Xlsx.WorkSheet, conventions: Conventions): Grid {
  const filled = filledCells(sheet, conventions);
  const used = usedColumns(filled);
  fillMerges(filled, sheet["!merges"] ?? [], used);
  let [text, line] = ["", 0];
  const rows = Array.from(filled, ([at, cells]): Row => {
    text += "\n".repeat(at - line);
    line = at;
    return used.slice(0, used.findLastIndex((column) => cells.has(column)) + 1).map((column) => {
      const content = cells.get(column) ?? { text: "" };
      if (column > used[0]) text += " | ";
      const start = text.length;
      text += content.text.replace(/[\r\n]/g, " ");
      return { ...content, start, end: text.length };
    });
  });
  const source = { name: `${file}[${name}]`, text: `${text}\n` };
  const grid = { name: trimmed(name), source, rows: tidyRows(rows) };
  const isHiddenRow = Array.from(filled.keys(), (row) => sheet["!rows"]?.[row]?.hidden === true);
  const isHiddenColumn = used.map((column) => sheet["!cols"]?.[column]?.hidden === true);
  return { ...grid, doubts: hiddenParts(grid, isHiddenRow, isHiddenColumn) };
}

const HIDDEN_HINT = "to leave it out, delete it or move it to another file";

function hiddenParts(grid: Grid, isHiddenRow: boolean[], isHiddenColumn: boolean[]): Diagnostic[] {
  const parts = [
    ["row", grid.rows.filter((_, at) => isHiddenRow[at]).map((row) => row[0])],
    ["column", (grid.rows.at(0) ?? []).filter((_, at) => isHiddenColumn[at])],
  ] as const;
  return parts.flatMap(([part, cells]) => {
    if (cells.length === 0) return [];
    const message = `this sheet has ${counted(cells.length, `hidden ${part}`)}, and what is hidden is read too`;
    return warning("hidden-data", message, cellSpan(grid, cells[0]), { hint: HIDDEN_HINT });
  });
}

/** Whether the writer asked for every formula to be calculated on opening, and the values that it saved for them. */
function pendingValues(book: Xlsx.WorkBook): unknown[] {
  const settings = book.Workbook as { CalcPr?: { fullCalcOnLoad?: unknown } } | undefined;
  if (!/^(?:1|true)$/.test(String(settings?.CalcPr?.fullCalcOnLoad))) return [];
  const values: unknown[] = [];
  for (const sheet of Object.values(book.Sheets))
    for (const [, , cell] of storedCells(sheet)) if (isFormula(cell)) values.push(cell.v);
  return values;
}

function readWorkbook(library: Library, file: string, bytes: Uint8Array): Grid[] {
  const refuse = (cause: string): never =>
    fail("file", `cannot read ${file} as a workbook: ${cause}`);
  // The library would read anything else as text, and guess at its numbers.
  if (bytes[0] !== 0x50 && bytes[0] !== 0xd0) refuse("it is not one; if it is CSV, name it .csv");
  let book: Xlsx.WorkBook;
  try {
    // Only with the styles does it give number formats and what is hidden.
    book = library.read(bytes, { dense: true, cellStyles: true, UTC: true, cellHTML: false });
  } catch (failure) {
    return refuse(failure instanceof Error ? failure.message : String(failure));
  }
  const pending = pendingValues(book);
  const conventions: Conventions = {
    countsFrom1904: book.Workbook?.WBProps?.date1904 === true,
    isUncalculated: pending.length > 0 && pending.every((value) => !value),
    isTimeFormat: (format) => format !== "General" && library.SSF.is_date(format),
  };
  return book.SheetNames.map((name, at) => {
    const sheet = book.Sheets[name] ?? refuse(`its sheet ${name} is damaged`);
    const grid = gridOf(file, name, sheet, conventions);
    const doubts = [...(grid.doubts ?? [])];
    if (book.Workbook?.Sheets?.[at]?.Hidden) {
      const message = `the sheet ${grid.source.name} is hidden, and is read all the same`;
      doubts.push(warning("hidden-data", message, undefined, { hint: HIDDEN_HINT }));
    }
    const isZero = ([, , cell]: [number, number, Xlsx.CellObject]): boolean =>
      isFormula(cell) && cell.v === 0;
    const zero = pending.some(Boolean) ? [...storedCells(sheet)].find(isZero) : undefined;
    if (zero) {
      const address = library.utils.encode_cell({ r: zero[0], c: zero[1] });
      const message = `the formula in ${grid.source.name} ${address} is saved as 0, but the workbook is marked as not yet calculated`;
      doubts.push(warning("bad-cell", message, undefined, { hint: "open and save the workbook" }));
    }
    return { ...grid, doubts };
  });
}

/** Loads the library. The reader gives a grid for each sheet. Formulas are not run: their saved values are read. */
export async function workbookReader(): Promise<(file: string, bytes: Uint8Array) => Grid[]> {
  const library: Library = await import("@e965/xlsx");
  return (file, bytes) => readWorkbook(library, file, bytes);
}
