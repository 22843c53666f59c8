import { counted } from "../diagnostics/diagnostic.js";
import type { Condition, Scalar, SetTerm, Term } from "../model/model.js";
import { joinSpans, type Span } from "../diagnostics/source.js";
import { isComparison } from "../syntax/operators.js";
import type * as Tree from "../syntax/tree.js";
import {
  checkAddition,
  checkCall,
  checkMultiplication,
  checkPiecewise,
  checkPower,
  numericType,
} from "./check-arithmetic.js";
import { checkIndexing, checkUnlessPattern, isBindingEntry } from "./check-indexing.js";
import { checkIteratedSet } from "./check-iterated-set.js";
import { checkInterval, checkReference } from "./check-reference.js";
import {
  expectAlikeSets,
  expectCondition,
  expectConstant,
  expectScalar,
  expectSet,
  invalidSet,
  numberTerm,
  reject,
} from "./expect-type.js";
import type { Scope } from "./scope.js";

export function checkScalar(scope: Scope, node: Tree.Expression): Scalar {
  return expectScalar(scope, checkExpression(scope, node));
}

export function checkConstant(
  scope: Scope,
  node: Tree.Expression,
  place: string,
  hint?: string,
): Scalar {
  return expectConstant(scope, checkExpression(scope, node), place, hint);
}

export function checkCondition(scope: Scope, node: Tree.Expression): Condition {
  return expectCondition(scope, checkExpression(scope, node));
}

export function tupleItems(node: Tree.Expression): readonly Tree.Expression[] {
  return node.kind === "parentheses" ? node.items : [node];
}

function checkTuple(scope: Scope, node: Tree.Expression): Scalar[] {
  return tupleItems(node).map((item) => checkConstant(scope, item, "a set member"));
}

function checkChain(scope: Scope, node: Tree.Chain): Term {
  const { span } = node;
  const items = [node.first, ...node.links.map((link) => link.operand)];
  const { operator } = node.links[0];
  switch (operator) {
    case "+":
    case "-":
    case "less":
      return checkAddition(scope, node);
    case "*":
    case "/":
    case "div":
    case "mod":
      return checkMultiplication(scope, node);
    case "&": {
      const operands = items.map((item) => checkConstant(scope, item, "a string"));
      return { kind: "concatenation", type: "symbol", operands, span };
    }
    case "and":
    case "or": {
      const operands = items.map((item) => checkCondition(scope, item));
      return { kind: operator, type: "logical", operands, span };
    }
    case "cross": {
      const operands = items.map((item) => expectSet(scope, checkExpression(scope, item)));
      if (operands.some((set) => scope.invalidTerms.has(set))) return invalidSet(scope, span, 1);
      const dimension = operands.reduce((total, set) => total + set.dimension, 0);
      return { kind: "cross", type: "set", dimension, operands, span };
    }
    case "union":
    case "diff":
    case "symdiff":
    case "inter": {
      const sets = expectAlikeSets(
        scope,
        items.map((item) => checkExpression(scope, item)),
      );
      const operations = sets.map((operand, at) => ({
        operator: at === 0 ? "union" : (node.links[at - 1].operator as Tree.SetOperator),
        operand,
      }));
      return { kind: "set-algebra", type: "set", dimension: sets[0].dimension, operations, span };
    }
  }
}

/** The sides and the operators of `a <= b <= c`. */
export function unchained(node: Tree.Expression): {
  items: Tree.Expression[];
  links: Tree.Link<Tree.ComparisonOperator>[];
} {
  const links: Tree.Link<Tree.ComparisonOperator>[] = [];
  let first = node;
  for (; first.kind === "relation" && isComparison(first.operator); first = first.left)
    links.unshift({
      operator: first.operator,
      operatorSpan: first.operatorSpan,
      operand: first.right,
    });
  return { items: [first, ...links.map(({ operand }) => operand)], links };
}

function checkImplication(
  scope: Scope,
  { operator, left, right, otherwise, span }: Tree.Implication,
): Condition {
  const [premise, body] = (operator === "<==" ? [right, left] : [left, right]).map((side) =>
    checkCondition(scope, side),
  );
  const not = (operand: Condition): Condition => ({ kind: "not", type: "logical", operand, span });
  const or = (...operands: Condition[]): Condition => ({
    kind: "or",
    type: "logical",
    operands,
    span,
  });
  const other = operator === "<==>" ? not(body) : otherwise && checkCondition(scope, otherwise);
  const forward = or(not(premise), body);
  return other
    ? { kind: "and", type: "logical", operands: [forward, or(premise, other)], span }
    : forward;
}

function checkRelation(scope: Scope, node: Tree.Relation): Condition {
  const { operator, span } = node;
  let test: Condition;
  if (operator === "in" || operator === "not in") {
    const tuple = checkTuple(scope, node.left);
    const set = expectSet(scope, checkExpression(scope, node.right), tuple.length);
    test = { kind: "membership", type: "logical", tuple, set, span };
  } else if (operator === "within" || operator === "not within") {
    const sides = [checkExpression(scope, node.left), checkExpression(scope, node.right)];
    const [left, right] = expectAlikeSets(scope, sides);
    test = { kind: "subset", type: "logical", left, right, span };
  } else {
    const hint =
      "conditions are decided before solving, so AMPL's if on variables is not supported; model a choice with a binary variable, or with ==> in a constraint";
    const { items, links } = unchained(node);
    const sides = items.map((item) => checkConstant(scope, item, "a condition", hint));
    const operands = links.map(({ operator: each }, at): Condition => {
      const [left, right] = sides.slice(at);
      return {
        kind: "comparison",
        type: "logical",
        operator: each,
        left,
        right,
        span: links.length > 1 ? joinSpans(items[at].span, items[at + 1].span) : span,
      };
    });
    return operands.length === 1 ? operands[0] : { kind: "and", type: "logical", operands, span };
  }
  return operator.startsWith("not") ? { kind: "not", type: "logical", operand: test, span } : test;
}

function checkConditional(scope: Scope, node: Tree.Conditional): Term {
  const { span } = node;
  const condition = checkCondition(scope, node.condition);
  const first = checkExpression(scope, node.whenTrue);
  const second = node.whenFalse && checkExpression(scope, node.whenFalse);
  if (first.type === "set" || second?.type === "set") {
    if (second === undefined) {
      return reject(scope, "type", "a conditional set needs an else", span, {
        hint: "add else {} for the empty set",
      });
    }
    const [whenTrue, whenFalse] = expectAlikeSets(scope, [first, second]);
    const { dimension } = whenTrue;
    return { kind: "set-choice", type: "set", dimension, condition, whenTrue, whenFalse, span };
  }
  const whenTrue = expectScalar(scope, first);
  const whenFalse = second ? expectScalar(scope, second) : numberTerm(0, span);
  let type = numericType([whenTrue, whenFalse]);
  if (type === "number" && (whenTrue.type === "symbol" || whenFalse.type === "symbol")) {
    type = "symbol";
  }
  return { kind: "choice", type, condition, whenTrue, whenFalse, span };
}

function checkIterated(scope: Scope, node: Tree.Iterated): Term {
  const { operator, span } = node;
  const indexing = checkIndexing(scope, node.indexing);
  if (operator === "setof") {
    const tuple = checkTuple(scope, node.body);
    return { kind: "setof", type: "set", dimension: tuple.length, indexing, tuple, span };
  }
  if (operator === "union" || operator === "inter") return checkIteratedSet(scope, node, indexing);
  if (operator === "alldiff" || operator === "sos1" || operator === "sos2")
    return reject(
      scope,
      "type",
      `${operator} can stand only as a constraint, or a part of one`,
      span,
    );
  if (operator === "forall" || operator === "exists") {
    const body = checkCondition(scope, node.body);
    return { kind: operator, type: "logical", indexing, body, span };
  }
  const body = checkScalar(scope, node.body);
  return { kind: "aggregate", type: numericType([body]), operator, indexing, body, span };
}

/** Braces hold an indexing expression if their first item is a set or binds an index. */
function checkBraces(scope: Scope, node: Tree.Braces): SetTerm {
  const { items, span } = node;
  const first = items.length > 0 ? checkUnlessPattern(scope, items[0]) : undefined;
  if (!node.filter && first?.type !== "set" && !items.slice(0, 1).some(isBindingEntry)) {
    return checkLiteralSet(scope, items, span, first);
  }
  const indexing = checkIndexing(scope, node, first);
  const dimension = indexing.indices.length;
  if (items.length === 0)
    scope.report("syntax", "a set needs members; {if …} can only index something", span);
  if (dimension === 0) return invalidSet(scope, span, 1);
  return { kind: "setof", type: "set", dimension, indexing, span };
}

/** @param first the first item, if that is checked already */
export function checkLiteralSet(
  scope: Scope,
  items: readonly Tree.Expression[],
  span: Span,
  first?: Term,
): SetTerm {
  const tuples = items.map((item, at) =>
    at === 0 && first ? [expectConstant(scope, first, "a set member")] : checkTuple(scope, item),
  );
  const dimension = tuples.at(0)?.length ?? 1;
  const odd = tuples.findIndex((tuple) => tuple.length !== dimension);
  if (odd >= 0) {
    const has = counted(tuples[odd].length, "component");
    scope.report(
      "arity",
      `this member has ${has}, but the first has ${dimension}`,
      items[odd].span,
    );
  }
  return { kind: "literal", type: "set", dimension, tuples, span };
}

export function checkExpression(scope: Scope, node: Tree.Expression): Term {
  const { span } = node;
  switch (node.kind) {
    case "number":
      if (node.value === Infinity && span.source.text[span.start] !== "I") {
        return reject(scope, "syntax", "this number is too large", span, {
          hint: "write Infinity for no limit",
        });
      }
      return numberTerm(node.value, span);
    case "string":
      return { kind: "string", type: "symbol", value: node.value, span };
    case "reference":
      return checkReference(scope, node);
    case "call":
      return checkCall(scope, node);
    case "parentheses":
      if (node.items.length === 1) return checkExpression(scope, node.items[0]);
      return reject(scope, "type", "a tuple cannot stand here", span, {
        hint: "tuples go before in, inside { } and after setof",
      });
    case "braces":
      return scope.nested(() => checkBraces(scope, node));
    case "unary": {
      if (node.operator === "not") {
        return { kind: "not", type: "logical", operand: checkCondition(scope, node.operand), span };
      }
      const operand = checkScalar(scope, node.operand);
      const type = numericType([operand]);
      return node.operator === "-"
        ? { kind: "negation", type, operand, span }
        : { kind: "addition", type, operations: [{ operator: "+", operand }], span };
    }
    case "implication":
      if (node.operator === "complements")
        return reject(scope, "type", "complements can stand only in a constraint", span);
      return checkImplication(scope, node);
    case "piecewise":
      return checkPiecewise(scope, node);
    case "interval":
      return checkInterval(scope, node.ends, false, span);
    case "chain":
      return checkChain(scope, node);
    case "power":
      return checkPower(scope, node);
    case "relation":
      return checkRelation(scope, node);
    case "range": {
      const end = (item: Tree.Expression): Scalar => checkConstant(scope, item, "a range");
      const [from, to, step] = [end(node.from), end(node.to), node.step && end(node.step)];
      return { kind: "range", type: "set", dimension: 1, from, to, step, span };
    }
    case "conditional":
      return checkConditional(scope, node);
    case "iterated":
      return scope.nested(() => checkIterated(scope, node));
  }
}
