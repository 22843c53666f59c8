import type { Diagnostic } from "./types.js";

/** A fault in a model, its data or the options. The message is what the command would print. */
export class PsecError extends Error {
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map((diagnostic) => diagnostic.text).join("\n\n"));
    this.name = "PsecError";
    this.diagnostics = diagnostics;
  }
}
