import type { Condition, Index, Indexing, Scalar, SetTerm } from "../model/model.js";
import type * as Tree from "../syntax/tree.js";
import { checkExpression } from "./check-expression.js";
import { expectSet } from "./expect-type.js";
import type { Scope } from "./scope.js";

/** `union{i in I} S[i]` is `setof{i in I, m in S[i]} m`, and an intersection is those of them that are in all. */
export function checkIteratedSet(scope: Scope, node: Tree.Iterated, outer: Indexing): SetTerm {
  const { span } = node;
  const set = expectSet(scope, checkExpression(scope, node.body));
  const { dimension } = set;
  const over = (members: SetTerm): { indexing: Indexing; tuple: Scalar[] } => {
    const indices = Array.from({ length: dimension }, (): Index => ({ kind: "index", span }));
    const tuple = indices.map((index): Scalar => ({ kind: "index", type: "symbol", index, span }));
    return { indexing: { entries: [{ components: indices, set: members }], indices, span }, tuple };
  };
  const chosen: SetTerm = outer.filter
    ? {
        kind: "set-choice",
        type: "set",
        dimension,
        condition: outer.filter,
        whenTrue: set,
        whenFalse: { kind: "literal", type: "set", dimension, tuples: [], span },
        span,
      }
    : set;
  const inner = over(chosen);
  const indexing = {
    entries: [...outer.entries, ...inner.indexing.entries],
    indices: [...outer.indices, ...inner.indexing.indices],
    span,
  };
  const union: SetTerm = {
    kind: "setof",
    type: "set",
    dimension,
    indexing,
    tuple: inner.tuple,
    span,
  };
  if (node.operator === "union") return union;
  const { indexing: candidates, tuple } = over(union);
  const body: Condition = { kind: "membership", type: "logical", tuple, set, span };
  const filter: Condition = { kind: "forall", type: "logical", indexing: outer, body, span };
  return { kind: "setof", type: "set", dimension, indexing: { ...candidates, filter }, span };
}
