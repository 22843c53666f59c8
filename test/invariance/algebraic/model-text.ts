// Writes a model in other units. The variable written is x' = (x + shift) * unit.
import { sum } from "../lists.js";
import { scaled } from "./model.js";

export const nameOf = (at) => `x${at}`;

const signed = (value) => `${value < 0 ? "-" : "+"} ${Math.abs(value)}`;

/** Moves the units and shifts of a sum's variables into its coefficients and its constant. */
function folded({ terms, constant }, frames) {
  const isPlain = (part) => typeof part === "number";
  const parts = terms.map(([coefficient, part]) =>
    isPlain(part)
      ? `${signed(coefficient / frames[part].unit)} * ${nameOf(part)}`
      : `${signed(coefficient)} * ${formulaText(part, frames)}`,
  );
  const shifts = terms.map(([coefficient, part]) =>
    isPlain(part) ? coefficient * frames[part].shift : 0,
  );
  return { text: parts.join(" ").replace(/^\+ /, "") || "0", constant: constant - sum(shifts) };
}

function sumText(formula, frames) {
  const { text, constant } = folded(formula, frames);
  return constant === 0 ? text : `${text} ${signed(constant)}`;
}

function formulaText(formula, frames) {
  if (typeof formula === "number") {
    const { unit, shift } = frames[formula];
    const text =
      nameOf(formula) +
      (unit === 1 ? "" : ` / ${unit}`) +
      (shift === 0 ? "" : ` ${signed(-shift)}`);
    return text === nameOf(formula) ? text : `(${text})`;
  }
  if (formula.operator === "sum") return `(${sumText(formula, frames)})`;
  const parts = formula.parts.map((part) => formulaText(part, frames));
  if (formula.operator === "product") return parts.join(" * ");
  if (formula.operator === "quotient") return `(${parts.join(" / ")})`;
  if (formula.operator === "power") return `${parts[0]}^${formula.exponent}`;
  return `${formula.operator}(${parts.join(", ")})`;
}

function variableText({ kind, lower, upper }, { unit, shift }, at) {
  if (kind === "binary") return `var ${nameOf(at)} binary;`;
  const bound = (relation, value) =>
    Number.isFinite(value) ? ` ${relation} ${(value + shift) * unit}` : "";
  return `var ${nameOf(at)}${kind === "integer" ? " integer" : ""}${bound(">=", lower)}${bound("<=", upper)};`;
}

function rowText({ lower, body, upper, when }, unit, frames) {
  const { text, constant } = folded(scaled(body, unit), frames);
  const [low, high] = [lower, upper].map((limit) => limit * unit - constant);
  const condition = when ? `${nameOf(when[0])} = ${when[1]} ==> ` : "";
  if (lower === upper) return `${condition}${text} = ${low}`;
  if (lower === -Infinity) return `${condition}${text} <= ${high}`;
  if (upper === Infinity) return `${condition}${text} >= ${low}`;
  return `${low} <= ${text} <= ${high}`;
}

/** @param frames the `unit` and `shift` of each variable */
export function modelText(
  { variables, rows, objective, isMaximum },
  { frames, rowUnits, objectiveUnit },
) {
  return [
    ...variables.map((variable, at) => variableText(variable, frames[at], at)),
    `${isMaximum ? "maximize" : "minimize"} goal: ${sumText(scaled(objective, objectiveUnit), frames)};`,
    ...rows.map((row, at) => `subject to c${at}: ${rowText(row, rowUnits[at], frames)};`),
    "",
  ].join("\n");
}
