/** What a cell's text means as a number or a member, under the conventions of its own table. */
import { fail, type ParameterDeclaration } from "@psec/dsl";
import { parseNumber, type Member } from "@psec/problem";
import { numberIn, POINT } from "../number-in.js";
import { NUMBER, SPELLED, type CellStore } from "./cell-store.js";
import { cellSpan, halfWidth, isBlank, type Cell, type Grid } from "./grid.js";

type Mark = "." | ",";
const COMMA = 0x2c;

const SHAPES: Readonly<Record<Mark, RegExp>> = {
  ".": /^[+-]?(?:\d*|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d{0,2}(?:[ ']\d{3})+)(?:\.\d*)?(?:e[+-]?\d+)?$/i,
  ",": /^[+-]?(?:\d*|[1-9]\d{0,2}(?:\.\d{3})+|[1-9]\d{0,2}(?:[ ']\d{3})+)(?:,\d*)?(?:e[+-]?\d+)?$/i,
};

const AMBIGUOUS = /^-?[1-9]\d{0,2}[.,]\d{3}$/;

/** The number that a text spells if `mark` is its decimal mark, or NaN. */
function readWith(mark: Mark, written: string): number {
  const text = halfWidth(written)
    .replace("\u2212", "-")
    .replace(/[\u00a0\u2009\u202f]/g, " ")
    .replaceAll("\u2019", "'");
  if (/^[+-]?(?:inf|infinity|∞)$/i.test(text)) return text[0] === "-" ? -Infinity : Infinity;
  if (!SHAPES[mark].test(text)) return NaN;
  return parseNumber(text.replace(mark === "." ? /[, ']/g : /[. ']/g, "").replace(",", "."));
}

/** A cell with a defect counts, so that it is refused where it stands and is not passed over as a label. */
export function looksNumeric(cell: Cell): boolean {
  if (cell.defect) return true;
  return !Number.isNaN(readWith(".", cell.text)) || !Number.isNaN(readWith(",", cell.text));
}

function isBelowOne(text: string, start: number): boolean {
  return text.charCodeAt(text.charCodeAt(start) === 0x2d ? start + 1 : start) === 0x30;
}

export class CellReader {
  /** The marks that some cell of the table can only mean as its decimal mark. */
  private provenMarks: Mark[] | undefined = undefined;

  private readonly store: CellStore;
  /** The code of the mark that the last fraction had, and of one that is settled as decimal even in `1.234`. */
  private mark: number = POINT;
  private settledMark: number = 0;

  constructor(readonly grid: Grid) {
    this.store = grid.rows.store;
  }

  private proves(mark: Mark): boolean {
    const { store } = this;
    const { starts, ends, text } = store;
    const code = mark.charCodeAt(0);
    for (let index = 0; index < store.count; index++) {
      const [start, end] = [starts.items[index], ends.items[index]];
      let at = start;
      while (at < end && text.charCodeAt(at) !== code) at++;
      if (at === end || store.kindAt(index) === NUMBER || AMBIGUOUS.test(text.slice(start, end)))
        continue;
      const written = store.cellAt(index).text;
      if (
        !Number.isNaN(readWith(mark, written)) &&
        Number.isNaN(readWith(mark === "." ? "," : ".", written))
      )
        return true;
    }
    return false;
  }

  private proven(): Mark[] {
    return (this.provenMarks ??= ([".", ","] as const).filter((mark) => this.proves(mark)));
  }

  /** `1.234` and `1,234` each have two readings. */
  private decimalMark(cell: Cell): Mark {
    const proven = this.proven();
    const written = cell.text.includes(",") ? "," : ".";
    const usual = this.grid.delimiter === ";" ? "," : ".";
    if (proven.length === 1 && (proven[0] === written || proven[0] === usual)) return proven[0];
    if (written === usual && (proven.length === 0 || proven.includes(usual))) return usual;
    const [decimal, grouped] = [cell.text.replace(",", "."), cell.text.replace(written, "")];
    return fail(
      "ambiguous-number",
      `${cell.text} may mean ${decimal} or ${grouped}`,
      cellSpan(this.grid, cell),
      {
        hint: `write ${cell.text}0 for the first, or ${grouped} for the second`,
      },
    );
  }

  /** NaN if the cell is not a number. */
  number(cell: Cell): number {
    if (cell.number !== undefined) return cell.number;
    if (/^-?\d{1,15}$/.test(cell.text)) return Number(cell.text);
    const [withPoint, withComma] = [readWith(".", cell.text), readWith(",", cell.text)];
    if (withPoint !== withComma) this.mark = cell.text.includes(",") ? COMMA : POINT;
    if (Number.isNaN(withPoint)) return withComma;
    if (Number.isNaN(withComma) || withPoint === withComma) return withPoint;
    const mark = this.decimalMark(cell);
    if (cell.text.includes(mark)) this.settledMark = mark.charCodeAt(0);
    return mark === "." ? withPoint : withComma;
  }

  /** The number in a cell that holds a plain one, without making the cell. NaN leaves it to `value`. */
  plainNumberAt(index: number): number {
    const { store, mark } = this;
    const { text } = store;
    let start = store.starts.items[index];
    const end = store.ends.items[index];
    const kind = store.kindAt(index);
    if (kind !== SPELLED) return kind === NUMBER ? numberIn(text, start, end) : NaN;
    if (start < end && text.charCodeAt(start) === 0x20) start++;
    // `1.234` and `1.234e5` have two readings.
    let at = start;
    while (at < end && at < start + 5 && text.charCodeAt(at) !== mark) at++;
    const mayBeGrouped =
      at + 4 <= end &&
      text.charCodeAt(at) === mark &&
      (at + 4 === end || text.charCodeAt(at + 4) > 0x39);
    return start === end || (mayBeGrouped && mark !== this.settledMark && !isBelowOne(text, start))
      ? NaN
      : numberIn(text, start, end, mark);
  }

  private usable(cell: Cell): Cell {
    if (cell.defect)
      fail("bad-cell", `cannot use ${cell.text}: ${cell.defect}`, cellSpan(this.grid, cell));
    return cell;
  }

  /** A plain number is a number, even if stored as text. A code such as `007` or `1e5` stays text. */
  member(cell: Cell): Member {
    const { text, number } = this.usable(cell);
    if (isBlank(cell))
      fail("bad-cell", "a member is missing in this row", cellSpan(this.grid, cell));
    if (number !== undefined) return number;
    const plain = this.grid.delimiter === ";" ? text.replace(",", ".") : text;
    return plain.length <= 15 && /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(plain) ? Number(plain) : text;
  }

  /** A subscript keeps its spelling where it can, as its set may hold it as a string. */
  subscript(cell: Cell): Member {
    const member = this.member(cell);
    return cell.number === undefined && !cell.text.includes(",") ? cell.text : member;
  }

  /** Nothing for a blank cell. */
  value({ name, values }: ParameterDeclaration, cell: Cell): Member | undefined {
    if (isBlank(this.usable(cell))) return undefined;
    if (values === "symbolic") return this.member(cell);
    if (values === "binary" && /^(?:true|false)$/i.test(cell.text))
      return Number(/^t/i.test(cell.text));
    const number = this.number(cell);
    if (!Number.isNaN(number)) return number;
    return fail("type", `${name} needs a number, not '${cell.text}'`, cellSpan(this.grid, cell), {
      hint: "write a plain number, with no unit or sign of its own, or leave the cell empty",
    });
  }
}
