import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { isStackOverflow } from "../diagnostics/limits.js";
import type { Source, Span } from "../diagnostics/source.js";
import type { Command, Model, SolvedDeclaration } from "../model/model.js";
import type { Statement } from "../syntax/tree.js";
import { CommandChecker } from "./check-command.js";
import { checkEntity } from "./check-entity.js";
import { checkDomain } from "./check-indexing.js";
import { checkRow } from "./check-row.js";
import { Directives } from "./directives.js";
import { builtInParameter, NeedsScript, Scope, type Occurrence } from "./scope.js";
import { usedDeclarations } from "./used-declarations.js";

export interface Checked {
  readonly model: Model;
  readonly occurrences: readonly Occurrence[];
  readonly diagnostics: readonly Diagnostic[];
}

type Documenter = (statement: Span) => string | undefined;

function declaredNames(statements: readonly Statement[]): Map<string, Span> {
  const names = new Map<string, Span>();
  for (const statement of statements) {
    if (!("name" in statement) || statement.name === undefined) continue;
    if (!names.has(statement.name.text)) names.set(statement.name.text, statement.name.span);
  }
  return names;
}

/** Sorts a model's statements into its steps, or into the commands of its script. */
class ModelChecker {
  private readonly steps: (SolvedDeclaration | Command)[] = [];
  private readonly afterSolve: Command[] = [];
  private readonly script: Command[] = [];
  private readonly dataSections: Span[] = [];
  private readonly directives: Directives;
  private readonly commands: CommandChecker;
  /** Data may be replaced from here on, and so is read in its turn. */
  private hasReset: boolean = false;

  constructor(
    private readonly scope: Scope,
    private readonly documentationOf: Documenter,
  ) {
    this.directives = new Directives(scope);
    this.commands = new CommandChecker(scope, this.directives);
  }

  private add(command: Command): void {
    const { isScript, solved } = this.scope;
    // In a script, a check of the data is made before each solve. One of a solution is made in its turn.
    const isStanding =
      command.kind === "check" &&
      !this.script.some(({ kind }) => ["solve", "for", "repeat"].includes(kind));
    const documented =
      command.kind === "check"
        ? { documentation: this.documentationOf(command.span), ...command }
        : command;
    (isScript
      ? isStanding
        ? this.steps
        : this.script
      : solved
        ? this.afterSolve
        : this.steps
    ).push(documented);
  }

  private declare(declaration: SolvedDeclaration): void {
    const { scope, steps } = this;
    const { span } = declaration;
    if (scope.isScript)
      this.script.push({
        kind: "declare",
        declaration,
        domain: checkDomain(scope, undefined, span),
        span,
      });
    else if (declaration.kind !== "var" || declaration.formula) steps.push(declaration);
    else if (declaration.requirement) steps.push(declaration.requirement);
  }

  private check(node: Statement): void {
    const { scope } = this;
    const isFormula =
      node.kind === "var" || node.kind === "constraint" || node.kind === "objective";
    if (scope.isScript) scope.solved = !isFormula;
    else if (scope.solved && (isFormula || node.kind === "solve")) scope.expectScript();
    if (node.kind === "set" || node.kind === "param" || node.kind === "var") {
      const checks = checkEntity(scope, node);
      const declared = scope.declarations.get(node.name.text);
      if (declared?.kind === "var" && declared.span === node.span) this.declare(declared);
      for (const check of checks) this.add(check);
    } else if (node.kind === "constraint" || node.kind === "objective")
      this.declare(checkRow(scope, node));
    else if (node.kind === "broken") scope.brokenNames.add(node.name?.text ?? "");
    else if (node.kind === "data" && !this.hasReset) this.dataSections.push(node.span);
    else if (node.kind === "solve" && !scope.isScript && !node.problem && !node.redirection)
      scope.solved = true;
    else if (
      node.kind !== "reset" ||
      node.isOfData ||
      node.names.length > 0 ||
      scope.declarations.size > 0
    ) {
      this.hasReset ||= node.kind === "reset" || node.kind === "update";
      for (const command of this.commands.check(node)) this.add(command);
    }
  }

  run(statements: readonly Statement[]): Checked {
    const { scope, steps, afterSolve, dataSections } = this;
    const mentions = new Map<Statement, readonly Occurrence[]>();
    for (const node of statements) {
      scope.startStatement();
      const firstMention = scope.occurrences.length;
      try {
        scope.nested(() => this.check(node));
      } catch (failure) {
        if (!isStackOverflow(failure)) throw failure;
        scope.report("limit", "this statement nests deeper than the call stack allows", node.span);
      }
      mentions.set(node, scope.occurrences.slice(firstMention));
    }
    const { declarations, occurrences, diagnostics, usedSuffixes: suffixes } = scope;
    const [result, resultNumber] = scope.builtIns;
    const script = scope.isScript
      ? { commands: this.script, result, resultNumber, suffixes }
      : undefined;
    return {
      model: {
        declarations,
        steps,
        afterSolve,
        script,
        used: usedDeclarations(mentions, declarations),
        dataSections,
      },
      occurrences,
      diagnostics: [...diagnostics, ...this.directives.warnings()],
    };
  }
}

/** Resolves names and checks types, arity and degree, going on after each error. */
export function checkStatements(
  statements: readonly Statement[],
  main: Source,
  documentationOf: Documenter,
): Checked {
  const start = { source: main, start: 0, end: 0 };
  const builtIns = [
    builtInParameter("solve_result", "?", start),
    builtInParameter("solve_result_num", -1, start),
  ];
  const run = (isScript: boolean): Checked =>
    new ModelChecker(new Scope(declaredNames(statements), isScript, builtIns), documentationOf).run(
      statements,
    );
  try {
    return run(/\.run$/i.test(main.name));
  } catch (failure) {
    if (failure instanceof NeedsScript) return run(true);
    throw failure;
  }
}
