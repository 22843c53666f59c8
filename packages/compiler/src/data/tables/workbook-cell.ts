/** What one stored cell of a workbook holds. */
import type * as Xlsx from "@e965/xlsx";
import type { CellObject } from "@e965/xlsx";
import { trimmed } from "./grid.js";
import type { Value } from "./stored-sheet.js";

/** What the whole workbook says about its cells. */
export interface Conventions {
  readonly countsFrom1904: boolean;
  /** Its writer saved 0 for each formula, and left them to be calculated on opening. */
  readonly isUncalculated: boolean;
  isTimeFormat(format: string): boolean;
}

export function conventionsOf(
  library: typeof Xlsx,
  countsFrom1904: boolean,
  isUncalculated: boolean,
): Conventions {
  return {
    countsFrom1904,
    isUncalculated,
    isTimeFormat: (format) => format !== "General" && library.SSF.is_date(format),
  };
}

const DAY = 86_400_000;
/** Days are counted as if 1900 had been a leap year, so this holds from March of that year. */
const DAY_ZERO = { usual: Date.UTC(1899, 11, 30), from1904: Date.UTC(1904, 0, 1) };
const FIRST_OF_MARCH_1900 = 61;
/** Under a format without a date, a count of days below this is a duration. */
const LONGEST_DURATION = 3650;

/** `01:00`, `36:00`, or `00:00:01.5`. */
function clockText(milliseconds: number): string {
  const size = Math.abs(milliseconds);
  const hours = String(Math.floor(size / 3_600_000)).padStart(2, "0");
  const rest = new Date(size)
    .toISOString()
    .slice(13, 23)
    .replace(/:00\.000$|\.?0*$/, "");
  return `${milliseconds < 0 ? "-" : ""}${hours}${rest}`;
}

/** A count of days is inexact, so it is rounded to seconds, unless the format shows less. */
function timeText(
  days: number,
  format: string,
  { countsFrom1904 }: Conventions,
): string | undefined {
  const codes = format.replace(/"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]|AM\/PM|A\/P/gi, "");
  const step = /s\]?\.0/i.test(codes) ? 1 : 1000;
  const milliseconds = Math.round((days * DAY) / step) * step;
  const isClock = /[hs]/i.test(codes) && !/[dy]/i.test(codes) && days < LONGEST_DURATION;
  const zero = countsFrom1904
    ? DAY_ZERO.from1904
    : DAY_ZERO.usual + (days < FIRST_OF_MARCH_1900 ? DAY : 0);
  const date = new Date(zero + milliseconds);
  if (Number.isNaN(date.getTime())) return undefined;
  if (isClock || days < 1 || /\[[hms]+\]/i.test(codes)) return clockText(milliseconds);
  return date.toISOString().replace(/T00:00:00\.000Z|\.000Z/, "");
}

export function isFormula(cell: CellObject): boolean {
  return cell.f !== undefined || cell.F !== undefined;
}

export function valueOf(cell: CellObject, conventions: Conventions): Value {
  const { t: type, v: value, z: format } = cell;
  if (type === "e") return { text: cell.w ?? "#ERROR", defect: "the cell holds a formula's error" };
  const isEmpty = type === "z" || value === undefined;
  if (isFormula(cell) && (isEmpty || conventions.isUncalculated)) {
    return {
      text: `=${cell.f ?? "…"}`,
      defect: "its formula has no saved value; open and save the workbook",
    };
  }
  if (isEmpty) return { text: "" };
  if (typeof value !== "number") return { text: trimmed(String(value)) };
  const isTime = typeof format === "string" && conventions.isTimeFormat(format);
  const time = isTime ? timeText(value, format, conventions) : undefined;
  return time === undefined ? value : { text: time };
}
