import type * as Xlsx from "@e965/xlsx";
import { fail } from "@psec/dsl";
import { tidyRows, trimmed, type Cell, type Grid, type Row } from "./grid.js";

type Library = typeof Xlsx;
type Content = Omit<Cell, "start" | "end">;

function contentOf(cell: Xlsx.CellObject | undefined): Content {
  if (cell?.t === "e")
    return { text: cell.w ?? "#ERROR", defect: "the cell holds a formula's error" };
  if (cell?.f !== undefined && (cell.t === "z" || cell.v === undefined)) {
    return {
      text: `=${cell.f}`,
      defect: "its formula has no saved value; open and save the workbook",
    };
  }
  if (cell === undefined || cell.t === "z" || cell.v === undefined) return { text: "" };
  if (typeof cell.v === "number") return { text: String(cell.v), number: cell.v };
  if (cell.v instanceof Date)
    return { text: cell.v.toISOString().replace(/T00:00:00\.000Z|\.000Z/, "") };
  return { text: trimmed(String(cell.v)), isText: cell.t === "s" };
}

/** A label merged down over several rows belongs to each of them. */
function fillMergedRows(rows: Xlsx.CellObject[][], merges: readonly Xlsx.Range[]): void {
  for (const { s: first, e: last } of merges) {
    for (let row = first.r + 1; row <= Math.min(last.r, rows.length - 1); row++) {
      const hasValues = rows[row]?.some((cell) => cell.t !== "z");
      if (hasValues && rows[first.r]) rows[row][first.c] = rows[first.r][first.c];
    }
  }
}

function gridOf(file: string, name: string, sheet: Xlsx.WorkSheet): Grid {
  const stored: Xlsx.CellObject[][] = sheet["!data"] ?? [];
  fillMergedRows(stored, sheet["!merges"] ?? []);
  let text = "";
  const rows = Array.from(stored, (cells = []): Row => {
    const contents = Array.from(cells, contentOf);
    const row = contents
      .slice(0, contents.findLastIndex((content) => content.text !== "") + 1)
      .map((content, column) => {
        if (column > 0) text += " | ";
        const start = text.length;
        text += content.text.replace(/[\r\n]/g, " ");
        return { ...content, start, end: text.length };
      });
    text += "\n";
    return row;
  });
  return { name: trimmed(name), source: { name: `${file}[${name}]`, text }, rows: tidyRows(rows) };
}

function readWorkbook(library: Library, file: string, bytes: Uint8Array): Grid[] {
  const refuse = (cause: string): never =>
    fail("file", `cannot read ${file} as a workbook: ${cause}`);
  // The library would read anything else as text, and guess at its numbers.
  if (bytes[0] !== 0x50 && bytes[0] !== 0xd0) refuse("it is not one; if it is CSV, name it .csv");
  let book: Xlsx.WorkBook;
  try {
    book = library.read(bytes, {
      dense: true,
      sheetStubs: true,
      cellDates: true,
      UTC: true,
      cellHTML: false,
    });
  } catch (failure) {
    return refuse(failure instanceof Error ? failure.message : String(failure));
  }
  return book.SheetNames.map((name) =>
    gridOf(file, name, book.Sheets[name] ?? refuse(`its sheet ${name} is damaged`)),
  );
}

/** Loads the library. The reader gives a grid for each sheet. Formulas are not run: their saved values are read. */
export async function workbookReader(): Promise<(file: string, bytes: Uint8Array) => Grid[]> {
  const library: Library = await import("@e965/xlsx");
  return (file, bytes) => readWorkbook(library, file, bytes);
}
