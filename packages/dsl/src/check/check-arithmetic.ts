/** Arithmetic and calls: the places where variables may enter, and where they may not. */
import { counted } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/nearest-name.js";
import type { Operation, Repeated, Scalar, ScalarType } from "../model/model.js";
import type * as Tree from "../syntax/tree.js";
import { checkConstant, checkExpression, checkScalar, tupleItems } from "./check-expression.js";
import { unsupportedName } from "../syntax/unsupported.js";
import { checkDomain } from "./check-indexing.js";
import { checkPosition, isPositionName } from "./check-position.js";
import { expectConstant, numberTerm, expectSet, invalid, reject } from "./expect-type.js";
import { FUNCTIONS, isFunctionName } from "../model/functions.js";
import type { Scope } from "./scope.js";

const STEP_HINT = "model a step or a remainder with an integer variable";

export function numericType(operands: readonly Scalar[]): ScalarType {
  return operands.some((operand) => operand.type === "formula") ? "formula" : "number";
}

/** Checks a chain. Every operator in `constantOnly` needs all that precedes it to be constant. */
function checkOperations<Operator extends string>(
  scope: Scope,
  node: Tree.Chain,
  opening: Operator,
  constantOnly: readonly string[],
): { operations: Operation<Operator, Scalar>[]; type: ScalarType } {
  const operations = [{ operator: opening, operand: checkScalar(scope, node.first) }];
  let formula = operations[0].operand.type === "formula" ? operations[0].operand : undefined;
  for (const { operator, operand: item } of node.links) {
    let operand = checkScalar(scope, item);
    if (constantOnly.includes(operator)) {
      const place = `an operand of ${operator}`;
      if (formula) expectConstant(scope, formula, place, STEP_HINT);
      operand = expectConstant(scope, operand, place, STEP_HINT);
    }
    if (operand.type === "formula") formula ??= operand;
    operations.push({ operator: operator as Operator, operand });
  }
  return { operations, type: formula ? "formula" : "number" };
}

export function checkAddition(scope: Scope, node: Tree.Chain): Scalar {
  const checked = checkOperations<Tree.AdditiveOperator>(scope, node, "+", ["less"]);
  return { kind: "addition", ...checked, span: node.span };
}

export function checkMultiplication(scope: Scope, node: Tree.Chain): Scalar {
  const checked = checkOperations<Tree.MultiplicativeOperator>(scope, node, "*", ["div", "mod"]);
  return { kind: "multiplication", ...checked, span: node.span };
}

export function checkPower(scope: Scope, node: Tree.Power): Scalar {
  const base = checkScalar(scope, node.base);
  const exponent = checkScalar(scope, node.exponent);
  return { kind: "power", type: numericType([base, exponent]), base, exponent, span: node.span };
}

export function checkPiecewise(scope: Scope, node: Tree.Piecewise): Scalar {
  const { span } = node;
  const list = (items: readonly Tree.Repeated[], place: string): Repeated<Scalar>[] =>
    items.map(({ indexing, value }) =>
      scope.nested(() => ({
        indexing: checkDomain(scope, indexing, value.span),
        value: checkConstant(scope, value, place),
      })),
    );
  const [breakpoints, slopes] = [
    list(node.breakpoints, "a breakpoint"),
    list(node.slopes, "a slope"),
  ];
  const isPair = node.operand.kind === "parentheses" && node.operand.items.length === 2;
  const [first, second] = isPair ? tupleItems(node.operand) : [node.operand];
  const operand = checkScalar(scope, first);
  const zero = second
    ? checkConstant(scope, second, "the zero of a piecewise-linear term")
    : numberTerm(0, span);
  return {
    kind: "piecewise",
    type: numericType([operand]),
    breakpoints,
    slopes,
    operand,
    zero,
    span,
  };
}

export function hasOperands(scope: Scope, node: Tree.Call, fewest: number, most: number): boolean {
  const given = node.operands.length;
  if (given >= fewest && given <= most) return true;
  let takes = counted(fewest, "argument");
  if (most === Infinity) takes = `at least ${takes}`;
  else if (most > fewest) takes = `${fewest} ${most > fewest + 1 ? "to" : "or"} ${most} arguments`;
  scope.report("arity", `${node.name.text} takes ${takes}, but has ${given}`, node.span);
  return false;
}

export function checkCall(scope: Scope, node: Tree.Call): Scalar {
  const { span } = node;
  const name = node.name.text;
  if (name === "card") {
    if (!hasOperands(scope, node, 1, 1)) return invalid(scope, span);
    const set = expectSet(scope, checkExpression(scope, node.operands[0]));
    return { kind: "cardinality", type: "number", set, span };
  }
  if (isPositionName(name)) return checkPosition(scope, node, name);
  if (!isFunctionName(name)) {
    const lacking = scope.isFree(name) ? unsupportedName(name, node.name.span, true) : undefined;
    if (lacking) return reject(scope, lacking.code, lacking.message, node.name.span, lacking);
    let hint = didYouMean(name, ["card", ...Object.keys(FUNCTIONS)]);
    if (name === "sum" || name === "prod") hint = `write ${name}{i in I} …, with braces`;
    if (scope.find(name)) hint = `subscripts go in square brackets: ${name}[…]`;
    return reject(scope, "unknown-name", `${name} is not a function`, node.name.span, { hint });
  }
  const { fewest, most, result, takesVariables } = FUNCTIONS[name];
  if (!hasOperands(scope, node, fewest, most)) return invalid(scope, span);
  const operands = node.operands.map((operand) =>
    name === "atan" && node.operands.length === 2
      ? checkConstant(scope, operand, "atan of two arguments", "write atan(y / x)")
      : takesVariables
        ? checkScalar(scope, operand)
        : checkConstant(scope, operand, `the argument of ${name}`, STEP_HINT),
  );
  const type = result === "number" ? numericType(operands) : result;
  return { kind: "call", type, name, operands, span };
}
