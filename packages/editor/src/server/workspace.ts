import {
  DiagnosticError,
  error,
  loadModel,
  positionOf,
  type LoadedModel,
  type Occurrence,
  type Source,
  type Span,
} from "@psec/dsl";
import type { Location, Range } from "vscode-languageserver";

/** The files outside the editor. Every file is named by its URI. */
export interface Files {
  /** Throws a `DiagnosticError` if it cannot be read. */
  read(uri: string): string;
  resolve(path: string, fromUri: string): string;
  /** The URIs of the models in the same folder. */
  neighbours(uri: string): string[];
  /** One spelling for each file, as editors and libraries escape URIs differently. */
  normalize(uri: string): string;
}

/** A model, as seen from its main file. */
export interface View extends LoadedModel {
  readonly source: Source;
}

/** Loads models from the editor's buffers and, for the files that are not open, from the disk. */
export class Workspace {
  constructor(
    readonly files: Files,
    private readonly buffers: () => readonly Source[],
  ) {}

  get openUris(): string[] {
    return this.buffers().map(({ name }) => name);
  }

  view(uri: string): View {
    const { files } = this;
    const sources = new Map(this.buffers().map((source) => [files.normalize(source.name), source]));
    const read = (name: string): Source => {
      const source = sources.get(files.normalize(name)) ?? { name, text: files.read(name) };
      sources.set(files.normalize(name), source);
      return source;
    };
    const source = read(uri);
    const include = (path: string, from: Source): Source => {
      if (from.name.startsWith("file:")) return read(files.resolve(path, from.name));
      throw new DiagnosticError([error("file", "save this file before it includes others")]);
    };
    return { ...loadModel(source, include), source };
  }
}

export function rangeOf({ source, start, end }: Span): Range {
  const [from, to] = [start, end].map((offset) => positionOf(source, offset));
  return {
    start: { line: from.line - 1, character: from.column - 1 },
    end: { line: to.line - 1, character: to.column - 1 },
  };
}

export function locationOf(span: Span): Location {
  return { uri: span.source.name, range: rangeOf(span) };
}

export function declaredAt(target: Occurrence["target"]): Span {
  return target.kind === "index" ? target.span : target.nameSpan;
}
