import { DiagnosticError, hasErrors, parse, type Source } from "@psec/dsl";
import { format } from "prettier/standalone";
import * as plugin from "./plugin.js";

/** Keeps the file's kind of line ending. Throws if the file has a syntax error. */
export function formatModel(source: Source): Promise<string> {
  const { diagnostics } = parse(source);
  if (hasErrors(diagnostics)) throw new DiagnosticError(diagnostics);
  return format(source.text, {
    parser: "psec",
    plugins: [plugin],
    endOfLine: "auto",
    ...plugin.defaultOptions,
  });
}
