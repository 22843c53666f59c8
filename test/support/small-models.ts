// Random small nonlinear models, each as text and as functions that evaluate it without psec.
import fc from "fast-check";

const NAMES = ["x", "y", "z"];
const small = fc.integer({ min: -3, max: 3 });

const affine = fc.tuple(small, fc.nat(2), small, fc.nat(2), small).map(([a, i, b, j, c]) => ({
  text: `(${a} * ${NAMES[i]} + ${b} * ${NAMES[j]} + ${c})`,
  of: (at) => a * at[i] + b * at[j] + c,
}));
const combined = (parts, text, of) =>
  fc.tuple(...parts).map((items) => ({
    text: text(...items.map((item) => item.text)),
    of: (at) => of(...items.map((item) => item.of(at))),
  }));
const variable = fc.nat(2).map((i) => ({ text: NAMES[i], of: (at) => at[i] }));

const product = fc.oneof(
  combined(
    [variable, variable],
    (a, b) => `${a} * ${b}`,
    (a, b) => a * b,
  ),
  combined(
    [affine, affine],
    (a, b) => `${a} * ${b}`,
    (a, b) => a * b,
  ),
  combined(
    [affine],
    (a) => `${a} ^ 2`,
    (a) => a * a,
  ),
);
const triple = combined(
  [variable, variable, variable],
  (a, b, c) => `${a} * ${b} * ${c}`,
  (a, b, c) => a * b * c,
);
const extremum = (inner) =>
  fc.oneof(
    combined([inner], (a) => `abs(${a})`, Math.abs),
    combined([inner, affine], (a, b) => `max(${a}, ${b})`, Math.max),
    combined([inner, affine, affine], (a, b, c) => `min(${a}, ${b}, ${c})`, Math.min),
    combined(
      [affine],
      (a) => `(max{k in 1..3} (k * ${a} - k ^ 2))`,
      (a) => Math.max(a - 1, 2 * a - 4, 3 * a - 9),
    ),
  );

export const TERMS = {
  products: product,
  "higher products": fc.oneof(product, triple),
  "abs, min and max": extremum(affine),
  "nested terms": fc.oneof(
    extremum(fc.oneof(extremum(affine), product)),
    combined(
      [variable, extremum(affine)],
      (a, b) => `${a} * ${b}`,
      (a, b) => a * b,
    ),
  ),
};

function formula(term) {
  return fc.tuple(small, term, small, term, affine).map(([a, first, b, second, rest]) => ({
    text: `${a} * ${first.text} + ${b} * ${second.text} + ${rest.text}`,
    of: (at) => a * first.of(at) + b * second.of(at) + rest.of(at),
  }));
}

/**
 * Models in x, y, z and a binary b. Each constraint is shifted to hold at one whole point, or to miss it
 * by 1. A bound may be declared, or only follow from a row.
 */
export function smallModels(term, kinds) {
  const domain = fc.record({
    lower: fc.integer({ min: -4, max: 2 }),
    width: fc.nat(5),
    anchor: fc.nat(5),
    kind: kinds,
    byRow: fc.constantFrom("", "", "lower", "upper"),
  });
  const constraint = fc.record({
    body: formula(term),
    relation: fc.constantFrom("<=", ">=", "<=", ">=", "="),
    margin: fc.integer({ min: -1, max: 6 }),
    premise: fc.constantFrom(undefined, undefined, 0, 1),
  });
  return fc
    .tuple(
      fc.tuple(domain, domain, domain),
      fc.constantFrom("minimize", "maximize"),
      formula(term),
      small,
      fc.array(constraint, { maxLength: 3 }),
    )
    .map(([domains, sense, objective, binaryCost, drafts]) => {
      const anchor = domains.map(({ lower, width, anchor: step }) => lower + Math.min(step, width));
      const constraints = drafts.map((draft) => ({
        ...draft,
        limit:
          draft.body.of(anchor) +
          { "<=": draft.margin, ">=": -draft.margin, "=": 0 }[draft.relation],
      }));
      const declarations = domains.map(({ lower, width, kind, byRow }, i) => {
        const bounds = { lower: `>= ${lower}`, upper: `<= ${lower + width}` };
        const declared = Object.entries(bounds).flatMap(([side, text]) =>
          side === byRow ? [] : [text],
        );
        return `var ${NAMES[i]} ${kind} ${declared.join(", ")};${byRow && ` s.t. bound${i}: ${NAMES[i]} ${bounds[byRow]};`}`;
      });
      const rows = constraints.map(
        ({ body, relation, limit, premise }, at) =>
          `s.t. c${at}: ${premise === undefined ? "" : `b = ${premise} ==> `}${body.text} ${relation} ${limit};`,
      );
      const sign = sense === "minimize" ? 1 : -1;
      const value = (at) => objective.of(at) + binaryCost * at[3];
      const holds = (at, tolerance) =>
        domains.every(
          ({ lower, width, kind }, i) =>
            at[i] >= lower - tolerance &&
            at[i] <= lower + width + tolerance &&
            (!kind || Number.isInteger(at[i])),
        ) &&
        constraints.every(({ body, relation, limit, premise }) => {
          const excess = body.of(at) - limit;
          return (
            (premise !== undefined && at[3] !== premise) ||
            ((relation === ">=" || excess <= tolerance) &&
              (relation === "<=" || excess >= -tolerance))
          );
        });
      const steps = ({ lower, width, kind }) =>
        Array.from({ length: width * (kind ? 1 : 4) + 1 }, (_, k) => lower + k / (kind ? 1 : 4));
      /** The feasible points of a grid, which for integers is all of them, best first. */
      const feasiblePoints = () =>
        [...domains.map(steps), [0, 1]]
          .reduce(
            (points, values) => points.flatMap((point) => values.map((next) => [...point, next])),
            [[]],
          )
          .filter((at) => holds(at, 1e-12))
          .sort((first, second) => sign * (value(first) - value(second)));
      const text = `${declarations.join("\n")} var b binary;
        ${sense} o: ${objective.text} + ${binaryCost} * b; minimize mention: x + y + z + b;\n${rows.join("\n")}`;
      return { text, sign, value, holds, feasiblePoints, [fc.toStringMethod]: () => text };
    });
}

export const pointOf = ({ variables }) => [...NAMES, "b"].map((name) => variables[name] ?? 0);
