import type { Condition, SetTerm, Syntax, TermOf } from "@psec/dsl";
import type { MemberTable } from "@psec/problem";
import { isInRange } from "../runtime/arithmetic.js";
import { emitLoops } from "./loop-code.js";
import type { Code, Routine } from "./routine.js";
import { emitDefined, emitMember, emitNumber, emitTuple, isNumeric } from "./scalar-code.js";
import { emitSet } from "./set-code.js";

const OPERATORS: Readonly<Record<Syntax.ComparisonOperator, Code>> = {
  "<": "<",
  "<=": "<=",
  "=": "===",
  ">=": ">=",
  ">": ">",
  "<>": "!==",
};

function emitComparison(routine: Routine, { operator, left, right }: TermOf<"comparison">): Code {
  const members = routine.use(routine.instance.members);
  const relation = OPERATORS[operator];
  const [isLeftNumeric, isRightNumeric] = [isNumeric(routine, left), isNumeric(routine, right)];
  const first = (isLeftNumeric ? emitDefined : emitMember)(routine, left);
  const second = (isRightNumeric ? emitDefined : emitMember)(routine, right);
  if (isLeftNumeric && isRightNumeric) return `(${first} ${relation} ${second})`;
  if (isLeftNumeric) return `(${members}.compareNumber(${first}, ${second}) ${relation} 0)`;
  if (isRightNumeric) return `(0 ${relation} ${members}.compareNumber(${second}, ${first}))`;
  if (operator === "=" || operator === "<>") return `(${first} ${relation} ${second})`;
  return `(${members}.compare(${first}, ${second}) ${relation} 0)`;
}

/** Evaluates tests in turn, for as long as each gives `undecided`. */
function emitShortCircuit(
  routine: Routine,
  undecided: boolean,
  tests: readonly (() => Code)[],
): Code {
  const result = routine.variable(String(undecided));
  routine.each(tests, (test) => {
    routine.branch(`if (${result} === ${undecided})`, () => routine.line(`${result} = ${test()};`));
  });
  return result;
}

function numberOrNaN(members: MemberTable, id: number): number {
  const member = members.get(id);
  return typeof member === "number" ? member : NaN;
}

/** Tests evaluated members against a set, without building ranges, products or unions. */
export function emitMembership(routine: Routine, tuple: readonly Code[], set: SetTerm): Code {
  switch (set.kind) {
    case "range": {
      const value = routine.call(numberOrNaN, routine.use(routine.instance.members), tuple[0]);
      const [from, to] = [emitNumber(routine, set.from), emitNumber(routine, set.to)];
      const step = set.step ? emitNumber(routine, set.step) : "1";
      return routine.call(isInRange, value, from, to, step, routine.site(set.span));
    }
    case "interval": {
      const value = routine.constant(
        routine.call(numberOrNaN, routine.use(routine.instance.members), tuple[0]),
      );
      const [from, to] = [emitNumber(routine, set.from), emitNumber(routine, set.to)];
      return `(${value} >= ${from} && ${value} <= ${to}${set.isInteger ? ` && Number.isInteger(${value})` : ""})`;
    }
    case "cross": {
      let taken = 0;
      const tests = set.operands.map((operand) => {
        const part = tuple.slice(taken, (taken += operand.dimension));
        return () => emitMembership(routine, part, operand);
      });
      return emitShortCircuit(routine, true, tests);
    }
    case "set-algebra": {
      const result = routine.variable("false");
      routine.each(set.operations, ({ operator, operand }) => {
        const matters = { union: `!${result}`, inter: result, diff: result, symdiff: "true" };
        const lead = { union: "", inter: "", diff: "!", symdiff: `${result} !== ` };
        routine.branch(`if (${matters[operator]})`, () => {
          routine.line(`${result} = ${lead[operator]}${emitMembership(routine, tuple, operand)};`);
        });
      });
      return result;
    }
    default:
      return `(${emitFind(routine, routine.constant(emitSet(routine, set)), tuple)} >= 0)`;
  }
}

/** The position of evaluated members in a finished set, or −1. */
export function emitFind(routine: Routine, set: Code, tuple: readonly Code[]): Code {
  return tuple.length === 1 ? `${set}.position(${tuple[0]})` : `${set}.find(${routine.key(tuple)})`;
}

/** The position of the first tuple of `subset` that is not in `superset`, or −1. */
export function emitFirstOutside(routine: Routine, subset: Code, superset: SetTerm): Code {
  const found = routine.variable("-1");
  const position = routine.name("p");
  const header = `for (let ${position} = 0; ${found} < 0 && ${position} < ${subset}.size; ${position}++)`;
  routine.loop(header, () => {
    const { dimension } = superset;
    const tuple = Array.from({ length: dimension }, (_, at) =>
      routine.constant(`${subset}.tuples[${position} * ${dimension} + ${at}]`),
    );
    routine.line(`if (!${emitMembership(routine, tuple, superset)}) ${found} = ${position};`);
  });
  return found;
}

function emitQuantifier(routine: Routine, term: TermOf<"forall" | "exists">): Code {
  const decisive = term.kind === "exists";
  const result = routine.variable(String(!decisive));
  const label = routine.name("search");
  routine.branch(`${label}:`, () => {
    emitLoops(routine, term.indexing, () => {
      const test = emitCondition(routine, term.body);
      routine.line(`if (${test} === ${decisive}) { ${result} = ${decisive}; break ${label}; }`);
    });
  });
  return result;
}

/** The code gives a boolean. */
export function emitCondition(routine: Routine, term: Condition): Code {
  switch (term.kind) {
    case "comparison":
      return emitComparison(routine, term);
    case "nonzero":
      return `(${emitDefined(routine, term.operand)} !== 0)`;
    case "membership":
      return emitMembership(routine, emitTuple(routine, term.tuple), term.set);
    case "subset":
      return routine.remember(term, () => {
        const subset = routine.constant(emitSet(routine, term.left));
        return `(${emitFirstOutside(routine, subset, term.right)} < 0)`;
      });
    case "not":
      return `(!${emitCondition(routine, term.operand)})`;
    case "and":
    case "or": {
      const tests = term.operands.map((operand) => () => emitCondition(routine, operand));
      return emitShortCircuit(routine, term.kind === "and", tests);
    }
    case "forall":
    case "exists":
      return routine.remember(term, () => emitQuantifier(routine, term));
  }
}
