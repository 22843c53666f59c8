// Polynomial models whose optimum is published, has a closed form, or lies among a few points.
import { combinations, dot, sum, times } from "../lists.js";
import { enumerated } from "./integer-programs.js";
import {
  atLeast,
  atMost,
  BOTH,
  continuous,
  equal,
  evaluate,
  integer,
  linear,
  power,
  product,
  total,
} from "./model.js";

const REACH = 20;
const loose = () => continuous(-REACH, REACH, BOTH);
const from = (at, centre) => total([[1, at]], -centre);
const distance = (centre, exponent) =>
  total(centre.map((value, at) => [1, power(from(at, value), exponent)]));
const anyPoint = (random, size) => times(size, () => random.integer(-6, 6));
const multiply = (values) => values.reduce((left, right) => left * right);

/** Even powers of sums that are all zero at one point. */
function evenPowers(random) {
  const centre = anyPoint(random, random.integer(1, 3));
  const terms = centre.map((_, row) => {
    const weights = times(row + 1, (at) =>
      at === row ? random.nonzero(2) : random.integer(-2, 2),
    );
    return [
      random.integer(1, 4),
      power(linear(weights, -dot(weights, centre)), random.pick([2, 2, 4])),
    ];
  });
  const optimum = random.integer(-9, 9);
  return { variables: centre.map(loose), rows: [], objective: total(terms, optimum), optimum };
}

/** By Hölder's inequality, a linear cost falls over a ball by its radius times the dual norm. */
function ball(random) {
  const centre = anyPoint(random, random.integer(1, 3));
  const [radius, exponent] = [random.integer(1, 4), random.pick([2, 2, 4])];
  const costs = centre.map(() => random.nonzero(5));
  const dual = exponent / (exponent - 1);
  const norm = sum(costs.map((cost) => Math.abs(cost) ** dual)) ** (1 / dual);
  return {
    variables: centre.map(loose),
    rows: [random.pick([atMost, atMost, equal])(distance(centre, exponent), radius ** exponent)],
    objective: linear(costs),
    optimum: dot(costs, centre) - radius * norm,
  };
}

/** By the inequality of the means, both are best where all weighted factors are equal. */
function means(random) {
  const weights = times(random.integer(2, 3), () => random.integer(1, 4));
  const share = random.integer(2, 9);
  const variables = weights.map(() => continuous(0, 2 * REACH, ["upper"]));
  const [cost, volume] = [linear(weights), total([[1, product(...weights.keys())]])];
  const [budget, largest] = [share * weights.length, share ** weights.length / multiply(weights)];
  const spend = random.pick([atMost, equal])(cost, budget);
  return random.pick([
    { variables, rows: [spend], objective: volume, isMaximum: true, optimum: largest },
    {
      variables,
      rows: [random.pick([atLeast, equal])(volume, largest)],
      objective: cost,
      optimum: budget,
    },
    random.chance(0.5)
      ? {
          variables,
          rows: [spend, atLeast(volume, 1.2 * largest)],
          objective: cost,
          optimum: "infeasible",
        }
      : { variables, rows: [spend], objective: volume, isMaximum: true, optimum: largest },
  ]);
}

/** An odd power fixes one variable, and a product then fixes the other. */
function roots(random) {
  const [centre, root, other] = [random.integer(-5, 5), random.nonzero(3), random.nonzero(6)];
  const exponent = random.pick([3, 3, 5]);
  const costs = times(2, () => random.nonzero(5));
  return {
    variables: times(2, loose),
    rows: [
      equal(total([[1, power(from(0, centre), exponent)]]), root ** exponent),
      equal(total([[1, product(from(0, centre), 1)]]), root * other),
    ],
    objective: linear(costs),
    optimum: dot(costs, [centre + root, other]),
  };
}

function ballsApart(random) {
  const centre = anyPoint(random, random.integer(1, 3));
  const other = centre.map((value) => value + random.pick([-5, -3, 3, 5]));
  return {
    variables: centre.map(loose),
    rows: [centre, other].map((middle) => atMost(distance(middle, 2), 1)),
    objective: linear(centre.map(() => random.nonzero(5))),
    optimum: "infeasible",
  };
}

/** What is concave in each variable is least at a corner of its box. */
function corners(random) {
  const variables = times(random.integer(2, 4), () =>
    continuous(random.integer(-4, 0), random.integer(1, 5)),
  );
  const weights = () => variables.map(() => random.nonzero(4));
  const pairs = variables.flatMap((_, at) =>
    times(at, (other) => product(at, from(other, random.integer(-2, 2)))),
  );
  const objective = total([
    ...linear(weights()).terms,
    ...pairs.map((pair) => [random.integer(-4, 4), pair]),
    [random.integer(-1, 1), product(...variables.keys())],
    [random.integer(-1, 0), power(linear(weights(), 1), 2)],
  ]);
  const points = combinations(variables.map(({ lower, upper }) => [lower, upper]));
  return {
    variables,
    rows: [],
    objective,
    optimum: Math.min(...points.map((point) => evaluate(objective, point))),
  };
}

/** Two integers by enumeration, and a continuous variable whose square it can bring to zero. */
function integers(random) {
  const model = enumerated({
    variables: times(2, () => integer(random.integer(-4, 0), random.integer(2, 6))),
    rows: [
      atMost(
        total([
          [random.nonzero(2), product(power(0, 2), 1)],
          [random.nonzero(3), 1],
        ]),
        random.integer(0, 20) + 0.5,
      ),
    ],
    objective: total([
      [random.nonzero(2), power(from(0, 1), 3)],
      [random.nonzero(5), product(0, 1)],
      [random.nonzero(3), power(1, 2)],
    ]),
  });
  const square = [random.integer(1, 3), power(linear([1, -1, 3], 1), 2)];
  return {
    ...model,
    variables: [...model.variables, loose()],
    objective: total([...model.objective.terms, square]),
  };
}

const unconstrained = (size, terms, optimum, constant = 0) => ({
  variables: times(size, loose),
  rows: [],
  objective: total(terms, constant),
  optimum,
});

const CLASSICS = [
  // The six-hump camel.
  unconstrained(
    2,
    [
      [4, power(0, 2)],
      [-2.1, power(0, 4)],
      [1 / 3, power(0, 6)],
      [1, product(0, 1)],
      [-4, power(1, 2)],
      [4, power(1, 4)],
    ],
    -1.0316285,
  ),
  // At the least root of 4x³ − 6x + 1.
  unconstrained(
    1,
    [
      [1, power(0, 4)],
      [-3, power(0, 2)],
      [1, 0],
    ],
    -3.513905,
  ),
  // Rosenbrock's valley, raised by 1.
  unconstrained(
    2,
    [
      [
        100,
        power(
          total([
            [1, 1],
            [-1, power(0, 2)],
          ]),
          2,
        ),
      ],
      [1, power(from(0, 1), 2)],
    ],
    1,
    1,
  ),
  // Himmelblau's function, raised by 5.
  unconstrained(
    2,
    [
      [
        1,
        power(
          total(
            [
              [1, power(0, 2)],
              [1, 1],
            ],
            -11,
          ),
          2,
        ),
      ],
      [
        1,
        power(
          total(
            [
              [1, 0],
              [1, power(1, 2)],
            ],
            -7,
          ),
          2,
        ),
      ],
    ],
    5,
    5,
  ),
];

export const POLYNOMIAL_PROGRAMS = {
  "even powers": { weight: 3, make: evenPowers },
  ball: { weight: 3, make: ball },
  means: { weight: 4, make: means },
  roots: { weight: 2, make: roots },
  "balls apart": { weight: 1, make: ballsApart },
  corners: { weight: 3, make: corners },
  integers: { weight: 2, make: integers },
  classic: { weight: 2, make: (random) => random.pick(CLASSICS) },
};
