import * as xlsx from "@e965/xlsx";

/**
 * The bytes of a workbook. A cell is a value, or the library's object for one.
 * @param sheets rows by sheet name
 * @param change is given the book before it is written
 * @param edit changes the text of each XML part, for what the library cannot write
 */
export function workbook(sheets, { change = () => {}, edit = undefined, bookType = "xlsx" } = {}) {
  const book = xlsx.utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    xlsx.utils.book_append_sheet(book, xlsx.utils.aoa_to_sheet(rows), name);
  change(book);
  const bytes = xlsx.write(book, { type: "buffer", bookType });
  if (!edit) return bytes;
  const zip = xlsx.CFB.read(bytes, { type: "buffer" });
  for (const part of zip.FileIndex.filter(({ name }) => name.endsWith(".xml"))) {
    part.content = Buffer.from(edit(part.content.toString()));
    part.size = part.content.length;
  }
  return xlsx.CFB.write(zip, { type: "buffer", fileType: "zip" });
}

export const merging =
  (...ranges) =>
  ({ Sheets, SheetNames }) =>
    (Sheets[SheetNames[0]]["!merges"] = ranges.map(xlsx.utils.decode_range));
