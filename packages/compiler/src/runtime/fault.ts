import {
  DiagnosticError,
  error,
  type Diagnostic,
  type DiagnosticDetails,
  type Span,
} from "@psec/dsl";

/** The number that generated code gives to a place in the model. */
export type Site = number;

/** Thrown inside generated code, which adds the span of the site and the values of its indices. */
export class Fault extends Error {
  constructor(
    readonly site: Site,
    readonly diagnostic: Diagnostic,
  ) {
    super(diagnostic.message);
  }
}

export function fault(
  site: Site,
  code: string,
  message: string,
  details?: DiagnosticDetails,
): never {
  throw new Fault(site, error(code, message, undefined, details));
}

/** Calls, from outside generated code, something that takes a site. Its faults point at `span`. */
export function located<Result>(span: Span, run: (site: Site) => Result): Result {
  try {
    return run(0);
  } catch (failure) {
    throw failure instanceof Fault
      ? new DiagnosticError([{ ...failure.diagnostic, span }])
      : failure;
  }
}

/** Calls, from generated code, something whose refusal has no place of its own. */
export function atSite<Result>(site: Site, run: () => Result): Result {
  try {
    return run();
  } catch (failure) {
    const isUnplaced = failure instanceof DiagnosticError && !failure.diagnostics[0].span;
    throw isUnplaced ? new Fault(site, failure.diagnostics[0]) : failure;
  }
}
