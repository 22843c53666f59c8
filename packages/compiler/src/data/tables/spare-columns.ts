/**
 * A column that names no param may give a param with one more subscript than the table has index columns,
 * as `sulphur` does for `quality` in `input,cost,sulphur`. It is taken only if one param alone fits.
 */
import {
  warning,
  type Diagnostic,
  type ParameterDeclaration,
  type SetDeclaration,
} from "@psec/dsl";
import type { Data } from "../data.js";
import { domainAxes, type TableAxis } from "./axes.js";
import { looksNumeric } from "./cell-reader.js";
import { cellSpan, foldName, isBlank, type Cell, type Grid, type Row, type Rows } from "./grid.js";
import { splitHeading, withoutUnit } from "./units.js";

export interface SpareColumns {
  readonly grid: Grid;
  readonly header: Row;
  /** The row above the header, which may name a param over a group of columns. */
  readonly groups?: Row;
  readonly rows: Rows;
  readonly keys: readonly number[];
  /** What the index columns range over. */
  readonly axes: readonly TableAxis[];
  readonly columns: readonly number[];
}

/** One way to read a column. */
export interface Reading {
  readonly table: SpareColumns;
  readonly column: number;
  readonly declaration: ParameterDeclaration;
  /** Which of its subscripts the header gives, the set of that subscript, and the member. */
  readonly position: number;
  readonly set?: SetDeclaration;
  readonly member: string;
  /** The header names the param too. */
  readonly isExplicit: boolean;
}

/** What the rest of the data says of a set. */
export interface KnownMembers {
  readonly texts: readonly string[];
  /** The set is given, so it has no others. */
  readonly isWhole: boolean;
}

const NO_DATA =
  /^(?:(?:grand_)?totals?|sum|mean|average|id|no\.?|#|index|notes?|comments?|units?)$/;

/** The subscript that is left when the table's index columns give the others, or −1. */
function sparePosition(declaration: ParameterDeclaration, axes: readonly TableAxis[]): number {
  const own = domainAxes(declaration);
  if (own.length !== axes.length + 1 || declaration.definition?.role === ":=") return -1;
  return own.findLastIndex((_, position) =>
    own.toSpliced(position, 1).every(({ set }, at) => set === axes[at].set),
  );
}

/** The member in `quality_max[sulphur]`, `quality max sulphur`, `sulphur max` or `max sulphur`, for `quality_max`. */
function memberBeside(label: string, name: string): { member: string; isExplicit: boolean }[] {
  const words = label.split(/[\s_,:()[\]]+/).filter(Boolean);
  const whole = foldName(name).split("_");
  return [whole, whole.slice(1), whole.slice(0, -1)].flatMap((marks) => {
    const count = marks.length;
    if (count === 0 || words.length <= count) return [];
    const isMark = (part: string[]): boolean => foldName(part.join("_")) === marks.join("_");
    const [first, last] = [words.slice(0, count), words.slice(-count)];
    const rest = isMark(first) ? words.slice(count) : isMark(last) ? words.slice(0, -count) : [];
    return rest.length > 0 ? [{ member: rest.join(" "), isExplicit: marks === whole }] : [];
  });
}

function readingsOf(data: Data, table: SpareColumns, column: number): Reading[] {
  const { text } = table.header[column];
  const label = withoutUnit(text);
  const group = foldName(splitHeading(table.groups?.[column].text ?? "").name);
  const hasNumbers = table.rows.every((row) => isBlank(row[column]) || looksNumeric(row[column]));
  if (table.axes.length === 0 || table.rows.every((row) => isBlank(row[column]))) return [];
  return [...data.model.declarations.values()].flatMap((declaration) => {
    const position = declaration.kind === "param" ? sparePosition(declaration, table.axes) : -1;
    if (declaration.kind !== "param" || position < 0) return [];
    const { set } = domainAxes(declaration)[position];
    const common = { table, column, declaration, position, set };
    const isExplicit = group === foldName(declaration.name);
    // In `quality[S]`, what looks like a unit is the member.
    const isBare = foldName(label) === foldName(declaration.name) && !/[%/$]/.test(text);
    const marked = memberBeside(isBare ? text : label, declaration.name);
    return [{ member: label, isExplicit }, ...marked]
      .filter((reading) => reading.isExplicit || hasNumbers)
      .map((reading) => ({ ...common, ...reading }));
  });
}

class ColumnChooser {
  private readonly readings: Reading[][];

  constructor(
    private readonly data: Data,
    private readonly tables: readonly SpareColumns[],
    private readonly known: (set: SetDeclaration) => KnownMembers,
    private readonly warn: (warning: Diagnostic) => void,
  ) {
    this.readings = tables.flatMap((table) =>
      table.columns.map((column) => readingsOf(data, table, column)),
    );
  }

  /** The member as the other data spells it. */
  private listed({ set, member, table, column }: Reading): string | undefined {
    const texts = set ? this.known(set).texts : [];
    return (
      [table.header[column].text, member].find((text) => texts.includes(text)) ??
      texts.find((text) => foldName(withoutUnit(text)) === foldName(member))
    );
  }

  /** Whether the model cannot run unless this column gives the param, or the member is plainly one. */
  private isNeeded({ declaration, set, member, table, column }: Reading): boolean {
    if (set && this.known(set).isWhole) return false;
    const isNumber = /^\d+$/.test(member);
    const isWholeLabel = member === withoutUnit(table.header[column].text);
    const isSlip = !isNumber && this.data.suggest(foldName(member)) !== undefined;
    return (
      isWholeLabel &&
      (declaration.definition === undefined || isNumber) &&
      !NO_DATA.test(foldName(member)) &&
      !isSlip
    );
  }

  /** Another table has a column for the same member, and another param. */
  private hasTwin(reading: Reading): boolean {
    return this.readings
      .flat()
      .some(
        (other) =>
          other.table !== reading.table &&
          other.declaration !== reading.declaration &&
          other.set === reading.set &&
          foldName(other.member) === foldName(reading.member) &&
          (other.isExplicit || this.isNeeded(other)),
      );
  }

  private fitting(readings: readonly Reading[]): Reading[] {
    const needed = readings.filter((reading) => this.isNeeded(reading));
    const byStrength = [
      readings.filter((reading) => reading.isExplicit),
      readings.filter((reading) => this.listed(reading) !== undefined),
      needed,
      readings.filter((reading) => this.hasTwin(reading)),
    ];
    return byStrength.find((found) => found.length > 0) ?? [];
  }

  private ignore(cell: Cell, grid: Grid, rivals: readonly Reading[]): void {
    const names = rivals.map(({ declaration }) => declaration.name);
    const [message, hint] =
      rivals.length > 1
        ? [
            `${cell.text} may be for ${names.join(" or ")}`,
            `head it ${names.at(-1)}[${rivals[0].member}], or likewise for another param`,
          ]
        : rivals.length > 0
          ? [`${names[0]} is given elsewhere`, undefined]
          : [`the model has no param ${cell.text}`, this.data.suggest(withoutUnit(cell.text))];
    this.warn(
      warning("unused-data", `${message}, so this column is ignored`, cellSpan(grid, cell), {
        hint,
      }),
    );
  }

  choose(): Reading[] {
    const { tables } = this;
    const places = tables.flatMap((table) => table.columns.map((column) => ({ table, column })));
    const chosen = places.flatMap(({ table, column }, at) => {
      const rivals = this.fitting(this.readings[at]);
      const isFree = ({ isExplicit, declaration }: Reading): boolean =>
        isExplicit || !this.data.parameters.has(declaration);
      if (rivals.length === 1 && isFree(rivals[0])) return rivals;
      this.ignore(table.header[column], table.grid, rivals);
      return [];
    });
    const isSame = (a: Reading, b: Reading): boolean =>
      a.set === b.set && foldName(a.member) === foldName(b.member);
    for (const table of tables) {
      const guessed = chosen.filter(
        (own) =>
          own.table === table &&
          !own.isExplicit &&
          !/^\d+$/.test(own.member) &&
          this.listed(own) === undefined &&
          !chosen.some((other) => other !== own && isSame(own, other)),
      );
      if (guessed.length > 0) this.noteGuess(guessed);
    }
    return chosen.map((own) => ({
      ...own,
      member: this.listed(own) ?? (chosen.find((other) => isSame(own, other)) ?? own).member,
    }));
  }

  private noteGuess(guessed: readonly Reading[]): void {
    const [{ table, column, declaration, set }] = guessed;
    const members = guessed.map(({ member }) => member).join(", ");
    const message = `no other data mentions ${members}; each such column is read as part of ${declaration.name}`;
    const hint = set && `to confirm it, list the members in a table named ${set.name}`;
    this.warn(
      warning("ambiguous-table", message, cellSpan(table.grid, table.header[column]), { hint }),
    );
  }
}

/** Gives the columns that are to be read, and warns of the rest. */
export function chooseSpareColumns(
  data: Data,
  tables: readonly SpareColumns[],
  known: (set: SetDeclaration) => KnownMembers,
  warn: (warning: Diagnostic) => void,
): Reading[] {
  return new ColumnChooser(data, tables, known, warn).choose();
}
