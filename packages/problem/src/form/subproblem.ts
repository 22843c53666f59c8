import { MemberTable } from "../collections/members.js";
import type { Problem, ReformulatedProblem, Stage } from "./problem.js";
import { renumber } from "./renumber.js";

/** A problem's numbers alone, which can be sent to another thread. */
export function withoutNames<At extends Stage>(problem: Problem<At>): Problem<At> {
  const { rows, columns } = problem;
  return {
    ...problem,
    members: new MemberTable(),
    origins: [],
    start: undefined,
    definitions: undefined,
    rows: { ...rows, families: [] },
    columns: { ...columns, families: [] },
  };
}

/**
 * Some rows and columns of a problem, with the terms and costs of those columns and no names.
 * Any other column in these rows is taken at its lower bound.
 */
export function subproblem(
  problem: ReformulatedProblem,
  rows: readonly number[],
  columns: readonly number[],
): ReformulatedProblem {
  const { sense, coefficients: costs } = problem.objective;
  const coefficients = new Float64Array(costs.length);
  for (const column of columns) coefficients[column] = costs[column];
  return renumber(
    { ...withoutNames(problem), objective: { sense, coefficients, constant: 0 } },
    {
      rows,
      columns,
      replace: (column) => ({ terms: [], constant: problem.columns.lower[column] }),
    },
  );
}
