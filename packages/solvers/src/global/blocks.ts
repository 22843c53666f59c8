import {
  argumentsOf,
  DisjointSets,
  subproblem,
  type Problem,
  type ReformulatedProblem,
} from "@psec/problem";

/** A part of a problem that shares no row or term with the rest. */
export interface Block {
  readonly problem: ReformulatedProblem;
  /** The whole problem's column for each of the block's. */
  readonly columns: readonly number[];
}

/** A fixed column ties no rows together, unless it is in a term. */
function tyingColumns({ columns, terms }: Problem): (column: number) => boolean {
  const inTerms = new Set([...terms.result, ...terms.columns]);
  return (column) => columns.lower[column] !== columns.upper[column] || inTerms.has(column);
}

/** For each column, a representative of those it is tied to. */
function representatives(problem: Problem): (column: number) => number {
  const { rows, columns, terms } = problem;
  const groups = new DisjointSets(columns.count);
  const isTying = tyingColumns(problem);
  for (let row = 0; row < rows.count; row++) {
    if (rows.lower[row] === -Infinity && rows.upper[row] === Infinity) continue;
    groups.join(rows.columns.subarray(rows.starts[row], rows.starts[row + 1]).filter(isTying));
  }
  terms.result.forEach((result, at) => groups.join([result, ...argumentsOf(terms, at)]));
  return (column) => groups.find(column);
}

/** The independent parts that have terms, and one more that holds everything linear. */
export function splitIntoBlocks(problem: ReformulatedProblem): {
  nonlinear: Block[];
  linear: Block;
} {
  const { rows, columns, terms } = problem;
  const find = representatives(problem);
  const isTying = tyingColumns(problem);
  const newPart = (): { rows: number[]; columns: number[] } => ({ rows: [], columns: [] });
  const parts = new Map(Array.from(terms.result, (result) => [find(result), newPart()]));
  const linear = newPart();
  for (let column = 0; column < columns.count; column++)
    (parts.get(find(column)) ?? linear).columns.push(column);
  for (let row = 0; row < rows.count; row++) {
    if (rows.lower[row] === -Infinity && rows.upper[row] === Infinity) continue;
    const column = rows.columns.subarray(rows.starts[row], rows.starts[row + 1]).find(isTying);
    (column === undefined ? linear : (parts.get(find(column)) ?? linear)).rows.push(row);
  }
  const blockOf = (part: ReturnType<typeof newPart>): Block => ({
    problem: subproblem(problem, part.rows, part.columns),
    columns: part.columns,
  });
  return { nonlinear: [...parts.values()].map(blockOf), linear: blockOf(linear) };
}
