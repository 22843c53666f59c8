/** For files that keep products: each is written where it is used, and its column is left out. */
import { ProblemEditor } from "../form/problem-editor.js";
import type { Problem, QuadraticProblem, Stage } from "../form/problem.js";
import { firstArgument, lastArgument, termsByColumn, type Terms } from "../form/terms.js";

/** A term that is not to be written out where it is used stays a column, so a row is added to define it. */
export function withTermsAsColumns<At extends Stage>(
  problem: Problem<At>,
  staying: ReadonlySet<number>,
): Problem<At> {
  if (staying.size === 0) return problem;
  const { terms } = problem;
  const editor = new ProblemEditor(problem, "_factor");
  const result = terms.result.map((column) => {
    if (!staying.has(column)) return column;
    const inner = editor.addColumn(-Infinity, Infinity);
    editor.equal(
      [
        [1, column],
        [-1, inner],
      ],
      0,
    );
    return inner;
  });
  return { ...editor.finish(), terms: { ...terms, result } };
}

export interface QuadraticTerm {
  readonly coefficient: number;
  readonly left: number;
  readonly right: number;
}

function quadraticTerm(terms: Terms, at: number, coefficient: number): QuadraticTerm {
  return { coefficient, left: firstArgument(terms, at), right: lastArgument(terms, at) };
}

export function quadraticObjective({ terms, objective }: QuadraticProblem): QuadraticTerm[] {
  return Array.from(terms.result, (column, at) =>
    quadraticTerm(terms, at, objective.coefficients[column]),
  ).filter((term) => term.coefficient !== 0);
}

/** For each column, the product that it stands for, or −1. It is empty if there is no product. */
export function productsByColumn({ terms, columns }: QuadraticProblem): Int32Array {
  return termsByColumn(terms, terms.count > 0 ? columns.count : 0);
}

export function isProduct(productOf: Int32Array, column: number): boolean {
  return productOf.length > 0 && productOf[column] >= 0;
}

export function quadraticRow(
  { rows, terms }: QuadraticProblem,
  productOf: Int32Array,
  row: number,
): QuadraticTerm[] {
  const found: QuadraticTerm[] = [];
  for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++) {
    const product = productOf[rows.columns[at]];
    if (product >= 0) found.push(quadraticTerm(terms, product, rows.coefficients[at]));
  }
  return found;
}
