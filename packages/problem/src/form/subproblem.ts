import { MemberTable } from "../collections/members.js";
import { appendRow, termsOfRow, type LinearTerm } from "./problem-editor.js";
import type { Problem } from "./problem.js";
import { RowList } from "./row-list.js";

/** A linearized problem's numbers alone, which can be sent to another thread. */
export function withoutNames(problem: Problem): Problem {
  const { rows, columns } = problem;
  return {
    ...problem,
    members: new MemberTable(),
    origins: [],
    rows: { ...rows, families: [] },
    columns: { ...columns, families: [] },
  };
}

/**
 * Some rows and columns of a linearized problem, with the products of those columns and no names.
 * Any other column in these rows is taken at its lower bound.
 */
export function subproblem(
  problem: Problem,
  keptRows: readonly number[],
  kept: readonly number[],
): Problem {
  const { rows, columns, objective, products } = problem;
  const renumbered = new Int32Array(columns.count).fill(-1);
  kept.forEach((column, at) => (renumbered[column] = at));
  const list = new RowList();
  for (const row of keptRows) {
    let constant = 0;
    const terms = termsOfRow(rows, row).flatMap(([coefficient, column]): LinearTerm[] => {
      if (renumbered[column] >= 0) return [[coefficient, renumbered[column]]];
      constant += coefficient * columns.lower[column];
      return [];
    });
    appendRow(list, rows.lower[row] - constant, terms, rows.upper[row] - constant);
  }
  const inside = Int32Array.from(products.result.keys()).filter(
    (at) => renumbered[products.result[at]] >= 0,
  );
  const [result, left, right] = [products.result, products.left, products.right].map((part) =>
    inside.map((at) => renumbered[part[at]]),
  );
  const [lower, upper, coefficients] = [columns.lower, columns.upper, objective.coefficients].map(
    (part) => Float64Array.from(kept, (column) => part[column]),
  );
  const isInteger = Uint8Array.from(kept, (column) => columns.isInteger[column]);
  return {
    ...withoutNames(problem),
    rows: list.view(),
    columns: { count: kept.length, lower, upper, isInteger, families: [] },
    objective: { sense: objective.sense, coefficients, constant: 0 },
    products: {
      count: inside.length,
      result,
      left,
      right,
      origin: inside.map((at) => products.origin[at]),
    },
  };
}
