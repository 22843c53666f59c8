import { extname } from "node:path";
import { Data, override, readDat, readJson } from "@psec/compiler";
import { DiagnosticError, type Diagnostic, type Limits, type Model, type Source } from "@psec/dsl";
import type { SourceReader } from "../files/source-reader.js";
import type * as Api from "../types.js";
import type { Reporter } from "./reporter.js";

export function inputName(input: Api.DataInput): string {
  return typeof input === "string" ? input : (input.name ?? "data");
}

function sourceOf(input: Api.DataInput, reader: SourceReader): Source {
  if (typeof input === "string" || "text" in input) return reader.read(input);
  // JSON would turn these into null, which means "not given".
  const spell = (_: string, value: unknown): unknown =>
    typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
  return { name: inputName(input), text: JSON.stringify(input.values, spell, 1) };
}

function readSource(source: Source, data: Data, limits: Limits): Diagnostic[] {
  const extension = extname(source.name).toLowerCase();
  const isJson = extension === ".json" || (extension !== ".dat" && /^\s*[{[]/.test(source.text));
  if (isJson) return readJson(source, data, limits);
  readDat(source, data);
  return [];
}

/** Reads a model's data sections, the data files and the overrides, going on after a bad file. */
export function loadData(
  model: Model,
  options: Api.ModelOptions,
  limits: Limits,
  reader: SourceReader,
  reporter: Reporter,
): Data {
  const data = new Data(model);
  const errors: Diagnostic[] = [];
  const steps = [
    ...model.dataSections.map((section) => () => readDat(section.source, data, section.start)),
    ...(options.data ?? []).map((input) => () => {
      readSource(sourceOf(input, reader), data, limits).forEach(reporter.warn);
    }),
    ...Object.entries(options.set ?? {}).map(
      ([name, value]) =>
        () =>
          override(data, name, value),
    ),
  ];
  for (const step of steps) {
    try {
      step();
    } catch (failure) {
      if (!(failure instanceof DiagnosticError)) throw failure;
      errors.push(...failure.diagnostics);
    }
  }
  if (errors.length > 0) throw new DiagnosticError(errors);
  return data;
}
