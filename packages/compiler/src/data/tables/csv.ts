import { fail, type Source } from "@psec/dsl";
import type { Member } from "@psec/problem";
import Papa from "papaparse";
import { tidyRows, trimmed, type Cell, type Grid, type Row } from "./grid.js";

/** A comma comes last: it also stands in decimals and in titles. */
const DELIMITERS = ["\t", ";", "|", ","];
/** What a spreadsheet would run as a formula. */
const FORMULA = /^(?:[=@\t\r]|[+-].)/s;

/** What stands around a table that was pasted from Markdown. */
const FENCE = /^```\w*$/;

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

/** Finds each of a row's parsed fields in the text again, so that messages can point at it. */
function placeCells(
  text: string,
  rowStart: number,
  fields: readonly string[],
  delimiter: string,
): Row {
  let next = rowStart;
  return fields.map((field, column): Cell => {
    const start = next;
    let isText = text[start] === '"';
    const end = start + field.length + (isText ? field.split('"').length + 1 : 0);
    if (column + 1 < fields.length) next = text.indexOf(delimiter, end) + 1;
    let content = trimmed(field);
    // The parser takes quotes that follow a space for part of the field.
    if (!isText && /^".*"$/s.test(content)) {
      content = trimmed(content.slice(1, -1).replaceAll('""', '"'));
      isText = true;
    }
    if (content[0] === "'" && FORMULA.test(content.slice(1))) content = content.slice(1);
    return { text: content, isText, start, end };
  });
}

/** Reads comma-, semicolon-, tab- or bar-separated text. */
export function readCsv(file: Source, name: string): Grid {
  const text = file.text.replace(/^\ufeff+/, "").replace(/\r+\n?/g, "\n");
  const source = { name: file.name, text };
  // Excel's own way to name the delimiter.
  const declared = /^"?sep=(.)"?[^\n]*\n/i.exec(text);
  const delimiter = DELIMITERS.find((known) => known === declared?.[1]) ?? detectDelimiter(text);
  const rows: Row[] = [];
  let rowStart = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    step({ data, errors, meta }) {
      if (errors.length > 0) {
        const start = Math.max(rowStart, (errors[0].index ?? 0) - 1);
        fail(
          "syntax",
          "this quoted cell is not closed properly",
          { source, start, end: start + 1 },
          {
            hint: 'inside quotes, write a quote twice: "a ""b"" c"',
          },
        );
      }
      const isData = (!declared || rowStart > 0) && !(data.length === 1 && FENCE.test(data[0]));
      if (isData) rows.push(placeCells(text, rowStart, data, delimiter));
      rowStart = meta.cursor;
    },
  });
  return { name, source, delimiter, rows: tidyRows(rows) };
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
