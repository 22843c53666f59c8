/** The header of a stream table, under the names that textbooks and simulators use. */
import { fail } from "@psec/dsl";
import { looksNumeric } from "../tables/cell-reader.js";
import { cellSpan, isBlank, type Cell, type Grid, type Row } from "../tables/grid.js";
import { looksLikeUnit, splitHeading } from "../tables/units.js";
import { DIMENSIONS, isOf, measureOf } from "./measures.js";

const end = (letter: string, words: string): RegExp =>
  new RegExp(
    `^(?:t${letter}|(?:t|temp|temperature)?(?:${words})(?:t|temp|temperature)?(?:t${letter})?)$`,
  );

/** They are tried on a header's letters and digits, in lower case. */
const ROLES = {
  supply: end("(?:s|i|in|1)", "supply|sup|source|inlet|in|start|initial|from|entry"),
  target: end("(?:t|o|out|f|2)", "target|tar|tgt|outlet|out|end|final|to|exit"),
  capacity:
    /^(?:(?:heatcapacity(?:flow)?(?:rate)?|capacityrate)(?:[mf]?cp)?|[mfw]?cp|mdotcp|fc|cpflow(?:rate)?)$/,
  specific: /^specificheat(?:capacity)?(?:cp)?$/,
  mass: /^(?:(?:mass)?flow(?:rate)?m?|m|mdot|massrate)$/,
  duty: /^(?:(?:heat)?(?:duty|load)|heat(?:flow)?(?:rate)?|enthalpy(?:change|flow)?|latentheat)?(?:q|(?:d|delta|δ)h)?$/,
  kind: /^(?:(?:stream|utility)?(?:type|kind)|hot(?:or)?cold|hc)$/,
  cost: /^(?:utility|unit)?(?:cost|price)$/,
  film: /^(?:h|htc|alpha|α|(?:film|(?:film)?heattransfer)(?:coeff?(?:icient)?)?h?)$/,
  forbidden: /^(?:forbidden(?:with|match(?:es)?)?|mustnotmeet)$/,
  glides: /^(?:utility)?glid(?:es?|ing)$/,
  name: /^(?:(?:process|hot|cold)?(?:streams?|utility|utilities)?(?:name|tag|label)?)$/,
  number: /^(?:stream)?(?:no|nr|number|id)$/,
  note: /^(?:notes?|comments?|remarks?|(?:stream)?description|service)$/,
} as const;

export type Role = keyof typeof ROLES;

export interface Column {
  readonly at: number;
  readonly header: Cell;
  /** Empty if it has none. */
  readonly unit: string;
}

export interface StreamHeader {
  readonly columns: Partial<Record<Role, Column>>;
  /** Those with another header. */
  readonly others: readonly Column[];
  /** 2 if the units have a row of their own. */
  readonly height: number;
}

function roleOf(name: string): Role | undefined {
  const letters = name
    .normalize("NFKD")
    .toLowerCase()
    .replaceAll("∆", "δ")
    .replace(/[^\p{L}\d]/gu, "");
  if (letters === "") return name === "#" ? "number" : undefined;
  return (Object.keys(ROLES) as Role[]).find((role) => ROLES[role].test(letters));
}

function headingOf(text: string): { role?: Role; unit: string } {
  const role = roleOf(text);
  if (role) return { role, unit: "" };
  const { name, qualifier } = splitHeading(text);
  const isUnit = looksLikeUnit(qualifier) || qualifier.includes("/") || measureOf(qualifier);
  if (qualifier && roleOf(name)) return { role: roleOf(name), unit: isUnit ? qualifier : "" };
  // As in `T_in_C`, `Tin K` and `CP_kW_per_K`.
  for (const { index } of text.matchAll(/[\s_/]/g)) {
    const [own, unit] = [roleOf(text.slice(0, index)), text.slice(index + 1).replaceAll("_", " ")];
    if (own && measureOf(unit)) return { role: own, unit };
  }
  return { unit: "" };
}

export function isStreamHeader(row: Row): boolean {
  const roles = row.map((cell) => (looksNumeric(cell) ? undefined : headingOf(cell.text).role));
  return roles.includes("supply") && roles.includes("target");
}

export function readHeader(grid: Grid, at: number): StreamHeader {
  const [row, below] = [grid.rows.row(at), grid.rows.at(at + 1)];
  const headings = row.map(({ text }) => headingOf(text));
  const unitBelow = (column: number): string =>
    below?.[column].text.replace(/^[([](.*)[)\]]$|^-$/, "$1") ?? "";
  const hasUnitRow =
    measureOf(unitBelow(headings.findIndex(({ role }) => role === "supply"))) !== undefined;
  const columns: StreamHeader["columns"] = {};
  const others: Column[] = [];
  const hasMass = headings.some(({ role }) => role === "mass");
  row.forEach((header, column) => {
    const own = {
      at: column,
      header,
      unit: headings[column].unit || (hasUnitRow ? unitBelow(column) : ""),
    };
    const measure = measureOf(own.unit);
    // Beside a mass flow, cp is a specific heat, and CP is their product.
    const isSpecific = measure
      ? isOf(measure, DIMENSIONS.specificHeat)
      : hasMass && /^[Cc]_?p$/.test(header.text);
    const role =
      headings[column].role === "capacity" && isSpecific ? "specific" : headings[column].role;
    const earlier = role && columns[role];
    if (earlier && !["name", "number", "note"].includes(role))
      fail(
        "ambiguous-table",
        `'${earlier.header.text}' and '${header.text}' name the same quantity`,
        cellSpan(grid, header),
        {
          hint: "remove or rename one of the two columns",
        },
      );
    if (role) columns[role] ??= own;
    else if (!isBlank(header) || column === 0) others.push(own);
  });
  const isFirstName = !columns.name && !columns.number && others.at(0)?.at === 0;
  columns.name ??= isFirstName ? others.shift() : (columns.number ?? columns.note);
  return {
    columns,
    others: others.filter(({ header }) => !isBlank(header)),
    height: hasUnitRow ? 2 : 1,
  };
}
