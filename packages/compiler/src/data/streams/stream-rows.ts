/** The rows of a stream table, with what stands between and around them. */
import { fail, warning, type Diagnostic, type Span } from "@psec/dsl";
import type { Member } from "@psec/problem";
import { CellReader, looksNumeric } from "../tables/cell-reader.js";
import { cellSpan, halfWidth, isBlank, widthOf, type Grid, type Row } from "../tables/grid.js";
import { refuseWideRow } from "../tables/table-bodies.js";
import { quantityIn, type Converter, type Quantity } from "./quantities.js";
import { isStreamHeader, readHeader, type Role, type StreamHeader } from "./stream-header.js";

/** A duty and a heat capacity flow that are both given may differ by this share, as tables are rounded. */
export const DUTY_MISMATCH = 0.01;

const APPROACH =
  /^(?:(?:d|δ|∆|delta)[\s_]*t[\s_,]*min(?:imum)?|min(?:imum|\.)? approach(?: temperature)?)\s*(?:[([](.*)[)\]])?\s*[=:]?\s*(.*)$/i;
const WORDS = {
  hot: /\b(?:hot|h|hu|source|condens\w*)\b/i,
  cold: /\b(?:cold|c|cu|sink|(?:re)?boil\w*|evapor\w*)\b/i,
  utility: /utilit|\b[hc]?u\b/i,
  plain: /^(?:process|stream|latent|isothermal|\s)*$/i,
};

export interface StreamRow {
  /** Absent if the row goes on with the stream above. */
  readonly name?: Member;
  readonly span: Span;
  /** Absent if neither the direction nor a word tells. */
  readonly isHot?: boolean;
  readonly isUtility: boolean;
  readonly inlet: number;
  readonly outlet: number;
  readonly capacityFlow?: number;
  /** With the sign that it was given. */
  readonly duty?: number;
  readonly cells: CellReader;
  readonly row: Row;
  readonly header: StreamHeader;
}

function heatIn(
  read: (role: Role) => Quantity | undefined,
  units: Converter,
  range: number,
): Pick<StreamRow, "capacityFlow" | "duty"> {
  const [capacity, mass, specific, load] = (["capacity", "mass", "specific", "duty"] as const).map(
    read,
  );
  const duty = load && units.duty(load);
  const product = mass && specific && units.capacityFlow(mass, specific);
  const capacityFlow = capacity ? Math.abs(units.capacityFlow(capacity)) : product;
  const given = capacity ?? specific;
  if (duty === undefined || capacityFlow === undefined || !given || range === 0)
    return { capacityFlow, duty };
  const allowed = DUTY_MISMATCH + (given.value && given.doubt / Math.abs(given.value));
  if (Math.abs(capacityFlow * range - Math.abs(duty)) > allowed * Math.abs(duty)) {
    const follows = Number((capacityFlow * range).toPrecision(6));
    fail(
      "check",
      `this duty is ${Math.abs(duty)}, but the heat capacity flow gives ${follows}`,
      load?.span,
      {
        hint: "correct one of the two, or name their units in the header",
      },
    );
  }
  return { capacityFlow, duty };
}

/** @param section the words of the table's name, or of the line above a group of rows */
function streamRow(
  cells: CellReader,
  row: Row,
  header: StreamHeader,
  section: string,
  units: Converter,
): StreamRow {
  const { columns } = header;
  const label = row[columns.name?.at ?? 0];
  const span = cellSpan(cells.grid, label);
  const read = (role: Role): Quantity | undefined => quantityIn(cells, row, columns[role]);
  const [inlet, outlet] = (["supply", "target"] as const).map((role) =>
    units.temperature(
      read(role) ?? fail("missing-value", `this row has no ${role} temperature`, span),
    ),
  );
  const kind = columns.kind && {
    ...row[columns.kind.at],
    text: halfWidth(row[columns.kind.at].text),
  };
  if (kind && !Object.values(WORDS).some((words) => words.test(kind.text)))
    fail("bad-cell", `'${kind.text}' is not a kind of stream`, cellSpan(cells.grid, kind), {
      hint: "write hot, cold, hot utility or cold utility",
    });
  const words = kind?.text || section;
  const said = WORDS.hot.test(words) === WORDS.cold.test(words) ? undefined : WORDS.hot.test(words);
  if (kind?.text && said !== undefined && inlet !== outlet && said !== inlet > outlet)
    fail("check", `this is called ${kind.text}, but it goes from ${inlet} to ${outlet}`, span, {
      hint: "a hot stream or utility cools down, and a cold one warms up",
    });
  const heat = heatIn(read, units, Math.abs(inlet - outlet));
  const hasHeat = heat.duty !== undefined || heat.capacityFlow !== undefined;
  return {
    ...{ span, inlet, outlet, ...heat, cells, row, header },
    name: columns.name && !isBlank(label) ? cells.member(label) : undefined,
    isHot: inlet === outlet ? said : inlet > outlet,
    isUtility:
      WORDS.utility.test(kind?.text ?? "") ||
      (!hasHeat && (WORDS.utility.test(section) || read("cost") !== undefined)),
  };
}

/** The quantity in a row such as `dt_min, 10` or `ΔTmin = 10 K`. */
function approachIn(cells: CellReader, filled: Row): Quantity | undefined {
  const [found, unit = "", rest] = APPROACH.exec(filled[0].text) ?? [];
  if (found === undefined) return undefined;
  const value = rest ? { ...filled[0], text: rest } : filled.at(1);
  return value && quantityIn(cells, [value], { at: 0, header: filled[0], unit });
}

export function readStreamRows(
  grid: Grid,
  units: Converter,
  warn: (warning: Diagnostic) => void,
): { streams: StreamRow[]; approaches: Quantity[] } {
  const cells = new CellReader(grid);
  const [streams, approaches]: [StreamRow[], Quantity[]] = [[], []];
  let header: StreamHeader | undefined;
  let [section, width] = [grid.name.replaceAll("_", " "), 0];
  for (let at = 0; at < grid.rows.length; at++) {
    const row = grid.rows.row(at);
    const filled = row.filter((cell) => !isBlank(cell));
    const [{ text }, span] = [filled[0], cellSpan(grid, filled[0])];
    const approach = approachIn(cells, filled);
    if (approach) approaches.push(approach);
    else if (isStreamHeader(row)) {
      [header, width] = [readHeader(grid, at), widthOf(row)];
      const title = header.columns.name?.header.text ?? "";
      if (/hot|cold|utilit/i.test(title)) section = title;
      at += header.height - 1;
    } else if (
      filled.length === 1 &&
      /^(?:(?:hot|cold|process|streams?|utilit\w+)[\s:]*)+$/i.test(text)
    )
      section = text;
    else if (
      !header ||
      /^(?:grand )?(?:totals?|sum):?$/i.test(text) ||
      filled.every((cell) => /^[-–—=]+$/.test(cell.text))
    )
      continue;
    else if (filled.length === 1 && !looksNumeric(filled[0]))
      warn(warning("unused-data", "this row has no temperatures, so it is ignored", span));
    else if (widthOf(row) > width) refuseWideRow(grid, row);
    else streams.push(streamRow(cells, row, header, section, units));
  }
  return { streams, approaches };
}
