import { counted } from "../diagnostics/diagnostic.js";
import { spanText } from "../diagnostics/source.js";
import type * as Model from "../model/model.js";
import type * as Tree from "../syntax/tree.js";
import { checkConstant } from "./check-expression.js";
import { checkDomain, plainName } from "./check-indexing.js";
import { SOLVE_HINT } from "./check-output.js";
import type { Scope } from "./scope.js";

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

export function checkTable(scope: Scope, node: Tree.TableStatement): Model.Command {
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
