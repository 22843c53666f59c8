/** Warnings about numbers that make a solver's tolerances matter. Each constraint gets at most one. */
import { warning, type Diagnostic, type Span } from "@psec/dsl";
import { labelOf, type Problem } from "../form/problem.js";

/** A binary of 1e-6 counts as 0, which with such a coefficient lets a whole unit through. */
const HUGE_BIG_M = 1e6;
const WIDEST_RATIO = 1e9;

function shown(value: number): string {
  return value.toExponential(2).replace(/\.?0*e\+?/, "e");
}

function rowWarning(problem: Problem, row: number, span: Span | undefined): Diagnostic | undefined {
  const { rows, columns } = problem;
  const sizeAt = (term: number): number => Math.abs(rows.coefficients[term]);
  const [first, end] = [rows.starts[row], rows.starts[row + 1]];
  let [least, most, hasContinuous] = [first, first, false];
  for (let term = first; term < end; term++) {
    if (sizeAt(term) < sizeAt(least)) least = term;
    if (sizeAt(term) > sizeAt(most)) most = term;
    hasContinuous ||= columns.isInteger[rows.columns[term]] === 0;
  }
  if (first === end || sizeAt(most) < HUGE_BIG_M * sizeAt(least)) return undefined;
  const label = labelOf(problem, rows, row);
  const describe = (term: number): string =>
    `${shown(sizeAt(term))} on ${labelOf(problem, columns, rows.columns[term])}`;
  const column = rows.columns[most];
  const isBinary =
    columns.isInteger[column] === 1 && columns.upper[column] - columns.lower[column] === 1;
  if (isBinary && sizeAt(most) >= HUGE_BIG_M && (hasContinuous || end - first === 2)) {
    return warning("big-m", `${label} has a big-M of ${describe(most)}`, span, {
      notes: ["a solver takes 1e-6 for a whole 0, so the constraint may hold only in appearance"],
      hint: span
        ? "use the smallest value that is valid, or bound the variables and write an implication with ==>"
        : "give its variables tighter bounds",
    });
  }
  if (sizeAt(most) < WIDEST_RATIO * sizeAt(least)) return undefined;
  return warning(
    "coefficient-range",
    `the coefficients of ${label} range from ${describe(least)} to ${describe(most)}`,
    span,
    {
      hint: "choose units that bring them closer, and write a negligible value as 0",
    },
  );
}

/** Over the whole matrix, where no single row is at fault. */
function matrixWarning(problem: Problem): Diagnostic[] {
  const { rows } = problem;
  const [least, most] = [
    { size: Infinity, row: 0 },
    { size: 0, row: 0 },
  ];
  for (let row = 0; row < rows.count; row++) {
    for (let term = rows.starts[row]; term < rows.starts[row + 1]; term++) {
      const size = Math.abs(rows.coefficients[term]);
      if (size < least.size) Object.assign(least, { size, row });
      if (size > most.size) Object.assign(most, { size, row });
    }
  }
  if (most.size < WIDEST_RATIO * least.size) return [];
  const [from, to] = [least, most].map(
    ({ size, row }) => `${shown(size)} in ${labelOf(problem, rows, row)}`,
  );
  const span = rows.families.findLast(({ start }) => start <= most.row)?.span;
  return [
    warning("coefficient-range", `the coefficients range from ${from} to ${to}`, span, {
      hint: "choose units that bring them closer",
    }),
  ];
}

export function scalingWarnings(problem: Problem): Diagnostic[] {
  const found = problem.rows.families.flatMap(({ start, tuples, span }) => {
    for (let row = start; row < start + tuples.size; row++) {
      const diagnostic = rowWarning(problem, row, span);
      if (diagnostic) return diagnostic;
    }
    return [];
  });
  return found.length > 0 ? found : matrixWarning(problem);
}
