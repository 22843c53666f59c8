/** Code that appends a formula's terms, times a scale, to the row being built. */
import type { Scalar, TermOf } from "@psec/dsl";
import { negatedTerms, type Affine } from "@psec/problem";
import { emptyExtremum } from "../runtime/arithmetic.js";
import { emitCondition } from "./condition-code.js";
import { emitLoops } from "./loop-code.js";
import { emitColumn } from "./reference-code.js";
import type { Code, Routine } from "./routine.js";
import { emitNumber, emitOperations, emitPieces, emitTuple } from "./scalar-code.js";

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

/** The arguments that tell the buffer where a nonlinear term is written. */
function placeOf(routine: Routine, term: Scalar): Code {
  return `${routine.instance.terms.originOf({ span: term.span, formulas: [term] })}, ${routine.site(term.span)}`;
}

/** Combines the terms from `start` on with a further operand. */
function emitFactor(
  routine: Routine,
  start: Code,
  factor: Scalar,
  whole: Scalar,
  method: "multiply" | "divide" | "raiseByFormula" = "multiply",
): void {
  const buffer = routine.use(routine.instance.terms);
  const middle = routine.constant(`${buffer}.mergeFrom(${start})`);
  emitFormula(routine, factor, PLUS);
  routine.line(`${buffer}.${method}(${start}, ${middle}, ${placeOf(routine, whole)});`);
}

/** Scales a finished product, so that its factors stay as they were written. */
function emitScaling(routine: Routine, start: Code, scale: Scale, whole: Scalar): void {
  if (scale === PLUS) return;
  const site = routine.site((scale.term ?? whole).span);
  routine.line(
    `${routine.use(routine.instance.terms)}.scaleFrom(${start}, ${scale.code}, ${site});`,
  );
}

function emitMultiplication(routine: Routine, term: TermOf<"multiplication">, outer: Scale): void {
  const numeric = term.operations.filter(({ operand }) => operand.type !== "formula");
  const formulas = term.operations.filter(({ operand }) => operand.type === "formula");
  const first: Scalar =
    formulas[0].operator === "/"
      ? { kind: "number", type: "number", value: 1, span: term.span }
      : formulas[0].operand;
  const others = formulas.filter(({ operand }) => operand !== first);
  let scale = outer;
  if (numeric.length > 0) {
    const coefficient = times(outer, emitOperations(routine, "1", numeric));
    scale = { code: routine.constant(coefficient), term };
  }
  if (others.length === 0) return emitFormula(routine, first, scale);
  const start = routine.constant(`${routine.use(routine.instance.terms)}.length`);
  emitFormula(routine, first, PLUS);
  routine.each(others, ({ operator, operand }) =>
    emitFactor(routine, start, operand, term, operator === "/" ? "divide" : "multiply"),
  );
  emitScaling(routine, start, scale, term);
}

function opposite({ terms, constant }: Affine): Affine {
  return { terms: negatedTerms(terms), constant: 0 - constant };
}

/** `abs`, `min` and `max`, plain or iterated, all become a maximum. */
function emitMaximum(routine: Routine, term: TermOf<"call" | "aggregate">, scale: Scale): void {
  const buffer = routine.use(routine.instance.terms);
  const name = term.kind === "call" ? term.name : term.operator;
  const operands = routine.constant("[]");
  const start = routine.constant(`${buffer}.length`);
  const emitOperand = (operand: Scalar): void => {
    emitFormula(routine, operand, name === "min" ? MINUS : PLUS);
    routine.line(
      `${operands}.push(${buffer}.takeOperand(${start}, ${routine.site(operand.span)}));`,
    );
  };
  if (term.kind === "call") routine.each(term.operands, emitOperand);
  else {
    emitLoops(routine, term.indexing, () => emitOperand(term.body));
    routine.line(
      `if (${operands}.length === 0) ${routine.call(emptyExtremum, `"${name}"`, routine.site(term.span))};`,
    );
  }
  if (name === "abs")
    routine.line(`${operands}.push(${routine.call(opposite, `${operands}[0]`)});`);
  const { code } = name === "min" ? negated(routine, scale) : scale;
  routine.line(`${buffer}.addMaximum(${operands}, ${code}, ${placeOf(routine, term)});`);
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
      if (term.declaration.formula) {
        const key = routine.key(emitTuple(routine, term.subscripts));
        const append = routine.instance.definition(term.declaration);
        return routine.line(`${routine.call(append, key, scale.code, routine.site(term.span))};`);
      }
      const site = routine.site((scale.term ?? term).span);
      return routine.line(`${buffer}.add(${emitColumn(routine, term)}, ${scale.code}, ${site});`);
    }
    case "negation":
      return emitFormula(routine, term.operand, negated(routine, scale));
    case "addition": {
      const reversed = negated(routine, scale);
      // `less` stands only among constants, before the first variable.
      const opening = term.operations.findLastIndex(({ operator }) => operator === "less") + 1;
      if (opening > 0) {
        addConstant(times(scale, emitOperations(routine, "0", term.operations.slice(0, opening))));
      }
      return routine.each(term.operations.slice(opening), ({ operator, operand }) => {
        emitFormula(routine, operand, operator === "+" ? scale : reversed);
      });
    }
    case "multiplication":
      return emitMultiplication(routine, term, scale);
    case "power": {
      const start = routine.constant(`${buffer}.length`);
      emitFormula(routine, term.base, PLUS);
      if (term.exponent.type === "formula") {
        emitFactor(routine, start, term.exponent, term, "raiseByFormula");
        return emitScaling(routine, start, scale, term);
      }
      const exponent = emitNumber(routine, term.exponent);
      const place = placeOf(routine, term);
      return routine.line(`${buffer}.raise(${start}, ${exponent}, ${scale.code}, ${place});`);
    }
    case "piecewise": {
      const pieces = emitPieces(routine, term);
      const start = routine.constant(`${buffer}.length`);
      emitFormula(routine, term.operand, PLUS);
      return routine.line(
        `${buffer}.addPieces(${start}, ${pieces}, ${scale.code}, ${placeOf(routine, term)});`,
      );
    }
    case "choice":
      return routine.either(
        emitCondition(routine, term.condition),
        () => emitFormula(routine, term.whenTrue, scale),
        () => emitFormula(routine, term.whenFalse, scale),
      );
    case "call": {
      if (["abs", "min", "max"].includes(term.name)) return emitMaximum(routine, term, scale);
      const start = routine.constant(`${buffer}.length`);
      emitFormula(routine, term.operands[0], PLUS);
      routine.line(`${buffer}.apply("${term.name}", ${start}, ${placeOf(routine, term)});`);
      return emitScaling(routine, start, scale, term);
    }
    case "aggregate": {
      if (term.operator === "min" || term.operator === "max")
        return emitMaximum(routine, term, scale);
      if (term.operator === "sum") {
        return emitLoops(routine, term.indexing, () => emitFormula(routine, term.body, scale));
      }
      const start = routine.constant(`${buffer}.length`);
      addConstant(PLUS.code);
      emitLoops(routine, term.indexing, () => emitFactor(routine, start, term.body, term));
      return emitScaling(routine, start, scale, term);
    }
    default:
      throw new Error(`a ${term.kind} term cannot hold variables`);
  }
}
