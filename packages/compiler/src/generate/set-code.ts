import type { SetTerm, TermOf } from "@psec/dsl";
import { TupleSet } from "@psec/problem";
import { rangeSize } from "../runtime/arithmetic.js";
import { fault, type Site } from "../runtime/fault.js";
import { combine, cross, intervalSize, rangeSet } from "../runtime/set-algebra.js";
import { foldSet } from "./fold.js";
import { emitLoops } from "./loop-code.js";
import { emitSetReference } from "./reference-code.js";
import type { Code, Routine } from "./routine.js";
import { emitChoice, emitNumber, emitTuple } from "./scalar-code.js";

export function emitRange(
  routine: Routine,
  range: TermOf<"range">,
): { from: Code; step: Code; size: Code } {
  const from = routine.constant(emitNumber(routine, range.from));
  const to = routine.constant(emitNumber(routine, range.to));
  const step = range.step ? routine.constant(emitNumber(routine, range.step)) : "1";
  const size = routine.constant(routine.call(rangeSize, from, to, step, routine.site(range.span)));
  return { from, step, size };
}

function emitLiteral(routine: Routine, { tuples, dimension, span }: TermOf<"literal">): Code {
  const { members } = routine.instance;
  const site = routine.site(span);
  const addNew = (set: TupleSet, key: Int32Array, offset: number, at: Site): void => {
    if (set.find(key, offset) < 0) return void set.append(key, offset);
    const member = members.tupleLiteral(key.subarray(offset, offset + dimension));
    fault(at, "duplicate-member", `${member} stands twice in this set`);
  };
  const set = routine.constant(`new ${routine.use(TupleSet)}(${dimension})`);
  const written = tuples.flat();
  const ids = written.flatMap((term) =>
    term.kind === "number" || term.kind === "string" ? [members.of(term.value)] : [],
  );
  if (ids.length === written.length) {
    const add = routine.call(addNew, set, routine.use(Int32Array.from(ids)), "at", site);
    routine.line(`for (let at = 0; at < ${ids.length}; at += ${dimension}) ${add};`);
  } else {
    routine.each(tuples, (tuple) => {
      routine.line(
        `${routine.call(addNew, set, routine.key(emitTuple(routine, tuple)), 0, site)};`,
      );
    });
  }
  return set;
}

function emitSetof(routine: Routine, { indexing, tuple, dimension, span }: TermOf<"setof">): Code {
  const set = routine.constant(`new ${routine.use(TupleSet)}(${dimension})`);
  const isDistinct = indexing.indices.every(
    (index) => tuple?.some((term) => term.kind === "index" && term.index === index) ?? true,
  );
  emitLoops(routine, indexing, (certainCount) => {
    if (isDistinct) routine.enforce("setSize", certainCount, span);
    const members = tuple
      ? emitTuple(routine, tuple)
      : indexing.indices.map((index) => routine.binding(index).member);
    routine.line(`${set}.${isDistinct ? "append" : "add"}(${routine.key(members)});`);
    routine.enforce("setSize", `${set}.size`, span);
  });
  return set;
}

/** Code that builds a set, with no regard to whether it could be known already. */
export function emitNewSet(routine: Routine, term: SetTerm): Code {
  switch (term.kind) {
    case "set":
      return emitSetReference(routine, term);
    case "literal":
      return emitLiteral(routine, term);
    case "setof":
      return emitSetof(routine, term);
    case "set-choice":
      return emitChoice(routine, term, emitSet);
    case "range": {
      const { from, step, size } = emitRange(routine, term);
      routine.enforce("setSize", size, term.span);
      return routine.call(rangeSet, routine.use(routine.instance.members), from, step, size);
    }
    case "interval": {
      const [from, to] = [emitNumber(routine, term.from), emitNumber(routine, term.to)];
      const first = routine.constant(`Math.ceil(${from})`);
      const size = routine.constant(
        routine.call(intervalSize, first, to, String(term.isInteger), routine.site(term.span)),
      );
      routine.enforce("setSize", size, term.span);
      return routine.call(rangeSet, routine.use(routine.instance.members), first, 1, size);
    }
    case "cross": {
      const operands = term.operands.map((operand) => routine.constant(emitSet(routine, operand)));
      routine.enforce("setSize", operands.map((set) => `${set}.size`).join(" * "), term.span);
      return operands.reduce((left, right) => routine.call(cross, left, right));
    }
    case "set-algebra": {
      const result = routine.variable(emitSet(routine, term.operations[0].operand));
      routine.each(term.operations.slice(1), ({ operator, operand }) => {
        const right = emitSet(routine, operand);
        routine.line(`${result} = ${routine.call(combine, `"${operator}"`, result, right)};`);
        routine.enforce("setSize", `${result}.size`, term.span);
      });
      return result;
    }
  }
}

/** The code gives a `TupleSet`. */
export function emitSet(routine: Routine, term: SetTerm): Code {
  const known = foldSet(routine, term);
  return known ? routine.use(known) : routine.remember(term, () => emitNewSet(routine, term));
}
