// Random logic against brute force.
import { compare } from "psec";
import { expect, test } from "vitest";
import { randomOf } from "../invariance/random.js";
import { failure, named, solved, transcript } from "../support/api.js";
import { expectOptimum, leastOnGrid, linearCost, SEEDS, wholeNumbers } from "./grid-models.js";

const TESTS = {
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
  "=": (a, b) => a === b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<>": (a, b) => a !== b,
};
const DIFFERENCES = [
  ["x", ({ x }) => x],
  ["y", ({ y }) => y],
  ["x - y", ({ x, y }) => x - y],
  ["y - z", ({ y, z }) => y - z],
  ["z - x", ({ x, z }) => z - x],
];
const SUMS = [...DIFFERENCES, ["2 * x + y - 3 * a", ({ x, y, a }) => 2 * x + y - 3 * a]];
const CURVES = [
  ["x * y", ({ x, y }) => x * y],
  ["z^2 - x", ({ x, z }) => z * z - x],
  ["abs(x - z)", ({ x, z }) => Math.abs(x - z)],
  ["max(x, y)", ({ x, y }) => Math.max(x, y)],
  ["2^y", ({ y }) => 2 ** y],
];

/** Each formula is `[text, test]`. With `isPositive` nothing but a binary is negated, so no inequality becomes strict. */
function formulaOf(random, sides, isPositive, depth) {
  const inner = () => formulaOf(random, sides, isPositive, depth - 1);
  const literal = () => {
    const [name, value] = [random.pick(["a", "b"]), random.integer(0, 1)];
    return [`${name} = ${value}`, (point) => point[name] === value];
  };
  const [side, value] = random.pick(sides);
  const operator = random.pick(Object.keys(TESTS).slice(0, isPositive ? 3 : 6));
  const limit = random.integer(-2, 3);
  const holds = (point, shift = 0) => TESTS[operator](value(point), limit + shift);
  if (depth === 0 || random.chance(0.15))
    return random.chance(0.2) ? literal() : [`${side} ${operator} ${limit}`, holds];
  const [[p, P], [q, Q], [r, R]] = [inner(), inner(), isPositive ? literal() : inner()];
  const shifts = wholeNumbers(0, 2);
  const forms = [
    [`${p} and ${q}`, (at) => P(at) && Q(at)],
    [`${p} or ${q}`, (at) => P(at) || Q(at)],
    [`${p} or ${q} or ${r}`, (at) => P(at) || Q(at) || R(at)],
    [`${r} ==> ${p}`, (at) => !R(at) || P(at)],
    [`${p} <== ${r}`, (at) => !R(at) || P(at)],
    [`${r} ==> ${p} else ${q}`, (at) => (R(at) ? P(at) : Q(at))],
    [
      `exists{k in 0..2} ${side} ${operator} ${limit} + k`,
      (at) => shifts.some((k) => holds(at, k)),
    ],
    [
      `forall{k in 0..2} ${side} ${operator} ${limit} + k`,
      (at) => shifts.every((k) => holds(at, k)),
    ],
    [`not ${p}`, (at) => !P(at)],
    [`${p} <==> ${q}`, (at) => P(at) === Q(at)],
  ];
  const [text, check] = random.pick(isPositive ? forms.slice(0, -2) : forms);
  return [`(${text})`, check];
}

// Differences with whole limits have whole vertices, so the grid is exact for continuous variables too.
test.each([
  ["integers", "integer", SUMS],
  ["continuous variables", "", DIFFERENCES],
  ["nonlinear rows", "integer", [...SUMS, ...CURVES]],
])("logic over %s", async (kind, attribute, sides) => {
  for (const seed of SEEDS) {
    const random = randomOf(seed);
    const ranges = {
      x: [-2, random.integer(1, 4)],
      y: [random.integer(0, 1), 3],
      z: [-3, random.integer(-1, 2)],
      a: [0, 1],
      b: [0, 1],
    };
    const cost = linearCost(random, Object.keys(ranges));
    const rules = [3, 2].map((depth) => formulaOf(random, sides, attribute === "", depth));
    const text = [
      ...["x", "y", "z"].map(
        (name) => `var ${name} ${attribute} >= ${ranges[name][0]}, <= ${ranges[name][1]};`,
      ),
      `var a binary; var b binary; minimize o: ${cost.text};`,
      ...rules.map(([rule], at) => `s.t. c${at}: ${rule};`),
    ].join("\n");
    const least = leastOnGrid(ranges, cost.value, (point) =>
      rules.every(([, holds]) => holds(point)),
    );
    await expectOptimum(text, least, kind !== "nonlinear rows");
  }
});

test("the hull of two boxes is exact, and big-M is not", async () => {
  const text = `var x >= 0, <= 10; var y >= 0, <= 10; minimize o: x + y;
    s.t. c: (x >= 6 and y >= 1) or (x >= 1 and y >= 6) or (x >= 4 and y >= 4);`;
  const rows = await compare({ models: [named(text)], reformulate: ["big-m", "hull"] });
  expect(rows.map(({ reformulation, best }) => [reformulation, best])).toEqual([
    ["big-m", 7],
    ["hull", 7],
  ]);
  expect(rows[0].bound).toBeLessThan(5);
  expect(rows[1].bound).toBeCloseTo(7, 6);
});

test.each(["big-m", "hull"])("%s chooses between two discs", async (reformulate) => {
  const text = `var x >= -9, <= 9; var y >= -9, <= 9; minimize o: x + y;
    s.t. c: (x - 4)^2 + (y + 5)^2 <= 1 or (x + 1)^2 + (y - 1)^2 <= 4;`;
  const { status, objective } = await solved(text, { reformulate });
  expect(status).toBe("optimal");
  expect(objective).toBeCloseTo(-2 * Math.SQRT2, 3);
});

test.each(["big-m", "hull"])(
  "%s solves a disjunction without bounds, and invents none",
  async (reformulate) => {
    const text = "var x >= 0; minimize o: abs(x - 4e7); s.t. c: x <= 1e7 or x >= 5e7;";
    expect((await solved(text, { reformulate })).objective).toBeCloseTo(1e7, 0);
    expect(await failure(solved(text, { reformulate, relax: "lp" }))).toContain(
      "x has no upper bound",
    );
  },
);

test("a strict inequality on continuous values says what margin it gets", async () => {
  const { warnings, objective } = await transcript(
    "var x >= 0, <= 9; var b binary; maximize o: x - 9 * b; s.t. c: x >= 5 ==> b = 1;",
  );
  expect(warnings.map(({ code }) => code)).toEqual(["strict-inequality"]);
  expect(objective).toBeCloseTo(5 - 5e-5, 7);
});

test("alldiff places four queens", async () => {
  const { variables } = await solved(`var q{1..4} integer >= 1, <= 4; minimize o: q[1];
    s.t. c{k in -1..1}: alldiff{i in 1..4} (q[i] + k * i);`);
  expect(variables.q.map(([, row]) => row)).toEqual([2, 4, 1, 3]);
});

test("complementarity", async () => {
  for (const seed of SEEDS) {
    const random = randomOf(seed);
    const [cost, k, m] = [
      linearCost(random, ["x", "y", "z"]),
      random.integer(-2, 2),
      random.integer(-2, 2),
    ];
    const least = leastOnGrid(
      { x: [-3, 3], y: [-3, 3], z: [-3, 3] },
      cost.value,
      ({ x, y, z }) =>
        Math.min(x - k, m - (y - z)) === 0 && y === Math.max(-1, Math.min(2, y - (z - x - m))),
    );
    await expectOptimum(
      `var x >= -3, <= 3; var y >= -3, <= 3; var z >= -3, <= 3; minimize o: ${cost.text};
      s.t. c: x >= ${k} complements y - z <= ${m}; s.t. d: z - x - ${m} complements -1 <= y <= 2;`,
      least,
    );
  }
});
