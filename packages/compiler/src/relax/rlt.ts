/**
 * The reformulation-linearization technique. A row is multiplied by a variable y, with a ≤ y ≤ A,
 * wherever the product of y with each of the row's variables already exists:
 *   Σ cᵢ·xᵢ = d    gives   Σ cᵢ·(xᵢ·y) = d·y
 *   Σ cᵢ·xᵢ ≤ d    gives   (d − Σ cᵢ·xᵢ)·(y − a) ≥ 0   and   (d − Σ cᵢ·xᵢ)·(A − y) ≥ 0
 */
import {
  greatest,
  negatedTerms,
  ProblemEditor,
  termsOfRow,
  type Box,
  type LinearTerm,
  type Problem,
} from "@psec/problem";

/** One side of a row, `terms ≤ limit` or `terms = limit`, with the variable that multiplies it. */
export interface RowProduct {
  readonly isEquation: boolean;
  readonly multiplier: number;
  readonly terms: readonly LinearTerm[];
  readonly limit: number;
  /** `multiplier · (terms − limit)`, in the columns of the products. */
  readonly multiplied: readonly LinearTerm[];
}

export function findRowProducts({ rows, products }: Problem, { lower, upper }: Box): RowProduct[] {
  const partners = new Map<number, Map<number, number>>();
  const link = (first: number, second: number, result: number): void =>
    void partners.set(
      first,
      (partners.get(first) ?? new Map<number, number>()).set(second, result),
    );
  products.result.forEach((result, at) => {
    link(products.left[at], products.right[at], result);
    link(products.right[at], products.left[at], result);
  });
  const isFixed = (column: number): boolean => lower[column] === upper[column];

  const found: RowProduct[] = [];
  for (let row = 0; row < rows.count; row++) {
    const free = rows.columns
      .subarray(rows.starts[row], rows.starts[row + 1])
      .filter((column) => !isFixed(column));
    if (free.length === 0 || !free.every((column) => partners.has(column))) continue;
    const terms = termsOfRow(rows, row);
    for (const multiplier of partners.get(free[0])?.keys() ?? []) {
      const resultOf = partners.get(multiplier);
      if (isFixed(multiplier) || !resultOf || !free.every((column) => resultOf.has(column)))
        continue;
      const isEquation = rows.lower[row] === rows.upper[row];
      const add = (side: readonly LinearTerm[], limit: number): void => {
        // A side that the box already implies gives nothing beyond the envelopes.
        if (
          limit === Infinity ||
          (!isEquation && greatest({ lower, upper }, { terms: side, constant: 0 }) <= limit)
        )
          return;
        const multiplied = side.map(([coefficient, column]): LinearTerm => {
          const result = resultOf.get(column);
          return result === undefined
            ? [coefficient * lower[column], multiplier]
            : [coefficient, result];
        });
        found.push({
          isEquation,
          multiplier,
          terms: side,
          limit,
          multiplied: [...multiplied, [-limit, multiplier]],
        });
      };
      add(terms, rows.upper[row]);
      if (!isEquation) add(negatedTerms(terms), -rows.lower[row]);
    }
  }
  return found;
}

/** `(y − bound)·(terms − limit)` as terms and the limit on them: at most it for y's lower bound, at least for its upper. */
function boundFactorRow(
  { terms, limit, multiplied }: RowProduct,
  bound: number,
): [LinearTerm[], number] {
  return [
    [
      ...multiplied,
      ...terms.map(([coefficient, column]): LinearTerm => [-bound * coefficient, column]),
    ],
    0 - bound * limit,
  ];
}

export function addRltRows(problem: Problem, box: Box): Problem {
  const editor = new ProblemEditor(problem, "_rlt");
  for (const product of findRowProducts(problem, box)) {
    const [least, most] = [box.lower[product.multiplier], box.upper[product.multiplier]];
    if (product.isEquation) editor.equal(product.multiplied, 0);
    else {
      if (least > -Infinity) editor.atMost(...boundFactorRow(product, least));
      if (most < Infinity) editor.atLeast(...boundFactorRow(product, most));
    }
  }
  return editor.finish();
}
