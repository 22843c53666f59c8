/**
 * Where a row says w = x·y, the term takes w as its result, and both that row and the
 * term's own column go. The model's variables keep their column numbers.
 */
import {
  AFFINE,
  firstArgument,
  lastArgument,
  ownColumnCount,
  placesWhere,
  renumber,
  termsByColumn,
  type Problem,
  type Stage,
} from "@psec/problem";

/** @param mayAdopt whether this variable may be the result of the term at this place */
export function adoptDefinitions<At extends Stage>(
  problem: Problem<At>,
  mayAdopt: (variable: number, at: number) => boolean,
): Problem<At> {
  const { rows, columns, terms } = problem;
  const own = ownColumnCount(problem);
  const termOf = termsByColumn(terms, columns.count);
  const standIns = placesWhere(columns.count, () => true);
  const isAdopted = new Uint8Array(own);
  const keptRows = placesWhere(rows.count, (row) => {
    const start = rows.starts[row];
    if (rows.starts[row + 1] - start !== 2 || rows.lower[row] !== 0 || rows.upper[row] !== 0)
      return true;
    if (rows.coefficients[start] !== -rows.coefficients[start + 1]) return true;
    const variable = Math.min(rows.columns[start], rows.columns[start + 1]);
    const result = Math.max(rows.columns[start], rows.columns[start + 1]);
    const at = termOf[result];
    if (at < 0 || terms.operator[at] === AFFINE || variable >= own || result < own) return true;
    if (isAdopted[variable] === 1 || standIns[result] !== result || !mayAdopt(variable, at))
      return true;
    if (variable === firstArgument(terms, at) || variable === lastArgument(terms, at)) return true;
    standIns[result] = variable;
    isAdopted[variable] = 1;
    return false;
  });
  if (keptRows.length === rows.count) return problem;
  const standIn = (column: number): number => standIns[column];
  return renumber(
    {
      ...problem,
      terms: { ...terms, result: terms.result.map(standIn), columns: terms.columns.map(standIn) },
    },
    {
      columns: placesWhere(columns.count, (column) => standIns[column] === column),
      rows: keptRows,
      replace: (column) => ({ terms: [[1, standIns[column]]], constant: 0 }),
    },
  );
}
