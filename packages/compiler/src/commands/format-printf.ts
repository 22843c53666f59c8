import {
  formatExponential,
  formatFixed,
  formatGeneral,
  parseNumber,
  type Member,
} from "@psec/problem";
import { fault, type Site } from "../runtime/fault.js";

export type Printable = Member | boolean;

interface Conversion {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly letter: string;
}

/** Literal text and conversions, in turn. */
export type Format = readonly (string | Conversion)[];

const WIDEST_FIELD = 1000;
const ESCAPES = new Map([
  ["n", "\n"],
  ["t", "\t"],
]);

export function parseFormat(text: string, site: Site): Format {
  const pieces = text.matchAll(/%%|%([-+ #0]*)(\d*)(?:\.(\d*))?(.?)|\\(.?)|[^%\\]+/gs);
  return Array.from(pieces, ([whole, flags, width, precision, letter, escaped]) => {
    if (escaped !== undefined) return ESCAPES.get(escaped) ?? escaped;
    if (letter === undefined) return whole === "%%" ? "%" : whole;
    if (!/[diFfEeGgs]/.test(letter)) {
      const hint = "the conversions are %d, %i, %f, %e, %g and %s; write %% for a per cent sign";
      fault(site, "format", `${whole} is not a conversion`, { hint });
    }
    if (Number(width) > WIDEST_FIELD || Number(precision) > WIDEST_FIELD) {
      fault(site, "format", `${whole} is wider than ${WIDEST_FIELD} characters`);
    }
    const places = precision === undefined ? undefined : Number(precision);
    return { flags, width: Number(width), precision: places, letter };
  });
}

/** MathProg's infinity is the largest finite number, and prints as that. */
function finite(value: number): number {
  return Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, value));
}

export function printableText(value: Printable): string {
  if (typeof value === "boolean") return value ? "T" : "F";
  return typeof value === "string" ? value : formatGeneral(finite(value));
}

function digitsOf(size: number, { flags, precision, letter }: Conversion): string {
  switch (letter.toLowerCase()) {
    case "f":
      return formatFixed(size, precision ?? 6);
    case "e":
      return formatExponential(size, precision ?? 6);
    case "g":
      return formatGeneral(size, precision ?? 6, flags.includes("#"));
    default:
      return formatFixed(size, 0).padStart(precision ?? 0, "0");
  }
}

function convert(value: Printable, conversion: Conversion, site: Site): string {
  const { flags, width, precision, letter } = conversion;
  const pad = (text: string): string =>
    flags.includes("-") ? text.padEnd(width) : text.padStart(width);
  if (letter === "s") return pad(printableText(value).slice(0, precision));
  let number = finite(typeof value === "string" ? parseNumber(value) : Number(value));
  if (Number.isNaN(number)) fault(site, "type", `%${letter} needs a number, not '${value}'`);
  if (letter === "d" || letter === "i") number = Math.floor(number + 0.5);
  const sign = number < 0 ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
  let digits = digitsOf(Math.abs(number), conversion);
  if (letter === "E" || letter === "G") digits = digits.toUpperCase();
  if (flags.includes("0") && !flags.includes("-"))
    digits = digits.padStart(width - sign.length, "0");
  return pad(sign + digits);
}

/** As in glpsol, the text ends at the first conversion that has no value left. */
export function formatPrintf(format: Format, values: readonly Printable[], site: Site): string {
  let text = "";
  let next = 0;
  for (const piece of format) {
    if (typeof piece === "string") text += piece;
    else if (next === values.length) break;
    else text += convert(values[next++], piece, site);
  }
  return text;
}
