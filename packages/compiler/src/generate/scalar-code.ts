/** Code for a scalar term, in the form that its place needs: a number, a member id or a string. */
import {
  spanText,
  type Condition,
  type Operation,
  type Scalar,
  type Syntax,
  type TermOf,
} from "@psec/dsl";
import * as arithmetic from "../runtime/arithmetic.js";
import { piecesOf, piecewiseValue } from "../runtime/piecewise.js";
import { Positions } from "../runtime/positions.js";
import { emitCall } from "./call-code.js";
import { emitCondition } from "./condition-code.js";
import { foldSize } from "./fold.js";
import { emitLoops } from "./loop-code.js";
import { emitParameter, emitSuffix } from "./reference-code.js";
import { numberCode, type Code, type Routine } from "./routine.js";
import { emitSet } from "./set-code.js";

type ArithmeticOperator = Syntax.AdditiveOperator | Syntax.MultiplicativeOperator;

export function emitChoice<Branch>(
  routine: Routine,
  term: { condition: Condition; whenTrue: Branch; whenFalse: Branch },
  emit: (routine: Routine, branch: Branch) => Code,
): Code {
  const result = routine.variable("0");
  const assign = (branch: Branch) => (): void =>
    routine.line(`${result} = ${emit(routine, branch)};`);
  routine.either(
    emitCondition(routine, term.condition),
    assign(term.whenTrue),
    assign(term.whenFalse),
  );
  return result;
}

function applyOperator(
  routine: Routine,
  left: Code,
  { operator, operand }: Operation<ArithmeticOperator, Scalar>,
): Code {
  const right = emitNumber(routine, operand);
  switch (operator) {
    case "+":
    case "-":
    case "*":
      return `(${left} ${operator} ${right})`;
    case "/":
      return routine.call(arithmetic.divide, left, right, routine.site(operand.span));
    case "div":
      return routine.call(arithmetic.quotient, left, right, routine.site(operand.span));
    case "mod":
      return routine.call(arithmetic.remainder, left, right);
    case "less":
      return routine.call(arithmetic.less, left, right);
  }
}

/** Applies operations to `first`, from the left. */
export function emitOperations(
  routine: Routine,
  first: Code,
  operations: readonly Operation<ArithmeticOperator, Scalar>[],
): Code {
  if (operations.length === 0) return first;
  const result = routine.variable(first);
  routine.each(operations, (operation) => {
    routine.line(`${result} = ${applyOperator(routine, result, operation)};`);
  });
  return result;
}

function emitAggregate(
  routine: Routine,
  { operator, indexing, body, span }: TermOf<"aggregate">,
): Code {
  if (operator === "sum" || operator === "prod") {
    const total = routine.variable(operator === "sum" ? "0" : "1");
    emitLoops(routine, indexing, () => {
      routine.line(`${total} ${operator === "sum" ? "+=" : "*="} ${emitNumber(routine, body)};`);
    });
    return total;
  }
  const best = routine.variable(operator === "min" ? "Infinity" : "-Infinity");
  const isEmpty = routine.variable("true");
  emitLoops(routine, indexing, () => {
    routine.line(`${best} = Math.${operator}(${best}, ${emitNumber(routine, body)});`);
    routine.line(`${isEmpty} = false;`);
  });
  const refusal = routine.call(arithmetic.emptyExtremum, `"${operator}"`, routine.site(span));
  routine.line(`if (${isEmpty}) ${refusal};`);
  return best;
}

/** The code gives a place in the set, or a member's id. */
function emitPosition(routine: Routine, { name, set, operands, span }: TermOf<"position">): Code {
  const isCircular = set.kind === "set" && set.declaration.isCircular === true;
  const finder = new Positions(
    routine.instance.members,
    spanText(set.span),
    isCircular || name.endsWith("w"),
  );
  const [first = "0", steps = "1"] = operands.map((operand, at) =>
    (at === 0 && name !== "member" ? emitMember : emitDefined)(routine, operand),
  );
  const method = name.replace(/w$/, "");
  return routine.constant(
    `${routine.use(finder)}.${method}(${emitSet(routine, set)}, ${routine.site(span)}, ${first}, ${steps})`,
  );
}

/** The code gives the checked `Pieces` of a piecewise-linear term. */
export function emitPieces(
  routine: Routine,
  { breakpoints, slopes, zero, span }: TermOf<"piecewise">,
): Code {
  const lists = [breakpoints, slopes].map((items) => {
    const list = routine.constant("[]");
    routine.each(items, ({ indexing, value }) =>
      emitLoops(routine, indexing, () => {
        routine.line(`${list}.push(${emitDefined(routine, value)});`);
        routine.enforce("setSize", `${list}.length`, span);
      }),
    );
    return list;
  });
  return routine.constant(
    routine.call(piecesOf, ...lists, emitDefined(routine, zero), routine.site(span)),
  );
}

function emitSymbolAsNumber(routine: Routine, term: Scalar): Code {
  const member = routine.constant(emitMember(routine, term));
  const members = routine.use(routine.instance.members);
  const slow = routine.call(arithmetic.memberToNumber, members, member, routine.site(term.span));
  return `(${member} >= 0 ? ${member} : ${slow})`;
}

/** Whether the term is certain to be a number and not a string. */
export function isNumeric(routine: Routine, term: Scalar): boolean {
  if (term.kind === "index") return routine.bindings.get(term.index)?.number !== undefined;
  return term.type === "number";
}

export function emitNumber(routine: Routine, term: Scalar): Code {
  switch (term.kind) {
    case "number":
      return numberCode(term.value);
    case "index":
      return routine.binding(term.index).number ?? emitSymbolAsNumber(routine, term);
    case "string":
    case "concatenation":
      return emitSymbolAsNumber(routine, term);
    case "parameter":
    case "call":
      if (term.type === "symbol") return emitSymbolAsNumber(routine, term);
      return term.kind === "call" ? emitCall(routine, term) : emitParameter(routine, term);
    case "suffix":
      return emitSuffix(routine, term);
    case "negation":
      return `(0 - ${emitNumber(routine, term.operand)})`;
    case "addition":
    case "multiplication": {
      const first = emitNumber(routine, term.operations[0].operand);
      return emitOperations(routine, first, term.operations.slice(1));
    }
    case "power": {
      const [base, exponent] = [emitNumber(routine, term.base), emitNumber(routine, term.exponent)];
      return routine.call(arithmetic.power, base, exponent, routine.site(term.span));
    }
    case "cardinality":
      return String(foldSize(routine, term.set) ?? `${emitSet(routine, term.set)}.size`);
    case "position":
      return term.type === "symbol"
        ? emitSymbolAsNumber(routine, term)
        : emitPosition(routine, term);
    case "piecewise":
      return routine.call(
        piecewiseValue,
        emitPieces(routine, term),
        emitNumber(routine, term.operand),
      );
    case "choice":
      return emitChoice(routine, term, emitNumber);
    case "aggregate":
      return routine.remember(term, () => emitAggregate(routine, term));
    case "variable":
      throw new Error("a variable reached code for numbers");
  }
}

/** A number that is not NaN. */
export function emitDefined(routine: Routine, term: Scalar): Code {
  const code = emitNumber(routine, term);
  const isSafe = term.kind === "number" || term.kind === "index" || term.kind === "parameter";
  return isSafe ? code : routine.call(arithmetic.defined, code, routine.site(term.span));
}

export function emitMember(routine: Routine, term: Scalar): Code {
  const { members } = routine.instance;
  if (term.kind === "number" || term.kind === "string") return numberCode(members.of(term.value));
  if (term.type !== "symbol")
    return `${routine.use(members)}.ofNumber(${emitDefined(routine, term)})`;
  if (term.kind === "index") return routine.binding(term.index).member;
  if (term.kind === "parameter") return `(${emitParameter(routine, term)} | 0)`;
  if (term.kind === "choice") return emitChoice(routine, term, emitMember);
  if (term.kind === "position") return emitPosition(routine, term);
  return `${routine.use(members)}.of(${emitText(routine, term)})`;
}

/** The members of a tuple, each evaluated and safe to use more than once. */
export function emitTuple(routine: Routine, tuple: readonly Scalar[]): Code[] {
  return tuple.map((term) => routine.constant(emitMember(routine, term)));
}

export function emitText(routine: Routine, term: Scalar): Code {
  if (term.kind === "call" && term.type === "symbol") return emitCall(routine, term);
  if (term.kind !== "concatenation") {
    return `${routine.use(routine.instance.members)}.text(${emitMember(routine, term)})`;
  }
  const text = routine.variable('""');
  routine.each(term.operands, (part) => routine.line(`${text} += ${emitText(routine, part)};`));
  return text;
}
