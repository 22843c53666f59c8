/** The `table` statement, with the CSV driver. */
import { didYouMean, fail, type CommandOf, type TableColumn } from "@psec/dsl";
import { parseNumber, type Member } from "@psec/problem";
import { PlacedMembers } from "../data/data.js";
import { CellReader } from "../data/tables/cell-reader.js";
import { readCsv, writeCsv } from "../data/tables/csv.js";
import { cellSpan, foldName, widthOf, type Cell, type Grid } from "../data/tables/grid.js";
import { rowsUnder, withoutUnit } from "../data/tables/units.js";
import { emitLoops } from "../generate/loop-code.js";
import { Routine, type OuterIndices } from "../generate/routine.js";
import { atSite, located } from "../runtime/fault.js";
import type { CommandStores } from "./command-stores.js";
import { printableText } from "./format-printf.js";
import type { Host } from "./host.js";
import { emitPrintables } from "./printable-code.js";

type TableCommand = CommandOf<"table-in" | "table-out">;

/** The column that stands for the number of the record. */
const RECORD_NUMBER = -1;

/** Calls `use` with the table's file name. A refusal points at that name. */
function withFile<Result>(
  instance: CommandStores,
  { driver, span }: TableCommand,
  outer: OuterIndices,
  use: (path: string) => Result,
): Result {
  const routine = new Routine(instance).bindOuter(outer);
  const [name, path] = routine.finish<() => Member[]>(emitPrintables(routine, driver))();
  if (name !== "CSV") {
    fail("table", `psec has no table driver "${name}"`, driver[0].span, {
      hint: 'export the table to a file, and use the driver "CSV"',
    });
  }
  if (driver.length !== 2)
    fail("table", "the CSV driver takes one argument, the file's name", span);
  return located(driver[1].span, (site) => atSite(site, () => use(printableText(path))));
}

function columnOf(header: readonly Cell[], name: string): number | undefined {
  const tests: ((text: string) => boolean)[] = [
    (text) => text === name,
    (text) => foldName(text) === foldName(name),
    (text) => foldName(withoutUnit(text)) === foldName(name),
  ];
  const places = tests.map((test) => header.findIndex((cell) => test(cell.text)));
  const column = places.find((place) => place >= 0) ?? -1;
  return column >= 0 ? column : name === "RECNO" ? RECORD_NUMBER : undefined;
}

/** The header is the first row that has all the fields; titles and comments may stand above it. */
function findHeader(
  grid: Grid,
  fields: readonly TableColumn[],
): { header: number; columns: number[] } {
  const top = grid.rows.top(100);
  const found = top.map((row) =>
    row[0].text.startsWith("#") ? [] : fields.flatMap(({ name }) => columnOf(row, name) ?? []),
  );
  const header = found.findIndex((columns) => columns.length === fields.length);
  if (header >= 0) return { header, columns: found[header] };
  const most = Math.max(...found.map((columns) => columns.length));
  const nearest = top[found.findIndex((columns) => columns.length === most)] ?? [];
  const { name, span } =
    fields.find((field) => columnOf(nearest, field.name) === undefined) ?? fields[0];
  return fail("table", `${grid.source.name} has no column ${name}`, span, {
    hint: didYouMean(
      name,
      nearest.map((cell) => cell.text),
    ),
  });
}

export function readTable(
  instance: CommandStores,
  host: Host,
  command: CommandOf<"table-in">,
  outer: OuterIndices,
): void {
  const { data, members } = instance;
  const { keys, parameters, controlSet, span } = command;
  const grid = withFile(instance, command, outer, (path) => readCsv(host.read(path), path));
  const { header, columns } = findHeader(grid, [...keys, ...parameters]);
  for (const target of [controlSet ?? [], parameters.map((field) => field.target)].flat()) {
    if (!instance.isOpen(target)) continue;
    fail("table", `${target.name} is used above this table, which gives its data`, span, {
      hint: "move the table up",
    });
  }

  const cells = new CellReader(grid);
  const heading = cellSpan(grid, grid.rows.row(header)[0]);
  const set = controlSet && data.addSet(controlSet, heading, false);
  const blocks = parameters.map(({ target }) =>
    data.addParameter(target, heading, set === undefined),
  );
  // As in glpsol, quotes make a string, and whatever else reads as a number is one.
  const symbol = (cell: Cell): Member => {
    if (cell.isText) return cell.text;
    const number = parseNumber(cell.text);
    return Number.isNaN(number) ? cells.member(cell) : number;
  };
  const key = new PlacedMembers();
  const isStored = (column: number): boolean => column !== RECORD_NUMBER;
  const numbers = columns.filter(
    (column, at) =>
      at >= keys.length &&
      isStored(column) &&
      parameters[at - keys.length].target.values !== "symbolic",
  );
  const labels = columns.slice(0, keys.length).filter(isStored);
  const [rows, width] = [rowsUnder(grid, header, labels, numbers), widthOf(grid.rows.row(header))];
  for (let record = 0; record < rows.length; record++) {
    const row = rows.row(record);
    if (widthOf(row) > width) {
      fail(
        "arity",
        "this row has more cells than the header",
        cellSpan(grid, row[widthOf(row) - 1]),
      );
    }
    const fields = columns.map(
      (column) => row[column] ?? { ...row[0], text: String(record + 1), isText: false },
    );
    key.truncate(0);
    for (const cell of fields.slice(0, keys.length)) key.push(members.of(symbol(cell)), cell.start);
    set?.members.pushFrom(key);
    parameters.forEach(({ target }, at) => {
      const cell = fields[keys.length + at];
      const value = cells.value(target, cell);
      if (value !== undefined)
        data.addValue(
          target,
          blocks[at],
          key,
          target.values === "symbolic" ? symbol(cell) : value,
          cell.start,
        );
    });
  }
}

export function writeTable(
  instance: CommandStores,
  host: Host,
  command: CommandOf<"table-out">,
  outer: OuterIndices,
): void {
  const { domain, fields } = command;
  withFile(instance, command, outer, (path) => {
    const routine = new Routine(instance).bindOuter(outer);
    const records = routine.constant("[]");
    emitLoops(routine, domain, () => {
      routine.line(
        `${records}.push(${emitPrintables(
          routine,
          fields.map((field) => field.value),
        )});`,
      );
      routine.enforce("setSize", `${records}.length`, domain.span);
    });
    const rows = routine.finish<() => Member[][]>(records)();
    const rounded = rows.map((row) =>
      row.map((value) => (typeof value === "number" ? Number(value.toPrecision(15)) : value)),
    );
    host.write(
      path,
      writeCsv(
        fields.map((field) => field.name),
        rounded,
      ),
      false,
    );
  });
}
