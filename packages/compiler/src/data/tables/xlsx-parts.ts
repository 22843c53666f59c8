/** The XML of an .xlsx file that holds only numbers and text. */
import type { Member } from "@psec/problem";
import { Zip, ZipDeflate } from "fflate";

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const MEDIA = "application/vnd.openxmlformats-";
/** Text goes to the compressor in pieces of about this length. */
const PIECE = 1 << 18;

const STYLES =
  '<fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>' +
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="1"><xf xfId="0"/></cellXfs>' +
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>';

type Table = readonly (readonly Member[])[];

/** A reader takes `_x0041_` for the character A, unless the first underscore is itself so escaped. So is what XML cannot hold. */
export function escaped(text: string): string {
  return text.replace(
    /_(?=x[\da-f]{4}_)|[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/giu,
    (unit) => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
}

function xmlText(text: string): string {
  return escaped(text).replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function columnName(column: number): string {
  return (
    (column < 26 ? "" : columnName(Math.floor(column / 26) - 1)) +
    String.fromCharCode(0x41 + (column % 26))
  );
}

function* sheetXml(rows: Table, strings: Map<string, number>): Generator<string> {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 1);
  const names = Array.from({ length: width }, (_, column) => columnName(column));
  yield `<worksheet ${MAIN}><dimension ref="A1:${names[width - 1]}${rows.length}"/><sheetData>`;
  for (let at = 0; at < rows.length; at++) {
    const line = String(at + 1);
    let xml = `<row r="${line}">`;
    rows[at].forEach((value, column) => {
      if (typeof value === "number")
        return void (xml += `<c r="${names[column]}${line}"><v>${value}</v></c>`);
      if (!strings.has(value)) strings.set(value, strings.size);
      xml += `<c r="${names[column]}${line}" t="s"><v>${strings.get(value)}</v></c>`;
    });
    yield `${xml}</row>`;
  }
  yield "</sheetData></worksheet>";
}

function* stringsXml(strings: Map<string, number>): Generator<string> {
  yield `<sst ${MAIN} uniqueCount="${strings.size}">`;
  for (const text of strings.keys()) yield `<si><t xml:space="preserve">${xmlText(text)}</t></si>`;
  yield "</sst>";
}

function relationsXml(parts: readonly (readonly [type: string, path: string])[]): string[] {
  const relations = parts.map(
    ([type, path], at) =>
      `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return [
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">`,
    ...relations,
    "</Relationships>",
  ];
}

/** The file, piece by piece. */
export function xlsxFile(sheets: ReadonlyMap<string, Table>): Uint8Array[] {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((failure, chunk) => {
    if (failure) throw failure;
    chunks.push(chunk);
  });
  const add = (path: string, xml: Iterable<string>): void => {
    const part = new ZipDeflate(path, { level: 1 });
    zip.add(part);
    let piece = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
    for (const text of xml) {
      if ((piece += text).length < PIECE) continue;
      part.push(new TextEncoder().encode(piece));
      piece = "";
    }
    part.push(new TextEncoder().encode(piece), true);
  };
  const parts = [
    ...Array.from(sheets, (_, at) => ["worksheet", `worksheets/sheet${at + 1}.xml`] as const),
    ["sharedStrings", "sharedStrings.xml"] as const,
    ["styles", "styles.xml"] as const,
  ];
  add("[Content_Types].xml", [
    `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="${MEDIA}package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>`,
    ...[["sheet.main", "workbook.xml"], ...parts].map(
      ([type, path]) =>
        `<Override PartName="/xl/${path}" ContentType="${MEDIA}officedocument.spreadsheetml.${type}+xml"/>`,
    ),
    "</Types>",
  ]);
  add("_rels/.rels", relationsXml([["officeDocument", "xl/workbook.xml"]]));
  add("xl/_rels/workbook.xml.rels", relationsXml(parts));
  const titles = Array.from(
    sheets.keys(),
    (name, at) => `<sheet name="${xmlText(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  add("xl/workbook.xml", [
    `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>`,
    ...titles,
    "</sheets></workbook>",
  ]);
  add("xl/styles.xml", [`<styleSheet ${MAIN}>${STYLES}</styleSheet>`]);
  const strings = new Map<string, number>();
  [...sheets.values()].forEach((rows, at) => add(`xl/${parts[at][1]}`, sheetXml(rows, strings)));
  add("xl/sharedStrings.xml", stringsXml(strings));
  zip.end();
  return chunks;
}
