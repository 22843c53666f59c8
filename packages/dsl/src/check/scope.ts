import { error, type Diagnostic, type DiagnosticDetails } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/nearest-name.js";
import type {
  Declaration,
  Index,
  ParameterDeclaration,
  ProblemDeclaration,
  TermOf,
} from "../model/model.js";
import { describePlace, type Span } from "../diagnostics/source.js";
import type { Name } from "../syntax/tree.js";
import { unsupportedName } from "../syntax/unsupported.js";

/** A name as it is written, with what it stands for. */
export interface Occurrence {
  readonly span: Span;
  readonly target: Declaration | ProblemDeclaration | Index;
}

/** The terms that variables declared further down add to a row. */
export interface ColumnSum {
  readonly term: TermOf<"addition">;
  readonly words: readonly string[];
  /** The one of them that the row uses. */
  word?: string;
}

/** Ends the check of a model as one pass, which is then checked as a script. */
export class NeedsScript {}

/** A param that no statement declares, and that a solve sets. */
export function builtInParameter(
  name: string,
  initial: string | number,
  span: Span,
  domain?: Declaration["domain"],
): ParameterDeclaration {
  const isText = typeof initial === "string";
  return {
    kind: "param",
    name,
    nameSpan: span,
    span,
    domain: domain ?? { entries: [], indices: [], span },
    values: isText ? "symbolic" : "number",
    valueIndex: { kind: "index", span },
    restrictions: [],
    definition: {
      role: ":=",
      value: isText
        ? { kind: "string", type: "symbol", value: initial, span }
        : { kind: "number", type: "number", value: initial, span },
    },
  };
}

/** What is known at one point of the model, and the faults found so far. */
export class Scope {
  readonly declarations = new Map<string, Declaration>();
  readonly diagnostics: Diagnostic[] = [];
  readonly occurrences: Occurrence[] = [];
  /** Names whose declarations had errors. Using one is no new error. */
  readonly brokenNames = new Set<string>();
  /** Stand-ins for terms that had errors. They fit anywhere, so that one fault gets one message. */
  readonly invalidTerms = new WeakSet<object>();
  readonly problems = new Map<string, ProblemDeclaration>();
  readonly declaredSuffixes = new Set<string>();
  readonly usedSuffixes = new Set<string>();
  /** The labels of the loops around the statement, with an empty one for a loop that has none. */
  readonly loops: string[] = [];
  /** True where variables stand for their values: below `solve`, and in a script outside the formulas. */
  solved: boolean = false;
  /** True in the value of a `let`, where variables stand for their starting values. */
  isStarting: boolean = false;
  /** In a row: the sum that `to_come`, `net_in` or `net_out` stands for. */
  columnSum: ColumnSum | undefined = undefined;
  readonly columnSums = new Map<Declaration, ColumnSum>();
  private readonly indices: Index[] = [];
  private readonly expiredIndices = new Set<string>();

  /** @param allNames where each name of the model is first declared, for hints */
  constructor(
    private readonly allNames: ReadonlyMap<string, Span>,
    readonly isScript: boolean,
    readonly builtIns: readonly ParameterDeclaration[],
  ) {}

  expectScript(): void {
    if (!this.isScript) throw new NeedsScript();
  }

  /** Whether a name is free for a meaning of the language's own. */
  isFree(name: string): boolean {
    return this.find(name) === undefined && !this.brokenNames.has(name);
  }

  report(code: string, message: string, span: Span, details?: DiagnosticDetails): void {
    this.diagnostics.push(error(code, message, span, details));
  }

  find(name: string): Declaration | Index | undefined {
    return this.indices.findLast((index) => index.name === name) ?? this.declarations.get(name);
  }

  /** Finds a name that must exist, and reports it if it does not. */
  resolve(name: Name): Declaration | Index | undefined {
    const target = this.find(name.text);
    if (target !== undefined) this.occurrences.push({ span: name.span, target });
    else if (!this.brokenNames.has(name.text)) {
      const builtIn = this.builtIns.find((each) => each.name === name.text);
      if (builtIn) this.expectScript();
      else this.diagnostics.push(this.unknown(name));
      return builtIn;
    }
    return target;
  }

  private unknown({ text, span }: Name): Diagnostic {
    if (this.problems.has(text))
      return error("type", `${text} is a problem, and has no value`, span, {
        hint: `${text}.result is its status`,
      });
    const lacking = this.allNames.has(text) ? undefined : unsupportedName(text, span, false);
    return (
      lacking ??
      error("unknown-name", `${text} is not declared`, span, { hint: this.hintForUnknown(text) })
    );
  }

  private hintForUnknown(name: string): string | undefined {
    const later = this.allNames.get(name);
    if (later) return `it is declared at ${describePlace(later)}; declare it above its first use`;
    if (this.expiredIndices.has(name)) {
      return `the index ${name} ends with its operator's term; put a longer term in parentheses`;
    }
    const visible = this.indices.flatMap((index) => index.name ?? []);
    return didYouMean(name, [...visible, ...this.declarations.keys()]);
  }

  declare(declaration: Declaration | ProblemDeclaration): void {
    const { name, nameSpan } = declaration;
    const earlier = this.declarations.get(name) ?? this.problems.get(name);
    if (earlier) {
      this.report("duplicate-name", `${name} is declared twice`, nameSpan, {
        related: [{ span: earlier.nameSpan, message: "first declared here" }],
      });
      return;
    }
    if (declaration.kind === "problem") this.problems.set(name, declaration);
    else this.declarations.set(name, declaration);
    this.occurrences.push({ span: nameSpan, target: declaration });
  }

  /** Hides a declaration whose shape is unknown because of an error in it. */
  markBroken({ name }: Declaration): void {
    this.declarations.delete(name);
    this.brokenNames.add(name);
  }

  bind(index: Index): void {
    this.indices.push(index);
    if (index.name !== undefined) this.occurrences.push({ span: index.span, target: index });
  }

  /** Runs `check`, then forgets the indices that it bound. */
  nested<Result>(check: () => Result): Result {
    const depth = this.indices.length;
    try {
      return check();
    } finally {
      for (const { name } of this.indices.splice(depth)) if (name) this.expiredIndices.add(name);
    }
  }

  startStatement(): void {
    this.expiredIndices.clear();
    this.isStarting = false;
    this.columnSum = undefined;
  }
}
