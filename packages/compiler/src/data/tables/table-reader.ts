import {
  fail,
  warning,
  type DataDeclaration,
  type Diagnostic,
  type ParameterDeclaration,
  type SetDeclaration,
} from "@psec/dsl";
import { IntList, TupleSet } from "@psec/problem";
import { PlacedMembers, type Data, type ParameterBlock, type SetBlock } from "../data.js";
import { domainAxes, recordAxes } from "./axes.js";
import { CellReader } from "./cell-reader.js";
import { deriveSets, knownMembers, spellingsByCase, type IndexColumns } from "./derive-sets.js";
import { findDeclaration } from "./find-declaration.js";
import { cellSpan, foldName, isBlank, widthOf, type Cell, type Grid, type Row } from "./grid.js";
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
  private readonly key = new PlacedMembers();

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

  /** Puts cells in `key`, and notes them as members of whatever sets they range over. */
  private readKey(cells: CellReader, labels: readonly Cell[], seen: IntList): void {
    const { members } = this.data;
    this.key.truncate(0);
    for (const cell of labels) {
      this.key.push(members.of(cells.subscript(cell)), cell.start);
      seen.push(members.of(cells.member(cell)));
    }
  }

  private readValue(
    cells: CellReader,
    declaration: ParameterDeclaration,
    block: ParameterBlock,
    cell: Cell,
  ): void {
    const value = cells.value(declaration, cell);
    if (value !== undefined) this.data.addValue(declaration, block, this.key, value, cell.start);
  }

  private readColumns(
    cells: CellReader,
    { header, keys, values, spare }: LayoutOf<"columns">,
    named?: DataDeclaration,
  ): void {
    const { grid } = cells;
    const headers = grid.rows[Math.max(header, 0)];
    const numbers = values.flatMap(({ declaration, column }) =>
      declaration.values === "symbolic" ? [] : column,
    );
    const rows = this.bodies.under(grid, header, keys, [...numbers, ...spare]);
    const axes = values.length > 0 ? domainAxes(values[0].declaration) : [];
    this.noteSpares(grid, header, { rows, keys, axes, columns: spare });
    const blocks = values.map(({ declaration, column }) =>
      this.open(grid, declaration, headers[column]),
    );
    const seen = new IntList();
    for (const row of rows) {
      this.readKey(
        cells,
        keys.map((column) => row[column]),
        seen,
      );
      values.forEach(({ declaration, column }, at) =>
        this.readValue(cells, declaration, blocks[at], row[column]),
      );
    }
    for (const { declaration } of values)
      this.indexColumns.push({ declaration, tuples: seen.view() });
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
        grid.rows.flatMap((row) => row.map((cell) => cell.text)),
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
    const across = grid.rows[header].map((cell, column, row) =>
      column === 0 ? cell : { ...cell, text: this.spelledElsewhere(cell.text, row) },
    );
    const block = this.open(grid, declaration, across[0]);
    const seen = new IntList();
    const numbers = declaration.values === "symbolic" ? [] : [...across.keys()].slice(1);
    for (const row of this.bodies.under(grid, header, [0], numbers)) {
      for (let column = 1; column < widthOf(across); column++) {
        this.readKey(cells, [row[0], across[column]], seen);
        this.readValue(cells, declaration, block, row[column]);
        // A blank cell says nothing about a sparse set of pairs.
        if (isBlank(row[column]) && declaration.domain.entries.length === 1) seen.length -= 2;
      }
    }
    this.indexColumns.push({ declaration, tuples: seen.view() });
  }

  private readScalars(cells: CellReader, { rows, column }: LayoutOf<"scalars">): void {
    const { grid } = cells;
    this.key.truncate(0);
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
      } else this.readValue(cells, declaration, this.open(grid, declaration, name), value);
    }
  }

  /** Each row holds the set's subscripts, if it is indexed, and then one member. */
  private readMembers(
    cells: CellReader,
    set: SetDeclaration,
    rows: readonly Row[],
    keys: readonly number[],
  ): void {
    const { data, key } = this;
    const span = {
      source: cells.grid.source,
      start: rows[0]?.[0].start ?? 0,
      end: rows[0]?.[0].end ?? 0,
    };
    data.target(set.name, span);
    const subscripts = new TupleSet(set.domain.indices.length);
    const blocks: SetBlock[] = subscripts.dimension === 0 ? [data.addSet(set, span, true)] : [];
    if (subscripts.dimension > 0) data.emptyWhereNotGiven.add(set);
    const seen = new IntList();
    for (const row of rows) {
      const labels = keys.map((column) => row[column]);
      this.readKey(cells, labels, seen);
      const position = subscripts.add(key.ids.items);
      if (position === blocks.length) {
        blocks.push(data.addSet(set, cellSpan(cells.grid, labels[0]), true));
        blocks[position].keys.pushFrom(key, subscripts.dimension);
      }
      for (let at = subscripts.dimension; at < labels.length; at++) {
        blocks[position].members.push(
          seen.items[seen.length - labels.length + at],
          labels[at].start,
        );
      }
    }
    this.indexColumns.push({ declaration: set, tuples: seen.view() });
  }

  private noteSpares(grid: Grid, at: number, rest: Omit<SpareColumns, "grid" | "header">): void {
    if (rest.columns.length > 0)
      this.spares.push({ grid, header: grid.rows[at], groups: grid.rows[at - 1], ...rest });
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
      const seen = new IntList();
      for (const row of table.rows) {
        if (isBlank(row[column])) continue;
        const labels = table.keys.map((key) => row[key]).toSpliced(position, 0, label);
        this.readKey(cells, labels, seen);
        this.readValue(cells, declaration, block, row[column]);
      }
      this.indexColumns.push({ declaration, tuples: seen.view() });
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
        grid.rows.slice(from, from + 2000).flatMap((row) => row.map((cell) => cell.text)),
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
