import type { Indexing, Term } from "./model.js";

function indexingOperands(indexing: Indexing): Term[] {
  const operands = indexing.entries.flatMap(({ components, set }): Term[] => [
    ...components.flatMap((component) => (component.kind === "match" ? [component.value] : [])),
    set,
  ]);
  return indexing.filter ? [...operands, indexing.filter] : operands;
}

/** The terms directly inside a term. */
export function operandsOf(term: Term): readonly Term[] {
  switch (term.kind) {
    case "number":
    case "string":
    case "index":
      return [];
    case "parameter":
    case "variable":
    case "suffix":
    case "set":
      return term.subscripts;
    case "negation":
    case "nonzero":
    case "not":
      return [term.operand];
    case "addition":
    case "multiplication":
    case "set-algebra":
      return term.operations.map((operation) => operation.operand);
    case "power":
      return [term.base, term.exponent];
    case "concatenation":
    case "call":
    case "and":
    case "or":
    case "cross":
      return term.operands;
    case "cardinality":
      return [term.set];
    case "choice":
    case "set-choice":
      return [term.condition, term.whenTrue, term.whenFalse];
    case "aggregate":
    case "forall":
    case "exists":
      return [...indexingOperands(term.indexing), term.body];
    case "comparison":
    case "subset":
      return [term.left, term.right];
    case "membership":
      return [...term.tuple, term.set];
    case "literal":
      return term.tuples.flat();
    case "range":
      return term.step ? [term.from, term.to, term.step] : [term.from, term.to];
    case "setof":
      return [...indexingOperands(term.indexing), ...(term.tuple ?? [])];
  }
}
