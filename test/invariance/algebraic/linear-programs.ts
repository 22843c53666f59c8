// LPs built from their optimality conditions, in small integers.
//
// Rounding must not change what is true of them. So the equations are independent, a direction `inward`
// leaves every tight inequality, and either the optimum is unique or every variable keeps a small box.
import { dot, sum, times } from "../lists.js";
import { atLeast, atMost, BOTH, continuous, equal, linear, ranged } from "./model.js";

const PIVOT_TOLERANCE = 1e-9;

function rankOf([first, ...rest]) {
  if (first === undefined) return 0;
  const pivot = first.findIndex((value) => Math.abs(value) > PIVOT_TOLERANCE);
  if (pivot < 0) return rankOf(rest);
  return (
    1 +
    rankOf(
      rest.map((row) => row.map((value, at) => value - (first[at] * row[pivot]) / first[pivot])),
    )
  );
}

const negated = (vector) => vector.map((value) => -value);

/** A point, a direction from it, and ways to draw the normals of rows through it. */
function corner(random) {
  const size = random.integer(2, 7);
  const point = times(size, () => random.integer(-5, 9));
  const inward = times(size, () => random.nonzero(1));
  const anyNormal = () => times(size, () => (random.chance(0.65) ? random.nonzero(5) : 0));
  const inwardNormal = () => {
    const normal = anyNormal();
    const slope = dot(normal, inward);
    return slope === 0 ? inwardNormal() : slope > 0 ? normal : negated(normal);
  };
  const equations = [];
  for (let tries = random.integer(0, Math.min(3, size - 1)); tries > 0; tries--) {
    const normal = anyNormal();
    const at = random.integer(0, size - 1);
    normal[at] -= dot(normal, inward) * inward[at];
    if (rankOf([...equations, normal]) > equations.length) equations.push(normal);
  }
  /** The row `normal · x ≥ normal · point − slack`, written either way round. */
  const inequality = (normal, slack = 0) => {
    const limit = dot(normal, point) - slack;
    return random.chance(0.5)
      ? atLeast(linear(normal), limit)
      : atMost(linear(negated(normal)), -limit);
  };
  const equationRows = equations.map((normal) => equal(linear(normal), dot(normal, point)));
  return { size, point, inward, inwardNormal, equations, equationRows, inequality };
}

function withOptimum(random, isUnique) {
  const { size, point, inward, inwardNormal, equations, equationRows, inequality } = corner(random);
  const tight = [];
  const variables = point.map((value, at) => {
    const room = () => (isUnique && random.chance(0.5) ? Infinity : random.integer(1, 9));
    const variable = continuous(value - room(), value + room(), isUnique ? BOTH : []);
    if (random.chance(0.6)) return variable;
    tight.push(times(size, (other) => (other === at ? inward[at] : 0)));
    const side = inward[at] > 0 ? "lower" : "upper";
    return { ...variable, [side]: value, idle: variable.idle.filter((other) => other !== side) };
  });
  const rows = [...equationRows];
  do {
    tight.push(inwardNormal());
    rows.push(inequality(tight.at(-1)));
  } while (isUnique && rankOf([...equations, ...tight]) < size);
  // Tight rows without a multiplier make the vertex degenerate.
  rows.push(...times(random.pick([0, 0, 1, 3]), () => inequality(inwardNormal())));
  for (const normal of times(random.integer(0, 3), inwardNormal)) {
    const [value, slack] = [dot(normal, point), random.integer(1, 9)];
    rows.push(
      random.chance(0.5)
        ? inequality(negated(normal), slack)
        : ranged(value - slack, linear(normal), value + 3),
    );
  }
  const normals = [...equations, ...tight];
  const multipliers = [
    ...equations.map(() => random.integer(-3, 3)),
    ...tight.map(() => random.integer(1, 4)),
  ];
  const costs = times(size, (at) =>
    sum(normals.map((normal, row) => multipliers[row] * normal[at])),
  );
  const constant = random.pick([0, random.nonzero(20)]);
  return {
    variables,
    rows,
    objective: linear(costs, constant),
    optimum: dot(costs, point) + constant,
  };
}

/** Asks for a value better than the optimum. */
function infeasible(random) {
  const { variables, rows, objective, optimum } = withOptimum(random, true);
  return {
    variables,
    rows: [...rows, atMost(objective, optimum - random.integer(1, 5))],
    objective: linear(variables.map(() => random.nonzero(5))),
    optimum: "infeasible",
  };
}

function unbounded(random) {
  const { point, inward, inwardNormal, equationRows, inequality } = corner(random);
  const variables = point.map((value, at) => {
    const room = random.pick([0, 0, 3, Infinity]);
    return inward[at] > 0
      ? continuous(value - room, Infinity, ["lower"])
      : continuous(-Infinity, value + room, ["upper"]);
  });
  const rows = times(random.integer(1, 5), () => inequality(inwardNormal(), random.integer(0, 4)));
  return {
    variables,
    rows: [...equationRows, ...rows],
    objective: linear(negated(inwardNormal())),
    optimum: "unbounded",
  };
}

export const LINEAR_PROGRAMS = {
  vertex: { weight: 5, make: (random) => withOptimum(random, true) },
  face: { weight: 2, make: (random) => withOptimum(random, false) },
  infeasible: { weight: 2, make: infeasible },
  unbounded: { weight: 2, make: unbounded },
};
