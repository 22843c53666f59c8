/** The statements that do something. */
import type * as Model from "../model/model.js";
import type * as Tree from "../syntax/tree.js";
import { checkCondition, checkConstant, checkExpression } from "./check-expression.js";
import { checkDomain } from "./check-indexing.js";
import { checkDisplay, checkPrintf } from "./check-output.js";
import { checkProblem, checkProblemSwitch, checkReset, checkSelection } from "./check-problem.js";
import { checkReference } from "./check-reference.js";
import { checkTable } from "./check-table.js";
import type { Directives } from "./directives.js";
import { expectSet } from "./expect-type.js";
import type { Scope } from "./scope.js";

const DERIVED_SUFFIXES = ["lb", "ub", "status", "body", "slack", "lslack", "uslack", "lrc", "urc"];

function whyNotAssignable(target: Model.Term): string | undefined {
  if (target.kind === "suffix") {
    const { declaration, suffix } = target;
    const isFormula = declaration.kind !== "var" || declaration.formula !== undefined;
    const isDerived = DERIVED_SUFFIXES.includes(suffix) || (suffix === "val" && isFormula);
    return isDerived
      ? `${declaration.name}${suffix === "val" ? "" : `.${suffix}`} follows from the model, so let cannot set it`
      : undefined;
  }
  if (target.kind !== "parameter" && target.kind !== "set")
    return "let sets a param, a set or a variable";
  const { name, definition } = target.declaration;
  return definition && definition.role !== "default"
    ? `${name} is computed by the model, so let cannot set it`
    : undefined;
}

/** In the value, a variable stands for its value so far. */
export function checkLet(
  scope: Scope,
  node: Pick<Tree.LetStatement, "target" | "value" | "span">,
  domain: Model.Indexing,
): Model.Command[] {
  const { span } = node;
  if (scope.solved || node.target.suffix) scope.expectScript();
  scope.isStarting = true;
  const target = checkReference(scope, node.target);
  const value =
    target.type === "set"
      ? expectSet(scope, checkExpression(scope, node.value), target.dimension)
      : checkConstant(scope, node.value, "let");
  scope.isStarting = false;
  if (scope.invalidTerms.has(target)) return [];
  const fault = whyNotAssignable(target);
  if (fault)
    scope.report("let", fault, target.span, {
      hint: fault.includes("computed") ? "declare it with default in place of :=" : undefined,
    });
  else if (target.kind !== "suffix") scope.expectScript();
  return fault
    ? []
    : [{ kind: "let", domain, target: target as Model.CommandOf<"let">["target"], value, span }];
}

export class CommandChecker {
  constructor(
    private readonly scope: Scope,
    private readonly directives: Directives,
  ) {}

  private block(body: readonly Tree.Statement[], loop?: string): Model.Command[] {
    const { scope } = this;
    if (loop !== undefined) scope.loops.push(loop);
    const commands = body.flatMap((node) => {
      if (
        ![
          "check",
          "display",
          "printf",
          "print",
          "for",
          "set",
          "param",
          "var",
          "constraint",
          "objective",
          "broken",
        ].includes(node.kind)
      )
        scope.expectScript();
      return this.check(node);
    });
    if (loop !== undefined) scope.loops.pop();
    return commands;
  }

  private test(test: Tree.LoopTest | undefined): Model.Condition | undefined {
    const operand = test && checkCondition(this.scope, test.condition);
    return operand && test.word === "until"
      ? { kind: "not", type: "logical", operand, span: operand.span }
      : operand;
  }

  private jump({ kind, label, span }: Tree.JumpStatement, domain: Model.Indexing): Model.Command {
    const { scope } = this;
    if (kind !== "exit" && !(label ? scope.loops.includes(label.text) : scope.loops.length > 0))
      scope.report(
        "syntax",
        `this ${kind} stands in no loop${label ? ` called ${label.text}` : ""}`,
        span,
      );
    return { kind, label: label?.text, domain, span };
  }

  /** Those that only a script can run. */
  private ofScript(node: Tree.Statement, domain: Model.Indexing): Model.Command | Model.Command[] {
    const { scope } = this;
    const { span } = node;
    if (["set", "param", "var", "constraint", "objective"].includes(node.kind)) {
      scope.report("syntax", "a declaration cannot stand inside for, repeat or if", span, {
        hint: "to repeat a declaration, index it",
      });
      return [];
    }
    scope.expectScript();
    switch (node.kind) {
      case "repeat": {
        const [before, label] = [this.test(node.before), node.label?.text];
        return {
          kind: "repeat",
          label,
          before,
          body: this.block(node.body, label ?? ""),
          after: this.test(node.after),
          domain,
          span,
        };
      }
      case "if":
        return {
          kind: "if",
          condition: checkCondition(scope, node.condition),
          body: this.block(node.body),
          otherwise: this.block(node.otherwise ?? []),
          domain,
          span,
        };
      case "break":
      case "continue":
      case "exit":
        return this.jump(node, domain);
      case "solve":
        return {
          kind: "solve",
          problem: node.problem && checkProblemSwitch(scope, node.problem),
          isQuiet: node.redirection !== undefined,
          domain,
          span,
        };
      case "selection":
        return checkSelection(scope, node, domain);
      case "problem":
        return checkProblem(scope, node, domain);
      case "reset":
      case "update":
        return checkReset(scope, node, domain);
      case "data":
        return { kind: "data", domain, span };
      default:
        return [];
    }
  }

  check(node: Tree.Statement): Model.Command[] {
    const { scope } = this;
    const { span } = node;
    const checked = scope.nested((): Model.Command | Model.Command[] => {
      switch (node.kind) {
        case "printf":
        case "print":
          return checkPrintf(scope, node);
        case "display":
          return checkDisplay(scope, node);
        case "table":
          return checkTable(scope, node);
        case "directive":
          return this.directives.check(node);
        case "check":
          return {
            kind: "check",
            domain: checkDomain(scope, node.domain, span),
            condition: checkCondition(scope, node.condition),
            span,
          };
        case "let":
          return checkLet(scope, node, checkDomain(scope, node.domain, span));
        case "for": {
          const label = node.label?.text;
          return {
            kind: "for",
            label,
            domain: checkDomain(scope, node.domain, span),
            body: this.block(node.body, label ?? ""),
            span,
          };
        }
        default:
          return this.ofScript(node, checkDomain(scope, undefined, span));
      }
    });
    return [checked].flat();
  }
}
