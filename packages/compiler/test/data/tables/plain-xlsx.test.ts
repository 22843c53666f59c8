import * as xlsx from "@e965/xlsx";
import fc from "fast-check";
import { expect, test } from "vitest";
import { merging, workbook } from "../../../../../test/support/workbooks.js";
import { plainSheets } from "../../../src/data/tables/plain-xlsx.js";
import { writeWorkbook } from "../../../src/data/tables/write-workbook.js";
import { librarySheets } from "../../../src/data/tables/xlsx.js";

const text = fc
  .array(fc.constantFrom(..."ab1 &<>\"'é水\n", "_x0041_", "&amp;", "😀"), { maxLength: 5 })
  .map((parts) => parts.join(""));
const number = fc.oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true }));
const formatted = fc.record({
  t: fc.constant("n"),
  v: fc.double({ min: 0, max: 60_000, noNaN: true }),
  z: fc.constantFrom("0.0%", "yyyy-mm-dd", "h:mm", "[h]:mm", '0 "days"'),
});
const table = (cell) => fc.array(fc.array(cell, { maxLength: 4 }), { minLength: 1, maxLength: 5 });
const shown = (sheets) =>
  sheets.map((sheet) => {
    const { name, source, rows, doubts } = sheet.grid("d.xlsx");
    const cells = Array.from({ length: rows.length }, (_, at) => rows.at(at));
    return { name, source, cells, doubts };
  });

test("the plain reader and the library read the same cells", () => {
  const cell = fc.oneof(text, number, formatted, fc.boolean(), fc.constant(null));
  fc.assert(
    fc.property(table(cell), fc.boolean(), fc.boolean(), (rows, isShared, isMerged) => {
      const change = isMerged ? merging("A1:A3") : undefined;
      const book = xlsx.read(workbook({ "R&D": rows, other: [[1]] }, { change }), { cellNF: true });
      const bytes = xlsx.write(book, { type: "buffer", bookSST: isShared, compression: true });
      expect(shown(plainSheets(xlsx, bytes))).toEqual(shown(librarySheets(xlsx, "d.xlsx", bytes)));
    }),
    { seed: 15, numRuns: 80 },
  );
});

test.each([
  ["a comment", (xml) => xml.replace("<row ", '<!-- <c r="A1"><v>9</v></c> --><row ')],
  ["cells out of order", (xml) => xml.replace('r="A1"', 'r="C1"')],
  ["single quotes", (xml) => xml.replace('<c r="B1"', "<c r='B1'")],
  ["a formula with no value", (xml) => xml.replace("<v>2</v>", "<f>1+1</f>")],
  ["a sheet that is cut off", (xml) => xml.replace(/<\/row>[^]*/, "")],
])("the plain reader gives up on %s", (_, edit) => {
  expect(plainSheets(xlsx, workbook({ a: [[1, 2]] }, { edit }))).toBeUndefined();
});

test("the library reads back what is written", () => {
  const member = fc.oneof(
    text.filter((each) => each !== ""),
    number.map((value) => value + 0),
  );
  fc.assert(
    fc.property(table(member), ([header, ...rows]) => {
      const bytes = Buffer.concat(writeWorkbook([{ name: "x", header, rows }]));
      const sheet = xlsx.read(bytes, { dense: true }).Sheets.x;
      [header, ...rows].forEach((row, at) =>
        expect((sheet["!data"][at] ?? []).map((cell) => cell.v)).toEqual(row),
      );
    }),
    { seed: 15, numRuns: 80 },
  );
});
