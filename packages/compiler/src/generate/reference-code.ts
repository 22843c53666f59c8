/** Code that finds `name[subscripts]` in the store of its declaration. */
import { DiagnosticError, type Scalar, type Span, type TermOf } from "@psec/dsl";
import type { TupleSet } from "@psec/problem";
import { emitFind } from "./condition-code.js";
import { attempt, foldParameter } from "./fold.js";
import { numberCode, type Code, type Routine } from "./routine.js";
import { emitTuple } from "./scalar-code.js";
import type { Slots } from "./stores.js";

/** Opens a store. If its data is at fault, the code raises that only if it gets here. */
function withStore<Store>(routine: Routine, open: () => Store, emit: (store: Store) => Code): Code {
  const store = attempt(open);
  if (!(store instanceof DiagnosticError)) return emit(store);
  routine.raise(store);
  return "undefined";
}

/** A position along one axis; it is known to be valid unless `isChecked`. */
function emitPosition(
  routine: Routine,
  axis: TupleSet,
  terms: readonly Scalar[],
  members: readonly Code[],
): { code: Code; isChecked: boolean } {
  const cursor = routine.cursors.find(
    ({ set, indices }) =>
      set === axis &&
      terms.every((term, at) => term.kind === "index" && term.index === indices[at]),
  );
  if (cursor) return { code: cursor.position, isChecked: false };
  const written = terms.flatMap((term) =>
    term.kind === "number" || term.kind === "string"
      ? [routine.instance.members.of(term.value)]
      : [],
  );
  if (written.length === terms.length) {
    const position = axis.find(Int32Array.from(written));
    return { code: numberCode(position), isChecked: position < 0 };
  }
  const find = emitFind(routine, routine.use(axis), members);
  const isPlain =
    terms.filter((term) => term.kind === "index").length + written.length === terms.length;
  const code = isPlain ? routine.hoist(routine.depthOf(terms), find) : routine.constant(find);
  return { code, isChecked: true };
}

function emitSlot(
  routine: Routine,
  domain: Slots,
  subscripts: readonly Scalar[],
  span: Span,
): Code {
  const members = emitTuple(routine, subscripts);
  const slowly = (): Code =>
    `${routine.use(domain)}.slot(${routine.key(members)}, ${routine.site(span)})`;
  if (domain.axes === undefined) return routine.constant(slowly());
  let taken = 0;
  let slot = "0";
  const checked: Code[] = [];
  for (const axis of domain.axes) {
    const [from, to] = [taken, (taken += axis.dimension)];
    const position = emitPosition(
      routine,
      axis,
      subscripts.slice(from, to),
      members.slice(from, to),
    );
    if (position.isChecked) checked.push(position.code);
    slot = from === 0 ? position.code : `(${slot} * ${axis.size} + ${position.code})`;
  }
  if (checked.length > 0) routine.line(`if ((${checked.join(" | ")}) < 0) ${slowly()};`);
  return routine.constant(slot);
}

/** The code gives a number, or the id of a symbol. */
export function emitParameter(routine: Routine, term: TermOf<"parameter">): Code {
  const known = foldParameter(routine, term);
  if (known !== undefined) return numberCode(known);
  const { declaration, subscripts, span } = term;
  return withStore(
    routine,
    () => routine.instance.parameter(declaration),
    (store) => {
      if (store.domain.axes === undefined) {
        return routine.remember(term, () => {
          const key = routine.key(emitTuple(routine, subscripts));
          return routine.constant(`${routine.use(store)}.valueAt(${key}, ${routine.site(span)})`);
        });
      }
      const slot = emitSlot(routine, store.domain, subscripts, span);
      const value = `${routine.use(store.values)}[${slot}]`;
      if (store.isComplete) return value;
      const missing = `${routine.use(store)}.resolve(${slot}, ${routine.site(span)})`;
      return routine.constant(
        `${routine.use(store.isKnown)}[${slot}] === 1 ? ${value} : ${missing}`,
      );
    },
  );
}

export function emitSetReference(routine: Routine, term: TermOf<"set">): Code {
  return withStore(
    routine,
    () => routine.instance.set(term.declaration),
    (store) => {
      const slot = emitSlot(routine, store.domain, term.subscripts, term.span);
      return routine.constant(`${routine.use(store)}.resolve(${slot}, ${routine.site(term.span)})`);
    },
  );
}

/** The code gives the variable's column, which is made on first use. */
export function emitColumn(routine: Routine, term: TermOf<"variable">): Code {
  const store = routine.instance.variable(term.declaration);
  const slot = emitSlot(routine, store.domain, term.subscripts, term.span);
  const column = `${routine.use(store)}.column(${slot})`;
  return store.domain.axes ? `(${routine.use(store.columns)}[${slot}] || ${column})` : column;
}

export function emitSuffix(routine: Routine, term: TermOf<"suffix">): Code {
  const read = routine.instance.suffix(term.declaration, term.suffix);
  const key = routine.key(emitTuple(routine, term.subscripts));
  return routine.constant(routine.call(read, key, routine.site(term.span)));
}
