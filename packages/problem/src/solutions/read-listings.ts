/** The solution files that solvers write for LP and MPS files. */

/** Values under the names that psec wrote. */
export interface Listing {
  readonly names: readonly string[];
  readonly values: readonly number[];
  /** A column that is left out is 0. */
  readonly isSparse: boolean;
}

/** What glpsol writes for `-w`, by position. */
export interface GlpkSolution {
  /** For the point: o optimal, f feasible, i or n infeasible, u undefined. */
  readonly status: string;
  /** Of an LP: the same for its duals. */
  readonly dualStatus?: string;
  readonly objective: number;
  readonly values: Float64Array;
  readonly duals?: Float64Array;
}

/** Nothing if the text is no such file, or is cut short. */
export function readGlpkSolution(text: string): GlpkSolution | undefined {
  const [, kind, rows, columns, status, dualStatus, objective] =
    /^s (bas|ipt|mip) (\d+) (\d+) (\w)(?: ([a-z]))? (\S+)/m.exec(text) ?? [];
  if (kind === undefined || !/^e o f/m.test(text) || Number(rows) + Number(columns) > text.length)
    return undefined;
  const [duals, values] = [rows, columns].map((count) => new Float64Array(Number(count)).fill(NaN));
  for (const [, axis, number, value, price] of text.matchAll(
    /^([ij]) (\d+)(?: [a-z])? (\S+)(?: (\S+))?/gm,
  ))
    if (axis === "j") values[Number(number) - 1] = Number(value);
    else duals[Number(number) - 1] = Number(price);
  return {
    status,
    dualStatus,
    objective: Number(objective),
    values,
    duals: kind === "mip" ? undefined : duals,
  };
}

function listed(text: string, line: RegExp, isSparse: boolean): Listing {
  const [names, values]: [string[], number[]] = [[], []];
  for (const [, name, value] of text.matchAll(line)) {
    names.push(name);
    values.push(Number(value));
  }
  return { names, values, isSparse };
}

/** One table of a HiGHS solution file; nothing if it has none. */
export function readHighsTable(
  text: string,
  part: "Primal" | "Dual",
  axis: "Columns" | "Rows",
): Listing | undefined {
  const start = text.indexOf(`# ${part} solution values`);
  if (start < 0 || /^.*\r?\nNone/.test(text.slice(start, start + 40))) return undefined;
  const from = text.indexOf(`# ${axis} `, start);
  const to = text.indexOf("\n#", from);
  const table = text.slice(from, to < 0 ? undefined : to);
  return from < 0 ? undefined : listed(table, /^([^\s#]\S*) (\S+)/gm, /^# \w+ -/.test(table));
}

const NO_VALUES: Listing = { names: [], values: [], isSparse: false };

/** From HiGHS, CBC, SCIP or glpsol's report, or lines of a name and a value. Nothing if the text is none of these. */
export function readListing(text: string): Listing | undefined {
  if (/^Model status/.test(text)) return readHighsTable(text, "Primal", "Columns") ?? NO_VALUES;
  if (/^.* - objective value/.test(text))
    return listed(text, /^[ *]*\d+ +(\S+) +(\S+) +\S+\s*$/gm, true);
  if (/^(?:solution status|objective value):/.test(text))
    return /^no solution available/m.test(text)
      ? NO_VALUES
      : listed(text, /^(\S+)\s+(\S+)\s+\(obj:/gm, true);
  const report = /No\. Column name.*\r?\n.*\r?\n([^]*?)\r?\n\r?\n/.exec(text)?.[1];
  if (report !== undefined)
    return listed(report, /^ *\d+ (\S+)\s+(?:(?:\*|B|N[LUFS]) +)?(\S+)/gm, false);
  const lines = text.split("\n").filter((line) => !/^\s*(?:#|$)/.test(line));
  const plain = listed(lines.join("\n"), /^ *(\S+)[ \t]+([-+.\d]\S*)\s*$/gm, true);
  return lines.length > 0 && plain.names.length === lines.length ? plain : undefined;
}
