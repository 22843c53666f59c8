import type * as Xlsx from "@e965/xlsx";
import { fail, warning } from "@psec/dsl";
import type { Grid } from "./grid.js";
import { plainSheets } from "./plain-xlsx.js";
import { StoredSheet } from "./stored-sheet.js";
import { conventionsOf, isFormula, valueOf, type Conventions } from "./workbook-cell.js";

type Library = typeof Xlsx;

function* storedCells(sheet: Xlsx.WorkSheet): Generator<[number, number, Xlsx.CellObject]> {
  const rows: Xlsx.CellObject[][] = sheet["!data"] ?? [];
  for (const row of Object.keys(rows).map(Number))
    for (const column of Object.keys(rows[row] ?? []).map(Number))
      if (rows[row][column]) yield [row, column, rows[row][column]];
}

function copyInto(stored: StoredSheet, sheet: Xlsx.WorkSheet, conventions: Conventions): void {
  for (const [row, column, cell] of storedCells(sheet))
    stored.add(row, column, valueOf(cell, conventions));
  for (const { s: first, e: last } of sheet["!merges"] ?? [])
    stored.merges.push({ top: first.r, left: first.c, bottom: last.r, right: last.c });
  sheet["!rows"]?.forEach((row, at) => row?.hidden && stored.hiddenRows.add(at));
  sheet["!cols"]?.forEach((column, at) => column?.hidden && stored.hiddenColumns.add(at));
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

/** Reads any workbook that the library knows. */
export function librarySheets(library: Library, file: string, bytes: Uint8Array): StoredSheet[] {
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
  const conventions = conventionsOf(
    library,
    book.Workbook?.WBProps?.date1904 === true,
    pending.length > 0 && pending.every((value) => !value),
  );
  return book.SheetNames.map((name, at) => {
    const sheet = book.Sheets[name] ?? refuse(`its sheet ${name} is damaged`);
    const stored = new StoredSheet(name, Boolean(book.Workbook?.Sheets?.[at]?.Hidden));
    copyInto(stored, sheet, conventions);
    const isZero = ([, , cell]: [number, number, Xlsx.CellObject]): boolean =>
      isFormula(cell) && cell.v === 0;
    const zero = pending.some(Boolean) ? [...storedCells(sheet)].find(isZero) : undefined;
    if (zero) {
      const address = library.utils.encode_cell({ r: zero[0], c: zero[1] });
      const message = `the formula in ${file}[${name}] ${address} is saved as 0, but the workbook is marked as not yet calculated`;
      stored.doubts.push(
        warning("bad-cell", message, undefined, { hint: "open and save the workbook" }),
      );
    }
    return stored;
  });
}

/** Loads the library. The reader gives a grid for each sheet. Formulas are not run: their saved values are read. */
export async function workbookReader(): Promise<(file: string, bytes: Uint8Array) => Grid[]> {
  const library: Library = await import("@e965/xlsx");
  return (file, bytes) =>
    (plainSheets(library, bytes) ?? librarySheets(library, file, bytes)).map((sheet) =>
      sheet.grid(file),
    );
}
