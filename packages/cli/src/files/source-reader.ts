import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import { decodeText, didYouMean, type Diagnostic, type Source } from "@psec/dsl";
import type { Input } from "../types.js";
import { onFile } from "./file-error.js";

function similarFile(path: string): string | undefined {
  try {
    return existsSync(path) ? undefined : didYouMean(basename(path), readdirSync(dirname(path)));
  } catch {
    return undefined;
  }
}

export function readBytes(path: string): Uint8Array {
  return onFile(
    "read",
    path,
    () => readFileSync(path),
    () => similarFile(path),
  );
}

export function isFolder(path: string): boolean {
  return (
    onFile("read", path, () => statSync(path, { throwIfNoEntry: false }))?.isDirectory() ?? false
  );
}

/** What a file is, however its path is spelled. */
export function identityOf(path: string): string {
  return existsSync(path) && statSync(path).isFile() ? realpathSync(path) : path;
}

/** Reads the inputs of a run, each once, and remembers them so that none is overwritten. */
export class SourceReader {
  private readonly sources = new Map<string, Source>();
  private readonly binaryFiles = new Set<string>();

  constructor(private readonly warn: (warning: Diagnostic) => void) {}

  /** Reads a file afresh, without counting it among the inputs. */
  decode(path: string): Source {
    return onFile("read", path, () => decodeText(path, readBytes(path), this.warn));
  }

  read(input: Input): Source {
    if (typeof input !== "string") return { name: input.name, text: input.text };
    const identity = identityOf(input);
    let source = this.sources.get(identity);
    if (source === undefined) {
      source = this.decode(input);
      this.sources.set(identity, source);
    }
    return source;
  }

  readBytes(path: string): Uint8Array {
    this.binaryFiles.add(identityOf(path));
    return readBytes(path);
  }

  readonly include = (path: string, from: Source): Source =>
    this.read(isAbsolute(path) ? path : join(dirname(from.name), path));

  hasRead(path: string): boolean {
    return [this.sources, this.binaryFiles].some((files) => files.has(identityOf(path)));
  }
}
