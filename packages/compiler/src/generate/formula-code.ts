/** Code that appends a formula's terms, times a scale, to the row being built. */
import type { Scalar, TermOf } from "@psec/dsl";
import { emitCondition } from "./condition-code.js";
import { emitLoops } from "./loop-code.js";
import { emitColumn } from "./reference-code.js";
import type { Code, Routine } from "./routine.js";
import { emitNumber, emitOperations } from "./scalar-code.js";

/** A multiplier that is already evaluated, with the part of the model that it comes from. */
export interface Scale {
  readonly code: Code;
  readonly term?: Scalar;
}

export const PLUS: Scale = { code: "1" };
export const MINUS: Scale = { code: "(-1)" };

function times(scale: Scale, factor: Code): Code {
  return scale.code === PLUS.code ? factor : `${scale.code} * ${factor}`;
}

function negated(routine: Routine, scale: Scale): Scale {
  if (scale === PLUS || scale === MINUS) return scale === PLUS ? MINUS : PLUS;
  return { ...scale, code: routine.constant(`-${scale.code}`) };
}

/** The arguments that tell the buffer where a product is written. */
function productPlace(routine: Routine, term: Scalar): Code {
  return `${routine.instance.terms.auxiliaries.originOf(term)}, ${routine.site(term.span)}`;
}

/** Multiplies the terms from `start` on by a further factor. */
function emitFactor(routine: Routine, start: Code, factor: Scalar, whole: Scalar): void {
  const buffer = routine.use(routine.instance.terms);
  const middle = routine.constant(`${buffer}.mergeFrom(${start})`);
  emitFormula(routine, factor, PLUS);
  routine.line(`${buffer}.multiply(${start}, ${middle}, ${productPlace(routine, whole)});`);
}

function emitMultiplication(routine: Routine, term: TermOf<"multiplication">, outer: Scale): void {
  const numeric = term.operations.filter(({ operand }) => operand.type !== "formula");
  const [first, ...others] = term.operations.flatMap(({ operand }) =>
    operand.type === "formula" ? [operand] : [],
  );
  let scale = outer;
  if (numeric.length > 0) {
    const coefficient = times(outer, emitOperations(routine, "1", numeric));
    scale = { code: routine.constant(coefficient), term };
  }
  if (others.length === 0) return emitFormula(routine, first, scale);
  const start = routine.constant(`${routine.use(routine.instance.terms)}.length`);
  emitFormula(routine, first, scale);
  routine.each(others, (factor) => emitFactor(routine, start, factor, term));
}

export function emitFormula(routine: Routine, term: Scalar, scale: Scale): void {
  const buffer = routine.use(routine.instance.terms);
  const addConstant = (value: Code): void => {
    routine.line(`${buffer}.addConstant(${value}, ${routine.site(term.span)});`);
  };
  if (term.type !== "formula") {
    if (term.kind !== "number" || term.value !== 0)
      addConstant(times(scale, emitNumber(routine, term)));
    return;
  }
  switch (term.kind) {
    case "variable": {
      routine.enforce("nonzeros", routine.repetitions, term.span);
      const site = routine.site((scale.term ?? term).span);
      return routine.line(`${buffer}.add(${emitColumn(routine, term)}, ${scale.code}, ${site});`);
    }
    case "negation":
      return emitFormula(routine, term.operand, negated(routine, scale));
    case "addition": {
      const opposite = negated(routine, scale);
      // `less` stands only among constants, before the first variable.
      const opening = term.operations.findLastIndex(({ operator }) => operator === "less") + 1;
      if (opening > 0) {
        addConstant(times(scale, emitOperations(routine, "0", term.operations.slice(0, opening))));
      }
      return routine.each(term.operations.slice(opening), ({ operator, operand }) => {
        emitFormula(routine, operand, operator === "+" ? scale : opposite);
      });
    }
    case "multiplication":
      return emitMultiplication(routine, term, scale);
    case "power": {
      const start = routine.constant(`${buffer}.length`);
      emitFormula(routine, term.base, PLUS);
      const exponent = emitNumber(routine, term.exponent);
      const place = productPlace(routine, term);
      return routine.line(`${buffer}.raise(${start}, ${exponent}, ${scale.code}, ${place});`);
    }
    case "choice":
      return routine.either(
        emitCondition(routine, term.condition),
        () => emitFormula(routine, term.whenTrue, scale),
        () => emitFormula(routine, term.whenFalse, scale),
      );
    case "aggregate": {
      if (term.operator === "sum") {
        return emitLoops(routine, term.indexing, () => emitFormula(routine, term.body, scale));
      }
      const start = routine.constant(`${buffer}.length`);
      addConstant(scale.code);
      return emitLoops(routine, term.indexing, () => emitFactor(routine, start, term.body, term));
    }
    default:
      throw new Error(`a ${term.kind} term cannot hold variables`);
  }
}
