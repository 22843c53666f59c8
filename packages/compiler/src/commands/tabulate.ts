/** A script's `display`: as in AMPL, values with the same number of subscripts stand side by side. */
import type { CommandOf, DisplayColumn } from "@psec/dsl";
import { formatGeneral, TupleSet, type MemberTable } from "@psec/problem";
import { emitLoops } from "../generate/loop-code.js";
import type { Code, Routine } from "../generate/routine.js";
import { emitSet } from "../generate/set-code.js";
import { listed, shown } from "./display.js";
import type { Printable } from "./format-printf.js";
import { emitPrintable } from "./printable-code.js";

type Cell = readonly [key: Int32Array, value: Printable | TupleSet];

interface Column {
  readonly title: string;
  readonly dimension: number;
  readonly isOfSets: boolean;
  readonly cells: readonly Cell[];
}

const DIGITS = 6;

function cellText(members: MemberTable, value: Cell[1]): string {
  if (typeof value === "number")
    return Number.isFinite(value) ? formatGeneral(value + 0, DIGITS) : String(value);
  if (!(value instanceof TupleSet)) return shown(value);
  const tuples = Array.from({ length: value.size }, (_, at) => listed(members, value.tupleAt(at)));
  return tuples.map((tuple) => (value.dimension === 1 ? tuple : `(${tuple})`)).join(" ");
}

function linesText(members: MemberTable, { title, isOfSets, cells }: Column): string {
  const lines = cells.map(([key, value]) => {
    const label = key.length === 0 ? title : `${title}[${listed(members, key)}]`;
    return isOfSets
      ? `set ${label} := ${cellText(members, value)};\n`
      : `${label} = ${cellText(members, value)}\n`;
  });
  return lines.join("");
}

function tableText(members: MemberTable, columns: readonly Column[], omitsZeros: boolean): string {
  const { dimension } = columns[0];
  const keys = new TupleSet(dimension);
  const values: Cell[1][][] = [];
  columns.forEach(({ cells }, at) =>
    cells.forEach(([key, value]) => ((values[keys.add(key)] ??= [])[at] = value)),
  );
  const rows = values.flatMap((row, position) =>
    omitsZeros && row.every((value) => value === 0)
      ? []
      : [
          [
            ...Array.from(keys.tupleAt(position), (id) => shown(members.get(id))),
            ...columns.map((_, at) => (at in row ? cellText(members, row[at]) : ".")),
          ],
        ],
  );
  const all = [
    [":", ...new Array<string>(dimension - 1).fill(""), ...columns.map(({ title }) => title)],
    ...rows,
  ];
  const widths = all[0].map((_, at) =>
    all.reduce((widest, row) => Math.max(widest, row[at].length), 0),
  );
  const [header, ...lines] = all.map((row) =>
    row
      .map((text, at) => (at < dimension ? text.padEnd(widths[at]) : text.padStart(widths[at])))
      .join("  "),
  );
  return [`${header} :=`, ...lines, ";\n"].join("\n");
}

function tabulated(members: MemberTable, columns: readonly Column[], omitsZeros: boolean): string {
  const groups: Column[][] = [];
  const isTable = ({ dimension, isOfSets }: Column): boolean => dimension > 0 && !isOfSets;
  for (const column of columns) {
    const last = groups.at(-1);
    if (last && isTable(last[0]) && isTable(column) && last[0].dimension === column.dimension)
      last.push(column);
    else groups.push([column]);
  }
  return `${groups.map((group) => (isTable(group[0]) ? tableText(members, group, omitsZeros) : linesText(members, group[0]))).join("")}\n`;
}

function emitColumn(routine: Routine, { title, indexing, value }: DisplayColumn): Code {
  const cells = routine.constant("[]");
  emitLoops(routine, indexing, () => {
    const key = indexing.indices.map((index) => routine.binding(index).member);
    const cell = value.type === "set" ? emitSet(routine, value) : emitPrintable(routine, value);
    routine.line(`${cells}.push([Int32Array.of(${key.join(", ")}), ${cell}]);`);
    routine.enforce("setSize", `${cells}.length`, indexing.span);
  });
  return `{ ...${routine.use({ title, dimension: indexing.indices.length, isOfSets: value.type === "set" })}, cells: ${cells} }`;
}

export function emitTabulation(
  routine: Routine,
  { columns }: CommandOf<"tabulate">,
  omitsZeros: boolean,
): Code {
  const list = routine.constant("[]");
  routine.each(columns, (column) => routine.line(`${list}.push(${emitColumn(routine, column)});`));
  return routine.call(tabulated, routine.use(routine.instance.members), list, String(omitsZeros));
}
