// Piecewise-linear terms, special ordered sets and semicontinuous variables against brute force.
import { compile } from "psec";
import { expect, test } from "vitest";
import { randomOf } from "../invariance/random.js";
import { failure, named, solved } from "../support/api.js";
import { expectOptimum, leastOnGrid, linearCost, SEEDS, wholeNumbers } from "./grid-models.js";

/** Its value is the sum of the slopes over the unit steps from 0. */
function piecewiseOf(random, name) {
  const breakpoints = wholeNumbers(1, random.integer(1, 4))
    .map(() => random.integer(-4, 5))
    .sort((a, b) => a - b);
  const slopes = [0, ...breakpoints].map(() => random.integer(-4, 4));
  const slopeAfter = (step) => slopes[breakpoints.filter((at) => at <= step).length];
  const rise = (from, to) =>
    wholeNumbers(from, to - 1).reduce((total, step) => total + slopeAfter(step), 0);
  return {
    text: `<<${breakpoints}; ${slopes}>> ${name}`,
    value: ({ [name]: at }) => (at >= 0 ? rise(0, at) : -rise(at, 0)),
  };
}

test("piecewise-linear costs of any shape", async () => {
  for (const seed of SEEDS) {
    const random = randomOf(seed);
    const [f, g, total] = [
      piecewiseOf(random, "x"),
      piecewiseOf(random, "y"),
      random.integer(-2, 6),
    ];
    const least = leastOnGrid(
      { x: [-5, 6], y: [1, 7] },
      (at) => f.value(at) - 2 * g.value(at),
      ({ x, y }) => x + y === total,
    );
    await expectOptimum(
      `var x >= -5, <= 6; var y >= 1, <= 7; minimize o: ${f.text} - 2 * ${g.text}; s.t. c: x + y = ${total};`,
      least,
    );
  }
});

test("a convex piecewise cost needs no binary and no bound", async () => {
  const model = named(
    "param at{k in 1..2} := 10 * k; var x >= 25; minimize o: <<{k in 1..2} at[k]; {k in 1..3} k>> x;",
  );
  expect((await compile({ model })).size.integers).toBe(0);
  expect((await solved(model.text)).objective).toBeCloseTo(10 + 20 + 15, 9);
});

test.each([
  ["<<1, 2; 1, 2>> x", "2 breakpoints need 3 slopes, not 2"],
  ["<<2, 1; 1, 2, 3>> x", "1 follows 2"],
])("%s is refused", async (term, words) =>
  expect(await failure(solved(`var x; minimize o: ${term};`))).toContain(words),
);

test.each([1, 2])("sos%i, as a constraint and by suffixes", async (width) => {
  for (const seed of SEEDS) {
    const random = randomOf(seed);
    const names = wholeNumbers(1, 4).map((at) => `x[${at}]`);
    const [lower, total, cost] = [
      random.integer(-2, 0),
      random.integer(-1, 4),
      linearCost(random, names),
    ];
    const least = leastOnGrid(
      Object.fromEntries(names.map((name) => [name, [lower, 3]])),
      cost.value,
      (point) => {
        const used = [...names.keys()].filter((at) => point[names[at]] !== 0);
        return (
          !(used.at(-1) - used[0] >= width) &&
          names.reduce((sum, name) => sum + point[name], 0) === total
        );
      },
    );
    const rule = random.pick([
      `s.t. s: sos${width}{i in 1..4} x[i];`,
      `suffix sosno IN; suffix ref IN; let{i in 1..4} x[i].sosno := ${width === 1 ? 1 : -1}; let{i in 1..4} x[i].ref := 9 - i;`,
    ]);
    await expectOptimum(
      `var x{1..4} >= ${lower}, <= 3; minimize o: ${cost.text}; s.t. c: sum{i in 1..4} x[i] = ${total}; ${rule}`,
      least,
    );
  }
});

test("semicontinuous variables, and variables in sets", async () => {
  for (const seed of SEEDS) {
    const random = randomOf(seed);
    const [from, to, total] = [random.integer(2, 4), random.integer(4, 6), random.integer(-4, 9)];
    const cost = linearCost(random, ["x", "y", "z"]);
    const least = leastOnGrid(
      { x: [0, to], y: [-to, 0], z: [-1, 4] },
      cost.value,
      ({ x, y, z }) =>
        (x === 0 || x >= from) &&
        (y === 0 || y <= -from) &&
        [-1, 1, 4].includes(z) &&
        x + y + z === total,
    );
    await expectOptimum(
      `var x semicontinuous >= ${from}, <= ${to}; var y in {0} union [${-to}, ${-from}]; var z in {-1, 1, 4};
      minimize o: ${cost.text}; s.t. c: x + y + z = ${total};`,
      least,
    );
  }
});
