import { fail, grouped } from "@psec/dsl";
import type { Member } from "@psec/problem";

const LONGEST_SHEET_NAME = 31;
const LONGEST_CELL = 32_767;
/** A sheet's rows, less one for its header. */
const MOST_ROWS = 1_048_575;

export interface Sheet {
  readonly name: string;
  readonly header: readonly Member[];
  readonly rows: readonly (readonly Member[])[];
}

/** A workbook's reader takes `_x0041_` for the character A, unless the first underscore is itself so escaped. */
function escaped(member: Member): Member {
  return typeof member === "string" ? member.replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_") : member;
}

export function expectToFitCells(members: readonly Member[]): void {
  const long = members.find((member) => String(escaped(member)).length > LONGEST_CELL);
  if (long === undefined) return;
  const message = `the member '${String(long).slice(0, 20)}…' is longer than the ${grouped(LONGEST_CELL)} characters of a cell`;
  fail("limit", message, undefined, { hint: "write .csv or .json instead" });
}

/** Every string is stored as text, so none becomes a formula. A long table goes on in further sheets. */
export async function writeWorkbook(sheets: readonly Sheet[]): Promise<Uint8Array> {
  const { utils, write } = await import("@e965/xlsx");
  const book = utils.book_new();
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
      const part = [header, ...rows.slice(from, from + MOST_ROWS)].map((row) => row.map(escaped));
      utils.book_append_sheet(book, utils.aoa_to_sheet(part, { dense: true }), titleFor(name));
    }
  }
  return new Uint8Array(
    write(book, { type: "array", bookType: "xlsx", compression: true, bookSST: true }),
  );
}
