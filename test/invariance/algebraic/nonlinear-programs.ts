// Models with quotients, real powers and curves, whose optimum has a closed form or lies among a few points.
import { combinations, dot, sum, times } from "../lists.js";
import {
  atLeast,
  atMost,
  binary,
  BOTH,
  call,
  continuous,
  equal,
  evaluate,
  integer,
  linear,
  power,
  quotient,
  total,
} from "./model.js";

const REACH = 20;
const loose = () => continuous(-REACH, REACH, BOTH);
/** Its box reaches past the edge of the domain, starts at it, or has no end. */
const positive = (random) =>
  continuous(random.pick([0, 0, -3, -Infinity]), random.pick([5 * REACH, Infinity]), BOTH);
const from = (at, centre) => total([[1, at]], -centre);
const anyWeights = (random) => times(random.integer(2, 3), () => random.integer(1, 4));
const ones = (list) => linear(list.map(() => 1));

/** Σ wᵢ·log xᵢ is greatest where each xᵢ has its weight's share of the budget. */
function logarithms(random) {
  const [weights, budget] = [anyWeights(random), random.integer(2, 30)];
  const optimum = sum(weights.map((weight) => weight * Math.log((weight * budget) / sum(weights))));
  const utility = total(weights.map((weight, at) => [weight, call("log", at)]));
  const rows = [random.pick([atMost, equal])(ones(weights), budget)];
  const variables = weights.map(() => positive(random));
  return random.chance(0.2)
    ? {
        variables,
        rows: [...rows, atLeast(utility, optimum + 0.5)],
        objective: ones(weights),
        optimum: "infeasible",
      }
    : { variables, rows, objective: utility, isMaximum: true, optimum };
}

/** By Cauchy and Schwarz, Σ wᵢ·√xᵢ is at most √(budget·Σ wᵢ²). */
function squareRoots(random) {
  const [weights, budget] = [anyWeights(random), random.integer(2, 30)];
  return {
    variables: weights.map(() => positive(random)),
    rows: [atMost(ones(weights), budget)],
    objective: total(weights.map((weight, at) => [weight, call("sqrt", at)])),
    isMaximum: true,
    optimum: Math.sqrt(budget * dot(weights, weights)),
  };
}

/** e^(x − c) − k·x is least at x = c + log k. */
function exponentials(random) {
  const slopes = anyWeights(random).map((weight) => weight + 1);
  const centres = slopes.map(() => random.integer(-6, 6));
  return {
    variables: slopes.map(() => random.pick([loose(), continuous(-Infinity, Infinity)])),
    rows: [],
    objective: total(
      slopes.flatMap((slope, at) => [
        [1, call("exp", from(at, centres[at]))],
        [-slope, at],
      ]),
    ),
    optimum: sum(slopes.map((slope, at) => slope * (1 - centres[at] - Math.log(slope)))),
  };
}

/** a·x + b/x is least at 2·√(a·b), with the pole at the edge of the box. */
function lotSize(random) {
  const [a, b] = times(2, () => random.integer(1, 9));
  return {
    variables: [continuous(0, random.pick([REACH, Infinity]), ["upper"])],
    rows: [],
    objective: total([
      [a, 0],
      [b, power(0, -1)],
    ]),
    optimum: 2 * Math.sqrt(a * b),
  };
}

/** (x − c)/y = k, with a pole inside the box. Then (x − c)·y = k·y² is at least k·r² only for |y| ≥ r. */
function acrossPole(random) {
  const [centre, ratio, reach] = [random.integer(-5, 5), random.nonzero(3), random.integer(1, 3)];
  return {
    variables: times(2, loose),
    rows: [
      equal(total([[1, quotient(from(0, centre), 1)]]), ratio),
      atLeast(total([[1, power(1, 2)]]), reach ** 2),
    ],
    objective: total([
      [1, power(from(0, centre), 2)],
      [1, 1],
    ]),
    optimum: (ratio * reach) ** 2 - reach,
  };
}

const bestOf = (objective, points) =>
  Math.min(...points.map((point) => evaluate(objective, point)));

/** A ratio of linear forms with a positive divisor is least at a corner. */
function ratios(random) {
  const variables = times(random.integer(2, 3), () =>
    continuous(random.integer(0, 2), random.integer(3, 8)),
  );
  const above = linear(
    variables.map(() => random.nonzero(5)),
    random.integer(-5, 5),
  );
  const below = linear(
    variables.map(() => random.integer(1, 4)),
    random.integer(1, 5),
  );
  const objective = total([[1, quotient(above, below)]], 10);
  const corners = combinations(variables.map(({ lower, upper }) => [lower, upper]));
  return { variables, rows: [], objective, optimum: bestOf(objective, corners) };
}

/** With concave costs and no limits, one plant makes all. */
function economiesOfScale(random) {
  const [costs, demand] = [anyWeights(random), random.integer(2, 15)];
  const exponents = costs.map(() => random.pick([0.4, 0.6, 0.75]));
  const charges = costs.map(() => random.integer(0, 5));
  const size = costs.length;
  return {
    variables: [...costs.map(() => continuous(0, REACH, ["upper"])), ...costs.map(binary)],
    rows: [
      random.pick([atLeast, equal])(ones(costs), demand),
      ...costs.map((_, at) => ({
        ...atMost(
          total([
            [1, at],
            [-REACH, size + at],
          ]),
          0,
        ),
        bigM: size + at,
      })),
    ],
    objective: total(
      costs.flatMap((cost, at) => [
        [cost, power(at, exponents[at])],
        [charges[at], size + at],
      ]),
    ),
    optimum: Math.min(...costs.map((cost, at) => charges[at] + cost * demand ** exponents[at])),
  };
}

/** a·sin x + b·cos x has the amplitude √(a² + b²). */
function waves(random) {
  const [a, b, start] = [random.nonzero(5), random.nonzero(5), random.integer(-9, 3)];
  return {
    variables: [continuous(start, start + random.integer(7, 14))],
    rows: [],
    objective: total([
      [a, call("sin", 0)],
      [b, call("cos", 0)],
    ]),
    optimum: -Math.hypot(a, b),
  };
}

const RISING = { atan: REACH, tanh: REACH, sinh: 5, log10: REACH, tan: 1.5, asin: 1 };

/** A rising curve reaches its value at r no sooner than at r. */
function thresholds(random) {
  const name = random.pick(Object.keys(RISING));
  const [centre, root] = [random.integer(-5, 5), random.integer(2, 9) / 10];
  const curve = total([[1, call(name, from(0, centre))]]);
  return {
    variables: [
      continuous(centre - RISING[name], centre + RISING[name], name === "tan" ? [] : BOTH),
    ],
    rows: [random.pick([atLeast, equal])(curve, Math[name](root))],
    objective: linear([1], 10),
    optimum: centre + root + 10,
  };
}

/** Integers by enumeration. Where a logarithm or a quotient has no value, there is no point. */
function integers(random) {
  const variables = times(2, () => integer(random.integer(-4, 0), random.integer(2, 6)));
  const objective = total(
    [
      [random.nonzero(3), quotient(from(0, 7), 1)],
      [random.nonzero(3), call("log", linear([1, 1], 2))],
      [random.nonzero(4), call("sin", 0)],
    ],
    50,
  );
  const values = combinations(
    variables.map(({ lower, upper }) => times(upper - lower + 1, (at) => lower + at)),
  )
    .map((point) => evaluate(objective, point))
    .filter(Number.isFinite);
  return { variables, rows: [], objective, optimum: Math.min(...values) };
}

export const NONLINEAR_PROGRAMS = {
  logarithms: { weight: 3, make: logarithms },
  "square roots": { weight: 2, make: squareRoots },
  exponentials: { weight: 2, make: exponentials },
  "lot size": { weight: 2, make: lotSize },
  "across a pole": { weight: 2, make: acrossPole },
  ratios: { weight: 2, make: ratios },
  "economies of scale": { weight: 3, make: economiesOfScale },
  waves: { weight: 1, make: waves },
  thresholds: { weight: 3, make: thresholds },
  integers: { weight: 2, make: integers },
};
