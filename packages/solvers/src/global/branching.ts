/** Where a node could be split, and what splitting each column has gained so far. */
import type { Box, Problem } from "@psec/problem";

export interface Candidate {
  readonly column: number;
  /** The upper bound of the lower child. */
  readonly point: number;
  /** How far the LP's solution is from being true in this column, for each child. */
  readonly errors: readonly [number, number];
}

const INTEGRALITY = 1e-6;
/** The split lies between the LP's value and the middle, so that neither child is a sliver. */
const PULL_TO_MIDDLE = 0.25;

function isSplittable({ lower, upper }: Box, column: number): boolean {
  const width = upper[column] - lower[column];
  return width > 1e-9 * Math.max(1, Math.abs(lower[column])) && width < Infinity;
}

function splitPoint(
  { columns }: Problem,
  { lower, upper }: Box,
  column: number,
  value: number,
): number {
  const point = value + PULL_TO_MIDDLE * ((lower[column] + upper[column]) / 2 - value);
  return columns.isInteger[column] === 1
    ? Math.max(lower[column], Math.min(Math.floor(point), upper[column] - 1))
    : point;
}

/** The fractional integers of an LP solution if it has any, and else the factors of its untrue products. */
export function findCandidates(
  problem: Problem,
  root: Box,
  box: Box,
  values: Float64Array,
): Candidate[] {
  const { columns, products } = problem;
  const candidates: Candidate[] = [];
  for (let column = 0; column < columns.count; column++) {
    const fraction = values[column] - Math.floor(values[column]);
    if (columns.isInteger[column] === 0 || Math.min(fraction, 1 - fraction) <= INTEGRALITY)
      continue;
    candidates.push({
      column,
      point: Math.floor(values[column]),
      errors: [fraction, 1 - fraction],
    });
  }
  if (candidates.length > 0) return candidates;

  const errors = new Map<number, number>();
  for (let at = 0; at < products.count; at++) {
    const [x, y] = [products.left[at], products.right[at]];
    const error = Math.abs(values[products.result[at]] - values[x] * values[y]);
    if (error <= 1e-10 * Math.max(1, Math.abs(values[products.result[at]]))) continue;
    for (const column of x === y ? [x] : [x, y])
      errors.set(column, (errors.get(column) ?? 0) + error);
  }
  for (const [column, error] of errors) {
    if (!isSplittable(box, column)) continue;
    // Of two factors, the one that has been narrowed less has more to give.
    const narrowing =
      (box.upper[column] - box.lower[column]) / (root.upper[column] - root.lower[column]);
    const weight = error * narrowing;
    candidates.push({
      column,
      point: splitPoint(problem, box, column, values[column]),
      errors: [weight, weight],
    });
  }
  return candidates;
}

/** For a node whose LP failed or misled: the column that is widest for its range, split in the middle. */
export function widestCandidate(
  problem: Problem,
  root: Box,
  box: Box,
  columns: readonly number[],
): Candidate[] {
  const share = (column: number): number =>
    (box.upper[column] - box.lower[column]) / (root.upper[column] - root.lower[column]);
  const open = columns.filter((column) => isSplittable(box, column) && share(column) > 1e-7);
  if (open.length === 0) return [];
  const column = open.reduce((widest, other) => (share(other) > share(widest) ? other : widest));
  return [
    {
      column,
      point: splitPoint(problem, box, column, (box.lower[column] + box.upper[column]) / 2),
      errors: [1, 1],
    },
  ];
}

/** Both children must gain for a split to be good. */
export function splitScore(down: number, up: number, floor: number): number {
  return Math.max(down, floor) * Math.max(up, floor);
}

/** The mean gain in the bound for each unit of error, by column and direction. */
export class Pseudocosts {
  private readonly gains: Float64Array;
  private readonly errors: Float64Array;
  private readonly counts: Int32Array;
  private totalGain: number = 1e-9;
  private totalError: number = 1e-9;

  constructor(columnCount: number) {
    this.gains = new Float64Array(2 * columnCount);
    this.errors = new Float64Array(2 * columnCount);
    this.counts = new Int32Array(columnCount);
  }

  record({ column, errors }: Candidate, gains: readonly number[]): void {
    this.counts[column]++;
    gains.forEach((gain, side) => {
      this.gains[2 * column + side] += gain;
      this.errors[2 * column + side] += errors[side];
      this.totalGain += gain;
      this.totalError += errors[side];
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
