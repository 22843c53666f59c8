import { describe, expect, test } from "vitest";
import { scratch } from "./support/command.js";
import { merging, workbook } from "./support/workbooks.js";

const LIST = 'set I; param c{I} default -1; printf{i in I} "%s=%s ", i, c[i]; printf "\\n";';
const MATRIX = `set I; set J; param d{I,J} default 0; param c{I} default 0;
  printf{i in I, j in J} "%s%s=%s ", i, j, d[i,j]; printf "\\n";`;
/** Rows from lines with bars between cells. */
const rows = (...lines) =>
  lines.map((line) => line.split("|").map((cell) => (cell === "" ? null : +cell || cell)));

function read(model, bytes, name = "d.xlsx") {
  const { stdout, stderr } = scratch({ "m.pse": model, [name]: bytes }).psec(
    "solve",
    "m.pse",
    name,
  );
  return { printed: stdout.split("\n")[0].trim(), stderr };
}

describe("a formula that is saved as 0", () => {
  const book = (mark, other) =>
    workbook(
      { any: [...rows("i|c"), ["a", other], ["b", { t: "n", v: 0, f: "B2*2" }]] },
      { edit: (xml) => xml.replace("</workbook>", `<calcPr ${mark}/></workbook>`) },
    );

  test("is refused if the workbook was never calculated", () => {
    expect(read(LIST, book('fullCalcOnLoad="1"', 3))).toEqual({
      printed: "",
      stderr: expect.stringMatching(/=B2\*2: its formula has no saved value[^]*d\.xlsx\[any\]:3/),
    });
  });

  test("gets a warning if other formulas have values", () => {
    expect(read(LIST, book('fullCalcOnLoad="true"', { t: "n", v: 3, f: "1+2" }))).toEqual({
      printed: "a=3 b=0",
      stderr: expect.stringContaining("B3 is saved as 0"),
    });
  });

  test("is 0 in a calculated workbook", () => {
    expect(read(LIST, book('calcId="1"', 0))).toEqual({ printed: "a=0 b=0", stderr: "" });
  });
});

// 47514 is 2030-01-31, and 46052 is the same day counted from 1904.
const TIMES = [
  [47514, "yyyy-mm-dd", "2030-01-31"],
  [47514.04166666666, "dd/mm/yy hh:mm", "2030-01-31T01:00:00"],
  [47514.99999999, "yyyy-mm-dd hh:mm", "2030-02-01"],
  [0.0416666666666, "hh:mm", "01:00"],
  [0, "h:mm AM/PM", "00:00"],
  [1, "h:mm", "24:00"],
  [0.5 + 30 / 86400, "h:mm:ss", "12:00:30"],
  [1.5, "[h]:mm", "36:00"],
  [10.5 / 86400, "mm:ss.0", "00:00:10.5"],
  [2.5, '0.0 "days"', "2.5"],
];
const timeRows = (times) => [["i", "c"], ...times.map(([v, z]) => [{ t: "n", v, z }, 1])];

test.each(["xlsx", "xls"])("times and durations in .%s are read as they are shown", (bookType) => {
  expect(read(LIST, workbook({ any: timeRows(TIMES) }, { bookType }), `d.${bookType}`)).toEqual({
    printed: TIMES.map(([, , text]) => `${text}=1`).join(" "),
    stderr: "",
  });
});

test("dates may count from 1904", () => {
  const change = (book) => (book.Workbook = { WBProps: { date1904: true } });
  const book = workbook({ any: timeRows([[46052, "d mmm yyyy"]]) }, { change });
  expect(read(LIST, book).printed).toBe("2030-01-31=1");
});

test.each([
  ["across", { d: rows("|x|y", "a|7|", "b|1|2") }, ["B2:C2"], "ax=7 ay=7 bx=1 by=2"],
  ["both ways", { d: rows("|x|y", "a|7|", "b||") }, ["B2:C3"], "ax=7 ay=7 bx=7 by=7"],
  ["down", { any: rows("i|j|d", "a|x|1", "|y|2") }, ["A2:A3"], "ax=1 ay=2"],
  ["for a title", { d: rows("Distances", "|x|y", "a|1|2") }, ["A1:C1"], "ax=1 ay=2"],
  ["for room", { d: rows("||x|y", "a||1|2") }, ["A1:B1", "A2:B2"], "ax=1 ay=2"],
  [
    "for a group of columns",
    { any: rows("i|c|d|", "||x|y", "a|5|1|2") },
    ["A1:A2", "B1:B2", "C1:D1"],
    "ax=1 ay=2",
  ],
  ["over a row of units", { any: rows("i|j|d", "||km", "a|x|1") }, ["A1:A2", "B1:B2"], "ax=1"],
])("a cell merged %s", (_, sheets, ranges, printed) => {
  expect(read(MATRIX, workbook(sheets, { change: merging(...ranges) }))).toEqual({
    printed,
    stderr: "",
  });
});

test.each([
  ["d.xlsx[two] is hidden", (book) => (book.Workbook = { Sheets: [{}, { Hidden: 1 }] })],
  ["d.xlsx[two] is hidden", (book) => (book.Workbook = { Sheets: [{}, { Hidden: 2 }] })],
  ["1 hidden row", ({ Sheets }) => (Sheets.one["!rows"] = [{}, {}, { hidden: true }])],
  ["1 hidden column", ({ Sheets }) => (Sheets.one["!cols"] = [{}, { hidden: true }])],
])("what is hidden is read, with a warning: %s", (words, change) => {
  const book = workbook({ one: rows("i|c", "a|1", "b|2"), two: rows("i|c", "z|9") }, { change });
  expect(read(LIST, book)).toEqual({
    printed: "a=1 b=2 z=9",
    stderr: expect.stringContaining(words),
  });
});

test("styled blanks in the last column and the last row are passed over", () => {
  const body = Array.from({ length: 20_000 }, (_, at) => [at + 1, 2]);
  const edit = (xml) =>
    xml
      .replace(/<row r="(\d+)".*?(?=<\/row>)/g, '$&<c r="XFD$1" s="0"/>')
      .replace("</sheetData>", '<row r="1048576"><c r="A1048576" s="0"/></row></sheetData>');
  const model = 'set I; param c{I}; printf "%d\\n", sum{i in I} c[i];';
  expect(read(model, workbook({ any: [["i", "c"], ...body] }, { edit }))).toEqual({
    printed: "40000",
    stderr: "",
  });
});
