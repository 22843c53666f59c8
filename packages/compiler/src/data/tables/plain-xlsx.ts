/**
 * Reads an .xlsx file as the usual programs write it, many times faster than the library does. At anything else, damage
 * and formulas without a value included, it gives up, and the library reads the file.
 */
import type * as Xlsx from "@e965/xlsx";
import { unzipSync } from "fflate";
import type { Content } from "./cell-store.js";
import { trimmed } from "./grid.js";
import { StoredSheet, type Value } from "./stored-sheet.js";
import { conventionsOf, valueOf, type Conventions } from "./workbook-cell.js";

const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));
const MOST_COLUMNS = 16_384;
const MOST_ROWS = 1_048_576;

function giveUp(): never {
  throw new Error("this workbook is not plain");
}

function unescaped(xml: string): string {
  if (!/[&_\r]/.test(xml)) return xml;
  return xml
    .replace(
      /&(?:#x([\da-f]+)|#(\d+)|(\w+));/gi,
      (_, hex?: string, decimal?: string, name: string = "") =>
        name
          ? (ENTITIES.get(name) ?? giveUp())
          : String.fromCodePoint(Number(decimal ?? `0x${hex}`)),
    )
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replaceAll("\r\n", "\n");
}

/** @param prefix as in ` r="` */
function attribute(attributes: string, prefix: string): string | undefined {
  const at = attributes.indexOf(prefix);
  return at < 0
    ? undefined
    : attributes.slice(at + prefix.length, attributes.indexOf('"', at + prefix.length));
}

const isOn = (value: string | undefined): boolean => value === "1" || value === "true";

/** The attributes of each element with this name. */
function elements(xml: string, name: string): string[] {
  const found = xml.matchAll(
    new RegExp(`<${name}(?=[\\s/>])((?:\\s+[\\w:]+="[^"]*")*)\\s*(/?>)?`, "g"),
  );
  return Array.from(found, ([, attributes, end]) =>
    end ? attributes.replace(/"\s+/g, '" ').replace(/^\s+/, " ") : giveUp(),
  );
}

/** Of a string that may have runs in several fonts, and a guide to its pronunciation. */
function stringIn(xml: string): Content {
  const runs = xml.replace(/<rPh\b[^]*?<\/rPh>/g, "").matchAll(/<t(?: [^>]*[^/])?>([^<]*)<\/t>/g);
  return { text: trimmed(Array.from(runs, ([, text]) => unescaped(text)).join("")) };
}

function placeOf(address: string): { row: number; column: number } {
  let [at, column] = [0, 0];
  for (; address.charCodeAt(at) >= 0x41; at++) column = 26 * column + address.charCodeAt(at) - 0x40;
  const row = Number(address.slice(at));
  return column >= 1 && column <= MOST_COLUMNS && row >= 1 && row <= MOST_ROWS
    ? { row: row - 1, column: column - 1 }
    : giveUp();
}

class PlainReader {
  private readonly strings: Content[];
  /** By style: its number format, or nothing if only the library knows that. */
  private readonly formats: (string | undefined)[];
  private readonly isTime: boolean[];
  private readonly conventions: Conventions;
  private readonly wantsCalculation: boolean;
  private readonly book: string;
  private readonly relations: string[];

  constructor(
    library: typeof Xlsx,
    private readonly zip: Uint8Array,
  ) {
    this.book = this.part("workbook.xml");
    this.relations = elements(this.part("_rels/workbook.xml.rels"), "Relationship");
    const [strings, styles] = ["sharedStrings", "styles"].map((type) => {
      const relation = this.relations.find((each) =>
        attribute(each, ' Type="')?.endsWith(`/${type}`),
      );
      return relation ? this.target(relation) : "";
    });
    if (/<\w+:(?:si|cellXfs)\b/.test(strings + styles)) giveUp();
    this.strings = Array.from(strings.matchAll(/<si\s*\/>|<si>([^]*?)<\/si>/g), ([, inner = ""]) =>
      stringIn(inner),
    );
    const codes: Record<string, string | undefined> = { ...library.SSF.get_table() };
    for (const format of elements(/<numFmts[^]*?<\/numFmts>/.exec(styles)?.[0] ?? "", "numFmt"))
      codes[Number(attribute(format, ' numFmtId="'))] = unescaped(
        attribute(format, ' formatCode="') ?? giveUp(),
      );
    const cellStyles = elements(/<cellXfs[^]*?<\/cellXfs>/.exec(styles)?.[0] ?? "<xf/>", "xf");
    this.formats = cellStyles.map((style) => codes[Number(attribute(style, ' numFmtId="') ?? 0)]);
    const setting = (name: string, prefix: string): boolean =>
      isOn(attribute(elements(this.book, name).join(""), prefix));
    this.conventions = conventionsOf(library, setting("workbookPr", ' date1904="'), false);
    this.isTime = this.formats.map(
      (format) => format === undefined || this.conventions.isTimeFormat(format),
    );
    this.wantsCalculation = setting("calcPr", ' fullCalcOnLoad="');
  }

  private part(path: string): string {
    const [bytes] = Object.values(
      unzipSync(this.zip, { filter: ({ name }) => name === `xl/${path}` }),
    );
    const xml = new TextDecoder("utf-8", { fatal: true }).decode(bytes ?? giveUp());
    return xml.includes("<!") ? giveUp() : xml;
  }

  private target(relation: string): string {
    return this.part((attribute(relation, ' Target="') ?? "").replace(/^\/xl\//, ""));
  }

  /** @param saved the text of the cell's value, if nothing else is inside it */
  private cellValue(
    attributes: string,
    saved: string | undefined,
    inner: string,
  ): Value | undefined {
    const type = attribute(attributes, ' t="') ?? "n";
    if (type === "inlineStr") return stringIn(inner);
    const text = saved ?? /<v(?: [^>]*)?>([^<]+)<\/v>/.exec(inner)?.[1];
    if (inner.includes("<f") && (text === undefined || this.wantsCalculation)) giveUp();
    if (text === undefined) return undefined;
    if (type === "s") return this.strings[Number(text)] ?? giveUp();
    if (type === "str") return { text: trimmed(unescaped(text)) };
    if (type === "b") return { text: String(isOn(text)) };
    const [number, style] = [Number(text), Number(attribute(attributes, ' s="') ?? 0)];
    if (type !== "n" || !Number.isFinite(number) || text.trim() === "") giveUp();
    return this.isTime[style] === false
      ? number
      : valueOf({ t: "n", v: number, z: this.formats[style] ?? giveUp() }, this.conventions);
  }

  private readCells(xml: string, sheet: StoredSheet): void {
    const pattern =
      /\s*(?:<c((?: [\w:]+="[^"]*")*) ?(?:\/>|><v>([^<]+)<\/v><\/c>|>([^]*?)<\/c>)|<row((?: [\w:]+="[^"]*")*) ?\/?>|<\/row>)/y;
    let [row, column, end] = [-1, -1, 0];
    for (let found = pattern.exec(xml); found; found = pattern.exec(xml)) {
      end = pattern.lastIndex;
      if (found[4] !== undefined) {
        const next = Number(attribute(found[4], ' r="') ?? row + 2) - 1;
        if (!(next > row && next < MOST_ROWS)) giveUp();
        [row, column] = [next, -1];
        if (isOn(attribute(found[4], ' hidden="'))) sheet.hiddenRows.add(row);
      } else if (found[1] !== undefined) {
        const address = attribute(found[1], ' r="');
        const place = address === undefined ? { row, column: column + 1 } : placeOf(address);
        if (place.row !== row || place.column <= column) giveUp();
        column = place.column;
        const value = this.cellValue(found[1], found[2], found[3] ?? "");
        if (value !== undefined) sheet.add(row, column, value);
      }
    }
    if (xml.slice(end).trim() !== "") giveUp();
  }

  private sheet(attributes: string): StoredSheet {
    const id = attribute(attributes, ' r:id="') ?? giveUp();
    const xml = this.target(
      this.relations.find((relation) => attribute(relation, ' Id="') === id) ?? giveUp(),
    );
    const sheet = new StoredSheet(
      unescaped(attribute(attributes, ' name="') ?? giveUp()),
      /hidden/i.test(attribute(attributes, ' state="') ?? ""),
    );
    const { index: start, 0: opening } = /<sheetData ?\/?>/.exec(xml) ?? giveUp();
    const end = opening.includes("/") ? start : xml.lastIndexOf("</sheetData>");
    if (end < start) giveUp();
    this.readCells(xml.slice(start + opening.length, end), sheet);
    for (const columns of elements(xml.slice(0, start), "col").filter((each) =>
      isOn(attribute(each, ' hidden="')),
    )) {
      const [first, last] = [' min="', ' max="'].map((prefix) =>
        Math.min(MOST_COLUMNS, Number(attribute(columns, prefix))),
      );
      for (let column = Math.max(first, 1); column <= last; column++)
        sheet.hiddenColumns.add(column - 1);
    }
    for (const merge of elements(xml.slice(end), "mergeCell")) {
      const [first, last = first] = (attribute(merge, ' ref="') ?? "").split(":").map(placeOf);
      sheet.merges.push({
        top: first.row,
        left: first.column,
        bottom: last.row,
        right: last.column,
      });
    }
    return sheet;
  }

  sheets(): StoredSheet[] {
    const sheets = elements(this.book, "sheet").map((attributes) => this.sheet(attributes));
    return sheets.length > 0 ? sheets : giveUp();
  }
}

export function plainSheets(library: typeof Xlsx, bytes: Uint8Array): StoredSheet[] | undefined {
  try {
    return new PlainReader(library, bytes).sheets();
  } catch {
    return undefined;
  }
}
