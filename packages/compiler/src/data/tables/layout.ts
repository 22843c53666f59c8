/** Works out, from its name and headers, what a table holds and where. */
import { counted, fail, warning, type Diagnostic, type ParameterDeclaration } from "@psec/dsl";
import type { Data } from "../data.js";
import { columnsByName, domainAxes, namesAxis } from "./axes.js";
import { looksNumeric } from "./cell-reader.js";
import { findDeclaration } from "./find-declaration.js";
import {
  cellSpan,
  foldName,
  isBlank,
  widthOf,
  type Cell,
  type Grid,
  type Row,
  type Rows,
} from "./grid.js";
import { rowsUnder, looksLikeUnit, splitHeading } from "./units.js";

export interface ValueColumn {
  readonly declaration: ParameterDeclaration;
  readonly column: number;
}

export type Layout =
  /** Index columns, then a column for each param. `header` is −1 if there is none. */
  | {
      readonly kind: "columns";
      readonly header: number;
      readonly keys: number[];
      readonly values: ValueColumn[];
      /** The titled columns that are neither. */
      readonly spare: number[];
    }
  /** Labels down the first column and across the header. */
  | { readonly kind: "matrix"; readonly header: number; readonly declaration: ParameterDeclaration }
  /** A scalar's name and its value on each row. */
  | {
      readonly kind: "scalars";
      readonly rows: readonly { declaration?: ParameterDeclaration; row: Row }[];
      /** Of the values: 2 if a column of units comes first. */
      readonly column: number;
    };

/** How far down a header may lie under titles and notes. */
const DEEPEST_HEADER = 30;

function dimensionOf(declaration: ParameterDeclaration): number {
  return declaration.domain.indices.length;
}

function hasRepeatedLabel(rows: Rows): boolean {
  const labels = new Set<string>();
  return rows.some(([{ text }]) => labels.size === labels.add(text).size);
}

export class LayoutFinder {
  private readonly top: readonly Row[];

  constructor(
    private readonly grid: Grid,
    private readonly data: Data,
    private readonly warn: (warning: Diagnostic) => void,
  ) {
    this.top = grid.rows.top(DEEPEST_HEADER);
  }

  private parameter(cell: Cell): ParameterDeclaration | undefined {
    return findDeclaration(this.data, cell.text, ["param"]);
  }

  /** The index columns for a param's column: by their headers where those name its sets, else by position. */
  private keyColumns(header: Row, { declaration, column }: ValueColumn): number[] | undefined {
    const dimension = dimensionOf(declaration);
    const headers = header.map((cell, at) => (at === column ? "" : cell.text));
    const named = columnsByName(headers, domainAxes(declaration));
    if (named) return named;
    const others = [...header.keys()].filter((at) => {
      const rival = this.parameter(header[at]);
      return (
        at !== column &&
        !(rival && dimensionOf(rival) === dimension && (dimension === 1 || at >= dimension))
      );
    });
    const left = others.filter((at) => at < column);
    // An untitled first column beside enough titled ones is a row counter.
    const titled = left.filter((at) => !isBlank(header[at]));
    if (left.length >= dimension)
      return (titled.length >= dimension ? titled : left).slice(0, dimension);
    return dimension === 1 && others.length === 1 && !isBlank(header[others[0]])
      ? others
      : undefined;
  }

  /** The params that a row names. A column whose unit psec does not know counts, if no other gives its param. */
  private namedIn(header: Row): ValueColumn[] {
    const sure = header.map((cell) => this.parameter(cell));
    const likely = header.map(({ text }) =>
      findDeclaration(this.data, splitHeading(text).name, ["param"]),
    );
    const isAlone = (declaration: ParameterDeclaration): boolean =>
      likely.filter((other) => other === declaration).length === 1 &&
      !sure.includes(declaration) &&
      sure.every((other) => !other || dimensionOf(other) === dimensionOf(declaration));
    const named = likely.flatMap((guess, column) => {
      const declaration = sure[column] ?? (guess && isAlone(guess) ? guess : undefined);
      return declaration ? [{ declaration, column }] : [];
    });
    const isPlain = ({ column }: ValueColumn): boolean =>
      splitHeading(header[column].text).qualifier === "";
    // Beside `cost`, both `Cost ($/bbl)` and `quality[S]` are spare columns.
    const displaces = (other: ValueColumn, { declaration }: ValueColumn): boolean => {
      const dimension = dimensionOf(other.declaration);
      if (other.declaration === declaration) return isPlain(other);
      return (
        dimension > 0 &&
        dimension === dimensionOf(declaration) - 1 &&
        other.column >= dimension &&
        !domainAxes(declaration).some((axis) => namesAxis(header[other.column].text, axis))
      );
    };
    return named.filter((own) => isPlain(own) || !named.some((other) => displaces(other, own)));
  }

  private columnsUnder(headerAt: number): Layout | undefined {
    const header = this.top[headerAt];
    const named = this.namedIn(header);
    const keys = named
      .map((value) => this.keyColumns(header, value))
      .findLast((found) => found !== undefined);
    if (keys === undefined) return undefined;
    const values = named.filter(({ column }) => !keys.includes(column));
    for (const { declaration, column } of values) {
      if (dimensionOf(declaration) === keys.length) continue;
      const takes = `${declaration.name} takes ${counted(dimensionOf(declaration), "subscript")}`;
      const message = `${takes}, but this table has ${counted(keys.length, "index column")}`;
      fail("arity", message, cellSpan(this.grid, header[column]), {
        hint: "give it a table of its own",
      });
    }
    for (const { declaration, column } of values) {
      const cell = header[column];
      if (this.parameter(cell)) continue;
      const message = `this column is read as ${declaration.name}, with '${splitHeading(cell.text).qualifier}' for its unit`;
      this.warn(warning("ambiguous-table", message, cellSpan(this.grid, cell)));
    }
    const taken = [...keys, ...values.map(({ column }) => column)];
    const spare = [...header.keys()].filter((at) => !isBlank(header[at]) && !taken.includes(at));
    return { kind: "columns", header: headerAt, keys, values, spare };
  }

  private scalars(column: number): Layout | undefined {
    const scalarOf = (row: Row): ParameterDeclaration | undefined => {
      const declaration = row.length > column ? this.parameter(row[0]) : undefined;
      if (declaration === undefined || dimensionOf(declaration) > 0 || this.parameter(row[1]))
        return undefined;
      return declaration;
    };
    const first = this.top.findIndex((row) => {
      const declaration = scalarOf(row);
      if (!declaration || (column > 1 && !isBlank(row[1]) && !looksLikeUnit(row[1].text)))
        return false;
      return declaration.values === "symbolic" ? !isBlank(row[column]) : looksNumeric(row[column]);
    });
    if (first < 0) return undefined;
    const above = this.top
      .slice(0, first)
      .findIndex((row) => scalarOf(row) || looksNumeric(row[column]));
    const rows = this.grid.rows.slice(above < 0 ? first : above);
    return {
      kind: "scalars",
      column,
      rows: Array.from(rows, (row) => ({ row, declaration: scalarOf(row) })),
    };
  }

  /** For a table that no header ties to a param. */
  private namedAfter(declaration: ParameterDeclaration): Layout {
    const dimension = dimensionOf(declaration);
    const axes = domainAxes(declaration);
    const { rows } = this.grid;
    const firstAt = Math.max(
      0,
      this.top.findIndex((row) => widthOf(row) > Math.min(1, dimension)),
    );
    const first = rows.row(firstAt);
    const body = rowsUnder(this.grid, firstAt, [0], [...first.keys()].slice(1));
    if (dimension === 2 && first.length > 1) {
      const isLong =
        first.length === 3 &&
        !isBlank(first[0]) &&
        (axes.some((axis) => namesAxis(first[1].text, axis)) ||
          foldName(first[2].text) === "value" ||
          hasRepeatedLabel(body) ||
          (declaration.values !== "symbolic" &&
            body.every((row) => !isBlank(row[1]) && !looksNumeric(row[1]))));
      if (!isLong) return { kind: "matrix", header: firstAt, declaration };
    }
    if (first.length !== dimension + 1) {
      const needs = `${counted(dimension, "index column")} and one of values`;
      fail("arity", `a table of ${declaration.name} needs ${needs}`, cellSpan(this.grid, first[0]));
    }
    const value = { declaration, column: dimension };
    const isHeader =
      declaration.values === "symbolic" ? rows.length > 1 : !looksNumeric(first[dimension]);
    return {
      kind: "columns",
      header: firstAt - Number(!isHeader),
      keys: this.keyColumns(first, value) ?? [...axes.keys()],
      values: [value],
      spare: [],
    };
  }

  /** Refuses a table that names a param, though no layout fits it. */
  refuseStrayParameter(): void {
    for (const row of this.top) {
      const cell =
        widthOf(row) > 1 || row.length === 1
          ? row.findLast((item) => this.parameter(item))
          : undefined;
      const declaration = cell && this.parameter(cell);
      if (declaration === undefined || cell === undefined) continue;
      const needs = counted(dimensionOf(declaration), "index column");
      fail(
        "arity",
        `the column ${declaration.name} needs ${needs} to its left`,
        cellSpan(this.grid, cell),
      );
    }
  }

  /** The upper row of a header with groups of columns. A param that is in no group is merged down into the lower. */
  private isUpperHeader(at: number): boolean {
    const [upper, lower] = [this.top[at], this.top.at(at + 1)];
    const repeats = (cell: Cell, column: number): boolean =>
      this.parameter(cell) !== undefined && lower?.[column].text === cell.text;
    return upper.some(repeats);
  }

  /** @param named the param that the table is named after, if any */
  find(named: ParameterDeclaration | undefined): Layout | undefined {
    const scalars = this.scalars(1) ?? this.scalars(2);
    if (scalars) return scalars;
    const widest = this.top.reduce((most, row) => Math.max(most, widthOf(row)), 0);
    for (const [at, row] of this.top.entries()) {
      const isTitle =
        widest > 1 && widthOf(row) === 1 && this.top[at + 1]?.some((cell) => this.parameter(cell));
      const isOwn =
        !named ||
        this.namedIn(row).some(
          ({ declaration, column }) =>
            (column > 0 || dimensionOf(named) < 2) && declaration === named,
        );
      const layout =
        isOwn && !isTitle && !this.isUpperHeader(at) ? this.columnsUnder(at) : undefined;
      if (layout) return layout;
    }
    return named && this.namedAfter(named);
  }
}
