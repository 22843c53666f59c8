import { FUNCTIONS, type TermOf } from "@psec/dsl";
import * as arithmetic from "../runtime/arithmetic.js";
import { stringLength, substring } from "../runtime/strings.js";
import { stringToTime, timeToString } from "../runtime/time.js";
import type { Code, Routine } from "./routine.js";
import { emitNumber, emitText } from "./scalar-code.js";

/** A call of a built-in function. The code gives a number or a string, as the function does. */
export function emitCall(routine: Routine, { name, operands, span }: TermOf<"call">): Code {
  if (name === "min" || name === "max") {
    const best = routine.variable(emitNumber(routine, operands[0]));
    routine.each(operands.slice(1), (operand) => {
      routine.line(`${best} = Math.${name}(${best}, ${emitNumber(routine, operand)});`);
    });
    return best;
  }
  const types = FUNCTIONS[name].operands;
  const codes = operands.map((operand, at) => {
    const emit = (types[at] ?? types.at(-1)) === "string" ? emitText : emitNumber;
    return emit(routine, operand);
  });
  const [first, second] = codes;
  const site = routine.site(span);
  const random = (): Code => routine.use(routine.instance.random);
  switch (name) {
    case "abs":
    case "ceil":
    case "floor":
    case "sin":
    case "cos":
    case "tan":
    case "sinh":
    case "cosh":
    case "tanh":
      return `Math.${name}(${first})`;
    case "asin":
    case "acos":
      return routine.call(arithmetic.inverseWave, `"${name}"`, first, site);
    case "atan":
      return codes.length === 1 ? `Math.atan(${first})` : `Math.atan2(${first}, ${second})`;
    case "atan2":
      return `Math.atan2(${first}, ${second})`;
    case "round":
      return routine.call(arithmetic.round, first, codes.at(1) ?? 0, site);
    case "trunc":
      return routine.call(arithmetic.truncate, first, codes.at(1) ?? 0, site);
    case "sqrt":
      return routine.call(arithmetic.squareRoot, first, site);
    case "exp":
      return routine.call(arithmetic.exponential, first, site);
    case "log":
      return routine.call(arithmetic.logarithm, first, site);
    case "log10":
      return routine.call(arithmetic.decimalLogarithm, first, site);
    case "length":
      return routine.call(stringLength, first);
    case "substr":
      return routine.call(substring, first, second, codes.at(2) ?? "undefined", site);
    case "str2time":
      return routine.call(stringToTime, first, second, site);
    case "time2str":
      return routine.call(timeToString, first, second, site);
    case "gmtime":
      return "Math.floor(Date.now() / 1000)";
    case "Irand224":
      return `Math.floor(${random()}.uniform(0, 2 ** 24, ${site}))`;
    case "Uniform01":
    case "Uniform":
      return `${random()}.uniform(${codes.at(0) ?? 0}, ${codes.at(1) ?? 1}, ${site})`;
    case "Normal01":
    case "Normal":
      return `${random()}.normal(${codes.at(0) ?? 0}, ${codes.at(1) ?? 1})`;
  }
}
