import { error, type Diagnostic, type DiagnosticDetails } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/nearest-name.js";
import type { Declaration, Index } from "../model/model.js";
import { describePlace, type Span } from "../diagnostics/source.js";
import type { Name } from "../syntax/tree.js";

/** A name as it is written, with what it stands for. */
export interface Occurrence {
  readonly span: Span;
  readonly target: Declaration | Index;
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
  /** True below `solve`, where variables stand for their values. */
  solved: boolean = false;
  /** True in the value of a `let`, where variables stand for their starting values. */
  isStarting: boolean = false;
  private readonly indices: Index[] = [];
  private readonly expiredIndices = new Set<string>();

  /** @param allNames where each name of the model is first declared, for hints */
  constructor(private readonly allNames: ReadonlyMap<string, Span>) {}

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
      this.report("unknown-name", `${name.text} is not declared`, name.span, {
        hint: this.hintForUnknown(name.text),
      });
    }
    return target;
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

  declare(declaration: Declaration): void {
    const { name, nameSpan } = declaration;
    const earlier = this.declarations.get(name);
    if (earlier) {
      this.report("duplicate-name", `${name} is declared twice`, nameSpan, {
        related: [{ span: earlier.nameSpan, message: "first declared here" }],
      });
      return;
    }
    this.declarations.set(name, declaration);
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
  }
}
