import { warning, type Diagnostic } from "../diagnostics/diagnostic.js";
import { isStackOverflow } from "../diagnostics/limits.js";
import type { Command, Model, SolvedDeclaration } from "../model/model.js";
import type { Span } from "../diagnostics/source.js";
import type { Statement } from "../syntax/tree.js";
import { checkCommand } from "./check-command.js";
import { checkEntity } from "./check-entity.js";
import { checkRow } from "./check-row.js";
import { Scope, type Occurrence } from "./scope.js";
import { usedDeclarations } from "./used-declarations.js";

export interface Checked {
  readonly model: Omit<Model, "dataSections">;
  readonly occurrences: readonly Occurrence[];
  readonly diagnostics: readonly Diagnostic[];
}

function declaredNames(statements: readonly Statement[]): Map<string, Span> {
  const names = new Map<string, Span>();
  for (const statement of statements) {
    if (!("name" in statement) || statement.name === undefined) continue;
    if (!names.has(statement.name.text)) names.set(statement.name.text, statement.name.span);
  }
  return names;
}

/** Resolves names and checks types, arity and degree, going on after each error. */
export function checkStatements(
  statements: readonly Statement[],
  documentationOf: (statement: Span) => string | undefined,
): Checked {
  const scope = new Scope(declaredNames(statements));
  const steps: (SolvedDeclaration | Command)[] = [];
  const afterSolve: Command[] = [];
  const mentions = new Map<Statement, readonly Occurrence[]>();

  function check(node: Statement): void {
    if (scope.solved && ["var", "let", "constraint", "objective", "solve"].includes(node.kind)) {
      scope.report("after-solve", `a ${node.kind} statement cannot follow solve;`, node.span, {
        hint: "a model is solved once; move this above solve;",
      });
    }
    switch (node.kind) {
      case "set":
      case "param":
        return checkEntity(scope, node);
      case "var": {
        checkEntity(scope, node);
        const declared = scope.declarations.get(node.name.text);
        return void (declared?.kind === "var" && declared.formula && steps.push(declared));
      }
      case "option": {
        const message = `psec has no option ${node.option}, so this is ignored`;
        return void scope.diagnostics.push(warning("option", message, node.span));
      }
      case "constraint":
      case "objective":
        return void steps.push(checkRow(scope, node));
      case "solve":
        return void (scope.solved = true);
      case "broken":
        return void (node.name && scope.brokenNames.add(node.name.text));
      case "include":
        return;
      default: {
        const command = checkCommand(scope, node);
        const documented =
          command.kind === "check"
            ? { ...command, documentation: documentationOf(node.span) }
            : command;
        (scope.solved ? afterSolve : steps).push(documented);
      }
    }
  }

  for (const node of statements) {
    scope.startStatement();
    const firstMention = scope.occurrences.length;
    try {
      scope.nested(() => check(node));
    } catch (failure) {
      if (!isStackOverflow(failure)) throw failure;
      scope.report("limit", "this statement nests deeper than the call stack allows", node.span);
    }
    mentions.set(node, scope.occurrences.slice(firstMention));
  }
  const { declarations, occurrences, diagnostics } = scope;
  const used = usedDeclarations(mentions, declarations);
  return { model: { declarations, steps, afterSolve, used }, occurrences, diagnostics };
}
