import { parseNumber } from "@psec/problem";

export const POINT = 0x2e;
/** Up to here a whole number is exact, and so is its quotient by a power of ten once rounded. */
const MOST_DIGITS = 15;
const POWERS = Float64Array.from({ length: MOST_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/**
 * `parseNumber` of a slice. The usual short numbers need no string.
 * @param mark the code of the decimal mark
 */
export function numberIn(text: string, start: number, end: number, mark: number = POINT): number {
  const isNegative = text.charCodeAt(start) === 0x2d;
  let whole = 0;
  let digits = 0;
  let before = -1;
  for (let at = isNegative ? start + 1 : start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= 0x30 && code <= 0x39 && digits < MOST_DIGITS) {
      whole = 10 * whole + (code - 0x30);
      digits++;
    } else if (code === mark && before < 0) before = digits;
    else return longNumber(text.slice(start, end), mark);
  }
  if (digits === 0) return NaN;
  const size = before < 0 ? whole : whole / POWERS[digits - before];
  return isNegative ? -size : size;
}

function longNumber(text: string, mark: number): number {
  if (mark === POINT) return parseNumber(text);
  return text.includes(".") ? NaN : parseNumber(text.replace(String.fromCharCode(mark), "."));
}
