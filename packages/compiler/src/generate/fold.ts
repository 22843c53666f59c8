/**
 * Code is generated once the data is known, so whatever no index affects is worked out first and
 * built in. A term that fails is left to the code, which raises the error only if it gets there.
 */
import { DiagnosticError, type Scalar, type SetTerm, type Term, type TermOf } from "@psec/dsl";
import type { TupleSet } from "@psec/problem";
import { dependenciesOf } from "./dependencies.js";
import { Routine, type Code } from "./routine.js";
import { emitNumber } from "./scalar-code.js";
import { emitNewSet, emitRange } from "./set-code.js";

const NO_KEY = new Int32Array(0);

export function attempt<Value>(compute: () => Value): Value | DiagnosticError {
  try {
    return compute();
  } catch (failure) {
    if (failure instanceof DiagnosticError) return failure;
    throw failure;
  }
}

function isFoldable(routine: Routine, term: Term): boolean {
  const { names, isVolatile } = dependenciesOf(term);
  if (isVolatile || (routine.owner && names.has(routine.owner))) return false;
  for (const name of names) if (name.kind === "index") return false;
  return true;
}

function evaluate<Value>(routine: Routine, emit: (inner: Routine) => Code): Value {
  const inner = new Routine(routine.instance, routine.owner);
  return inner.finish<() => Value>(emit(inner))();
}

function fold<Value>(routine: Routine, term: Term, compute: () => Value): Value | undefined {
  if (!isFoldable(routine, term)) return undefined;
  const value = attempt(compute);
  return value instanceof DiagnosticError ? undefined : value;
}

/** The value of a set that no index affects. */
export function foldSet(routine: Routine, term: SetTerm): TupleSet | undefined {
  const { instance } = routine;
  if (!instance.foldedSets.has(term)) {
    const set = fold(routine, term, () =>
      term.kind === "set" && term.subscripts.length === 0
        ? instance.set(term.declaration).known(NO_KEY)
        : evaluate<TupleSet>(routine, (inner) => emitNewSet(inner, term)),
    );
    instance.foldedSets.set(term, set);
  }
  return instance.foldedSets.get(term);
}

/** The value of a scalar param: a number, or the id of a symbol. */
export function foldParameter(routine: Routine, term: TermOf<"parameter">): number | undefined {
  if (term.subscripts.length > 0) return undefined;
  return fold(routine, term, () => routine.instance.parameter(term.declaration).known(NO_KEY));
}

export function foldNumber(routine: Routine, term: Scalar): number | undefined {
  if (term.kind === "number") return term.value;
  return fold(routine, term, () => evaluate<number>(routine, (inner) => emitNumber(inner, term)));
}

/** The size of a set that no index affects. A range is counted without being built. */
export function foldSize(routine: Routine, term: SetTerm): number | undefined {
  if (term.kind !== "range") return foldSet(routine, term)?.size;
  return fold(routine, term, () =>
    evaluate<number>(routine, (inner) => emitRange(inner, term).size),
  );
}
