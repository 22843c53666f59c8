/**
 * Rewrites a convex quadratic form as a sum of squares, by Cholesky's factorisation:
 *   xᵀ·Q·x = Σ dₖ·(lₖ·x)²,  with each dₖ > 0
 * Tangents to the squares then bound it exactly, where envelopes of its products would need bounds and branching.
 */
import {
  DisjointSets,
  firstArgument,
  isQuadratic,
  joinTerms,
  lastArgument,
  placesWhere,
  ProblemEditor,
  renumber,
  RowList,
  appendRow,
  TermList,
  termsByColumn,
  termsOfRow,
  usedColumns,
  type LinearTerm,
  type Problem,
} from "@psec/problem";

const MOST_VARIABLES = 2000;
/** What the factorisation may leave over, relative to the diagonal entries that it started from. */
const ROUNDING = 1e-12;

interface Square {
  readonly weight: number;
  readonly parts: LinearTerm[];
}

/** Gives nothing unless the matrix, stored by rows and with a positive diagonal, is positive semidefinite. */
function factorised(matrix: Float64Array[], columns: readonly number[]): Square[] | undefined {
  const sizes = matrix.map((row, at) => Math.sqrt(row[at]));
  const left = [...columns.keys()];
  const squares: Square[] = [];
  const share = (at: number): number => matrix[at][at] / sizes[at] ** 2;
  while (left.length > 0) {
    const pivot = left.reduce((best, at) => (share(at) > share(best) ? at : best));
    if (share(pivot) <= ROUNDING) break;
    const [row, weight] = [matrix[pivot], matrix[pivot][pivot]];
    const used = left.filter((at) => row[at] !== 0);
    squares.push({ weight, parts: used.map((at) => [row[at] / weight, columns[at]]) });
    left.splice(left.indexOf(pivot), 1);
    for (const i of used) {
      if (i === pivot) continue;
      const [target, factor] = [matrix[i], row[i] / weight];
      for (let at = 0; at < used.length; at++) target[used[at]] -= factor * row[used[at]];
      if (share(i) < -ROUNDING) return undefined;
    }
  }
  const isRounding = left.every((i) =>
    left.every((j) => Math.abs(matrix[i][j]) <= ROUNDING * sizes[i] * sizes[j]),
  );
  return isRounding ? squares : undefined;
}

class SquareFinder {
  readonly editor: ProblemEditor;
  readonly table: TermList;
  private readonly termOf: Int32Array;

  constructor(private readonly problem: Problem) {
    this.editor = new ProblemEditor(problem, "_square");
    this.table = new TermList(() => this.editor.addColumn(-Infinity, Infinity));
    this.termOf = termsByColumn(problem.terms, problem.columns.count);
  }

  private factors(column: number): number[] {
    const { terms } = this.problem;
    const at = this.termOf[column];
    return at >= 0 && isQuadratic(terms, at)
      ? [firstArgument(terms, at), lastArgument(terms, at)]
      : [];
  }

  /** One connected form, or nothing if it has no cross products, is better rewritten exactly, or is not convex. */
  private squaresOf(parts: readonly LinearTerm[], sign: number): LinearTerm[] | undefined {
    const { columns, terms } = this.problem;
    const variables = [...new Set(parts.flatMap(([, column]) => this.factors(column)))];
    const isBinary = (at: number): boolean =>
      columns.isInteger[at] === 1 && columns.upper[at] - columns.lower[at] <= 1;
    const squares = parts.filter(
      ([weight, column]) => sign * weight > 0 && new Set(this.factors(column)).size === 1,
    );
    if (squares.length < variables.length || variables.length > MOST_VARIABLES) return undefined;
    if (variables.filter((column) => !isBinary(column)).length < 2) return undefined;
    const ranks = new Map(variables.map((column, at) => [column, at]));
    const matrix = variables.map(() => new Float64Array(variables.length));
    for (const [weight, column] of parts) {
      const [i, j] = this.factors(column).map((factor) => ranks.get(factor) ?? 0);
      matrix[i][j] += (sign * weight) / 2;
      matrix[j][i] += (sign * weight) / 2;
    }
    const origin = terms.origin[this.termOf[parts[0][1]]];
    return factorised(matrix, variables)?.map(({ weight, parts: sum }) => {
      const base =
        sum.length === 1 ? sum[0][1] : this.table.affine({ terms: sum, constant: 0 }, origin);
      return [sign * weight, this.table.power(base, 2, origin)];
    });
  }

  /** @param sign 1 if the sum is to be small, and −1 if large */
  rewritten(sum: readonly LinearTerm[], sign: number): readonly LinearTerm[] {
    const quadratic = sum.filter(([, column]) => this.factors(column).length > 0);
    if (quadratic.length < 3) return sum;
    const ranks = new Map<number, number>();
    const rankOf = (column: number): number =>
      ranks.get(column) ?? ranks.set(column, ranks.size).size - 1;
    const groups = new DisjointSets(2 * quadratic.length);
    for (const [, column] of quadratic) groups.join(this.factors(column).map(rankOf));
    const forms = new Map<number, LinearTerm[]>();
    for (const part of quadratic) {
      const group = groups.find(rankOf(this.factors(part[1])[0]));
      if (!forms.get(group)?.push(part)) forms.set(group, [part]);
    }
    const parts = [...forms.values()].map((form) => this.squaresOf(form, sign) ?? form);
    if ([...forms.values()].every((form, at) => form === parts[at])) return sum;
    return [...sum.filter(([, column]) => this.factors(column).length === 0), ...parts.flat()];
  }
}

/** For each row, 1 if it matters only that its sum is small, −1 if large, else 0. */
function rowSigns({ rows, columns, objective, terms }: Problem): Int8Array {
  const uses = new Int32Array(columns.count);
  for (const column of rows.columns) uses[column]++;
  for (const column of [...terms.columns, ...terms.result]) uses[column] += 2;
  return Int8Array.from(rows.lower, (lower, row) => {
    if (lower < rows.upper[row])
      return Number(lower === -Infinity) - Number(rows.upper[row] === Infinity);
    // An equation that only defines a part of the objective is pressed from one side.
    const own = termsOfRow(rows, row).find(
      ([, column]) => uses[column] === 1 && objective.coefficients[column] !== 0,
    );
    return own
      ? -Math.sign(own[0] * objective.coefficients[own[1]]) *
          (objective.sense === "minimize" ? 1 : -1)
      : 0;
  });
}

/** The rows and the model's variables keep their numbers. */
export function withConvexSquares(problem: Problem): Problem {
  const { rows, objective, terms } = problem;
  if (terms.count < 3) return problem;
  const finder = new SquareFinder(problem);
  const signs = rowSigns(problem);
  const list = new RowList();
  for (let row = 0; row < rows.count; row++) {
    const sum = termsOfRow(rows, row);
    appendRow(
      list,
      rows.lower[row],
      signs[row] === 0 ? sum : finder.rewritten(sum, signs[row]),
      rows.upper[row],
    );
  }
  const costs = finder.rewritten(
    Array.from(objective.coefficients, (cost, column): LinearTerm => [cost, column]).filter(
      ([cost]) => cost !== 0,
    ),
    objective.sense === "minimize" ? 1 : -1,
  );
  const squares = finder.table.view();
  if (squares.count === 0) return problem;
  const extended = finder.editor.finish();
  const coefficients = new Float64Array(extended.columns.count);
  for (const [cost, column] of costs) coefficients[column] += cost;
  const rewritten: Problem = {
    ...extended,
    rows: { ...list.view(), families: rows.families },
    objective: { ...objective, coefficients },
    terms: joinTerms(terms, squares),
  };
  const isUsed = usedColumns(rewritten);
  return renumber(rewritten, {
    columns: placesWhere(isUsed.length, (column) => isUsed[column] === 1),
  });
}
