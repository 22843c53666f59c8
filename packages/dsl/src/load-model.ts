import { checkStatements } from "./check/check-statements.js";
import type { Occurrence } from "./check/scope.js";
import { DiagnosticError, error, type Diagnostic } from "./diagnostics/diagnostic.js";
import { DEFAULT_LIMITS, limitError, type Limits } from "./diagnostics/limits.js";
import type { Model } from "./model/model.js";
import type { Source } from "./diagnostics/source.js";
import { documentationOf } from "./syntax/documentation.js";
import { parse } from "./syntax/parse.js";
import type { IncludeStatement, Statement, SyntaxTree } from "./syntax/tree.js";

/**
 * Reads the file that `path` names when it is written in `from`. Gives the same object for the
 * same file, however it is spelled, and throws a `DiagnosticError` if it cannot be read.
 */
export type IncludeResolver = (path: string, from: Source) => Source;

export interface LoadedModel {
  /** Fit to instantiate only if no diagnostic is an error. */
  readonly model: Model;
  /** The main file, then those it includes. */
  readonly trees: readonly SyntaxTree[];
  readonly occurrences: readonly Occurrence[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Parses a model with the files that it includes, each once, and checks it. */
export function loadModel(
  main: Source,
  resolve: IncludeResolver,
  limits: Limits = DEFAULT_LIMITS,
): LoadedModel {
  const trees: SyntaxTree[] = [];
  const statements: Statement[] = [];
  const diagnostics: Diagnostic[] = [];
  let isWhole = true;

  function include({ path }: IncludeStatement, chain: readonly Source[]): void {
    let faults: readonly Diagnostic[];
    try {
      const source = resolve(path.value, chain[chain.length - 1]);
      if (chain.includes(source)) {
        const cycle = [...chain.slice(chain.indexOf(source)), source].map((file) => file.name);
        const notes = [cycle.join(" includes ")];
        faults = [error("include-cycle", `${source.name} includes itself`, path.span, { notes })];
      } else if (chain.length > limits.includeDepth) {
        faults = [limitError(limits, "includeDepth", `including ${source.name}`, path.span)];
      } else {
        if (!trees.some((tree) => tree.source === source)) read([...chain, source]);
        return;
      }
    } catch (failure) {
      if (!(failure instanceof DiagnosticError)) throw failure;
      faults = failure.diagnostics.map((fault) => ({ ...fault, span: fault.span ?? path.span }));
    }
    diagnostics.push(...faults);
    isWhole = false;
  }

  function read(chain: readonly Source[]): void {
    const parsed = parse(chain[chain.length - 1], limits);
    trees.push(parsed.tree);
    diagnostics.push(...parsed.diagnostics);
    for (const statement of parsed.tree.statements) {
      if (statement.kind === "include") include(statement, chain);
      else statements.push(statement);
    }
  }

  read([main]);
  const checked = checkStatements(statements, (span) =>
    documentationOf(trees.find((tree) => tree.source === span.source) ?? trees[0], span),
  );
  const fileOrder = ({ span }: Diagnostic): number =>
    trees.findIndex((tree) => tree.source === span?.source);
  return {
    model: { ...checked.model, dataSections: trees.flatMap((tree) => tree.dataSections) },
    trees,
    occurrences: checked.occurrences,
    // With a file missing, every name that it declares would be reported too.
    diagnostics: diagnostics
      .concat(isWhole ? checked.diagnostics : [])
      .sort((a, b) => fileOrder(b) - fileOrder(a) || (a.span?.start ?? 0) - (b.span?.start ?? 0)),
  };
}
