import {
  Data,
  override,
  readCsv,
  readDat,
  readJson,
  StreamTables,
  TableReader,
  workbookReader,
  type Grid,
} from "@psec/compiler";
import { dataText } from "@psec/domains";
import {
  DiagnosticError,
  fail,
  warning,
  type Diagnostic,
  type Limits,
  type Model,
  type Source,
} from "@psec/dsl";
import type { SourceReader } from "../files/source-reader.js";
import type { Paths } from "../platform/platform.js";
import type * as Api from "../public/types.js";
import { Pacer } from "./pacer.js";
import type { Reporter } from "./reporter.js";

export const WORKBOOK = /\.(?:xlsx|xlsm|xls|ods)$/i;
const TEXT_TABLE = /\.(?:csv|tsv|tab)$/i;
/** MathProg data, after any comments. */
const DAT_OPENING =
  /^(?:\s|#.*[\r\n]|\/\*[^]*?\*\/)*(?:(?:data|end)\s*;|set\s|param[\s:]|(?:#.*)?$)/;

type DataOptions = Pick<Api.ModelOptions, "data" | "set">;

export function inputName(input: Api.DataInput): string {
  return typeof input === "string" ? input : (input.name ?? "data");
}

function sourceOf(input: Api.DataInput, reader: SourceReader): Source {
  if (typeof input === "string" || "text" in input) return reader.read(input);
  return { name: inputName(input), text: dataText(input.values) };
}

function formatOf(paths: Paths, { name, text }: Source): "json" | "dat" | "csv" {
  const extension = paths.extname(name).toLowerCase();
  if (extension === ".json") return "json";
  if (extension === ".dat") return "dat";
  if (TEXT_TABLE.test(name)) return "csv";
  return /^\s*[{[]/.test(text) ? "json" : DAT_OPENING.test(text.slice(0, 1 << 16)) ? "dat" : "csv";
}

/** A .pse or .mod file may hold data alone, so it is read as that first. */
function withHintForModel(name: string, failure: unknown): unknown {
  if (!(failure instanceof DiagnosticError) || !/\.(?:pse|mod)$/i.test(name)) return failure;
  const hint = `${name} was read as data. A command takes one model, first; pooling, heat and schedule take it by --model`;
  return new DiagnosticError([{ ...failure.diagnostics[0], hint }]);
}

class DataLoader {
  private readonly tables: TableReader;
  private readonly streams: StreamTables;
  private readonly reporter: Reporter;

  constructor(
    private readonly data: Data,
    private readonly limits: Limits,
    private readonly reader: SourceReader,
    private readonly pacer: Pacer,
  ) {
    this.reporter = pacer.reporter;
    this.tables = new TableReader(data, this.reporter.warn);
    this.streams = new StreamTables(data, this.reporter.warn);
  }

  private stemOf(path: string): string {
    const { paths } = this.reader.files;
    return paths.basename(path, paths.extname(path));
  }

  /** Gives what reads the tables in a file, once the library for it is loaded. */
  private async openTables(path: string): Promise<() => Grid[]> {
    if (!WORKBOOK.test(path)) return () => [readCsv(this.reader.read(path), this.stemOf(path))];
    const read = await workbookReader();
    return () => read(path, this.reader.readBytes(path));
  }

  private async openFolder(folder: string): Promise<() => Grid[]> {
    const { files } = this.reader;
    // Spreadsheet programs leave lock files, such as ~$plant.xlsx, beside what is open.
    const names = files.list(folder).filter((name) => !/^[.~]/.test(name));
    const readers: (() => Grid[])[] = [];
    for (const name of names.sort()) {
      const path = files.paths.join(folder, name);
      if (TEXT_TABLE.test(name) || WORKBOOK.test(name)) readers.push(await this.openTables(path));
      else if (/\.(?:json|dat|txt)$/i.test(name) && !/^readme/i.test(name)) {
        const hint = "to read it, name it on the command line";
        this.reporter.warn(
          warning(
            "unused-data",
            `${path} is not a .csv, .tsv or .xlsx file, so it is ignored`,
            undefined,
            { hint },
          ),
        );
      }
    }
    return () => readers.flatMap((read) => read());
  }

  private hintFor({ name, rows }: Grid): { hint: string } {
    const usual = this.streams.areExpected
      ? "a stream table has columns such as Name, Supply T, Target T, and CP or Duty"
      : "name the table after a set or param, or its last columns after params";
    const texts = [name, ...(rows.at(0) ?? []).map((cell) => cell.text)];
    return { hint: texts.map((text) => this.data.suggest(text)).find(Boolean) ?? usual };
  }

  finish(): void {
    this.warnOfUnused(this.streams.finish().filter((grid) => !this.tables.read(grid)));
    this.tables.finish();
  }

  private readGrids(input: string, grids: readonly Grid[]): void {
    const unused = grids.filter((grid) => !this.streams.hold(grid) && !this.tables.read(grid));
    if (unused.length === grids.length) {
      fail(
        "unused-data",
        `${input} has no table for this model`,
        undefined,
        unused.length > 0 ? this.hintFor(unused[0]) : {},
      );
    }
    this.warnOfUnused(unused);
  }

  private warnOfUnused(unused: readonly Grid[]): void {
    for (const grid of unused.filter(({ rows, delimiter }) => rows.length > 0 || delimiter)) {
      this.reporter.warn(
        warning(
          "unused-data",
          `${grid.source.name} has nothing for this model, so it is ignored`,
          undefined,
          this.hintFor(grid),
        ),
      );
    }
  }

  async load(input: Api.DataInput): Promise<void> {
    const isFolder = typeof input === "string" && this.reader.files.kindOf(input) === "folder";
    if (typeof input === "string" && (isFolder || WORKBOOK.test(input))) {
      const read = await (isFolder ? this.openFolder(input) : this.openTables(input));
      await this.pacer.run(() => this.readGrids(input, read()));
    } else
      await this.pacer
        .run(() => this.readText(input))
        .catch((failure: unknown) => {
          throw withHintForModel(inputName(input), failure);
        });
  }

  private readText(input: Api.DataInput): void {
    const { files } = this.reader;
    const source = sourceOf(input, this.reader);
    const format =
      typeof input === "object" && "values" in input ? "json" : formatOf(files.paths, source);
    if (format === "json") readJson(source, this.data, this.limits).forEach(this.reporter.warn);
    else if (format === "dat") readDat(source, this.data);
    else this.readGrids(source.name, [readCsv(source, this.stemOf(source.name))]);
  }
}

/** As in glpsol, a .dat file takes the place of the model's own data. */
function sectionsInForce(
  { dataSections }: Model,
  { data = [] }: DataOptions,
  reporter: Reporter,
): Model["dataSections"] {
  const replacement = data.map(inputName).find((name) => /\.dat$/i.test(name));
  if (replacement === undefined) return dataSections;
  for (const section of dataSections) {
    const span = { ...section, end: section.start + "data".length };
    reporter.warn(
      warning("unused-data", `this data section is ignored, as ${replacement} is given`, span),
    );
  }
  return [];
}

/** Reads a model's data sections, the data files and the overrides, going on after a bad file. */
export async function loadData(
  model: Model,
  options: DataOptions,
  limits: Limits,
  reader: SourceReader,
  pacer: Pacer,
): Promise<Data> {
  const data = new Data(model);
  const loader = new DataLoader(data, limits, reader, pacer);
  const errors: Diagnostic[] = [];
  const steps = [
    ...sectionsInForce(model, options, pacer.reporter).map(
      (section) => () => pacer.run(() => readDat(section.source, data, section.start, section.end)),
    ),
    ...(options.data ?? []).map((input) => () => loader.load(input)),
    ...Object.entries(options.set ?? {}).map(
      ([name, value]) =>
        () =>
          override(data, name, value),
    ),
  ];
  for (const step of steps) {
    try {
      await step();
    } catch (failure) {
      if (!(failure instanceof DiagnosticError)) throw failure;
      errors.push(...failure.diagnostics);
    }
  }
  if (errors.length > 0) throw new DiagnosticError(errors);
  await pacer.run(() => loader.finish());
  return data;
}
