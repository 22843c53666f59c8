/**
 * Feasible points for a minimisation with products. Every step is one LP in which each product is
 * replaced by its tangent plane at a point. With one factor of each product fixed there, that plane
 * is exact; with both inside a trust region, it is a step of successive linear programming.
 */
import { coveringFactors } from "@psec/compiler";
import {
  copyBox,
  factorsOf,
  objectiveValue,
  verifyWithMargin,
  type Box,
  type Problem,
  type VerifiedPoint,
} from "@psec/problem";
import type { LpSession } from "../backends/lp-session.js";
import { TangentLp } from "./tangent-lp.js";

const INTEGRALITY = 1e-6;
const MOST_ALTERNATIONS = 20;
const MOST_STEPS = 60;
const SMALLEST_RADIUS = 1e-6;

function isBetter(
  point: VerifiedPoint | undefined,
  than: VerifiedPoint | undefined,
  margin: number = 1e-9,
): point is VerifiedPoint {
  return (
    point !== undefined &&
    (than === undefined || point.objective < than.objective - margin * Math.abs(than.objective))
  );
}

export class LocalSearch {
  /** Two sets of columns, each with a factor of every product. */
  readonly sides: readonly (readonly number[])[];
  private readonly factors: readonly number[];
  private readonly integers: readonly number[];
  private readonly lp: TangentLp;

  constructor(
    private readonly problem: Problem,
    session: LpSession,
  ) {
    const { products, columns } = problem;
    this.lp = new TangentLp(problem, session);
    const first = coveringFactors(products);
    const second = new Set(
      Array.from(products.left, (left, at) => (first.has(left) ? products.right[at] : left)),
    );
    this.sides = [[...first], [...second]];
    this.factors = factorsOf(problem);
    this.integers = [...columns.isInteger.keys()].filter(
      (column) => columns.isInteger[column] === 1,
    );
  }

  get work(): number {
    return this.lp.work;
  }

  /** Solves, and then rounds the integers one at a time, trying the other way where one fails. */
  private dive(box: Box, at: Float64Array): Float64Array | undefined {
    let values = this.lp.solve(box, at);
    for (let step = 0; values !== undefined; step++) {
      const point = values;
      const fraction = (column: number): number =>
        point[column] - Math.floor(point[column] + INTEGRALITY);
      const open = this.integers.filter((column) => fraction(column) > INTEGRALITY);
      if (open.length === 0) return values;
      if (step > 2 * this.integers.length) return undefined;
      const column = open.reduce((best, other) =>
        fraction(other) > fraction(best) ? other : best,
      );
      const least = box.lower[column];
      box.lower[column] = Math.ceil(point[column]);
      values = this.lp.solve(box, at);
      if (values !== undefined) continue;
      [box.lower[column], box.upper[column]] = [least, Math.floor(point[column])];
      values = this.lp.solve(box, at);
    }
    return undefined;
  }

  /** The problem's box with some columns held near a point, which is moved inside it. */
  private boxAround(
    point: Float64Array,
    columns: readonly number[],
    radius: number,
  ): [Box, Float64Array] {
    const { lower, upper, isInteger } = this.problem.columns;
    const box = copyBox(this.problem.columns);
    const at = point.slice();
    for (const column of columns) {
      const inside = Math.min(Math.max(at[column], lower[column]), upper[column]);
      at[column] = isInteger[column] === 1 ? Math.round(inside) : inside;
      const reach =
        radius === 0 || isInteger[column] === 1 ? 0 : radius * (upper[column] - lower[column]);
      box.lower[column] = Math.max(lower[column], at[column] - reach);
      box.upper[column] = Math.min(upper[column], at[column] + reach);
    }
    return [box, at];
  }

  /** The best point that agrees with `point` on one side of every product. */
  fixSide(point: Float64Array, side: number): VerifiedPoint | undefined {
    const values = this.dive(...this.boxAround(point, this.sides[side], 0));
    return values && verifyWithMargin(this.problem, values);
  }

  /** Fixes one side, then the other, for as long as that helps. */
  alternate(start: Float64Array, firstSide: number): VerifiedPoint | undefined {
    let best: VerifiedPoint | undefined;
    for (let turn = 0; turn < MOST_ALTERNATIONS; turn++) {
      const point = this.fixSide(best?.values ?? start, (firstSide + turn) % 2);
      if (!isBetter(point, best, 1e-6)) break;
      best = point;
    }
    return best;
  }

  /** Successive linear programming, from a point that need not be feasible. Integers stay as they are. */
  descend(
    start: Float64Array,
    firstRadius: number,
    shouldStop: () => boolean,
  ): VerifiedPoint | undefined {
    const held = [...this.factors, ...this.integers];
    let best = verifyWithMargin(this.problem, start);
    let current = start;
    let radius = firstRadius;
    for (let step = 0; step < MOST_STEPS && radius > SMALLEST_RADIUS && !shouldStop(); step++) {
      const next = this.lp.solve(...this.boxAround(current, held, radius));
      if (next === undefined) break;
      const promised = objectiveValue(this.problem.objective, next);
      const exact = verifyWithMargin(this.problem, next);
      const point =
        exact && exact.violation < 1e-9 ? exact : (this.fixSide(next, 0) ?? this.fixSide(next, 1));
      const isGain = isBetter(point, best, 1e-7);
      if (isGain) best = point;
      else radius /= 2;
      const isSettled =
        best !== undefined &&
        Math.abs(best.objective - promised) <= 1e-7 * Math.max(1, Math.abs(promised));
      if (isSettled) break;
      current = next;
    }
    return best;
  }
}
