/** The statements that do something: check, display, printf, for and table. */
import { counted } from "../diagnostics/diagnostic.js";
import { spanText } from "../diagnostics/source.js";
import type * as Model from "../model/model.js";
import type * as Tree from "../syntax/tree.js";
import { checkCondition, checkConstant, checkExpression } from "./check-expression.js";
import { checkDomain, plainName } from "./check-indexing.js";
import { expectConstant, isScalar } from "./expect-type.js";
import type { Scope } from "./scope.js";

export type CommandStatement =
  | Tree.CheckStatement
  | Tree.DisplayStatement
  | Tree.PrintfStatement
  | Tree.ForStatement
  | Tree.LetStatement
  | Tree.TableStatement;

const SOLVE_HINT = "variables have values only below solve;";

function checkDisplayItem(scope: Scope, node: Tree.Expression): Model.DisplayItem {
  const name = plainName(node);
  const whole = name && scope.declarations.get(name.text);
  if (whole && (scope.solved || whole.kind === "set" || whole.kind === "param")) {
    scope.resolve(name);
    return whole;
  }
  const term = checkExpression(scope, node);
  return isScalar(term) ? expectConstant(scope, term, "display", SOLVE_HINT) : term;
}

function checkPrintf(scope: Scope, node: Tree.PrintfStatement): Model.Command {
  const redirection = node.redirection && {
    append: node.redirection.append,
    path: checkConstant(scope, node.redirection.path, "a file name"),
  };
  const domain = checkDomain(scope, node.domain, node.span);
  const format = checkConstant(scope, node.items[0], "printf", SOLVE_HINT);
  const values = node.items.slice(1).map((item) => {
    const term = checkExpression(scope, item);
    return term.type === "logical" ? term : expectConstant(scope, term, "printf", SOLVE_HINT);
  });
  return { kind: "printf", domain, format, values, redirection, span: node.span };
}

/** The set or param that a table fills, if `name` is one that fits the table's keys. */
function tableTarget<Kind extends "set" | "param">(
  scope: Scope,
  name: Tree.Name,
  kind: Kind,
  keys: number,
): (Model.DataDeclaration & { kind: Kind }) | undefined {
  const target = scope.resolve(name);
  if (target === undefined) return undefined;
  const fault = (message: string): undefined => void scope.report("table", message, name.span);
  if (target.kind !== "set" && target.kind !== "param")
    return fault(`${name.text} is not a ${kind}`);
  if (target.kind !== kind) return fault(`${name.text} is not a ${kind}`);
  if (target.definition?.role === ":=")
    return fault(`${name.text} is computed, so it takes no data`);
  const subscripts = target.domain.indices.length;
  if (target.kind === "set" && subscripts > 0) return fault("a table cannot fill an indexed set");
  const needed = target.kind === "set" ? target.dimension : subscripts;
  if (needed !== keys)
    return fault(`${name.text} needs ${counted(needed, "key field")}, not ${keys}`);
  return target as Model.DataDeclaration & { kind: Kind };
}

/** As in glpsol, a field such as `cost[i] / 2` is named after the name that it starts with. */
function leadingName({ span }: Tree.Expression): Tree.Name | undefined {
  const text = /^[A-Za-z_]\w*/.exec(spanText(span))?.[0];
  return text ? { text, span: { ...span, end: span.start + text.length } } : undefined;
}

function checkTable(scope: Scope, node: Tree.TableStatement): Model.Command {
  const { span } = node;
  const driver = node.driver.map((item) => checkConstant(scope, item, "a table's argument"));
  if ((node.direction === "OUT") !== (node.domain !== undefined)) {
    const message = "an OUT table has an indexing expression, and an IN table has none";
    scope.report("table", message, node.name.span);
  }
  const domain = checkDomain(scope, node.domain, span);
  const columns = node.fields.flatMap(({ value, column }) => {
    const name = column ?? leadingName(value);
    if (name !== undefined) return [{ name: name.text, span: name.span, node: value }];
    scope.report("table", "this field has no name", value.span, { hint: "add ~ NAME after it" });
    return [];
  });
  if (node.direction === "OUT") {
    const fields = columns.map((column) => ({
      ...column,
      value: checkConstant(scope, column.node, "a table's field", SOLVE_HINT),
    }));
    return { kind: "table-out", domain, driver, fields, span };
  }
  const keys = node.keys.map((key) => ({ name: key.text, span: key.span }));
  const controlSet = node.controlSet && tableTarget(scope, node.controlSet, "set", keys.length);
  const parameters = columns.flatMap((column) => {
    const name = plainName(column.node);
    if (name === undefined) scope.report("table", "expected a param's name", column.node.span);
    const target = name && tableTarget(scope, name, "param", keys.length);
    return target ? [{ ...column, target }] : [];
  });
  return { kind: "table-in", domain, driver, controlSet, keys, parameters, span };
}

/** In the value, a variable stands for its starting value so far. */
function checkLet(scope: Scope, node: Tree.LetStatement, domain: Model.Indexing): Model.Command {
  const { span } = node;
  const target = checkExpression(scope, node.target);
  scope.isStarting = true;
  const value = checkConstant(scope, node.value, "a starting value");
  scope.isStarting = false;
  if (target.kind === "variable" && !target.declaration.formula)
    return { kind: "let", domain, target, value, span };
  if (!scope.invalidTerms.has(target) && !scope.solved) {
    const hint =
      target.kind === "parameter" ? "give a param its values as data, or by :=" : undefined;
    scope.report("let", "let can set only the starting value of a variable", target.span, { hint });
  }
  return { kind: "for", domain, body: [], span };
}

function checkLoopBody(scope: Scope, body: readonly Tree.Statement[]): Model.Command[] {
  return body.flatMap((node) => {
    const { kind } = node;
    if (
      kind === "check" ||
      kind === "display" ||
      kind === "printf" ||
      kind === "for" ||
      (kind === "let" && !scope.solved)
    ) {
      return [checkCommand(scope, node)];
    }
    scope.report(
      "syntax",
      "only check, display, printf, let and for can stand inside for",
      node.span,
      {
        hint: "to repeat a declaration, index it",
      },
    );
    return [];
  });
}

export function checkCommand(scope: Scope, node: CommandStatement): Model.Command {
  return scope.nested((): Model.Command => {
    if (node.kind === "printf") return checkPrintf(scope, node);
    if (node.kind === "table") return checkTable(scope, node);
    const { span } = node;
    const domain = checkDomain(scope, node.domain, span);
    switch (node.kind) {
      case "check":
        return { kind: "check", domain, condition: checkCondition(scope, node.condition), span };
      case "display": {
        const items = node.items.map((item) => checkDisplayItem(scope, item));
        return { kind: "display", domain, items, span };
      }
      case "let":
        return checkLet(scope, node, domain);
      case "for":
        return { kind: "for", domain, body: checkLoopBody(scope, node.body), span };
    }
  });
}
