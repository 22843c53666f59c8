import { Cut, CURVES, TermList } from "@psec/problem";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { OPERATORS, operatorOf } from "../../src/operators/registry.js";

// Each term has the arguments x = column 0 and y = column 1, and its result in column 2.
const SAMPLES = [
  ["2x - y/3 + 5", (list) => list.affine(sumOf(2, -1 / 3, 5), 0), (x, y) => 2 * x - y / 3 + 5],
  ["y - 3x - 350", (list) => list.affine(sumOf(-3, 1, -350), 0), (x, y) => y - 3 * x - 350],
  ["x y", (list) => list.product(0, 1, 0), (x, y) => x * y],
  ...[2, 3, 4, 5, 8, 9].map((k) => [`x^${k}`, (list) => list.power(0, k, 0), (x) => x ** k]),
  ["max(x, y)", (list) => list.maximum([0, 1], 0), Math.max],
  ["x / y", (list) => list.quotient(0, 1, 0), (x, y) => x / y],
  ...[0.5, 0.6, 1.5, -0.5, -1, -2, -3].map((p) => [
    `x^${p}`,
    (list) => list.curve(CURVES.realPower, 0, 0, p),
    (x) => x ** p,
  ]),
  ["x log x", (list) => list.curve(CURVES.entropy, 0, 0), (x) => x * Math.log(x)],
  ...["exp", "log", "sin", "cos", "tan", "atan", "tanh", "asin"].map((name) => [
    `${name} x`,
    (list) => list.curve(CURVES[name], 0, 0),
    (x) => Math[name](x),
  ]),
];

function sumOf(first, second, constant) {
  return { terms: [first, second].map((coefficient, column) => [coefficient, column]), constant };
}

function termsOf(add) {
  const list = new TermList(() => 2);
  add(list);
  return list.view();
}

const numbers = fc.oneof(
  fc.integer({ min: -3, max: 3 }),
  fc.integer({ min: -4, max: 4 }).map((quarters) => (quarters * Math.PI) / 2),
  fc.integer({ min: -100, max: 100 }).map((hundredths) => hundredths / 100),
  fc
    .tuple(fc.integer({ min: -999, max: 999 }), fc.integer({ min: -9, max: 4 }))
    .map(([digits, exponent]) => digits * 10 ** exponent),
);
/** A lower bound, a value and an upper bound. */
const closed = fc.tuple(numbers, numbers, numbers).map((three) => three.sort((a, b) => a - b));
const ranges = fc
  .tuple(closed, fc.nat(5))
  .map(([[lower, value, upper], kind]) => [
    kind === 0 || kind === 2 ? -Infinity : lower,
    value,
    kind === 1 || kind === 2 ? Infinity : upper,
  ]);
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 11, numRuns: 400 });

function boxOf(...columns) {
  const [lower, values, upper] = [0, 1, 2].map((at) =>
    Float64Array.from(columns, (column) => column[at]),
  );
  return { lower, values, upper };
}

const FREE = [-Infinity, 0, Infinity];
const isWithin = (least, value, greatest, size = Math.abs(value)) =>
  least <= value + 1e-14 * size && value - 1e-14 * size <= greatest;

test("every operator has a sample", () => {
  const sampled = new Set(SAMPLES.map(([, add]) => operatorOf(termsOf(add), 0)));
  expect(sampled).toEqual(new Set(Object.values(OPERATORS)));
});

describe.each(SAMPLES)("%s", (name, add, formula) => {
  const terms = termsOf(add);
  const operator = operatorOf(terms, 0);
  const isOutside = (x, y) => !Number.isFinite(formula(x, y));
  /** Its values at the corners of a box and at 0 show its whole range. */
  const isPolynomial = /^(x y|x\^\d|.* [-+] .*|max.*)$/.test(name);

  test("it has no value outside its domain", () =>
    holds(numbers, numbers, (x, y) => {
      const hasValue = Number.isFinite(operator.value(terms, 0, Float64Array.of(x, y)));
      const [least, greatest] = operator.domain?.(terms, 0) ?? [-Infinity, Infinity];
      return hasValue !== isOutside(x, y) && (!hasValue || (least <= x && x <= greatest));
    }));

  test("its value is the formula's, and lies in its range", () =>
    holds(ranges, ranges, (x, y) => {
      if (isOutside(x[1], y[1])) return true;
      const box = boxOf(x, y, FREE);
      const value = operator.value(terms, 0, box.values);
      const [least, greatest] = operator.range(terms, 0, box);
      const size = Math.abs(value) + Math.abs(x[1]) + Math.abs(y[1]);
      return isWithin(value, formula(x[1], y[1]), value, size) && isWithin(least, value, greatest);
    }));

  test.runIf(isPolynomial)("its range is no wider than its values at the corners and at 0", () =>
    holds(closed, closed, (x, y) => {
      const places = ([lower, , upper]) => [lower, upper, Math.min(Math.max(0, lower), upper)];
      const values = places(x).flatMap((a) => places(y).map((b) => formula(a, b)));
      const [least, greatest] = operator.range(terms, 0, boxOf(x, y, FREE));
      const size = 100 * Math.max(...[...values, ...x, ...y].map(Math.abs));
      return (
        isWithin(Math.min(...values), least, Infinity, size) &&
        isWithin(-Infinity, greatest, Math.max(...values), size)
      );
    }),
  );

  test("its range over one point is that point's value", () =>
    holds(numbers, numbers, (x, y) => {
      const [least, greatest] = operator.range(terms, 0, boxOf([x, x, x], [y, y, y], FREE));
      const size = Math.abs(formula(x, y)) + Math.abs(x) + Math.abs(y);
      // Far out, or at a pole to within rounding, nothing is said of an angle.
      return !(size < 1e6) || greatest - least <= 1e-12 * size;
    }));

  test("reverse propagation loses no point", () =>
    holds(ranges, ranges, ranges, (x, y, [below, middle, above]) => {
      if (isOutside(x[1], y[1])) return;
      const value = operator.value(terms, 0, Float64Array.of(x[1], y[1]));
      const blur = 2 * Number.EPSILON * (Math.abs(value) + Math.abs(x[1]) + Math.abs(y[1]));
      const w = [value - blur - (middle - below), value, value + blur + (above - middle)];
      const box = boxOf(x, y, w);
      operator.narrow(terms, 0, box, (column, least, greatest) =>
        expect(isWithin(least, box.values[column], greatest)).toBe(true),
      );
    }));

  test("its derivatives match differences, and have the sign of its monotonicity", () =>
    holds(fc.integer({ min: -20, max: 20 }), fc.integer({ min: -20, max: 20 }), (a, b) => {
      const values = Float64Array.of(a / 8 + 0.01, b / 8 + 0.03);
      if (isOutside(...values)) return;
      for (const [place, column] of terms.columns.entries()) {
        const moved = (step) => formula(...values.with(column, values[column] + step));
        const expected = (moved(1e-7) - moved(-1e-7)) / 2e-7;
        const slope = operator.derivative(terms, 0, place, values);
        expect(Math.abs(slope - expected)).toBeLessThan(1e-6 * (1 + Math.abs(expected)));
        expect(operator.monotonicity(terms, 0, place) * slope + 0).toBeGreaterThanOrEqual(0);
      }
    }));

  test("its second derivatives match differences of the first", () =>
    holds(fc.integer({ min: -20, max: 20 }), fc.integer({ min: -20, max: 20 }), (a, b) => {
      const values = Float64Array.of(a / 8 + 0.01, b / 8 + 0.03);
      if (isOutside(...values)) return;
      for (const first of terms.columns.keys()) {
        for (const [second, column] of terms.columns.entries()) {
          const slope = (step) =>
            operator.derivative(terms, 0, first, values.with(column, values[column] + step));
          const expected = (slope(1e-7) - slope(-1e-7)) / 2e-7;
          const bend = operator.secondDerivative?.(terms, 0, first, second, values) ?? 0;
          expect(Math.abs(bend - expected)).toBeLessThan(1e-6 * (1 + Math.abs(expected)));
        }
      }
    }));

  test("over a box, it bends and rises as it says", () =>
    holds(closed, closed, (x, y) => {
      const box = boxOf(x, y, FREE);
      const points = [
        [x[0], y[1]],
        [x[2], y[1]],
        [(x[0] + x[2]) / 2, y[1]],
        [x[1], y[0]],
        [x[1], y[2]],
      ];
      if (points.some((point) => isOutside(...point))) return;
      const [left, right, middle, near, far] = points.map((point) => formula(...point));
      const blur = 1e-12 * Math.max(...[left, right, near, far, ...x, ...y].map(Math.abs));
      expect(
        operator.curvature(terms, 0, box) * (left / 2 + right / 2 - middle),
      ).toBeGreaterThanOrEqual(-blur);
      for (const [place, column] of terms.columns.entries())
        expect(
          operator.monotonicity(terms, 0, place, box) * (column === 0 ? right - left : far - near),
        ).toBeGreaterThanOrEqual(-blur);
    }));

  /** The least and greatest result that the planes allow at the box's point. */
  function enveloped(box, touch) {
    const cut = new Cut();
    let [least, greatest, size] = [-Infinity, Infinity, 0];
    const { planeCount, plane, tangent } = operator.envelope;
    const makers = [
      ...Array.from({ length: planeCount }, (_, index) => () => plane(terms, 0, index, box, cut)),
      ...(touch && tangent ? [1, -1] : []).map(
        (side) => () => tangent(terms, 0, side, touch, box, cut),
      ),
    ];
    for (const make of makers) {
      if (!make()) continue;
      const columns = cut.columns.slice(0, cut.length);
      const weight = cut.coefficients[columns.indexOf(2)];
      if (!weight) continue;
      const parts = columns.map(
        (column, at) => (cut.coefficients[at] / weight) * box.values[column],
      );
      const rest = parts.reduce((a, b) => a + b, 0);
      const [low, high] = [cut.lower / weight, cut.upper / weight].sort((a, b) => a - b);
      size = Math.max(size, ...parts.map(Math.abs));
      least = Math.max(least, low - rest);
      greatest = Math.min(greatest, high - rest);
    }
    return { least, greatest, size };
  }

  test.runIf(operator.envelope)("its planes and tangents hold all over the box", () =>
    holds(ranges, ranges, numbers, numbers, (x, y, ...touch) => {
      if (isOutside(x[1], y[1])) return true;
      const [lowest, highest] = operator.range(terms, 0, boxOf(x, y, FREE));
      const { least, greatest, size } = enveloped(boxOf(x, y, [lowest, 0, highest]), touch);
      return isWithin(least, formula(x[1], y[1]), greatest, size);
    }),
  );

  test.runIf(operator.envelope)("its planes close in on it as the box shrinks", () =>
    holds(fc.integer({ min: -20, max: 20 }), fc.integer({ min: -20, max: 20 }), (a, b) => {
      const point = [a / 8 + 0.06, b / 8 + 0.06];
      if (isOutside(...point)) return true;
      const [x, y] = point.map((value) => [value - 1e-6, value, value + 2e-6]);
      const [lowest, highest] = operator.range(terms, 0, boxOf(x, y, FREE));
      const { least, greatest } = enveloped(boxOf(x, y, [lowest, 0, highest]));
      return greatest - least <= 1e-7 * (1 + Math.abs(formula(...point)));
    }),
  );

  test.runIf(operator.envelope && isPolynomial)("its planes meet at each bound of x", () =>
    holds(closed, closed, fc.constantFrom(0, 2), (x, y, end) => {
      const { least, greatest } = enveloped(boxOf([x[0], x[end], x[2]], y, FREE));
      const size = Math.max(...x.flatMap((a) => y.map((b) => Math.abs(formula(a, b)))));
      return greatest - least <= 1e-10 * size;
    }),
  );
});
