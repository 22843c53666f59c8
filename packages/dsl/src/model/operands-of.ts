import type { Declaration, Indexing, Logic, RowRelation, Term } from "./model.js";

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
    case "position":
      return [term.set, ...term.operands];
    case "piecewise":
      return [
        ...[...term.breakpoints, ...term.slopes].flatMap(({ indexing, value }) => [
          ...indexingOperands(indexing),
          value,
        ]),
        term.operand,
        term.zero,
      ];
    case "interval":
      return [term.from, term.to];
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

export function termsOfLogic(logic: Logic): readonly Term[] {
  switch (logic.kind) {
    case "compare":
      return [logic.left, logic.right];
    case "range":
      return [logic.lower, logic.body, logic.upper];
    case "known":
      return [logic.condition];
    case "not":
      return termsOfLogic(logic.operand);
    case "and":
    case "or":
      return logic.operands.flatMap(termsOfLogic);
    case "forall":
    case "exists":
      return [...indexingOperands(logic.indexing), ...termsOfLogic(logic.body)];
    case "implies":
      return [logic.premise, logic.body, logic.otherwise].flatMap((part) =>
        part ? termsOfLogic(part) : [],
      );
    case "iff":
      return [logic.left, logic.right].flatMap(termsOfLogic);
    case "alldiff":
    case "sos1":
    case "sos2":
      return [...indexingOperands(logic.indexing), logic.body];
  }
}

/** The terms that decide a declaration's members and their values. A variable's bounds are not among them. */
export function termsOfDeclaration(declaration: Declaration): readonly Term[] {
  const own = (): readonly (Term | undefined)[] => {
    switch (declaration.kind) {
      case "set":
        return [...declaration.supersets, declaration.definition?.value, declaration.order?.by];
      case "param":
        return [
          ...declaration.restrictions.map(({ condition }) => condition),
          declaration.definition?.value,
        ];
      case "var":
        return [declaration.formula];
      case "constraint":
        return termsOfLogic(declaration.body);
      case "objective":
        return [declaration.body];
    }
  };
  return [...indexingOperands(declaration.domain), ...own().filter((term) => term !== undefined)];
}

/** Whether it is one row, which needs no binaries. */
export function isPlainRow(logic: Logic): logic is RowRelation {
  return (
    logic.kind === "range" ||
    (logic.kind === "compare" && ["<=", ">=", "="].includes(logic.operator))
  );
}
