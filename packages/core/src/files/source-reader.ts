import type { Diagnostic, Source } from "@psec/dsl";
import type { Files } from "../platform/platform.js";
import type { Input } from "../public/types.js";

/** Reads the inputs of a run, each once. */
export class SourceReader {
  private readonly sources = new Map<string, Source>();
  private readonly workbooks = new Set<string>();

  constructor(
    readonly files: Files,
    private readonly warn: (warning: Diagnostic) => void,
  ) {}

  /** Reads a file afresh. */
  decode(path: string): Source {
    return this.files.readText(path, this.warn);
  }

  read(input: Input): Source {
    if (typeof input !== "string") return { name: input.name, text: input.text };
    const identity = this.files.identityOf(input);
    let source = this.sources.get(identity);
    if (source === undefined) {
      source = this.decode(input);
      this.sources.set(identity, source);
    }
    return source;
  }

  readBytes(path: string): Uint8Array {
    this.workbooks.add(this.files.identityOf(path));
    return this.files.readBytes(path);
  }

  /** Whether it is a model or a data file of the run, to which not even a line may be added. */
  hasLoaded(path: string): boolean {
    return [this.sources, this.workbooks].some((read) => read.has(this.files.identityOf(path)));
  }

  readonly include = (path: string, from: Source): Source => {
    const { paths } = this.files;
    return this.read(paths.isAbsolute(path) ? path : paths.join(paths.dirname(from.name), path));
  };
}
