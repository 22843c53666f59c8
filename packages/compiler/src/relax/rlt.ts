/**
 * The reformulation-linearization technique. A row is multiplied by a variable y, with a ≤ y ≤ A,
 * wherever the product of y with each of the row's variables already exists:
 *   Σ cᵢ·xᵢ = d    gives   Σ cᵢ·(xᵢ·y) = d·y
 *   Σ cᵢ·xᵢ ≤ d    gives   (d − Σ cᵢ·xᵢ)·(y − a) ≥ 0   and   (d − Σ cᵢ·xᵢ)·(A − y) ≥ 0
 */
import {
  Cut,
  firstArgument,
  greatest,
  isQuadratic,
  lastArgument,
  negatedTerms,
  ProblemEditor,
  termsOfRow,
  type Box,
  type LinearTerm,
  type ReformulatedProblem,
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

export function findRowProducts(
  { rows, terms: table }: ReformulatedProblem,
  { lower, upper }: Box,
): RowProduct[] {
  const partners = new Map<number, Map<number, number>>();
  const link = (first: number, second: number, result: number): void =>
    void partners.set(
      first,
      (partners.get(first) ?? new Map<number, number>()).set(second, result),
    );
  table.result.forEach((result, at) => {
    if (!isQuadratic(table, at)) return;
    link(firstArgument(table, at), lastArgument(table, at), result);
    link(lastArgument(table, at), firstArgument(table, at), result);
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

/**
 * Makes `(y − bound)·(terms − limit)`: at most 0 for y's lower bound, which is index 0, and at least 0 for
 * its upper one. An equation needs no bound, and has only index 0. Returns false if there is no such row.
 */
export function rowProductCut(product: RowProduct, index: number, box: Box, cut: Cut): boolean {
  const { isEquation, multiplier, multiplied, terms, limit } = product;
  const bound = isEquation ? 0 : (index === 0 ? box.lower : box.upper)[multiplier];
  cut.begin(isEquation ? 0 : 2 * index - 1, 0 - bound * limit);
  for (const term of multiplied) cut.put(term[1], term[0]);
  for (const term of terms) cut.put(term[1], -bound * term[0]);
  return isEquation ? index === 0 : Number.isFinite(bound);
}

export function addRltRows(problem: ReformulatedProblem, box: Box): ReformulatedProblem {
  const editor = new ProblemEditor(problem, "_rlt");
  const cut = new Cut();
  for (const product of findRowProducts(problem, box))
    for (const index of [0, 1]) if (rowProductCut(product, index, box, cut)) editor.addCut(cut);
  return editor.finish();
}
