import { basename } from "node:path";
import {
  formatNumber,
  outcomeFacts,
  type Outcome,
  MOST_ROWS,
  sensitivitySheets,
  valueColumns,
  valueLines,
  type Column,
} from "@psec/core";
import type { ConflictItem, Runaway, Sensitivity, SolveResult, Values } from "@psec/core/types";
import { grouped } from "@psec/dsl";
import { formatTable } from "./table.js";

const MOST_ANALYSED = 200;

export function formatFacts(facts: readonly (readonly [string, string | undefined])[]): string {
  return formatTable<readonly [string, string | undefined]>(
    [
      { title: "", cell: ([name]) => name },
      { title: "", cell: ([, value = ""]) => value },
    ],
    facts.filter(([, value]) => value !== undefined),
  );
}

export function formatValues(title: string, heading: string, values: Values): string {
  const lines = valueLines(values);
  return lines.length === 0 ? "" : `\n${formatTable(valueColumns(title, heading), lines)}`;
}

function formatPlaced<Item extends ConflictItem | Runaway>(
  heading: string,
  items: readonly Item[],
  describe: (item: Item) => string,
): string {
  if (items.length === 0) return "";
  const place: Column<Item> = {
    title: "",
    cell: ({ file, line }) => `  ${basename(file ?? "")}:${line}`,
  };
  const more =
    items.length > MOST_ROWS
      ? `  … ${grouped(items.length - MOST_ROWS)} more; --json has all\n`
      : "";
  return `\n${heading}\n${formatTable([place, { title: "", cell: describe }], items.slice(0, MOST_ROWS))}${more}`;
}

/** Bounds from one declaration share a line. */
function groupedBounds(conflict: readonly ConflictItem[]): ConflictItem[] {
  const lines = new Map<string, ConflictItem[]>();
  for (const [at, item] of conflict.entries()) {
    const key = item.kind === "bounds" ? `${item.file}:${item.line}` : String(at);
    if (!lines.get(key)?.push(item)) lines.set(key, [item]);
  }
  return [...lines.values()].map((items) => {
    const texts = items.slice(0, 3).map(({ text }) => text);
    return {
      ...items[0],
      text: [...texts, ...(items.length > 3 ? [`and ${items.length - 3} more`] : [])].join(", "),
    };
  });
}

function formatExplanation({ conflict = [], runaways = [] }: SolveResult): string {
  return (
    formatPlaced("These cannot hold together:", groupedBounds(conflict), ({ kind, name, text }) =>
      kind === "bounds" ? text : `${name}: ${text}`,
    ) +
    formatPlaced(
      "The objective improves for ever as:",
      runaways,
      ({ name, direction }) => `${name} goes ${direction}`,
    )
  );
}

export function formatOutcome(result: Outcome): string {
  return formatFacts(outcomeFacts(result));
}

function formatSensitivity(sensitivity: Sensitivity): string {
  const tables = sensitivitySheets(sensitivity).map(({ header, rows }) => {
    const columns = header.map((title, at): Column<(string | number)[]> => ({
      title,
      cell: ({ [at]: value }) => (typeof value === "number" ? formatNumber(value, 7) : value),
      isNumeric: at > 0,
    }));
    const more =
      rows.length > MOST_ANALYSED
        ? `… ${grouped(rows.length - MOST_ANALYSED)} more; --json and a workbook have all\n`
        : "";
    const filled = columns.filter((_, at) => rows.some((row) => row[at] !== ""));
    return rows.length === 0 ? "" : `\n${formatTable(filled, rows.slice(0, MOST_ANALYSED))}${more}`;
  });
  return tables.join("") + sensitivity.notes.map((note) => `\nnote: ${note}\n`).join("");
}

export function formatSolveResult(result: SolveResult): string {
  if (result.sensitivity) return formatOutcome(result) + formatSensitivity(result.sensitivity);
  return (
    formatOutcome(result) +
    formatExplanation(result) +
    formatValues("variable", "value", result.variables) +
    formatValues("constraint", "dual", result.duals ?? {})
  );
}
