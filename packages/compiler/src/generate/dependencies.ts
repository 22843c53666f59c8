import { FUNCTIONS, operandsOf, type Declaration, type Index, type Term } from "@psec/dsl";

/** What a term's value depends on. */
export interface Dependencies {
  /** The declarations that it mentions, and the indices that it takes from outside. */
  readonly names: ReadonlySet<Index | Declaration>;
  /** It draws random numbers or reads the clock. */
  readonly isVolatile: boolean;
}

const NOTHING: Dependencies = { names: new Set(), isVolatile: false };
const known = new WeakMap<Term, Dependencies>();

export function dependenciesOf(term: Term): Dependencies {
  if (term.kind === "number" || term.kind === "string") return NOTHING;
  let dependencies = known.get(term);
  if (dependencies === undefined) {
    const names = new Set<Index | Declaration>();
    let isVolatile = term.kind === "call" && FUNCTIONS[term.name].volatile === true;
    if (term.kind === "index") names.add(term.index);
    if ("declaration" in term) names.add(term.declaration);
    for (const operand of operandsOf(term)) {
      const inner = dependenciesOf(operand);
      for (const name of inner.names) names.add(name);
      isVolatile ||= inner.isVolatile;
    }
    if ("indexing" in term) for (const index of term.indexing.indices) names.delete(index);
    if (term.kind === "piecewise")
      for (const { indexing } of [...term.breakpoints, ...term.slopes])
        for (const index of indexing.indices) names.delete(index);
    known.set(term, (dependencies = { names, isVolatile }));
  }
  return dependencies;
}
