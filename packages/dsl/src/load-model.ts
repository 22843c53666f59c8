import { checkStatements } from "./check/check-statements.js";
import type { Occurrence } from "./check/scope.js";
import { DiagnosticError, error, type Diagnostic } from "./diagnostics/diagnostic.js";
import { DEFAULT_LIMITS, limitError, type Limits } from "./diagnostics/limits.js";
import type { Model } from "./model/model.js";
import { spanText, type Source } from "./diagnostics/source.js";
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

/** A file's statements with those of the files that it names in their place. */
class Includer {
  readonly trees: SyntaxTree[] = [];
  readonly diagnostics: Diagnostic[] = [];
  isWhole: boolean = true;

  constructor(
    private readonly resolve: IncludeResolver,
    private readonly limits: Limits,
  ) {}

  private included({ path, word }: IncludeStatement, chain: readonly Source[]): Statement[] {
    const { limits } = this;
    let faults: readonly Diagnostic[];
    try {
      const source = this.resolve(path.value, chain[chain.length - 1]);
      if (chain.includes(source)) {
        const cycle = [...chain.slice(chain.indexOf(source)), source].map((file) => file.name);
        const notes = [cycle.join(" includes ")];
        faults = [error("include-cycle", `${source.name} includes itself`, path.span, { notes })];
      } else if (chain.length > limits.includeDepth) {
        faults = [limitError(limits, "includeDepth", `including ${source.name}`, path.span)];
      } else if (word === "data" && /\.(?:json|csv|tsv|xlsx)$/i.test(path.value)) {
        faults = [
          error("file", "a data statement reads only AMPL's data format", path.span, {
            hint: "name this file on the command line",
          }),
        ];
      } else
        return this.read(
          [...chain, source],
          word === "data",
          word === "include" && spanText(path.span) !== path.value,
        );
    } catch (failure) {
      if (!(failure instanceof DiagnosticError)) throw failure;
      faults = failure.diagnostics.map((fault) => ({ ...fault, span: fault.span ?? path.span }));
    }
    this.diagnostics.push(...faults);
    this.isWhole = false;
    return [];
  }

  private expanded(statements: readonly Statement[], chain: readonly Source[]): Statement[] {
    return statements.flatMap((node): Statement | Statement[] => {
      if (node.kind === "include") return this.included(node, chain);
      if (node.kind !== "for" && node.kind !== "repeat" && node.kind !== "if") return node;
      const body = this.expanded(node.body, chain);
      return node.kind === "if" && node.otherwise
        ? { ...node, body, otherwise: this.expanded(node.otherwise, chain) }
        : { ...node, body };
    });
  }

  /** A file that declares something is read once. */
  read(chain: readonly Source[], isData: boolean, isOnlyOnce: boolean = false): Statement[] {
    const source = chain[chain.length - 1];
    let tree = this.trees.find((each) => each.source === source);
    if (tree && (isOnlyOnce || tree.statements.some((node) => "name" in node))) return [];
    if (tree === undefined) {
      const parsed = parse(source, this.limits, isData);
      this.trees.push((tree = parsed.tree));
      this.diagnostics.push(...parsed.diagnostics);
    }
    return this.expanded(tree.statements, chain);
  }
}

/**
 * Parses a model with the files that it includes, and checks it.
 * @param sequels scripts, and .dat files with commands, that follow it
 */
export function loadModel(
  main: Source,
  resolve: IncludeResolver,
  limits: Limits = DEFAULT_LIMITS,
  sequels: readonly Source[] = [],
): LoadedModel {
  const includer = new Includer(resolve, limits);
  const statements = [main, ...sequels].flatMap((source) =>
    includer.read([source], source !== main && /\.dat$/i.test(source.name)),
  );
  const { trees, diagnostics, isWhole } = includer;
  const checked = checkStatements(statements, main, (span) =>
    documentationOf(trees.find((tree) => tree.source === span.source) ?? trees[0], span),
  );
  const fileOrder = ({ span }: Diagnostic): number =>
    trees.findIndex((tree) => tree.source === span?.source);
  return {
    model: checked.model,
    trees,
    occurrences: checked.occurrences,
    // With a file missing, every name that it declares would be reported too.
    diagnostics: diagnostics
      .concat(isWhole ? checked.diagnostics : [])
      .sort((a, b) => fileOrder(b) - fileOrder(a) || (a.span?.start ?? 0) - (b.span?.start ?? 0)),
  };
}
