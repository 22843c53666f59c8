import { positionOf, renderDiagnostic, type Diagnostic, type Span } from "@psec/dsl";
import type * as Api from "../public/types.js";

/** Where a job sends what is not its result. */
export interface Reporter {
  warn(warning: Diagnostic): void;
  /** The output of the model's own statements. */
  print(text: string): void;
  /** What a long job is busy with. */
  stage?(activity: string): void;
  /** Is called once no work runs that could be ended midway. */
  flush?(): void;
}

export function publicPlace(
  span: Span | undefined,
): Pick<Api.Diagnostic, "file" | "line" | "column"> {
  if (span === undefined) return { file: null, line: null, column: null };
  return { file: span.source.name, ...positionOf(span.source, span.start) };
}

export function publicDiagnostic(diagnostic: Diagnostic): Api.Diagnostic {
  const { severity, code, message, span, hint = null } = diagnostic;
  return {
    severity,
    code,
    message,
    ...publicPlace(span),
    hint,
    text: renderDiagnostic(diagnostic),
  };
}

export function secondsSince(start: number): number {
  return Math.round(performance.now() - start) / 1000;
}

/** For many solves of the same model or data, which would each repeat its messages. The model prints nothing. */
export function withoutRepeats(reporter: Reporter): Reporter {
  const seen = new Set<string>();
  return {
    warn(diagnostic): void {
      const text = renderDiagnostic(diagnostic);
      if (!seen.has(text)) reporter.warn(diagnostic);
      seen.add(text);
    },
    print: () => undefined,
    flush: reporter.flush,
  };
}
