import { hasErrors, type Diagnostic, type Span } from "@psec/dsl";
import * as Lsp from "vscode-languageserver";
import { unusedDeclarations } from "../unused-declarations.js";
import { locationOf, rangeOf, type View } from "./workspace.js";

/** A fault in an included file is shown at the first `include`, and links to its place. */
function convert({ source, trees }: View, diagnostic: Diagnostic): Lsp.Diagnostic {
  const { span, message, notes = [], hint, related = [], code } = diagnostic;
  const isHere = span?.source === source;
  const fallback: Span = trees[0].statements.find(({ kind }) => kind === "include")?.span ?? {
    source,
    start: 0,
    end: 0,
  };
  const places = span && !isHere ? [{ span, message }, ...related] : related;
  return {
    range: rangeOf(isHere ? span : fallback),
    severity:
      diagnostic.severity === "error"
        ? Lsp.DiagnosticSeverity.Error
        : Lsp.DiagnosticSeverity.Warning,
    code,
    source: "psec",
    message: [
      span && !isHere ? `in an included file: ${message}` : message,
      ...notes,
      ...(hint ? [`hint: ${hint}`] : []),
    ].join("\n"),
    tags: code === "unused" ? [Lsp.DiagnosticTag.Unnecessary] : undefined,
    relatedInformation: places.map((place) => ({
      location: locationOf(place.span),
      message: place.message,
    })),
  };
}

export function diagnose(view: View): Lsp.Diagnostic[] {
  const warnings = hasErrors(view.diagnostics) ? [] : unusedDeclarations(view);
  return [...view.diagnostics, ...warnings].map((found) => convert(view, found));
}
