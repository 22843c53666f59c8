/** Works out, from its name and headers, what a table holds and where. */
import {
  counted,
  fail,
  warning,
  type DataDeclaration,
  type Diagnostic,
  type ParameterDeclaration,
} from "@psec/dsl";
import type { Data } from "../data.js";
import { columnsByName, domainAxes, namesAxis } from "./axes.js";
import { looksNumeric } from "./cell-reader.js";
import { cellSpan, foldName, isBlank, widthOf, type Cell, type Grid, type Row } from "./grid.js";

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
    }
  /** Labels down the first column and across the header. */
  | { readonly kind: "matrix"; readonly header: number; readonly declaration: ParameterDeclaration }
  /** A scalar's name and its value on each row. */
  | {
      readonly kind: "scalars";
      readonly rows: readonly { declaration?: ParameterDeclaration; row: Row }[];
    };

/** How far down a header may lie under titles and notes. */
const DEEPEST_HEADER = 30;

/** The declaration that a header or a table's name stands for. */
export function findDeclaration<Kind extends "set" | "param">(
  data: Data,
  text: string,
  kinds: readonly Kind[],
): (DataDeclaration & { kind: Kind }) | undefined {
  const candidates = [...data.model.declarations.values()].filter(
    (declaration): declaration is DataDeclaration & { kind: Kind } =>
      kinds.includes(declaration.kind as Kind) && foldName(declaration.name) === foldName(text),
  );
  const exact = candidates.find(({ name }) => name === text);
  if (exact || candidates.length < 2) return exact ?? candidates.at(0);
  const names = candidates.map(({ name }) => name).join(" or ");
  return fail("ambiguous-name", `the table name or header '${text}' may mean ${names}`, undefined, {
    hint: "spell it exactly as it is declared",
  });
}

function dimensionOf(declaration: ParameterDeclaration): number {
  return declaration.domain.indices.length;
}

export class LayoutFinder {
  private readonly top: readonly Row[];

  constructor(
    private readonly grid: Grid,
    private readonly data: Data,
    private readonly warn: (warning: Diagnostic) => void,
  ) {
    this.top = grid.rows.slice(0, DEEPEST_HEADER);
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

  private columnsUnder(headerAt: number): Layout | undefined {
    const header = this.top[headerAt];
    const named = header.flatMap((cell, column) => {
      const declaration = this.parameter(cell);
      return declaration ? [{ declaration, column }] : [];
    });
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
    for (const [column, cell] of header.entries()) {
      if (isBlank(cell) || keys.includes(column) || values.some((value) => value.column === column))
        continue;
      const message = `the model has no param ${cell.text}, so this column is ignored`;
      this.warn(
        warning("unused-data", message, cellSpan(this.grid, cell), {
          hint: this.data.suggest(cell.text),
        }),
      );
    }
    return { kind: "columns", header: headerAt, keys, values };
  }

  private scalars(): Layout | undefined {
    const scalarOf = (row: Row): ParameterDeclaration | undefined => {
      const declaration = row.length > 1 ? this.parameter(row[0]) : undefined;
      if (declaration === undefined || dimensionOf(declaration) > 0 || this.parameter(row[1]))
        return undefined;
      return declaration;
    };
    const first = this.top.findIndex((row) => {
      const declaration = scalarOf(row);
      return (
        declaration && (declaration.values === "symbolic" ? !isBlank(row[1]) : looksNumeric(row[1]))
      );
    });
    if (first < 0) return undefined;
    const above = this.top
      .slice(0, first)
      .findIndex((row) => scalarOf(row) || looksNumeric(row[1]));
    const rows = this.grid.rows.slice(above < 0 ? first : above);
    return { kind: "scalars", rows: rows.map((row) => ({ row, declaration: scalarOf(row) })) };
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
    const first = rows[firstAt];
    const body = rows.slice(firstAt + 1);
    if (dimension === 2 && first.length > 1) {
      const isLong =
        first.length === 3 &&
        !isBlank(first[0]) &&
        (axes.some((axis) => namesAxis(first[1].text, axis)) ||
          foldName(first[2].text) === "value" ||
          new Set(body.map((row) => row[0].text)).size < body.length ||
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

  /** @param named the param that the table is named after, if any */
  find(named: ParameterDeclaration | undefined): Layout | undefined {
    const scalars = this.scalars();
    if (scalars) return scalars;
    const widest = this.top.reduce((most, row) => Math.max(most, widthOf(row)), 0);
    for (const [at, row] of this.top.entries()) {
      const isTitle =
        widest > 1 && widthOf(row) === 1 && this.top[at + 1]?.some((cell) => this.parameter(cell));
      const isOwn =
        !named ||
        row.some(
          (cell, column) =>
            (column > 0 || dimensionOf(named) < 2) && this.parameter(cell) === named,
        );
      const layout = isOwn && !isTitle ? this.columnsUnder(at) : undefined;
      if (layout) return layout;
    }
    return named && this.namedAfter(named);
  }
}
