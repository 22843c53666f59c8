import {
  fail,
  warning,
  type DataDeclaration,
  type Diagnostic,
  type ParameterDeclaration,
  type SetDeclaration,
  type Span,
} from "@psec/dsl";
import { IntList, TupleSet } from "@psec/problem";
import { PlacedMembers, type Data, type ParameterBlock, type SetBlock } from "../data.js";
import { recordAxes } from "./axes.js";
import { CellReader } from "./cell-reader.js";
import { deriveSets, spellingsByCase, type IndexColumns } from "./derive-sets.js";
import {
  cellSpan,
  foldName,
  followsGap,
  isBlank,
  widthOf,
  type Cell,
  type Grid,
  type Row,
} from "./grid.js";
import { findDeclaration, LayoutFinder, type Layout } from "./layout.js";
import { findHeader, readSetList, type Evidence } from "./set-list.js";

type LayoutOf<Kind> = Layout & { kind: Kind };

/** Reads the tables of one run. Call `read` for each, then `finish`. */
export class TableReader {
  private readonly indexColumns: IndexColumns[] = [];
  private readonly indexHeaders = new Set<string>();
  private readonly setLists: { grid: Grid; set: SetDeclaration }[] = [];
  private readonly matrices: { cells: CellReader; layout: LayoutOf<"matrix"> }[] = [];
  /** Last rows that may not be data, by their first cell. */
  private readonly footers = new Map<string, Span>();
  private spellings: Map<string, Set<string>> | undefined = undefined;
  private readonly key = new PlacedMembers();

  constructor(
    private readonly data: Data,
    private readonly warn: (warning: Diagnostic) => void,
  ) {}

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
    return layout !== undefined || named?.kind === "set";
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

  /** The rows under a header. What looks like a note or a total at their foot is remembered. */
  private body(grid: Grid, header: number): Row[] {
    const rows = grid.rows.slice(header + 1);
    if (rows.length === 0)
      this.warn(
        warning(
          "unused-data",
          `${grid.source.name} has a header, but no rows`,
          cellSpan(grid, grid.rows[header][0]),
        ),
      );
    const width = header < 0 ? Infinity : widthOf(grid.rows[header]);
    for (const [at, row] of rows.entries()) {
      if (widthOf(row) > width) {
        fail(
          "arity",
          "this row has more cells than the header",
          cellSpan(grid, row[widthOf(row) - 1]),
          {
            hint:
              grid.delimiter === ","
                ? "a number or name with a comma in it needs quotes"
                : undefined,
          },
        );
      }
      if (at === 0 || at < rows.length - 3 || width < 2) continue;
      const isNote =
        widthOf(row) === 1 &&
        (followsGap(grid, rows[at - 1], row) || /\s\S+\s|:/.test(row[0].text));
      if (!isNote && !/^(?:grand )?totals?:?$/i.test(row[0].text)) continue;
      this.footers.set(row[0].text, cellSpan(grid, row[0]));
    }
    return rows;
  }

  private readColumns(
    cells: CellReader,
    { header, keys, values }: LayoutOf<"columns">,
    named?: DataDeclaration,
  ): void {
    const { grid } = cells;
    const headers = grid.rows[Math.max(header, 0)];
    const rows = this.body(grid, header);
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
      for (const [text, span] of this.footers) {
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

  /** A matrix's header is matched to the members of other data whatever its case. */
  private spelledElsewhere(label: string): string {
    if (this.data.members.has(label)) return label;
    this.spellings ??= spellingsByCase([
      ...this.data.members.values,
      ...this.setLists.flatMap(({ grid }) =>
        grid.rows.flatMap((row) => row.map((cell) => cell.text)),
      ),
    ]);
    const found = [...(this.spellings.get(label.toLowerCase()) ?? [])];
    return found.length === 1 ? found[0] : label;
  }

  private readMatrix(cells: CellReader, { header, declaration }: LayoutOf<"matrix">): void {
    const { grid } = cells;
    const across = grid.rows[header].map((cell) => ({
      ...cell,
      text: this.spelledElsewhere(cell.text),
    }));
    const block = this.open(grid, declaration, across[0]);
    const seen = new IntList();
    for (const row of this.body(grid, header)) {
      for (let column = 1; column < widthOf(across); column++) {
        this.readKey(cells, [row[0], across[column]], seen);
        this.readValue(cells, declaration, block, row[column]);
        // A blank cell says nothing about a sparse set of pairs.
        if (isBlank(row[column]) && declaration.domain.entries.length === 1) seen.length -= 2;
      }
    }
    this.indexColumns.push({ declaration, tuples: seen.view() });
  }

  private readScalars(cells: CellReader, { rows }: LayoutOf<"scalars">): void {
    const { grid } = cells;
    this.key.truncate(0);
    for (const { declaration, row } of rows) {
      const [name, value] = row;
      if (declaration === undefined) {
        const message = `the model has no scalar param ${name.text}, so this row is ignored`;
        this.warn(
          warning("unused-data", message, cellSpan(grid, name), {
            hint: this.data.suggest(name.text),
          }),
        );
      } else if (grid.delimiter === "," && /^\d+$/.test(row[2]?.text ?? "")) {
        fail("arity", `${declaration.name} has two values in this row`, cellSpan(grid, row[2]), {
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
    this.setLists.forEach(({ grid, set }, at) =>
      this.readMembers(new CellReader(grid), set, lists[at].rows, lists[at].keys),
    );
    deriveSets(this.data, this.indexColumns, this.footers);
  }
}
