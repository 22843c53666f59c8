// MILPs that are small enough to solve by trying every value of the integers.
import { combinations, dot, sum, times } from "../lists.js";
import {
  abs,
  appliesAt,
  atLeast,
  atMost,
  binary,
  BOTH,
  continuous,
  equal,
  evaluate,
  integer,
  linear,
  max,
  product,
  ranged,
  total,
} from "./model.js";

/** A model is used only if moving every inequality this far, in or out, hardly moves its optimum. */
const MARGIN = 1e-5;
const HARDLY = 1e-2;
const ROUNDING = 1e-9;

const valuesOf = ({ lower, upper }) => times(upper - lower + 1, (at) => lower + at);

/** Units with a fixed cost each meet a demand. Those that are open fill it, the cheapest first. */
function fixedCharge(random) {
  const count = random.integer(2, 5);
  const demand = random.integer(3, 30) + 0.5;
  const units = times(count, () => ({
    fixed: random.integer(5, 200),
    cost: random.integer(1, 12),
    capacity: random.pick([Infinity, random.integer(2, 20), random.integer(2, 20)]),
  })).sort((left, right) => left.cost - right.cost);
  const costs = combinations(units.map(() => [false, true])).map((isOpen) => {
    let [left, cost] = [demand, 0];
    for (const unit of units.filter((_, at) => isOpen[at])) {
      const made = Math.min(left, unit.capacity);
      left -= made;
      cost += unit.fixed + unit.cost * made;
    }
    return left > 0 ? Infinity : cost;
  });
  const best = Math.min(...costs);
  const link = (at) => ({
    ...atMost(
      total([
        [1, at],
        [-Math.ceil(demand), count + at],
      ]),
      0,
    ),
    bigM: count + at,
  });
  return {
    variables: [
      // A closed unit has one feasible amount, which rounding after a shift could take away.
      ...units.map(({ capacity }) => ({ ...continuous(0, capacity), staysPut: true })),
      ...units.map(binary),
    ],
    rows: [
      random.pick([atLeast, equal])(linear(units.map(() => 1)), demand),
      ...times(count, link),
    ],
    objective: linear([...units.map(({ cost }) => cost), ...units.map(({ fixed }) => fixed)]),
    optimum: best === Infinity ? "infeasible" : best,
  };
}

/** Limits end in a half, so that no integer point lies on a row. */
function knapsacks(random) {
  const variables = times(random.integer(3, 6), () =>
    random.pick([binary(), integer(0, 3), integer(-1, 2)]),
  );
  const weights = () => variables.map(() => random.integer(1, 12));
  const rows = times(random.integer(1, 3), () =>
    atMost(linear(weights()), random.integer(5, 30) + 0.5),
  );
  if (random.chance(0.5)) rows.push(atLeast(linear(weights()), random.integer(5, 30) + 0.5));
  return enumerated({ variables, rows, objective: linear(weights().map((weight) => -weight)) });
}

/** Adds the optimum to a model of integers alone. */
export function enumerated(model) {
  const points = combinations(model.variables.map(valuesOf));
  const best = leastAmong(model, points, 0);
  return { ...model, optimum: best === Infinity ? "infeasible" : best };
}

const roomOf = ({ lower, upper }, margin) => (lower === upper ? 0 : margin);

function leastAmong({ rows, objective }, points, margin) {
  const holds = (row, point) => {
    const [value, room] = [evaluate(row.body, point), roomOf(row, margin) + ROUNDING];
    return !appliesAt(row, point) || (value >= row.lower - room && value <= row.upper + room);
  };
  const feasible = points.filter((point) => rows.every((row) => holds(row, point)));
  return Math.min(...feasible.map((point) => evaluate(objective, point)));
}

/**
 * The first two variables are continuous. With the others fixed, the objective is linear between the
 * lines on which a row or a bound is tight or a kink is zero, so it is least where two of them cross.
 */
function leastAtCrossings(model, kinks, margin) {
  const [first, second, ...integers] = model.variables;
  const rows = [
    ...model.rows,
    ...[first, second].map(({ lower, upper }, at) => ranged(lower, total([[1, at]]), upper)),
  ];
  const zeros = [
    ...kinks.map((kink) => [kink, 0]),
    ...rows.flatMap((row) => [
      [row.body, row.lower - roomOf(row, margin)],
      [row.body, row.upper + roomOf(row, margin)],
    ]),
  ].filter(([, level]) => Number.isFinite(level));
  const values = combinations(integers.map(valuesOf)).map((fixed) => {
    const lines = zeros.map(([body, level]) => {
      const [origin, right, up] = [
        [0, 0],
        [1, 0],
        [0, 1],
      ].map((place) => evaluate(body, [...place, ...fixed]));
      return [right - origin, up - origin, level - origin];
    });
    const points = lines.flatMap(([a, b, e], at) =>
      lines.slice(0, at).flatMap(([c, d, f]) => {
        const determinant = a * d - b * c;
        return determinant === 0
          ? []
          : [[(e * d - b * f) / determinant, (a * f - e * c) / determinant, ...fixed]];
      }),
    );
    return leastAmong({ ...model, rows }, points, margin);
  });
  return Math.min(...values);
}

/** Two continuous variables and a few integers, with implications and, if asked, abs, max and a product. */
function mixed(random, hasKinks) {
  const reach = random.integer(4, 9);
  const isFenced = random.chance(0.6);
  const variables = [
    ...times(2, () => continuous(-reach, reach, isFenced ? BOTH : [])),
    binary(),
    ...times(random.integer(1, 2), () => random.pick([binary(), integer(-1, 2)])),
  ];
  const normal = () =>
    variables.map((_, at) => (at === 0 || random.chance(0.7) ? random.nonzero(4) : 0));
  const inside = [random.integer(-2, 2), random.integer(-2, 2), 0, 1, 1];
  const row = (relation, slack) => {
    const weights = normal();
    return relation(linear(weights), dot(weights, inside) + slack);
  };
  const rows = [
    ...times(random.integer(1, 2), () => row(atMost, random.integer(-3, 6))),
    ...times(random.integer(0, 2), (value) => ({
      ...row(atLeast, random.integer(-3, 4)),
      when: [2, value],
    })),
    ...(random.chance(0.3) ? [row(equal, 0)] : []),
    // These imply the box, which may then be widened.
    ...(isFenced ? [1, -1].map((sign) => ranged(1 - reach, linear([1, sign]), reach - 1)) : []),
  ];
  const [inner, left, right] = times(3, normal);
  const offset = random.integer(-4, 4);
  const bends = [
    abs(linear(inner, offset)),
    max(linear(left), linear(right, offset)),
    product(2, 1),
  ];
  const objective = total([
    ...linear(normal()).terms,
    ...bends.map((bend) => [hasKinks && random.chance(0.7) ? random.nonzero(3) : 0, bend]),
  ]);
  const kinks = [
    linear(inner, offset),
    linear(
      right.map((value, at) => value - left[at]),
      offset,
    ),
  ];
  const model = { variables, rows, objective };
  const [tight, best, loose] = [-MARGIN, 0, MARGIN].map((margin) =>
    leastAtCrossings(model, kinks, margin),
  );
  if (loose === Infinity) return { ...model, optimum: "infeasible" };
  return tight - loose < HARDLY ? { ...model, optimum: best } : mixed(random, hasKinks);
}

/** An even sum cannot lie near an odd number. */
function parity(random) {
  const variables = times(random.integer(2, 3), () => integer(-4, 4));
  const weights = variables.map(() => 2 * random.nonzero(5));
  const odd = sum(weights) + 1;
  return enumerated({
    variables,
    rows: [ranged(odd - 0.5, linear(weights), odd + 0.5)],
    objective: linear(variables.map(() => random.nonzero(5))),
  });
}

export const INTEGER_PROGRAMS = {
  "fixed charge": { weight: 6, make: fixedCharge },
  knapsacks: { weight: 3, make: knapsacks },
  implications: { weight: 4, make: (random) => mixed(random, false) },
  kinks: { weight: 5, make: (random) => mixed(random, true) },
  parity: { weight: 1, make: parity },
};
