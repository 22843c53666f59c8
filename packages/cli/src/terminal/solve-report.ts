import { grouped } from "@psec/dsl";
import type { SolveResult, Values } from "../types.js";
import { formatNumber, formatPercent, formatSize, formatTable } from "./table.js";

const MOST_ROWS = 40;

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
  const lines = Object.entries(values).flatMap(([name, rows]): [string, string][] => {
    if (typeof rows === "number") return [[name, formatNumber(rows)]];
    const shown = rows
      .slice(0, MOST_ROWS)
      .map((row): [string, string] => [
        `${name}[${row.slice(0, -1).join(",")}]`,
        formatNumber(Number(row.at(-1))),
      ]);
    if (rows.length > MOST_ROWS)
      shown.push([`… ${grouped(rows.length - MOST_ROWS)} more; --json has all`, ""]);
    return shown;
  });
  if (lines.length === 0) return "";
  const table = formatTable<[string, string]>(
    [
      { title, cell: ([name]) => name },
      { title: heading, cell: ([, value]) => value, isNumeric: true },
    ],
    lines,
  );
  return `\n${table}`;
}

export function formatSolveResult(result: SolveResult): string {
  const { status, objective, bound, gap, violation, reason } = result;
  const shown = (value: number | null, format: (known: number) => string): string | undefined =>
    value === null ? undefined : format(value);
  const remark = [
    status === "relaxed" ? "a bound on the optimum, not a solution" : undefined,
    reason,
  ].filter(Boolean);
  const facts = formatFacts([
    ["status", remark.length > 0 ? `${status} (${remark.join("; ")})` : status],
    ["objective", shown(objective, (value) => formatNumber(value, 10))],
    ["bound", shown(bound, (value) => formatNumber(value, 10))],
    ["gap", shown(gap, formatPercent)],
    ["violation", shown(violation, (value) => formatNumber(value, 2))],
    ["size", formatSize(result.size)],
    ["time", `${result.seconds} s`],
  ]);
  return (
    facts +
    formatValues("variable", "value", result.variables) +
    formatValues("constraint", "dual", result.duals ?? {})
  );
}
