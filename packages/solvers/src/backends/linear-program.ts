import { linearProblem, RowList, type LinearProblem, type Problem } from "@psec/problem";
import type { LinearProgram } from "./lp-session.js";

/** A problem's linear part, for a minimisation. Integrality and the objective's constant are left out. */
export function programOf({ rows, columns, objective }: Problem): LinearProgram {
  return { rows, lower: columns.lower, upper: columns.upper, costs: objective.coefficients };
}

export function problemOf({ rows, lower, upper, costs }: LinearProgram): LinearProblem {
  return linearProblem(
    { ...rows, families: [] },
    { count: costs.length, lower, upper, isInteger: new Uint8Array(costs.length), families: [] },
    { sense: "minimize", coefficients: costs, constant: 0 },
  );
}

/**
 * Minimises the rows' total miss, through columns that follow the program's own. It always has an
 * optimum, and if that is above 0, its duals are a ray that proves the program infeasible.
 */
export function elasticProgram({ rows, lower, upper }: LinearProgram): LinearProgram {
  const list = new RowList();
  let count = lower.length;
  for (let row = 0; row < rows.count; row++) {
    for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++)
      list.addTerm(rows.columns[at], rows.coefficients[at]);
    if (rows.lower[row] > -Infinity) list.addTerm(count++, 1);
    if (rows.upper[row] < Infinity) list.addTerm(count++, -1);
    list.endRow(rows.lower[row], rows.upper[row]);
  }
  const extended = (own: ArrayLike<number>, added: number): Float64Array => {
    const all = new Float64Array(count).fill(added, lower.length);
    all.set(own);
    return all;
  };
  return {
    rows: list.view(),
    lower: extended(lower, 0),
    upper: extended(upper, Infinity),
    costs: extended([], 1),
  };
}
