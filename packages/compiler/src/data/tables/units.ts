/** Units in and under a table's header. They are labels for people: no value is converted. */
import { looksNumeric } from "./cell-reader.js";
import { halfWidth, isBlank, type Grid, type Row, type Rows } from "./grid.js";

const SYMBOL = /[%‰$€£¥₹°℃℉²³·]|\^/;
const WORD = new RegExp(
  `^(?:${[
    "[nµμumcdhkKMGT]?(?:m|g|t|s|l|L|J|W|Wh|Pa|N|V|A|VA|Hz|K|mol|cal|bar[ag]?|bbl|[Bb]tu|BTU|pa|py)\\d?",
    "MM?(?:Btu|BTU|scf|SCF)[dD]?|Nm3|Sm3|ft\\d?|in|mi|lbs?|oz|gal|psi[ag]?|atm|hp|cP|cSt|rpm|bpd|API|[CFRhdy-]",
    "pp[mb][wv]?|wt|vol|deg ?[CFK]?|sec|min|hrs?|yrs?|pcs|[kM]?(?:USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD)",
  ].join("|")})$`,
);
const NAME =
  /^(?:second|minute|hour|day|week|month|year|(?:kilo)?gram|ton|tonne|barrel|lit(?:re|er)|met(?:re|er)|piece|unit|dollar|euro|percent|fraction|kelvin|celsius|fahrenheit|kg|kw|mw|kwh|mwh|ppm|usd|eur)s?$/i;

/** As in `m3`, `h^-1`, `CO2`, `1/h`, `1000 t` and `$/100 kg`. With any other digit, it is a quantity. */
const DIGITS_OF_A_UNIT =
  /(?<=[a-z])\^?-?\d\b|^1(?=\/)|(?:^1,?000|^10\^\d|^1e\d|(?<=\/|per )10+) ?(?=[a-z$€£])/gi;

function unbracketed(text: string): string {
  return /^[([{](.*)[)\]}]$/s.exec(text)?.[1].trim() ?? text;
}

/** Such as `$/t`, `wt %`, `[kW/K]` or `tonnes per day`. */
export function looksLikeUnit(written: string): boolean {
  const text = unbracketed(written);
  const isKnown = (word: string): boolean => WORD.test(word) || NAME.test(word);
  const words = text
    .split(/[\s/*.()]+/)
    .filter((word) => !/^(?:per|in|[\d,^]*|1e\d|CO2e?)$/.test(word));
  if (text.length > 30 || /\d/.test(text.replace(DIGITS_OF_A_UNIT, ""))) return false;
  if (SYMBOL.test(text) || text === "in") return true;
  return /\/|\bper\b/.test(text) ? words.some(isKnown) : words.length > 0 && words.every(isKnown);
}

export interface Heading {
  readonly name: string;
  /** What follows the name: in brackets, or else a unit. Empty if there is none. */
  readonly qualifier: string;
}

/** Splits `Cost ($/t)`, `Sulphur [%]`, `Flow, kg/s`, `Flow / kg/s`, `Cost $/t` and `Duty in kW`. */
export function splitHeading(written: string): Heading {
  const text = halfWidth(written);
  if (text.length > 200) return { name: written, qualifier: "" };
  const bracketed = /^([^([{]*[^([{\s,])[\s,]*(?:in\s+)?([([{].*[)\]}])$/s.exec(text);
  if (bracketed) return { name: bracketed[1], qualifier: unbracketed(bracketed[2]) };
  // After a mere space, a word such as "min" or "A" is more likely part of the name.
  for (const { index, 0: gap } of text.matchAll(/\s*[,/\n]\s*|\s+in\s+|\s+/g)) {
    const [name, qualifier] = [text.slice(0, index), text.slice(index + gap.length)];
    const isPlain = /^ +$/.test(gap) && /^(?:min|in|.)$/.test(qualifier) && !SYMBOL.test(qualifier);
    const isWhole = !/^\S+\s/.test(qualifier) || looksLikeUnit(qualifier.split(/\s/)[0]);
    if (name && !isPlain && isWhole && looksLikeUnit(qualifier)) return { name, qualifier };
  }
  return { name: written, qualifier: "" };
}

export function withoutUnit(text: string): string {
  const { name, qualifier } = splitHeading(text);
  return looksLikeUnit(qualifier) ? name : text;
}

/** A row of units has no number, and no member in its index columns. */
function isUnitRow(
  header: Row,
  row: Row | undefined,
  keys: readonly number[],
  values: readonly number[],
): boolean {
  if (row === undefined || values.length === 0) return false;
  const units = values.map((column) => row[column]).filter((cell) => !isBlank(cell));
  const isLabel = (column: number): boolean =>
    row[column].text === header[column].text ||
    /^(?:|[-–—]|units?(?: of measure)?:?|uom|[([].*[)\]])$/i.test(row[column].text);
  const words = units.filter((cell) => !looksNumeric(cell));
  // A quantity without a dimension has the unit 1.
  if (words.length === 0 || units.some((cell) => looksNumeric(cell) && cell.text !== "1"))
    return false;
  if (keys.length > 0 && keys.every(isLabel)) return true;
  const isTelling = (text: string): boolean => text.length > 1 || SYMBOL.test(text);
  return (
    words.every(({ text }) => looksLikeUnit(text)) &&
    words.some(({ text }) => isTelling(text) && !/^n\/a$/i.test(text)) &&
    keys.every(
      (column) =>
        isLabel(column) ||
        looksLikeUnit(row[column].text) ||
        /^(?:name|text|id)$/i.test(row[column].text),
    )
  );
}

/**
 * The rows under a header and its units.
 * @param header −1 if there is none
 * @param keys the index columns
 * @param values the columns that may have a unit
 */
export function rowsUnder(
  { rows }: Grid,
  header: number,
  keys: readonly number[],
  values: readonly number[],
): Rows {
  let first = header + 1;
  while (header >= 0 && isUnitRow(rows.row(header), rows.at(first), keys, values)) first++;
  return rows.slice(first);
}
