import { subproblem, type Problem } from "@psec/problem";

/** A part of a problem that shares no row or product with the rest. */
export interface Block {
  readonly problem: Problem;
  /** The whole problem's column for each of the block's. */
  readonly columns: readonly number[];
}

/** For each column, a representative of those it is tied to. A fixed column ties no rows together. */
function representatives({ rows, columns, products }: Problem): (column: number) => number {
  const parents = Int32Array.from(columns.lower.keys());
  const find = (column: number): number => {
    while (parents[column] !== column) column = parents[column] = parents[parents[column]];
    return column;
  };
  const join = (group: ArrayLike<number>): void => {
    for (let at = 1; at < group.length; at++) parents[find(group[at])] = find(group[0]);
  };
  const isTying = tyingColumns({ columns, products });
  for (let row = 0; row < rows.count; row++) {
    if (rows.lower[row] === -Infinity && rows.upper[row] === Infinity) continue;
    join(rows.columns.subarray(rows.starts[row], rows.starts[row + 1]).filter(isTying));
  }
  products.result.forEach((result, at) => join([result, products.left[at], products.right[at]]));
  return find;
}

function tyingColumns({
  columns,
  products,
}: Pick<Problem, "columns" | "products">): (column: number) => boolean {
  const inProducts = new Set([...products.result, ...products.left, ...products.right]);
  return (column) => columns.lower[column] !== columns.upper[column] || inProducts.has(column);
}

/** The independent parts that have products, and one more that holds everything linear. */
export function splitIntoBlocks(problem: Problem): { nonlinear: Block[]; linear: Block } {
  const { rows, columns, products } = problem;
  const find = representatives(problem);
  const isTying = tyingColumns(problem);
  const newPart = (): { rows: number[]; columns: number[] } => ({ rows: [], columns: [] });
  const parts = new Map(Array.from(products.result, (result) => [find(result), newPart()]));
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
