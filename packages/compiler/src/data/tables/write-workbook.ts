import { fail, grouped } from "@psec/dsl";
import type { Member } from "@psec/problem";
import { escaped, xlsxFile } from "./xlsx-parts.js";

const LONGEST_SHEET_NAME = 31;
const LONGEST_CELL = 32_767;
/** A sheet's rows, less one for its header. */
const MOST_ROWS = 1_048_575;

export interface Sheet {
  readonly name: string;
  readonly header: readonly Member[];
  readonly rows: readonly (readonly Member[])[];
}

export function expectToFitCells(members: readonly Member[]): void {
  const long = members.find((member) => escaped(String(member)).length > LONGEST_CELL);
  if (long === undefined) return;
  const message = `the member '${String(long).slice(0, 20)}…' is longer than the ${grouped(LONGEST_CELL)} characters of a cell`;
  fail("limit", message, undefined, { hint: "write .csv or .json instead" });
}

/** Every string is stored as text, so none becomes a formula. A long table goes on in further sheets. */
export function writeWorkbook(sheets: readonly Sheet[]): Uint8Array[] {
  const book = new Map<string, Sheet["rows"]>();
  const taken = new Set(["history", "__proto__"]);
  const names = new Set(sheets.map(({ name }) => name.toLowerCase()));
  function titleFor(name: string): string {
    let title = name.slice(0, LONGEST_SHEET_NAME);
    // When it is read back, "x 2" would name a variable x_2.
    const isRival = (): boolean =>
      title !== name && names.has(title.toLowerCase().replace(" ", "_"));
    for (let copy = 2; taken.has(title.toLowerCase()) || isRival(); copy++)
      title = `${name.slice(0, LONGEST_SHEET_NAME - 6)} ${copy}`;
    taken.add(title.toLowerCase());
    return title;
  }
  for (const { name, header, rows } of sheets) {
    for (let from = 0; from === 0 || from < rows.length; from += MOST_ROWS) {
      book.set(titleFor(name), [header, ...rows.slice(from, from + MOST_ROWS)]);
    }
  }
  return xlsxFile(book);
}
