import {
  fail,
  warning,
  type DataDeclaration,
  type Diagnostic,
  type ParameterDeclaration,
  type SetDeclaration,
} from "@psec/dsl";
import { TupleSet } from "@psec/problem";
import {
  addRecord,
  PlacedMembers,
  type Data,
  type ParameterBlock,
  type SetBlock,
} from "../data.js";
import { domainAxes, recordAxes } from "./axes.js";
import { CellReader } from "./cell-reader.js";
import { deriveSets, knownMembers, spellingsByCase, type IndexColumns } from "./derive-sets.js";
import { findDeclaration } from "./find-declaration.js";
import { cellSpan, foldName, widthOf, type Cell, type Grid, type Row, type Rows } from "./grid.js";
import { KeyReader } from "./key-reader.js";
import { LayoutFinder, type Layout } from "./layout.js";
import { findHeader, readSetList, type Evidence } from "./set-list.js";
import { chooseSpareColumns, type KnownMembers, type SpareColumns } from "./spare-columns.js";
import { TableBodies } from "./table-bodies.js";
import { withoutUnit } from "./units.js";

type LayoutOf<Kind> = Layout & { kind: Kind };

/** Reads the tables of one run. Call `read` for each, then `finish`. */
export class TableReader {
  private readonly indexColumns: IndexColumns[] = [];
  private readonly indexHeaders = new Set<string>();
  private readonly setLists: { grid: Grid; set: SetDeclaration }[] = [];
  private readonly matrices: { cells: CellReader; layout: LayoutOf<"matrix"> }[] = [];
  private readonly spares: SpareColumns[] = [];
  private readonly bodies: TableBodies;
  private spellings: Map<string, Set<string>> | undefined = undefined;
  /** The first label of a matrix for each name, by that name in lower case and without its unit. */
  private readonly matrixLabels = new Map<string, string>();

  constructor(
    private readonly data: Data,
    private readonly warn: (warning: Diagnostic) => void,
  ) {
    this.bodies = new TableBodies(warn);
  }

  /** Returns false if the table has nothing for this model. */
  read(grid: Grid): boolean {
    const named = findDeclaration(this.data, grid.name, ["set", "param"]);
    const parameter = named?.kind === "param" ? named : undefined;
    const finder = new LayoutFinder(grid, this.data, this.warn);
    const layout = grid.rows.length > 0 ? finder.find(parameter) : undefined;
    const cells = new CellReader(grid);
    if (layout?.kind === "columns") this.readColumns(cells, layout, named);
    else if (layout?.kind === "matrix") this.matrices.push({ cells, layout });
    else if (layout?.kind === "scalars") this.readScalars(cells, layout);
    else if (named?.kind === "set") this.setLists.push({ grid, set: named });
    else finder.refuseStrayParameter();
    const isUsed = layout !== undefined || named?.kind === "set";
    if (isUsed) grid.doubts?.forEach(this.warn);
    return isUsed;
  }

  private open(grid: Grid, declaration: ParameterDeclaration, header: Cell): ParameterBlock {
    const span = cellSpan(grid, header);
    this.data.target(declaration.name, span);
    return this.data.addParameter(declaration, span, true);
  }

  private readValue(
    cells: CellReader,
    declaration: ParameterDeclaration,
    block: ParameterBlock,
    key: PlacedMembers,
    cell: Cell,
  ): void {
    const value = cells.value(declaration, cell);
    if (value !== undefined) this.data.addValue(declaration, block, key, value, cell.start);
  }

  private readValueAt(
    cells: CellReader,
    declaration: ParameterDeclaration,
    block: ParameterBlock,
    key: PlacedMembers,
    index: number,
  ): void {
    const { store } = cells.grid.rows;
    const number = declaration.values === "symbolic" ? NaN : cells.plainNumberAt(index);
    if (!Number.isNaN(number)) addRecord(block, key, number, store.starts.items[index]);
    else if (!store.isBlankAt(index))
      this.readValue(cells, declaration, block, key, store.cellAt(index));
  }

  private readColumns(
    cells: CellReader,
    { header, keys, values, spare }: LayoutOf<"columns">,
    named?: DataDeclaration,
  ): void {
    const { grid } = cells;
    const headers = grid.rows.row(Math.max(header, 0));
    const numbers = values.flatMap(({ declaration, column }) =>
      declaration.values === "symbolic" ? [] : column,
    );
    const rows = this.bodies.under(grid, header, keys, [...numbers, ...spare]);
    const axes = values.length > 0 ? domainAxes(values[0].declaration) : [];
    this.noteSpares(grid, header, { rows, keys, axes, columns: spare });
    const blocks = values.map(({ declaration, column }) =>
      this.open(grid, declaration, headers[column]),
    );
    const labels = new KeyReader(cells, this.data.members);
    for (let first = rows.first, { end } = rows; first < end; first += rows.width) {
      labels.read(first, keys);
      for (let at = 0; at < values.length; at++)
        this.readValueAt(
          cells,
          values[at].declaration,
          blocks[at],
          labels.key,
          first + values[at].column,
        );
    }
    for (const { declaration } of values)
      this.indexColumns.push({ declaration, tuples: labels.seen.view() });
    if (header >= 0)
      for (const column of keys) this.indexHeaders.add(foldName(headers[column].text));
    if (
      named?.kind === "set" &&
      recordAxes(named).length === keys.length &&
      named.definition?.role !== ":="
    ) {
      this.readMembers(cells, named, rows, keys);
      for (const [text, span] of this.bodies.footers) {
        if (span.source === grid.source)
          this.warn(
            warning(
              "ambiguous-table",
              `'${text}' is taken as a member of ${named.name}, not as a note or a total`,
              span,
            ),
          );
      }
    }
  }

  /** A matrix's header is matched to the members of other data, whatever its case and its unit. */
  private spelledElsewhere(label: string, header: Row): string {
    if (this.data.members.has(label)) return label;
    this.spellings ??= spellingsByCase([
      ...this.data.members.values,
      ...this.setLists.flatMap(({ grid }) =>
        [...grid.rows].flatMap((row) => row.map((cell) => cell.text)),
      ),
    ]);
    const bare = withoutUnit(label).toLowerCase();
    const isAlike = (text: string): boolean => withoutUnit(text).toLowerCase() === bare;
    const isAlone =
      bare === label.toLowerCase() || header.filter(({ text }) => isAlike(text)).length === 1;
    const found = [
      ...(this.spellings.get(label.toLowerCase()) ??
        (isAlone ? this.spellings.get(bare) : []) ??
        []),
    ];
    if (found.length === 1) return found[0];
    const earlier = isAlone ? this.matrixLabels.get(bare) : undefined;
    if (isAlone && earlier === undefined) this.matrixLabels.set(bare, label);
    return earlier ?? label;
  }

  private readMatrix(cells: CellReader, { header, declaration }: LayoutOf<"matrix">): void {
    const { grid } = cells;
    const across = grid.rows
      .row(header)
      .map((cell, column, row) =>
        column === 0 ? cell : { ...cell, text: this.spelledElsewhere(cell.text, row) },
      );
    const block = this.open(grid, declaration, across[0]);
    const numbers = declaration.values === "symbolic" ? [] : [...across.keys()].slice(1);
    const rows = this.bodies.under(grid, header, [0], numbers);
    const [labels, width] = [new KeyReader(cells, this.data.members), widthOf(across)];
    const isAsWritten = grid.rows
      .row(header)
      .map(({ text }, column) => text === across[column].text);
    for (let first = rows.first, { end } = rows; first < end; first += rows.width) {
      for (let column = 1; column < width; column++) {
        labels.key.truncate(0);
        labels.addAt(first);
        if (isAsWritten[column]) labels.addAt(header * rows.width + column);
        else labels.add(across[column]);
        this.readValueAt(cells, declaration, block, labels.key, first + column);
        // A blank cell says nothing about a sparse set of pairs.
        if (declaration.domain.entries.length === 1 && rows.store.isBlankAt(first + column))
          labels.seen.length -= 2;
      }
    }
    this.indexColumns.push({ declaration, tuples: labels.seen.view() });
  }

  private readScalars(cells: CellReader, { rows, column }: LayoutOf<"scalars">): void {
    const { grid } = cells;
    for (const { declaration, row } of rows) {
      const [name, value, next] = [row[0], row[column], row.at(column + 1)];
      if (declaration === undefined) {
        const message = `the model has no scalar param ${name.text}, so this row is ignored`;
        this.warn(
          warning("unused-data", message, cellSpan(grid, name), {
            hint: this.data.suggest(name.text),
          }),
        );
      } else if (grid.delimiter === "," && next && /^\d+$/.test(next.text)) {
        fail("arity", `${declaration.name} has two values in this row`, cellSpan(grid, next), {
          hint: "a number with a comma in it needs quotes",
        });
      } else
        this.readValue(
          cells,
          declaration,
          this.open(grid, declaration, name),
          new PlacedMembers(),
          value,
        );
    }
  }

  /** Each row holds the set's subscripts, if it is indexed, and then one member. */
  private readMembers(
    cells: CellReader,
    set: SetDeclaration,
    rows: Rows,
    keys: readonly number[],
  ): void {
    const { data } = this;
    const { start = 0, end = 0 } = rows.at(0)?.[0] ?? {};
    const span = { source: cells.grid.source, start, end };
    data.target(set.name, span);
    const subscripts = new TupleSet(set.domain.indices.length);
    const blocks: SetBlock[] = subscripts.dimension === 0 ? [data.addSet(set, span, true)] : [];
    if (subscripts.dimension > 0) data.emptyWhereNotGiven.add(set);
    const labels = new KeyReader(cells, data.members);
    const { key, seen } = labels;
    for (let first = rows.first; first < rows.end; first += rows.width) {
      labels.read(first, keys);
      const position = subscripts.add(key.ids.items);
      if (position === blocks.length) {
        blocks.push(
          data.addSet(set, cellSpan(cells.grid, rows.store.cellAt(first + keys[0])), true),
        );
        blocks[position].keys.pushFrom(key, subscripts.dimension);
      }
      for (let at = subscripts.dimension; at < keys.length; at++)
        blocks[position].members.push(
          seen.items[seen.length - keys.length + at],
          key.offsets.items[at],
        );
    }
    this.indexColumns.push({ declaration: set, tuples: seen.view() });
  }

  private noteSpares(grid: Grid, at: number, rest: Omit<SpareColumns, "grid" | "header">): void {
    if (rest.columns.length > 0)
      this.spares.push({ grid, header: grid.rows.row(at), groups: grid.rows.at(at - 1), ...rest });
  }

  private readSpares(): void {
    const known = new Map<SetDeclaration, KnownMembers>();
    const knownOf = (set: SetDeclaration): KnownMembers => {
      const members = known.get(set) ?? knownMembers(this.data, set, this.indexColumns);
      known.set(set, members);
      return members;
    };
    for (const reading of chooseSpareColumns(this.data, this.spares, knownOf, this.warn)) {
      const { table, column, declaration, position, member } = reading;
      const cells = new CellReader(table.grid);
      const label = { ...table.header[column], text: member };
      const block = this.open(table.grid, declaration, label);
      const labels = new KeyReader(cells, this.data.members);
      const { rows, keys } = table;
      for (let first = rows.first; first < rows.end; first += rows.width) {
        if (rows.store.isBlankAt(first + column)) continue;
        labels.read(first, keys.slice(0, position));
        labels.add(label);
        for (const key of keys.slice(position)) labels.addAt(first + key);
        this.readValueAt(cells, declaration, block, labels.key, first + column);
      }
      this.indexColumns.push({ declaration, tuples: labels.seen.view() });
    }
  }

  /** Reads the matrices and the lists of sets, now that the rest can tell headers from members. */
  finish(): void {
    const { members } = this.data;
    for (const { cells, layout } of this.matrices) this.readMatrix(cells, layout);
    const known: Evidence = {
      isMember: (text) => members.has(text),
      isHeader: (text) => text !== "" && this.indexHeaders.has(foldName(text)),
    };
    // Lists also vouch for each other's members, by the rows that cannot be their own headers.
    const samples = this.setLists.map(({ grid, set }) => {
      const from = Math.max(1, findHeader(grid, set, known) + 1);
      return new Set(
        grid.rows
          .slice(from)
          .top(2000)
          .flatMap((row) => row.map((cell) => cell.text)),
      );
    });
    const lists = this.setLists.map(({ grid, set }, at) => {
      const isMember = (text: string): boolean =>
        known.isMember(text) ||
        (text !== "" && samples.some((sample, other) => other !== at && sample.has(text)));
      return readSetList(grid, set, { ...known, isMember }, this.warn);
    });
    this.setLists.forEach(({ grid, set }, at) => {
      const { header, rows, keys, spare } = lists[at];
      this.readMembers(new CellReader(grid), set, rows, keys);
      this.noteSpares(grid, header, { rows, keys, axes: recordAxes(set), columns: spare });
    });
    this.readSpares();
    deriveSets(this.data, this.indexColumns, this.bodies.footers);
  }
}
