/** A table that only lists a set's members. The hard part is whether its first row is a header. */
import { counted, fail, warning, type Diagnostic, type SetDeclaration } from "@psec/dsl";
import { columnsByName, namesAxis, namesSet, recordAxes } from "./axes.js";
import { looksNumeric } from "./cell-reader.js";
import {
  cellSpan,
  foldName,
  followsGap,
  isBlank,
  widthOf,
  type Cell,
  type Grid,
  type Row,
  type Rows,
} from "./grid.js";
import { rowsUnder } from "./units.js";

const COMMON_HEADERS =
  /^(?:names?|members?|values?|id|items?|elements?|index|labels?|keys?|set|from|to|source|target|origin|destination)_?\d*$/;

/** What the rest of the data says about a text. */
export interface Evidence {
  isMember(text: string): boolean;
  isHeader(text: string): boolean;
}

export interface SetList {
  /** −1 if there is none. */
  readonly header: number;
  readonly rows: Rows;
  readonly keys: number[];
  /** The titled columns beside the members. */
  readonly spare: number[];
}

/** The last row above the members, or −1. */
export function findHeader(grid: Grid, set: SetDeclaration, evidence: Evidence): number {
  const axes = recordAxes(set);
  const isHeading = ({ text }: Cell): boolean =>
    !evidence.isMember(text) &&
    (namesSet(text, set) ||
      axes.some((axis) => axis.set && namesAxis(text, axis)) ||
      COMMON_HEADERS.test(foldName(text)) ||
      evidence.isHeader(text));
  // The columns beside a set's own may be headed by members of another.
  const headsColumns = (row: Row): boolean => row.slice(0, axes.length).every(isHeading);
  const firstMember = grid.rows.findIndex(
    (row) => !headsColumns(row) && row.some(({ text }) => evidence.isMember(text)),
  );
  const candidates = grid.rows.top(firstMember < 0 ? 5 : Math.min(firstMember, 30));
  const header = candidates.findLastIndex((row) => row.slice(0, axes.length).some(isHeading));
  // Under a title, tuples start at the first row that is wide enough for one.
  const titles = grid.rows.findIndex((row) => widthOf(row) >= axes.length);
  return Math.max(header, titles - 1);
}

export function readSetList(
  grid: Grid,
  set: SetDeclaration,
  evidence: Evidence,
  warn: (warning: Diagnostic) => void,
): SetList {
  const axes = recordAxes(set);
  let keys = [...axes.keys()];
  if (grid.rows.length === 0) return { header: -1, rows: grid.rows, keys, spare: [] };
  let header = findHeader(grid, set, evidence);
  const [first, rest] = [grid.rows.at(header + 1), grid.rows.slice(header + 2)];
  const mentions = (row: Row): boolean => row.some(({ text }) => evidence.isMember(text));
  const isHeaderless = header < 0 || widthOf(grid.rows.row(header)) < axes.length;
  if (isHeaderless && first && rest.length > 0 && !mentions(first) && !looksNumeric(first[0])) {
    const span = cellSpan(grid, first[0]);
    const hint = `put a header ${set.name} directly above the members`;
    if (rest.every((row) => looksNumeric(row[0])) || (axes.length > 1 && rest.every(mentions)))
      header++;
    else if (
      followsGap(grid, first, rest.row(0)) ||
      (first[0].text.includes(" ") && !rest.some((row) => row[0].text.includes(" ")))
    ) {
      fail(
        "ambiguous-table",
        `'${first[0].text}' may be a title, or a member of ${set.name}`,
        span,
        { hint },
      );
    } else
      warn(
        warning(
          "ambiguous-table",
          `'${first[0].text}' is taken as a member of ${set.name}, not as a header`,
          span,
          { hint },
        ),
      );
  }

  const headers = grid.rows.at(header)?.map((cell) => cell.text) ?? [];
  keys = columnsByName(headers, axes) ?? keys;
  const beside = [...headers.keys()].filter((column) => !keys.includes(column));
  const rows = rowsUnder(grid, header, keys, beside);
  for (const row of rows) {
    const stray = row.find(
      (cell, column) => !isBlank(cell) && !keys.includes(column) && !headers[column],
    );
    if (row.length >= axes.length && stray === undefined) continue;
    fail(
      "arity",
      `each row of ${set.name} needs ${counted(axes.length, "cell")}`,
      cellSpan(grid, stray ?? row[0]),
    );
  }
  const spare = [...headers.keys()].filter(
    (at) => headers[at] !== "" && !keys.includes(at) && rows.some((row) => !isBlank(row[at])),
  );
  return { header, rows, keys, spare };
}
