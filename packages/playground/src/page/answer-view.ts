/** An answer as elements. */
import type { Answer, Message, Table } from "../jobs/protocol.js";
import { button, downloadButton, make, scroller } from "./dom.js";
import type { FilePane } from "./file-pane.js";

function messageOf({ severity, text, file, line }: Message, files: FilePane): HTMLElement {
  const link =
    file !== null &&
    line !== null &&
    files.has(file) &&
    button(`Go to ${file}:${line}`, () => files.open(file, line), "quiet");
  return make("div", { className: `message ${severity}` }, make("pre", {}, text), link);
}

function tableOf({ title, columns, rows, count, csv }: Table): HTMLElement[] {
  const line = (tag: "th" | "td", cells: readonly string[]): HTMLElement =>
    make(
      "tr",
      {},
      ...cells.map((cell, at) =>
        make(tag, { className: columns[at].isNumeric ? "number" : "" }, cell),
      ),
    );
  const head = make(
    "thead",
    {},
    line(
      "th",
      columns.map((column) => column.title),
    ),
  );
  return [
    make(
      "div",
      { className: "heading" },
      make("h2", {}, title),
      downloadButton({ name: `${title.toLowerCase().replaceAll(" ", "-")}.csv`, content: csv }),
    ),
    scroller(
      title,
      make("table", {}, head, make("tbody", {}, ...rows.map((row) => line("td", row)))),
    ),
    ...(count > rows.length ? [make("p", {}, `The download has all ${count} rows.`)] : []),
  ];
}

/** As an image, in which no script could run. */
function figureOf({ title, source }: NonNullable<Answer["picture"]>): HTMLElement {
  const image = make("img", {
    alt: title,
    src: `data:image/svg+xml;charset=utf-8,${encodeURIComponent(source)}`,
  });
  image.onload = () => image.style.setProperty("--width", `${image.naturalWidth}px`);
  return make(
    "figure",
    {},
    scroller(title, image),
    make(
      "figcaption",
      { className: "heading" },
      title,
      downloadButton({ name: "picture.svg", content: `${source}\n` }),
    ),
  );
}

export async function viewOf(answer: Answer, files: FilePane): Promise<HTMLElement[]> {
  const {
    commandLine,
    facts = [],
    messages = [],
    picture,
    tables = [],
    text,
    mathematics,
    downloads = [],
  } = answer;
  const known = facts.flatMap(([name, value]) =>
    value === undefined ? [] : [make("dt", {}, name), make("dd", {}, value)],
  );
  return [
    make(
      "div",
      { className: "heading" },
      make("code", {}, commandLine),
      make("span", {}, ...downloads.map(downloadButton)),
    ),
    ...(known.length > 0 ? [make("dl", {}, ...known)] : []),
    ...messages.map((message) => messageOf(message, files)),
    ...(picture ? [figureOf(picture)] : []),
    ...(text ? [scroller("Text", make("pre", {}, text))] : []),
    ...tables.flatMap(tableOf),
    ...(mathematics ? (await import("./mathematics.js")).mathematicsOf(mathematics) : []),
  ];
}
