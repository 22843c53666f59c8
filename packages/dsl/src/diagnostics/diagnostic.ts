import type { Span } from "./source.js";

/** A second place that explains a diagnostic, in any file. */
export interface RelatedPlace {
  readonly span: Span;
  readonly message: string;
}

export interface Diagnostic {
  readonly severity: "error" | "warning";
  /** A stable kebab-case name for the kind of fault. */
  readonly code: string;
  readonly message: string;
  readonly span?: Span;
  readonly notes?: readonly string[];
  readonly related?: readonly RelatedPlace[];
  readonly hint?: string;
}

export type DiagnosticDetails = Pick<Diagnostic, "notes" | "related" | "hint">;

export function error(
  code: string,
  message: string,
  span?: Span,
  details?: DiagnosticDetails,
): Diagnostic {
  return { severity: "error", code, message, span, ...details };
}

export function warning(
  code: string,
  message: string,
  span?: Span,
  details?: DiagnosticDetails,
): Diagnostic {
  return { severity: "warning", code, message, span, ...details };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === "error");
}

/** Stops a job because of faults in the user's input. */
export class DiagnosticError extends Error {
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics[0].message);
  }
}

export function fail(
  code: string,
  message: string,
  span?: Span,
  details?: DiagnosticDetails,
): never {
  throw new DiagnosticError([error(code, message, span, details)]);
}

/** "1 subscript", "2 subscripts". */
export function counted(count: number, singular: string, plural: string = `${singular}s`): string {
  return `${grouped(count)} ${count === 1 ? singular : plural}`;
}

/** "1,000,000". `toLocaleString` would load locale data, which is slow. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ",");
}
