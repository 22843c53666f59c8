/** `first`, `next`, `ord` and their like. Every set keeps its order, so they work on any set of single members. */
import type { PositionName, Scalar, SetTerm, Term } from "../model/model.js";
import type { Call } from "../syntax/tree.js";
import { hasOperands } from "./check-arithmetic.js";
import { checkExpression } from "./check-expression.js";
import { expectConstant, expectSet, invalid, reject } from "./expect-type.js";
import type { Scope } from "./scope.js";

/** The fewest and the most arguments. */
const ARITIES: Readonly<Record<PositionName, readonly [number, number]>> = {
  first: [1, 1],
  last: [1, 1],
  member: [2, 2],
  ord: [1, 2],
  ord0: [1, 2],
  next: [1, 3],
  nextw: [1, 3],
  prev: [1, 3],
  prevw: [1, 3],
};

export const POSITION_NAMES: readonly string[] = Object.keys(ARITIES);

export function isPositionName(name: string): name is PositionName {
  return Object.hasOwn(ARITIES, name);
}

function setOfMember(member: Term): SetTerm | undefined {
  if (member.kind === "index") return member.index.set;
  return member.kind === "position" && member.type === "symbol" ? member.set : undefined;
}

export function checkPosition(scope: Scope, node: Call, name: PositionName): Scalar {
  const { span } = node;
  if (!hasOperands(scope, node, ...ARITIES[name])) return invalid(scope, span);
  const given = node.operands.map((operand) => checkExpression(scope, operand));
  if (given.some((term) => scope.invalidTerms.has(term))) return invalid(scope, span);
  const place = name === "first" || name === "last" ? 0 : 1;
  const isNamed = given.length === ARITIES[name][1] || given[place]?.type === "set";
  const set = isNamed ? expectSet(scope, given.splice(place, 1)[0], 1) : setOfMember(given[0]);
  if (set === undefined)
    return reject(
      scope,
      "type",
      `${name} cannot tell which set this is a member of`,
      given[0].span,
      { hint: `name the set, as in ${name}(t, WEEKS)` },
    );
  const operands = given.map((term) => expectConstant(scope, term, `the argument of ${name}`));
  return {
    kind: "position",
    type: name.startsWith("ord") ? "number" : "symbol",
    name,
    set,
    operands,
    span,
  };
}
