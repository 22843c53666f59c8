/** A constraint's body as mathematics. */
import type { Logic } from "@psec/dsl";
import { formula, indexingText, RELATIONS } from "./formula.js";
import { mark, nested, unbroken } from "./wrap.js";

const SET_NAMES = { alldiff: "alldiff", sos1: "SOS1", sos2: "SOS2" };

/** Whatever is not a plain row, or is a case of a disjunction, stands in brackets. */
function part(logic: Logic, isCase: boolean = false): string {
  const isPlain =
    logic.kind === "compare" ||
    logic.kind === "range" ||
    logic.kind === "not" ||
    logic.kind in SET_NAMES;
  return isPlain && !isCase
    ? nested(logicText(logic))
    : `\\bigl[ ${nested(logicText(logic))} \\bigr]`;
}

export function logicText(logic: Logic): string {
  switch (logic.kind) {
    case "compare":
      return `${formula(logic.left)} ${mark(1)}${RELATIONS[logic.operator]} ${formula(logic.right)}`;
    case "range":
      return [logic.lower, logic.body, logic.upper].map(formula).join(` ${mark(1)}\\le `);
    case "known":
      return formula(logic.condition);
    case "not":
      return `\\lnot ${part(logic.operand, true)}`;
    case "and":
    case "or":
      return logic.operands
        .map((operand) => part(operand, logic.kind === "or"))
        .join(` ${mark(0)}\\;\\l${logic.kind}\\; `);
    case "forall":
    case "exists":
      return `\\big${logic.kind === "forall" ? "wedge" : "vee"}_{${unbroken(indexingText(logic.indexing))}} ${part(logic.body, true)}`;
    case "implies": {
      const otherwise = logic.otherwise
        ? `${mark(0)}\\quad \\text{else} \\quad ${part(logic.otherwise)}`
        : "";
      return `${part(logic.premise)} \\implies ${mark(0)}${part(logic.body)} ${otherwise}`.trimEnd();
    }
    case "iff":
      return `${part(logic.left)} \\iff ${mark(0)}${part(logic.right)}`;
    case "alldiff":
    case "sos1":
    case "sos2":
      return `\\operatorname{${SET_NAMES[logic.kind]}}\\bigl( ${nested(formula(logic.body))} : ${mark(1)}${nested(indexingText(logic.indexing))} \\bigr)`;
  }
}
