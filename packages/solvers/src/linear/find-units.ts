/**
 * Solvers judge by absolute tolerances, so a problem is first put in units that suit them. Rows and
 * columns are equilibrated, which leaves one factor free in each connected part. That factor is set by
 * the part's smaller limits, as the large ones are often idle. All units are powers of two, which lose no digits.
 */
import { DisjointSets, FloatList, type Axis, type Problem } from "@psec/problem";

/** A scaled problem has x′ = x / `columns[j]`, each row divided by `rows[i]`, and its objective by `objective`. */
export interface Units {
  readonly columns: Float64Array;
  readonly rows: Float64Array;
  readonly objective: number;
}

/** Numbers in this range need no scaling. */
const ORDINARY = { least: 1e-3, most: 1e6 };
const MOST_SWEEPS = 60;
/** The sweeps end once no unit changes by more than this, in powers of two. */
const SETTLED = 0.05;
/** The unit is the smallest limit, unless the lower quartile is more than this many powers of two above it. */
const SMALLEST_BELOW_QUARTILE = 10;

function lowerQuartile(values: ArrayLike<number>): number {
  return Float64Array.from(values).sort()[(values.length - 1) >> 2];
}

function sizesIn(...lists: Float64Array[]): Float64Array {
  const sizes = new FloatList();
  for (const list of lists)
    for (let at = 0; at < list.length; at++)
      if (list[at] !== 0 && Number.isFinite(list[at])) sizes.push(Math.abs(list[at]));
  return sizes.view();
}

const isOrdinary = (size: number): boolean => size >= ORDINARY.least && size <= ORDINARY.most;

function hasOrdinaryNumbers({ rows, columns }: Problem): boolean {
  if (!rows.coefficients.every((coefficient) => isOrdinary(Math.abs(coefficient)))) return false;
  const limits = sizesIn(rows.lower, rows.upper, columns.lower, columns.upper);
  return limits.length === 0 || isOrdinary(lowerQuartile(limits));
}

/** The logarithms of units under which the entries of each row and continuous column have a geometric mean of 1. */
function equilibrate({ rows, columns }: Problem): [Float64Array, Float64Array] {
  const [rowLogs, columnLogs] = [new Float64Array(rows.count), new Float64Array(columns.count)];
  const logs = rows.coefficients.map((coefficient) => Math.log2(Math.abs(coefficient)));
  const [totals, counts] = [new Float64Array(columns.count), new Int32Array(columns.count)];
  for (let sweep = 0, change = Infinity; sweep < MOST_SWEEPS && change > SETTLED; sweep++) {
    totals.fill(0);
    counts.fill(0);
    for (let row = 0; row < rows.count; row++) {
      let [total, count, least] = [0, 0, Infinity];
      for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++) {
        least = Math.min(least, logs[at]);
        if (columns.isInteger[rows.columns[at]] === 1) continue;
        total += logs[at] + columnLogs[rows.columns[at]];
        count++;
      }
      rowLogs[row] = count > 0 ? total / count : least < Infinity ? least : 0;
      for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++) {
        totals[rows.columns[at]] += rowLogs[row] - logs[at];
        counts[rows.columns[at]]++;
      }
    }
    change = 0;
    for (let column = 0; column < columns.count; column++) {
      if (columns.isInteger[column] === 1 || counts[column] === 0) continue;
      change = Math.max(change, Math.abs(totals[column] / counts[column] - columnLogs[column]));
      columnLogs[column] = totals[column] / counts[column];
    }
  }
  return [rowLogs, columnLogs];
}

/** Sets the free factor of each part that continuous columns connect. An integer's coefficient counts as a limit. */
function anchor({ rows, columns }: Problem, rowLogs: Float64Array, columnLogs: Float64Array): void {
  const parts = new DisjointSets(columns.count);
  const memberOf = Int32Array.from(rowLogs, (_, row) => {
    const own = rows.columns
      .subarray(rows.starts[row], rows.starts[row + 1])
      .filter((column) => columns.isInteger[column] === 0);
    parts.join(own);
    return own.length > 0 ? own[0] : -1;
  });
  const evidence = new Map<number, number[]>();
  const note = (member: number, limit: number, unitLog: number): void => {
    if (member < 0 || limit === 0 || !Number.isFinite(limit)) return;
    const [part, size] = [parts.find(member), Math.log2(Math.abs(limit)) - unitLog];
    if (!evidence.get(part)?.push(size)) evidence.set(part, [size]);
  };
  const noteLimits = (
    member: number,
    { lower, upper }: Axis,
    at: number,
    unitLog: number,
  ): void => {
    for (const limit of new Set([lower[at], upper[at], upper[at] - lower[at]]))
      note(member, limit, unitLog);
  };
  memberOf.forEach((member, row) => {
    noteLimits(member, rows, row, rowLogs[row]);
    for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++)
      if (columns.isInteger[rows.columns[at]] === 1)
        note(member, rows.coefficients[at], rowLogs[row]);
  });
  columns.isInteger.forEach((isInteger, column) =>
    noteLimits(isInteger ? -1 : column, columns, column, columnLogs[column]),
  );

  const shifts = new Map<number, number>();
  for (const [part, sizes] of evidence)
    shifts.set(
      part,
      Math.max(
        sizes.reduce((a, b) => Math.min(a, b)),
        lowerQuartile(sizes) - SMALLEST_BELOW_QUARTILE,
      ),
    );
  const shiftOf = (member: number): number =>
    member < 0 ? 0 : (shifts.get(parts.find(member)) ?? 0);
  memberOf.forEach((member, row) => (rowLogs[row] += shiftOf(member)));
  columnLogs.forEach((_, column) => (columnLogs[column] += shiftOf(column)));
}

export function powerOfTwoNear(size: number): number {
  return 2 ** Math.round(Math.log2(size));
}

/** The objective's unit is that of its smaller costs, as a large one is often an idle penalty. */
function withObjectiveUnit(
  { objective }: Problem,
  rows: Float64Array,
  columns: Float64Array,
  isScaled: boolean,
): Units {
  const costs = sizesIn(objective.coefficients.map((cost, column) => cost * columns[column]));
  const typical = costs.length > 0 ? lowerQuartile(costs) : 1;
  return {
    rows,
    columns,
    objective: !isScaled && isOrdinary(typical) ? 1 : powerOfTwoNear(typical),
  };
}

/** Leaves the rows and columns as the model has them. */
export function ownUnits(problem: Problem): Units {
  const [rows, columns] = [problem.rows, problem.columns].map(({ count }) =>
    new Float64Array(count).fill(1),
  );
  return withObjectiveUnit(problem, rows, columns, false);
}

export function balancedUnits(problem: Problem): Units {
  const logs = equilibrate(problem);
  anchor(problem, ...logs);
  const [rows, columns] = logs.map((part) => part.map((log) => 2 ** Math.round(log)));
  return withObjectiveUnit(problem, rows, columns, true);
}

/** A problem with ordinary numbers keeps its own units, as a solver finds more structure in those. */
export function findUnits(problem: Problem): Units {
  return hasOrdinaryNumbers(problem) ? ownUnits(problem) : balancedUnits(problem);
}
