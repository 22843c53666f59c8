import type { Platform } from "@psec/core";
import type { SolverOptions } from "@psec/core/types";
import { DiagnosticError, renderDiagnostic, type Diagnostic } from "@psec/dsl";
import type { TaskKind } from "./tasks.js";
import { fingerprint, type Finished, type Said } from "./work-folder.js";

/** Runs one task, and notes what it reads and says. */
export async function runTask<Options extends SolverOptions, Result>(
  kind: TaskKind<Options, Result>,
  platform: Platform,
  options: Options,
): Promise<Finished<Result> | undefined> {
  const inputs: Record<string, string> = {};
  const messages: Said[] = [];
  // A file is hashed before it is read, so that a change in between counts as a change.
  const noted = (path: string): string => {
    inputs[path] ??= fingerprint(path);
    return path;
  };
  const { files } = platform;
  const watched = {
    ...files,
    readBytes: (path: string) => files.readBytes(noted(path)),
    readText: (path: string, warn: (warning: Diagnostic) => void) =>
      files.readText(noted(path), warn),
    list: (folder: string) => files.list(noted(folder)),
  };
  const warn = (diagnostic: Diagnostic): void =>
    void messages.push({ severity: diagnostic.severity, text: renderDiagnostic(diagnostic) });
  try {
    const result = await kind.run({ ...platform, files: watched }, options, {
      warn,
      print: () => undefined,
    });
    return result && { inputs, messages, result };
  } catch (failure) {
    if (!(failure instanceof DiagnosticError) || failure.diagnostics[0].code === "usage")
      throw failure;
    failure.diagnostics.forEach(warn);
    return { inputs, messages, result: kind.failed(options, failure.message) };
  }
}
