/** For files that keep products: each is written where it is used, and its column is left out. */
import { ProblemEditor } from "../form/problem-editor.js";
import type { Problem } from "../form/problem.js";

/** A product that is a factor of another must stay a column, so a row is added to define it. */
export function withFlatProducts(problem: Problem): Problem {
  const { products } = problem;
  const factors = new Set([...products.left, ...products.right]);
  const editor = new ProblemEditor(problem, "_factor");
  const result = products.result.map((column) => {
    if (!factors.has(column)) return column;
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
  return { ...editor.finish(), products: { ...products, result } };
}

/** For each column, the product that it stands for, or −1. */
export function productsByColumn({ products, columns }: Problem): Int32Array {
  const productOf = new Int32Array(columns.count).fill(-1);
  products.result.forEach((column, product) => (productOf[column] = product));
  return productOf;
}

export interface QuadraticTerm {
  readonly coefficient: number;
  readonly left: number;
  readonly right: number;
}

export function quadraticObjective({ products, objective }: Problem): QuadraticTerm[] {
  return Array.from(products.result, (column, at) => ({
    coefficient: objective.coefficients[column],
    left: products.left[at],
    right: products.right[at],
  })).filter((term) => term.coefficient !== 0);
}

export function quadraticRow(
  { rows, products }: Problem,
  productOf: Int32Array,
  row: number,
): QuadraticTerm[] {
  const terms: QuadraticTerm[] = [];
  for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++) {
    const product = productOf[rows.columns[at]];
    if (product >= 0)
      terms.push({
        coefficient: rows.coefficients[at],
        left: products.left[product],
        right: products.right[product],
      });
  }
  return terms;
}
