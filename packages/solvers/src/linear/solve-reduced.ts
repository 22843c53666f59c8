/**
 * A free variable x in an equation a·x + b·y = c is just (c − b·y)/a. HiGHS's presolve removes
 * such variables one at a time, in time quadratic in the length of any row that holds many of them.
 * Where an LP has thousands, they are substituted here in one pass. The equation's dual is the one
 * that makes x's reduced cost zero.
 */
import {
  reducedCosts,
  renumber,
  withoutNames,
  type Affine,
  type LinearProblem,
} from "@psec/problem";
import type { Backend, Hints, Outcome } from "../backends/backend.js";
import type { Stopping } from "../backends/stopping.js";

const FEWEST_WORTHWHILE = 5000;
/** A steeper or flatter substitution would spoil the scaling. */
const STEEPEST = 1e3;

/** x = offset + slope · y, from a row in which x has the coefficient `pivot`. */
interface Substitution {
  readonly row: number;
  readonly pivot: number;
  readonly other: number;
  readonly slope: number;
  readonly offset: number;
}

function findSubstitutions({ rows, columns }: LinearProblem): Map<number, Substitution> {
  const found = new Map<number, Substitution>();
  const uses = new Int32Array(columns.count);
  for (const column of rows.columns) uses[column]++;
  const isKept = new Uint8Array(columns.count);
  for (let row = 0; row < rows.count; row++) {
    const start = rows.starts[row];
    if (rows.starts[row + 1] - start !== 2 || rows.lower[row] !== rows.upper[row]) continue;
    for (const [at, beside] of [
      [start, start + 1],
      [start + 1, start],
    ]) {
      const [column, other, pivot] = [
        rows.columns[at],
        rows.columns[beside],
        rows.coefficients[at],
      ];
      const slope = -rows.coefficients[beside] / pivot;
      const isFree = columns.lower[column] === -Infinity && columns.upper[column] === Infinity;
      const isStable = Math.abs(slope) <= STEEPEST && Math.abs(slope) >= 1 / STEEPEST;
      if (!isFree || !isStable || isKept[column] === 1 || found.has(column)) continue;
      // Keeping the more used of the two stops a hub from being replaced by one of its spokes.
      if (found.has(other) || uses[column] > uses[other]) continue;
      found.set(column, { row, pivot, other, slope, offset: rows.lower[row] / pivot });
      isKept[other] = 1;
      break;
    }
  }
  return found;
}

function spread(values: Float64Array, places: Int32Array, length: number): Float64Array {
  const full = new Float64Array(length);
  places.forEach((place, at) => (full[place] = values[at]));
  return full;
}

export async function solveReduced(
  backend: Backend,
  problem: LinearProblem,
  stopping: Stopping,
  hints: Hints = {},
): Promise<Outcome> {
  const { rows, columns } = problem;
  const substitutions =
    rows.count < FEWEST_WORTHWHILE || hints.isCareful || columns.isInteger.includes(1)
      ? undefined
      : findSubstitutions(problem);
  if (substitutions === undefined || substitutions.size < FEWEST_WORTHWHILE)
    return backend.solve(problem, stopping, hints);

  const definingRows = new Set(Array.from(substitutions.values(), ({ row }) => row));
  const keptRows = Int32Array.from(rows.lower.keys()).filter((row) => !definingRows.has(row));
  const kept = Int32Array.from(columns.lower.keys()).filter((column) => !substitutions.has(column));
  const replace = (column: number): Affine => {
    const { other = column, slope = 1, offset = 0 } = substitutions.get(column) ?? {};
    return { terms: [[slope, other]], constant: offset };
  };
  const reduced = renumber(withoutNames(problem), { columns: kept, rows: keptRows, replace });
  const outcome = await backend.solve(reduced, stopping, hints);
  const values = outcome.values && spread(outcome.values, kept, columns.count);
  const duals = outcome.duals && spread(outcome.duals, keptRows, rows.count);
  const costs = duals && reducedCosts(problem, duals);
  for (const [column, { row, pivot, other, slope, offset }] of substitutions) {
    if (values) values[column] = offset + slope * values[other];
    if (duals && costs) duals[row] = costs[column] / pivot;
  }
  return { ...outcome, values, duals };
}
