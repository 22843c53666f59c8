/**
 * Feasible points for a minimisation with terms. Every step is one LP in which each term is
 * replaced by its tangent plane at a point. With one factor of each product fixed there, that plane
 * is exact; with both inside a trust region, it is a step of successive linear programming.
 */
import {
  copyBox,
  factorsOf,
  measure,
  objectiveValue,
  type Box,
  type ReformulatedProblem,
  type VerifiedPoint,
} from "@psec/problem";
import type { LpSession } from "../backends/lp-session.js";
import { BoxFrames } from "../linear/box-frames.js";
import { cleanestPoint } from "../linear/cleanest-point.js";
import { CLEAN, CLEAN_IN_SEARCH, INTEGRALITY } from "../verdict/tolerances.js";
import { sidesOf } from "./sides.js";
import { TangentLp } from "./tangent-lp.js";

const MOST_ALTERNATIONS = 20;
const MOST_STEPS = 60;
/** Radii are shares of a column's reach. */
const SMALLEST_RADIUS = 1e-6;
/** The relative gains that count: for a point, for a further alternation, and for a step of a descent. */
const GAIN = { point: 1e-9, alternation: 1e-6, step: 1e-7 };
/** A column's reach is its width at the root, but at most this many times its width at the node. */
const REACH_BEYOND_NODE = 100;
/** A step of radius r leaves an error near r², so the next radius is this times r², and at most this share of r. */
const NEWTON = { square: 10, share: 0.3, widening: 10, mostSteps: 25, smallestRadius: 1e-13 };
const SHORT_STEP = 1e-2;

function isBetter(
  point: VerifiedPoint | undefined,
  than: VerifiedPoint | undefined,
  margin: number = GAIN.point,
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
  /** The distance that a radius of 1 stands for, by column. */
  private readonly reaches: Float64Array;
  /** What a trace is measured against, by column. */
  private units: Float64Array;

  constructor(
    private readonly problem: ReformulatedProblem,
    session: LpSession,
    private readonly frames: BoxFrames,
  ) {
    const { terms, columns } = problem;
    this.lp = new TangentLp(problem, session);
    this.reaches = new Float64Array(columns.count);
    this.units = new Float64Array(columns.count);
    this.sides = sidesOf(problem);
    this.factors = factorsOf(terms);
    this.integers = [...columns.isInteger.keys()].filter(
      (column) => columns.isInteger[column] === 1,
    );
  }

  get work(): number {
    return this.lp.work;
  }

  /** Sets the size of steps, for points of this node. */
  focus(root: Box, node: Box): void {
    this.reaches.forEach((_, column) => {
      const [whole, part] = [root, node].map(({ lower, upper }) => upper[column] - lower[column]);
      this.reaches[column] = part > 0 ? Math.min(whole, REACH_BEYOND_NODE * part) : whole;
    });
    const { lower } = root;
    this.units = this.frames.frameOf({ lower: lower.map(() => 0), upper: this.reaches }).units;
  }

  /** The point, if it is feasible with no error that a search could exploit. */
  exactly(values: Float64Array, tolerance: number = CLEAN_IN_SEARCH): VerifiedPoint | undefined {
    const point = cleanestPoint(this.problem, values, CLEAN_IN_SEARCH, this.units);
    return point && point.violation <= tolerance ? point : undefined;
  }

  private step(box: Box, at: Float64Array, zoom: number = 1): Float64Array | undefined {
    const { lower, upper } = box;
    const units = this.units.map((unit, column) =>
      Math.min(unit * zoom, upper[column] - lower[column]),
    );
    const center = at.map((value, column) =>
      Math.min(
        Math.max(zoom < 1 || Math.abs(value) > units[column] ? value : 0, lower[column]),
        upper[column],
      ),
    );
    return this.lp.solve(box, at, { units, center });
  }

  /** Solves, and then rounds the integers one at a time, trying the other way where one fails. */
  private dive(box: Box, at: Float64Array): Float64Array | undefined {
    let values = this.step(box, at);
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
      values = this.step(box, at);
      if (values !== undefined) continue;
      [box.lower[column], box.upper[column]] = [least, Math.floor(point[column])];
      values = this.step(box, at);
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
      const reach = radius === 0 || isInteger[column] === 1 ? 0 : radius * this.reaches[column];
      box.lower[column] = Math.max(lower[column], at[column] - reach);
      box.upper[column] = Math.min(upper[column], at[column] + reach);
    }
    return [box, at];
  }

  /** The best point that agrees with `point` on one side of every product. */
  fixSide(point: Float64Array, side: number): VerifiedPoint | undefined {
    const values = this.dive(...this.boxAround(point, this.sides[side], 0));
    return values && (this.exactly(values) ?? this.restore(values, SMALLEST_RADIUS));
  }

  /** A short step keeps zeros where it can, as a row of tiny values would have to hold to their own last digits. */
  private newtonStep(
    point: Float64Array,
    held: readonly number[],
    radius: number,
  ): Float64Array | undefined {
    const [box, at] = this.boxAround(point, held, radius);
    const zoom = Math.min(1, radius);
    const zeros = radius < SHORT_STEP ? this.factors.filter((column) => at[column] === 0) : [];
    const kept = copyBox(box);
    for (const column of zeros) kept.lower[column] = kept.upper[column] = 0;
    return this.step(kept, at, zoom) ?? (zeros.length > 0 ? this.step(box, at, zoom) : undefined);
  }

  /** Newton's method, which takes a point that nearly holds to one that does. Integers are rounded. */
  restore(start: Float64Array, firstRadius: number): VerifiedPoint | undefined {
    const held = [...this.factors, ...this.integers];
    let [current, radius, widest] = [
      measure(this.problem, start).values,
      firstRadius,
      firstRadius * NEWTON.widening,
    ];
    for (
      let step = 0;
      step < NEWTON.mostSteps && radius <= widest && radius > NEWTON.smallestRadius;
      step++
    ) {
      const next = this.newtonStep(current, held, radius);
      if (next === undefined) {
        radius *= NEWTON.widening;
        continue;
      }
      const point = this.exactly(next);
      if (point) return point;
      current = measure(this.problem, next).values;
      widest = radius;
      radius *= Math.min(NEWTON.share, Math.max(NEWTON.square * radius, SMALLEST_RADIUS));
    }
    return this.exactly(current, CLEAN);
  }

  /** Fixes one side, then the other, for as long as that helps. */
  alternate(start: Float64Array, firstSide: number): VerifiedPoint | undefined {
    let best: VerifiedPoint | undefined;
    for (let turn = 0; turn < MOST_ALTERNATIONS; turn++) {
      const point = this.fixSide(best?.values ?? start, (firstSide + turn) % 2);
      if (!isBetter(point, best, GAIN.alternation)) break;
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
    let best = this.exactly(start);
    let current = start;
    let radius = firstRadius;
    for (let step = 0; step < MOST_STEPS && radius > SMALLEST_RADIUS && !shouldStop(); step++) {
      const next = this.step(...this.boxAround(current, held, radius));
      if (next === undefined) break;
      const promised = objectiveValue(this.problem.objective, next);
      const point =
        this.exactly(next) ??
        this.fixSide(next, 0) ??
        this.fixSide(next, 1) ??
        this.restore(next, radius * NEWTON.share);
      const isGain = isBetter(point, best, GAIN.step);
      if (isGain) best = point;
      else radius /= 2;
      const isSettled =
        best !== undefined && Math.abs(best.objective - promised) <= GAIN.step * Math.abs(promised);
      if (isSettled) break;
      current = next;
    }
    return best;
  }
}
