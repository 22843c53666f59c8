import { readFileSync } from "node:fs";
import * as xlsx from "@e965/xlsx";
import { solve } from "psec";
import { describe, expect, test } from "vitest";
import { library, scratch } from "./support/command.js";

// Haverly 1, with an accent in a name so that encodings matter.
const TABLES = {
  inputs: [
    ["input", "cost", "supply_max"],
    ["sœur", 6, 300],
    ["sweet", 16, 300],
    ["medium", 10, 300],
  ],
  outputs: [
    ["output", "price", "demand_max"],
    ["regular", 9, 100],
    ["premium", 15, 200],
  ],
  pools: [
    ["pool", "pool_capacity"],
    ["tank", 300],
  ],
  FEEDS: [
    ["input", "pool"],
    ["sœur", "tank"],
    ["sweet", "tank"],
  ],
  DRAWS: [
    ["pool", "output"],
    ["tank", "regular"],
    ["tank", "premium"],
  ],
  BYPASSES: [
    ["input", "output"],
    ["medium", "regular"],
    ["medium", "premium"],
  ],
  quality: [
    ["input", "sulphur"],
    ["sœur", 3],
    ["sweet", 1],
    ["medium", 2],
  ],
  limits: [
    ["output", "quality", "quality_max"],
    ["regular", "sulphur", 2.5],
    ["premium", "sulphur", 1.5],
  ],
};
const DAT = `param : INPUTS : cost supply_max := 'sœur' 6 300 sweet 16 300 medium 10 300;
param : OUTPUTS : price demand_max := regular 9 100 premium 15 200;
param : POOLS : pool_capacity := tank 300; set QUALITIES := sulphur;
set FEEDS := (*,tank) 'sœur' sweet; set DRAWS := (tank,*) regular premium; set BYPASSES := (medium,*) regular premium;
param quality := [*,sulphur] 'sœur' 3 sweet 1 medium 2; param quality_max : sulphur := regular 2.5 premium 1.5;
`;
const JSON_TEXT = readFileSync(library("pooling/haverly1.json"), "utf8").replaceAll(
  '"sour"',
  '"sœur"',
);

const ENCODINGS = {
  "UTF-8": (text) => text,
  "a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE without a mark": (text) => Buffer.from(text, "utf16le").swap16(),
  "Windows-1252": (text) => Buffer.from(text.replaceAll("œ", "\x9c"), "latin1"),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
};

const LAYOUTS = {
  clean: (rows) => rows,
  "headers in capitals, and stray spaces": ([header, ...rows]) =>
    [header.map((cell) => cell.toUpperCase()), ...rows].map((row) =>
      row.map((cell) => (typeof cell === "string" ? ` ${cell}\u00a0` : cell)),
    ),
  "empty rows and columns": (rows) => rows.flatMap((row) => [[], ["", ...row, ""]]),
  "a title above the header": (rows) => [["Refinery data for 2024"], [], ...rows],
  "numbers stored as text": (rows) => rows.map((row) => row.map(String)),
};

const csv = (rows, delimiter = ",", mark = ".") =>
  rows
    .map(
      (row) =>
        `${row.map((cell) => (typeof cell === "number" ? String(cell).replace(".", mark) : `"${cell}"`)).join(delimiter)}\n`,
    )
    .join("");
const folderOf = (write, extension = "csv") =>
  Object.fromEntries(
    Object.entries(TABLES).map(([name, rows]) => [`data/${name}.${extension}`, write(rows)]),
  );

function workbook(layout, change = () => {}) {
  const book = xlsx.utils.book_new();
  for (const [name, rows] of Object.entries(TABLES))
    xlsx.utils.book_append_sheet(book, xlsx.utils.aoa_to_sheet(layout(rows)), name);
  change(book.Sheets);
  return xlsx.write(book, { type: "buffer", bookType: "xlsx" });
}

async function expectBound(files, data, model = library("pooling/pq.pse")) {
  const folder = scratch(files);
  const { bound } = await solve({
    model: model in files ? folder.path(model) : model,
    data: [folder.path(data)],
    relax: "mccormick",
  });
  expect(bound).toBeCloseTo(-500, 9);
}

describe.each(Object.entries(ENCODINGS))("saved with %s", (_, encode) => {
  test("JSON", () => expectBound({ "d.json": encode(JSON_TEXT) }, "d.json"));
  test("MathProg data, known by its content", () =>
    expectBound({ "d.txt": encode(`# Haverly\n${DAT}`) }, "d.txt"));
  test("a folder of CSV files", () =>
    expectBound(
      folderOf((rows) => encode(csv(rows))),
      "data",
    ));
  test("the model", () => {
    const names = ["pq.pse", "shares.pse", "paths.pse", "network.pse", "network-data.pse"];
    const copies = Object.fromEntries(
      names.map((name) => [name, encode(readFileSync(library(`pooling/${name}`), "utf8"))]),
    );
    const model = encode(`include "pq.pse";\ncheck 'sœur' in INPUTS;\n`);
    return expectBound(
      {
        "m.pse": model,
        ...copies,
        "d.dat": DAT,
      },
      "d.dat",
      "m.pse",
    );
  });
});

describe.each(Object.entries(LAYOUTS))("tables with %s", (_, layout) => {
  test("commas", () =>
    expectBound(
      folderOf((rows) => csv(layout(rows))),
      "data",
    ));
  test("semicolons and decimal commas", () =>
    expectBound(
      folderOf((rows) => csv(layout(rows), ";", ",")),
      "data",
    ));
  test("tabs", () =>
    expectBound(
      folderOf((rows) => csv(layout(rows), "\t"), "tsv"),
      "data",
    ));
  test("a workbook", () => expectBound({ "d.xlsx": workbook(layout) }, "d.xlsx"));
});

test.each([
  [{ t: "e", v: 0x07 }, /cannot use #DIV\/0![^]*d\.xlsx\[inputs\]:2:/],
  [{ t: "n", f: "2*3" }, /cannot use/],
])("a cell of %j is never taken for an empty one", async (cell, message) => {
  const book = workbook(LAYOUTS.clean, (sheets) => (sheets.inputs.B2 = cell));
  await expect(expectBound({ "d.xlsx": book }, "d.xlsx")).rejects.toThrow(message);
});

test("a damaged workbook is refused", async () => {
  await expect(
    expectBound({ "d.xlsx": workbook(LAYOUTS.clean).subarray(0, 900) }, "d.xlsx"),
  ).rejects.toThrow("as a workbook");
});
