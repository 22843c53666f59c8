import type { Condition, Scalar } from "@psec/dsl";
import { emitCondition } from "../generate/condition-code.js";
import type { Code, Routine } from "../generate/routine.js";
import { emitDefined, emitMember } from "../generate/scalar-code.js";

/** The code gives a number, a string or a boolean. */
export function emitPrintable(routine: Routine, term: Scalar | Condition): Code {
  if (term.type === "logical") return emitCondition(routine, term);
  if (term.type === "number") return emitDefined(routine, term);
  return `${routine.use(routine.instance.members)}.get(${emitMember(routine, term)})`;
}

/** The code gives an array of printable values. */
export function emitPrintables(routine: Routine, terms: readonly (Scalar | Condition)[]): Code {
  const values = routine.constant("[]");
  routine.each(terms, (term) => routine.line(`${values}.push(${emitPrintable(routine, term)});`));
  return values;
}
