import { DiagnosticError, fail, isStackOverflow, type Diagnostic, type Span } from "@psec/dsl";
import { attempt } from "../generate/fold.js";

const MOST_ERRORS = 20;

/** Turns the engine's own limits, met while working on a statement, into errors at it. */
export function withinResources<Result>(span: Span | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (failure) {
    if (isStackOverflow(failure))
      fail("limit", "this nests deeper than the call stack allows", span);
    if (failure instanceof RangeError)
      fail("limit", `this is too large to hold in memory (${failure.message})`, span);
    throw failure;
  }
}

/** Gathers errors, so that one run reports each independent fault. */
export class ErrorList {
  private readonly errors = new Map<string, Diagnostic>();

  try(span: Span, work: () => unknown): void {
    const outcome = attempt(() => withinResources(span, work));
    if (!(outcome instanceof DiagnosticError)) return;
    for (const error of outcome.diagnostics) {
      // One missing value breaks every row that uses it, and is reported once.
      const place =
        error.code === "missing-value" ? "" : `${error.span?.source.name}:${error.span?.start}`;
      if (!this.errors.has(error.message + place)) this.errors.set(error.message + place, error);
    }
    if (this.errors.size >= MOST_ERRORS || outcome.diagnostics[0].code === "limit") this.throwAny();
  }

  get isEmpty(): boolean {
    return this.errors.size === 0;
  }

  throwAny(): void {
    if (this.errors.size > 0) throw new DiagnosticError([...this.errors.values()]);
  }
}
