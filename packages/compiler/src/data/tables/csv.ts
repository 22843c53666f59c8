import { fail, type Source } from "@psec/dsl";
import { IntList, type Member } from "@psec/problem";
import Papa from "papaparse";
import { CellStore, type Content } from "./cell-store.js";
import { trimmed, type Grid } from "./grid.js";
import { tidyRows } from "./rows.js";

/** A comma comes last: it also stands in decimals and in titles. */
const DELIMITERS = ["\t", ";", "|", ","];
/** What a spreadsheet would run as a formula. */
const FORMULA = /^(?:[=@\t\r]|[+-].)/s;

/** What stands around a table that was pasted from Markdown. */
const FENCE = /```\w*(?:\n|$)/y;
const [NEWLINE, QUOTE, BACKTICK] = [0x0a, 0x22, 0x60];

/** The first delimiter that splits about as many rows as any other does. */
function detectDelimiter(text: string): string {
  const splits = DELIMITERS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(text.slice(0, 65_536), {
      delimiter,
      newline: "\n",
      preview: 200,
    });
    return data.filter((row) => row.length > 1 && !row[0].startsWith("#")).length;
  });
  const most = Math.max(...splits);
  return most === 0 ? "," : DELIMITERS[splits.findIndex((count) => count > 0 && 2 * count >= most)];
}

/** What a cell means that is written so, with any quotes. */
function decode(written: string): Content {
  let text = trimmed(written);
  const isText = /^".*"$/s.test(text);
  if (isText) text = trimmed(text.slice(1, -1).replaceAll('""', '"'));
  return { text: text[0] === "'" && FORMULA.test(text.slice(1)) ? text.slice(1) : text, isText };
}

/** For the cell whose quotes open at `start`: where they close, and where the cell ends. Only blanks may lie between. */
function quotedEnds(source: Source, start: number, delimiter: number): [number, number] {
  const { text } = source;
  let closing = text.indexOf('"', start + 1);
  while (closing >= 0 && text.charCodeAt(closing + 1) === QUOTE)
    closing = text.indexOf('"', closing + 2);
  const end = plainEnd(text, closing + 1, delimiter);
  if (closing >= 0 && (end === closing + 1 || text.slice(closing + 1, end).trim() === ""))
    return [closing + 1, end];
  return fail(
    "syntax",
    "this quoted cell is not closed properly",
    { source, start, end: start + 1 },
    {
      hint: 'inside quotes, write a quote twice: "a ""b"" c"',
    },
  );
}

function plainEnd(text: string, start: number, delimiter: number): number {
  let end = start;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code === delimiter || code === NEWLINE) break;
  }
  return end;
}

/** Adds the cells of the row at `start`, and gives the start of the next. */
function scanRow(source: Source, start: number, delimiter: number, store: CellStore): number {
  const { text } = source;
  for (let at = start; ;) {
    let end: number;
    if (at < text.length && text.charCodeAt(at) === QUOTE) {
      const ends = quotedEnds(source, at, delimiter);
      store.add(at, ends[0]);
      end = ends[1];
    } else store.add(at, (end = plainEnd(text, at, delimiter)));
    at = end + 1;
    if (end === text.length || text.charCodeAt(end) === NEWLINE) return at;
  }
}

/** Reads comma-, semicolon-, tab- or bar-separated text. */
export function readCsv(file: Source, name: string): Grid {
  const unmarked = file.text.replace(/^\ufeff+/, "");
  const text = unmarked.includes("\r") ? unmarked.replace(/\r+\n?/g, "\n") : unmarked;
  const source = { name: file.name, text };
  // Excel's own way to name the delimiter.
  const declared = /^"?sep=(.)"?[^\n]*\n/i.exec(text);
  const delimiter = DELIMITERS.find((known) => known === declared?.[1]) ?? detectDelimiter(text);
  const [store, rowEnds] = [new CellStore(decode), new IntList()];
  store.text = text;
  for (let start = declared?.[0].length ?? 0; start < text.length;) {
    FENCE.lastIndex = start;
    if (text.charCodeAt(start) === BACKTICK && FENCE.test(text)) start = FENCE.lastIndex;
    else {
      start = scanRow(source, start, delimiter.charCodeAt(0), store);
      rowEnds.push(store.count);
    }
  }
  return { name, source, delimiter, rows: tidyRows(store, rowEnds) };
}

/**
 * Writes rows as CSV. Text is quoted, and gets a leading ' if a spreadsheet would run it as a
 * formula; `readCsv` takes that off again.
 */
export function writeCsv(
  header: readonly string[],
  rows: readonly (readonly (Member | null)[])[],
): string {
  const options = { newline: "\n", escapeFormulae: FORMULA };
  const quotes = (value: unknown): boolean => typeof value === "string";
  const body =
    rows.length > 0 ? `${Papa.unparse(rows as Member[][], { ...options, quotes })}\n` : "";
  return `${Papa.unparse([header], options)}\n${body}`;
}
