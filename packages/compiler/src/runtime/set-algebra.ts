/** Set operators. Each result keeps the order of its left operand, then of its right. */
import type { Syntax } from "@psec/dsl";
import { TupleSet, type MemberTable } from "@psec/problem";
import { fault, type Site } from "./fault.js";

function appendWhere(
  target: TupleSet,
  from: TupleSet,
  other: TupleSet,
  isInOther: boolean,
): TupleSet {
  for (let position = 0; position < from.size; position++) {
    const offset = position * from.dimension;
    if (other.find(from.tuples, offset) >= 0 === isInOther) target.append(from.tuples, offset);
  }
  return target;
}

export function combine(operator: Syntax.SetOperator, left: TupleSet, right: TupleSet): TupleSet {
  const { dimension, size } = left;
  switch (operator) {
    case "union": {
      const copy = TupleSet.of(dimension, left.tuples.slice(0, size * dimension), size);
      return appendWhere(copy, right, left, false);
    }
    case "inter":
      return appendWhere(new TupleSet(dimension), left, right, true);
    case "diff":
      return appendWhere(new TupleSet(dimension), left, right, false);
    case "symdiff":
      return appendWhere(combine("diff", left, right), right, left, false);
  }
}

export function cross(left: TupleSet, right: TupleSet): TupleSet {
  const dimension = left.dimension + right.dimension;
  const tuples = new Int32Array(left.size * right.size * dimension);
  let next = 0;
  for (let a = 0; a < left.size * left.dimension; a += left.dimension) {
    for (let b = 0; b < right.size * right.dimension; b += right.dimension) {
      for (let at = 0; at < left.dimension; at++) tuples[next++] = left.tuples[a + at];
      for (let at = 0; at < right.dimension; at++) tuples[next++] = right.tuples[b + at];
    }
  }
  return TupleSet.of(dimension, tuples, left.size * right.size);
}

export function intervalSize(first: number, last: number, isInteger: boolean, site: Site): number {
  if (isInteger && last - first < Infinity) return Math.max(0, Math.floor(last) - first + 1);
  return fault(site, "type", "this set has no end of members, so they cannot be listed", {
    hint: "it can stand after in or within",
  });
}

export function rangeSet(members: MemberTable, from: number, step: number, size: number): TupleSet {
  const tuples = new Int32Array(size);
  for (let at = 0; at < size; at++) tuples[at] = members.ofNumber(from + at * step);
  return TupleSet.of(1, tuples, size);
}
