/** Where a node could be split, and what splitting each column has gained so far. */
import {
  AFFINE,
  argumentsOf,
  lastArgument,
  operatorOf,
  type Box,
  type Problem,
} from "@psec/problem";
import { INTEGRALITY } from "../verdict/tolerances.js";
import type { Convexity } from "./convexity.js";

export interface Candidate {
  readonly column: number;
  /** The upper bound of the lower child. */
  readonly point: number;
  /** How far the LP's solution is from being true in this column, for each child, in the objective's units. */
  readonly errors: readonly [number, number];
}

/** The split lies between the LP's value and the middle, so that neither child is a sliver. */
const PULL_TO_MIDDLE = 0.1;
/** A column is not split once its width is below this share of its size. */
const NARROWEST = 1e-12;
/** A term is true if it is off by less than this share of its range, or by rounding. */
const TRUE_ENOUGH = 1e-9;
const ROUNDING = 1e-14;
/** A column without a bound is split at this many times its size so far, but not past the farthest. */
const OUTWARD = 10;
const FARTHEST = 1e15;
const TINIEST = 1e-100;
/** An error that tangents can remove counts for this share of one that only branching can. */
const CONVEX_SHARE = 0.1;

export function isSplittable({ lower, upper }: Box, column: number): boolean {
  const width = upper[column] - lower[column];
  if (width === Infinity) return lower[column] < FARTHEST && upper[column] > -FARTHEST;
  return width > NARROWEST * Math.abs(lower[column]) && width > TINIEST;
}

/** Where a column without a bound is split: at 0, or ever further out, past the LP's value. */
function openSplit(lower: number, upper: number, value: number): number {
  if (lower < 0 && upper > 0) return 0;
  const reach = Math.max(1, Math.abs(lower >= 0 ? lower : upper), Math.abs(value));
  return (lower >= 0 ? 1 : -1) * Math.min(OUTWARD * reach, FARTHEST);
}

function splitPoint(
  { columns }: Problem,
  { lower, upper }: Box,
  column: number,
  value: number,
): number {
  const point =
    upper[column] - lower[column] < Infinity
      ? value + PULL_TO_MIDDLE * ((lower[column] + upper[column]) / 2 - value)
      : openSplit(lower[column], upper[column], value);
  return columns.isInteger[column] === 1
    ? Math.max(lower[column], Math.min(Math.floor(point), upper[column] - 1))
    : point;
}

/** The LP of a node, as far as branching needs it. */
export interface NodePoint {
  readonly box: Box;
  readonly values: Float64Array;
  /** For each column, what one unit of it weighs in the objective. */
  readonly prices: Float64Array;
  /** How far the bound is from closing the node, or a guess at it. */
  readonly gap: number;
}

/** The fractional integers of an LP solution if it has any, and else the factors of its untrue terms. */
export function findCandidates(
  problem: Problem,
  convexity: Convexity,
  root: Box,
  { box, values, prices, gap }: NodePoint,
): Candidate[] {
  const { columns, terms } = problem;
  const candidates: Candidate[] = [];
  for (let column = 0; column < columns.count; column++) {
    const fraction = values[column] - Math.floor(values[column]);
    if (columns.isInteger[column] === 0 || Math.min(fraction, 1 - fraction) <= INTEGRALITY)
      continue;
    candidates.push({
      column,
      point: Math.floor(values[column]),
      errors: [fraction * gap, (1 - fraction) * gap],
    });
  }
  if (candidates.length > 0) return candidates;

  const errors = new Map<number, number>();
  const poles = new Map<number, number>();
  for (let at = 0; at < terms.count; at++) {
    if (terms.operator[at] === AFFINE) continue;
    const [operator, result] = [operatorOf(terms, at), terms.result[at]];
    const excess = operator.value(terms, at, values) - values[result];
    const side = Math.sign(excess) || 1;
    if (!Number.isNaN(excess) && !convexity.matters(at, side)) continue;
    const width = box.upper[result] - box.lower[result];
    const range = width < Infinity ? width : Math.abs(values[result]);
    const error = Number.isFinite(excess) ? Math.abs(excess) : range || 1;
    if (!(error > TRUE_ENOUGH * range + ROUNDING * Math.abs(values[result]))) continue;
    // The duals may put no price on an error, so it also counts by its share of the term's range.
    const worth =
      error *
      (prices[result] + gap / Math.max(range, error)) *
      (convexity.bendsAway(at, side, box) ? CONVEX_SHARE : 1);
    const pole = operator.pole?.(terms, at, box);
    if (pole !== undefined) poles.set(lastArgument(terms, at), pole);
    for (const column of argumentsOf(terms, at))
      errors.set(column, (errors.get(column) ?? 0) + worth);
  }
  for (const [column, error] of errors) {
    if (!isSplittable(box, column)) continue;
    const weight = error * narrowing(root, box, column);
    const pole = poles.get(column) ?? NaN;
    const isAtPole =
      pole > box.lower[column] && pole < box.upper[column] && columns.isInteger[column] === 0;
    candidates.push({
      column,
      point: isAtPole ? pole : splitPoint(problem, box, column, values[column]),
      errors: [weight, weight],
    });
  }
  return candidates;
}

/** The share of its first width that a column has left. Of two factors, the one with more has more to give. */
function narrowing(root: Box, { lower, upper }: Box, column: number): number {
  const [width, whole] = [upper[column] - lower[column], root.upper[column] - root.lower[column]];
  if (width === Infinity) return 1;
  const size = Math.max(Math.abs(lower[column]), Math.abs(upper[column]), 1);
  return Math.min(1, width / (whole < Infinity ? whole : size)) || 0;
}

/**
 * For a node whose LP failed or misled. An integer that is only nearly whole is split there, as a big-M
 * can lean on it; else the column that is widest for its range is split in the middle.
 */
export function widestCandidate(
  problem: Problem,
  root: Box,
  box: Box,
  columns: readonly number[],
  values?: Float64Array,
): Candidate[] {
  const { isInteger } = problem.columns;
  const width = ({ lower, upper }: Box, column: number): number => upper[column] - lower[column];
  const share = (column: number): number => {
    const fraction =
      values && isInteger[column] === 1 ? Math.abs(values[column] - Math.round(values[column])) : 0;
    if (fraction > 0) return 2 + fraction;
    // Open columns take turns, the one that has been followed least far first.
    const reach = Math.max(0, box.lower[column], -box.upper[column]);
    return width(box, column) < Infinity ? narrowing(root, box, column) : 1 + 1 / (2 + reach);
  };
  const open = columns.filter(
    (column) =>
      isSplittable(box, column) ||
      (isInteger[column] === 1 && width(box, column) >= 1 && width(box, column) < Infinity),
  );
  if (open.length === 0) return [];
  const column = open.reduce((widest, other) => (share(other) > share(widest) ? other : widest));
  const [lower, upper] = [box.lower[column], box.upper[column]];
  const middle = width(box, column) < Infinity ? (lower + upper) / 2 : openSplit(lower, upper, 0);
  const near = values && isInteger[column] === 1 ? values[column] : middle;
  const point =
    isInteger[column] === 1 ? Math.max(lower, Math.min(Math.floor(near), upper - 1)) : near;
  return [{ column, point, errors: [0, 0] }];
}

/** Both children must gain for a split to be good. */
export function splitScore(down: number, up: number, floor: number): number {
  return Math.sqrt(Math.max(down, floor)) * Math.sqrt(Math.max(up, floor));
}

/** The mean gain in the bound for each unit of error, by column and direction. */
export class Pseudocosts {
  private readonly gains: Float64Array;
  private readonly errors: Float64Array;
  private readonly counts: Int32Array;
  private totalGain: number = Number.EPSILON;
  private totalError: number = Number.EPSILON;

  constructor(columnCount: number) {
    this.gains = new Float64Array(2 * columnCount);
    this.errors = new Float64Array(2 * columnCount);
    this.counts = new Int32Array(columnCount);
  }

  /** @param gap the node's. Gains and errors count relative to it, so that those of a wide box do not drown the rest. */
  record({ column, errors }: Candidate, gains: readonly number[], gap: number): void {
    if (!(errors[0] / gap > 0 && errors[1] / gap > 0)) return;
    this.counts[column]++;
    gains.forEach((gain, side) => {
      this.gains[2 * column + side] += gain / gap;
      this.errors[2 * column + side] += errors[side] / gap;
      this.totalGain += gain / gap;
      this.totalError += errors[side] / gap;
    });
  }

  observations(column: number): number {
    return this.counts[column];
  }

  estimate({ column, errors }: Candidate, floor: number): number {
    const rate = (side: number): number =>
      this.counts[column] === 0
        ? this.totalGain / this.totalError
        : this.gains[2 * column + side] / this.errors[2 * column + side];
    return splitScore(rate(0) * errors[0], rate(1) * errors[1], floor);
  }
}
