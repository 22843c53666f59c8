// Turns a model whose optimum is known into a changed case.
import { outside } from "../judge.js";
import { modelText, nameOf } from "./model-text.js";
import { appliesAt, continuous, evaluate, mirrored, termValues, total } from "./model.js";

/** In a wide box, a large miss of a nonlinear model's row could gain more than any penalty. */
const SMALL_MISS = 0.5;

function widened(model, changes) {
  const variables = model.variables.map((variable) => {
    const wide = (side, sign) => {
      const limit = variable.idle.includes(side) ? changes.wideLimit() : undefined;
      return limit === undefined ? variable[side] : sign * Math.round(limit);
    };
    return { ...variable, lower: wide("lower", -1), upper: wide("upper", 1) };
  });
  const rows = model.rows.map((row) => {
    const terms = row.body.terms.map(([coefficient, part]) => [
      part === row.bigM ? -(changes.wideLimit() ?? -coefficient) : coefficient,
      part,
    ]);
    return { ...row, body: total(terms, row.body.constant) };
  });
  return { ...model, variables, rows };
}

/** Lets a row be missed, at a price that is never worth paying. */
function penalised(model, random, changes) {
  const penalty = changes.penalty();
  if (penalty === undefined) return model;
  const slack = model.variables.length;
  const withSlack = ({ terms, constant }, weight) => total([...terms, [weight, slack]], constant);
  const isLinear = [model.objective, ...model.rows.map(({ body }) => body)].every(({ terms }) =>
    terms.every(([, part]) => typeof part === "number"),
  );
  const mostSlack = random.pick([SMALL_MISS, isLinear ? Infinity : SMALL_MISS]);
  const chosen = model.rows.length > 0 && random.pick(model.rows);
  const rows = model.rows.map((row) => {
    // An infeasible model must stay so.
    if (row !== chosen || model.optimum === "infeasible") return row;
    return { ...row, body: withSlack(row.body, row.lower > -Infinity ? 1 : -1) };
  });
  return {
    ...model,
    rows,
    // A shift would put the penalty times its rounding error into the objective.
    variables: [...model.variables, { ...continuous(0, mostSlack), staysPut: true }],
    objective: withSlack(model.objective, model.isMaximum ? -penalty : penalty),
  };
}

function frameOf({ kind, staysPut }, changes) {
  const shift = staysPut || kind === "binary" ? 0 : changes.shift();
  return kind === "continuous"
    ? { unit: changes.variableUnit(), shift }
    : { unit: 1, shift: Math.round(shift) };
}

function inspectPoint({ variables, rows, objective }, values) {
  const given = values.map((value, at) =>
    variables[at].kind === "continuous" ? value : Math.round(value),
  );
  // Undoing a shift can round a value past its bound, and so out of a root's domain.
  const point = given.map((value, at) =>
    Math.min(Math.max(value, variables[at].lower), variables[at].upper),
  );
  const faults = [
    ...variables.flatMap(({ lower, upper }, at) => [
      ...outside(nameOf(at), given[at], lower, upper),
      ...outside(`the fraction of ${nameOf(at)}`, values[at] - given[at], 0, 0),
    ]),
    ...rows.flatMap((row, at) => {
      if (!appliesAt(row, point)) return [];
      const size = Math.max(...termValues(row.body, point).map(Math.abs));
      return outside(`c${at}`, evaluate(row.body, point), row.lower, row.upper, size);
    }),
  ];
  return { objective: evaluate(objective, point), faults };
}

export function modelCase(original, random, changes) {
  const sensed = random.chance(0.4) ? mirrored(original) : original;
  const model = penalised(widened(sensed, changes), random, changes);
  const frames = model.variables.map((variable) => frameOf(variable, changes));
  const rowUnits = model.rows.map(() => changes.rowUnit());
  const objectiveUnit = changes.objectiveUnit();
  const text = modelText(model, { frames, rowUnits, objectiveUnit });
  // psec reports nothing of a variable that no formula mentions.
  const isMentioned = (at) => text.split(new RegExp(`\\b${nameOf(at)}\\b`)).length > 2;
  const originalValue = (values, { lower, upper }, at) =>
    isMentioned(at)
      ? (values[nameOf(at)] ?? 0) / frames[at].unit - frames[at].shift
      : Math.min(Math.max(0, lower), upper);
  return {
    command: "solve",
    text,
    optimum: model.optimum,
    isMaximum: model.isMaximum ?? false,
    objectiveUnit,
    inspect: ({ variables }) =>
      inspectPoint(
        model,
        model.variables.map((variable, at) => originalValue(variables, variable, at)),
      ),
  };
}
