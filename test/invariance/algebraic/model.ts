// Small models as plain data.
//
// A formula is the index of a variable, or an operator on formulas. A model has `variables`, `rows`, an
// `objective` (a sum), `isMaximum` and its known `optimum`. A row has a sum as its `body`, limits, and
// perhaps `when: [binary, value]`. A variable's `idle` names the bounds that can be widened without
// changing the optimum, and a row's `bigM` is the variable whose coefficient can be.
import { sum } from "../lists.js";

/** @param terms pairs of a coefficient and a formula */
export const total = (terms, constant = 0) => ({
  operator: "sum",
  terms: terms.filter(([coefficient]) => coefficient !== 0),
  constant,
});
export const linear = (coefficients, constant = 0) =>
  total(
    coefficients.map((coefficient, at) => [coefficient, at]),
    constant,
  );
export const product = (...parts) => ({ operator: "product", parts });
export const power = (base, exponent) => ({ operator: "power", parts: [base], exponent });
export const quotient = (...parts) => ({ operator: "quotient", parts });
/** @param name of a function that Math has too */
export const call = (name, part) => ({ operator: name, parts: [part] });
export const abs = (part) => ({ operator: "abs", parts: [part] });
export const max = (...parts) => ({ operator: "max", parts });

export const BOTH = ["lower", "upper"];
export const continuous = (lower, upper, idle = []) => ({ kind: "continuous", lower, upper, idle });
export const integer = (lower, upper, idle = []) => ({ kind: "integer", lower, upper, idle });
export const binary = () => ({ kind: "binary", lower: 0, upper: 1, idle: [] });

export const ranged = (lower, body, upper) => ({ lower, body, upper });
export const atLeast = (body, limit) => ranged(limit, body, Infinity);
export const atMost = (body, limit) => ranged(-Infinity, body, limit);
export const equal = (body, value) => ranged(value, body, value);

export const scaled = ({ terms, constant }, factor) =>
  total(
    terms.map(([coefficient, part]) => [factor * coefficient, part]),
    factor * constant,
  );

export const termValues = ({ terms }, point) =>
  terms.map(([coefficient, part]) => coefficient * evaluate(part, point));

export function evaluate(formula, point) {
  if (typeof formula === "number") return point[formula];
  if (formula.operator === "sum") return formula.constant + sum(termValues(formula, point));
  const values = formula.parts.map((part) => evaluate(part, point));
  if (formula.operator === "product") return values.reduce((left, right) => left * right);
  if (formula.operator === "quotient") return values[0] / values[1];
  if (formula.operator === "power") return values[0] ** formula.exponent;
  return Math[formula.operator](...values);
}

export const appliesAt = ({ when }, point) => when === undefined || point[when[0]] === when[1];

/** The same problem in the other sense. */
export const mirrored = (model) => ({
  ...model,
  objective: scaled(model.objective, -1),
  isMaximum: !model.isMaximum,
  optimum: typeof model.optimum === "number" ? -model.optimum : model.optimum,
});
