/**
 * A free variable x in an equation a·x + b·y = c is just (c − b·y)/a. HiGHS's presolve removes
 * such variables one at a time, in time quadratic in the length of any row that holds many of them.
 * Where an LP has thousands, they are substituted here in one pass. The equation's dual is the one
 * that makes x's reduced cost zero.
 */
import {
  appendRow,
  reducedCosts,
  RowList,
  termsOfRow,
  type LinearTerm,
  type Problem,
} from "@psec/problem";
import type { Backend, Hints, Outcome } from "../backends/backend.js";
import type { Stopping } from "../backends/stopping.js";
import { solveScaled } from "./solve-scaled.js";

const FEWEST_WORTHWHILE = 5000;

/** x = offset + slope · y, from a row in which x has the coefficient `pivot`. */
interface Substitution {
  readonly row: number;
  readonly pivot: number;
  readonly other: number;
  readonly slope: number;
  readonly offset: number;
}

function findSubstitutions({ rows, columns }: Problem): Map<number, Substitution> {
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
      const isStable = Math.abs(slope) <= 1e3 && Math.abs(slope) >= 1e-3;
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

function reduce(
  problem: Problem,
  substitutions: Map<number, Substitution>,
  keptRows: Int32Array,
  kept: Int32Array,
): Problem {
  const { rows, columns, objective } = problem;
  const renumbered = new Int32Array(columns.count);
  kept.forEach((column, at) => (renumbered[column] = at));
  const rewrite = (terms: readonly LinearTerm[]): [LinearTerm[], number] => {
    let constant = 0;
    const rewritten = terms.map(([coefficient, column]): LinearTerm => {
      const { other = column, slope = 1, offset = 0 } = substitutions.get(column) ?? {};
      constant += coefficient * offset;
      return [coefficient * slope, renumbered[other]];
    });
    return [rewritten, constant];
  };
  const list = new RowList();
  for (const row of keptRows) {
    const [terms, constant] = rewrite(termsOfRow(rows, row));
    appendRow(list, rows.lower[row] - constant, terms, rows.upper[row] - constant);
  }
  const [costs, constant] = rewrite(
    Array.from(objective.coefficients, (cost, column) => [cost, column]),
  );
  const coefficients = new Float64Array(kept.length);
  for (const [cost, column] of costs) coefficients[column] += cost;
  const [lower, upper] = [columns.lower, columns.upper].map((bounds) =>
    Float64Array.from(kept, (column) => bounds[column]),
  );
  const isInteger = Uint8Array.from(kept, (column) => columns.isInteger[column]);
  return {
    ...problem,
    rows: list.view(),
    columns: { count: kept.length, lower, upper, isInteger, families: [] },
    objective: { ...objective, coefficients, constant: objective.constant + constant },
  };
}

function spread(values: Float64Array, places: Int32Array, length: number): Float64Array {
  const full = new Float64Array(length);
  places.forEach((place, at) => (full[place] = values[at]));
  return full;
}

export async function solveReduced(
  solver: Backend,
  problem: Problem,
  stopping: Stopping,
  hints: Hints = {},
): Promise<Outcome> {
  const { rows, columns } = problem;
  const substitutions =
    rows.count < FEWEST_WORTHWHILE || hints.isCareful || columns.isInteger.includes(1)
      ? undefined
      : findSubstitutions(problem);
  if (substitutions === undefined || substitutions.size < FEWEST_WORTHWHILE)
    return solveScaled(solver, problem, stopping, hints);

  const definingRows = new Set(Array.from(substitutions.values(), ({ row }) => row));
  const keptRows = Int32Array.from(rows.lower.keys()).filter((row) => !definingRows.has(row));
  const kept = Int32Array.from(columns.lower.keys()).filter((column) => !substitutions.has(column));
  const outcome = await solveScaled(
    solver,
    reduce(problem, substitutions, keptRows, kept),
    stopping,
    hints,
  );
  const values = outcome.values && spread(outcome.values, kept, columns.count);
  const duals = outcome.duals && spread(outcome.duals, keptRows, rows.count);
  const costs = duals && reducedCosts(problem, duals);
  for (const [column, { row, pivot, other, slope, offset }] of substitutions) {
    if (values) values[column] = offset + slope * values[other];
    if (duals && costs) duals[row] = costs[column] / pivot;
  }
  return { ...outcome, values, duals };
}
