/** Code that gives the `Claim` of a constraint's body. As in a condition, nothing is evaluated once the data has decided. */
import type { Logic, Scalar, Syntax } from "@psec/dsl";
import { difference, type Affine } from "@psec/problem";
import { comparison, conditional, joined, not, type Claim } from "../runtime/claims.js";
import { emitCondition } from "./condition-code.js";
import { emitFormula, MINUS, PLUS } from "./formula-code.js";
import { emitLoops } from "./loop-code.js";
import type { Code, Routine } from "./routine.js";

function emitSum(routine: Routine, left: Scalar, right?: Scalar): Code {
  const buffer = routine.use(routine.instance.terms);
  routine.line(`${buffer}.clear();`);
  emitFormula(routine, left, PLUS);
  if (right) emitFormula(routine, right, MINUS);
  return routine.constant(`${buffer}.takeOperand(0, ${routine.site(left.span)})`);
}

function emitComparison(
  routine: Routine,
  operator: Syntax.ComparisonOperator,
  left: Scalar,
  right: Scalar,
): Code {
  const sum = emitSum(routine, left, right);
  return routine.constant(
    routine.call(
      comparison,
      `"${operator}"`,
      sum,
      `${routine.use(routine.instance.terms)}.rounding`,
    ),
  );
}

/** @param each calls its argument for every operand */
function emitJoined(
  routine: Routine,
  kind: "and" | "or",
  each: (add: (operand: Logic) => void) => void,
): Code {
  const operands = routine.constant("[]");
  each((operand) =>
    routine.branch(`if (${operands}.at(-1) !== ${kind === "or"})`, () =>
      routine.line(`${operands}.push(${emitLogic(routine, operand)});`),
    ),
  );
  return routine.constant(routine.call(joined, `"${kind}"`, operands));
}

function allDifferent(items: readonly Affine[]): Claim {
  return joined(
    "and",
    items.flatMap((item, at) =>
      items.slice(0, at).map((other) => comparison("<>", difference(item, other), 0)),
    ),
  );
}

export function emitLogic(routine: Routine, logic: Logic): Code {
  switch (logic.kind) {
    case "known":
      return routine.constant(emitCondition(routine, logic.condition));
    case "compare":
      return emitComparison(routine, logic.operator, logic.left, logic.right);
    case "range": {
      const sides = [
        emitComparison(routine, ">=", logic.body, logic.lower),
        emitComparison(routine, "<=", logic.body, logic.upper),
      ];
      return routine.call(joined, '"and"', `[${sides.join(", ")}]`);
    }
    case "not":
      return routine.call(not, emitLogic(routine, logic.operand));
    case "and":
    case "or":
      return emitJoined(routine, logic.kind, (add) => routine.each(logic.operands, add));
    case "forall":
    case "exists":
      return emitJoined(routine, logic.kind === "forall" ? "and" : "or", (add) =>
        emitLoops(routine, logic.indexing, () => add(logic.body)),
      );
    case "implies": {
      const premise = routine.constant(emitLogic(routine, logic.premise));
      const branches = [logic.body, logic.otherwise].map((branch, at) => {
        const claim = routine.variable("true");
        if (branch)
          routine.branch(`if (${premise} !== ${at === 1})`, () =>
            routine.line(`${claim} = ${emitLogic(routine, branch)};`),
          );
        return claim;
      });
      return routine.call(conditional, premise, ...branches);
    }
    case "iff": {
      const [left, right] = [logic.left, logic.right].map((side) =>
        routine.constant(emitLogic(routine, side)),
      );
      return routine.call(conditional, left, right, routine.call(not, right));
    }
    case "alldiff":
    case "sos1":
    case "sos2": {
      const items = routine.constant("[]");
      emitLoops(routine, logic.indexing, () =>
        routine.line(`${items}.push(${emitSum(routine, logic.body)});`),
      );
      if (logic.kind !== "alldiff")
        return `({ kind: "sos", width: ${logic.kind === "sos1" ? 1 : 2}, items: ${items} })`;
      routine.enforce("nonzeros", `${items}.length ** 2`, logic.span);
      return routine.call(allDifferent, items);
    }
  }
}
