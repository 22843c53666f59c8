/**
 * Multiplies products and powers of sums out into monomials, which equal monomials then share:
 *   (a·x + b)·(c·y + d) = a·c·(x·y) + a·d·x + b·c·y + b·d
 * A sum that is not multiplied out stays a term of its own, and counts as one factor.
 */
import {
  AFFINE,
  argumentsOf,
  codeOf,
  firstArgument,
  isQuadratic,
  lastArgument,
  MAXIMUM,
  mergeTerms,
  ownColumnCount,
  placesWhere,
  POWER,
  ProblemEditor,
  PRODUCT,
  renumber,
  TermList,
  termsByColumn,
  usedColumns,
  type Affine,
  type Columns,
  type LinearTerm,
  type Problem,
} from "@psec/problem";

export interface Expansion {
  /** Whether to multiply out the product of these sums. A power gives its base once for each factor. */
  expands(sums: readonly Affine[], columns: Columns): boolean;
  /** If false, a power above 2 becomes squares and products. */
  readonly keepsPowers: boolean;
}

/** Longer products are left in the order in which they were written. */
const HIGHEST_DEGREE = 64;
/** The most pairs of parts in one multiplication, if its result is quadratic and if it is of a higher degree. */
const MOST_PAIRS = { quadratic: 5e6, higher: 1e5 };
/** Once the results have this many parts in all, no further sum is multiplied out. */
const MOST_PARTS = 1e7;

function single(column: number, coefficient: number = 1): Affine {
  return { terms: [[coefficient, column]], constant: 0 };
}

function isSingle({ terms, constant }: Affine): boolean {
  return terms.length === 1 && constant === 0;
}

/** Makes the new terms. Their columns follow all of the old problem's. */
class Expander {
  readonly table: TermList;
  nextColumn: number;
  /** What each old term's result equals, in the model's variables and the new terms. */
  private readonly sums = new Map<number, Affine>();
  /** The factors of each new product and power. */
  private readonly monomials = new Map<number, readonly number[]>();
  /** For a new sum or maximum: the rank of the old column that it was first made for. */
  private readonly ranks = new Map<number, number>();
  private origin: number = 0;
  private rank: number = 0;
  private parts: number = 0;

  constructor(
    private readonly problem: Problem,
    private readonly expansion: Expansion,
  ) {
    this.nextColumn = problem.columns.count;
    this.table = new TermList(() => this.nextColumn++);
  }

  sumOf(column: number): Affine {
    return this.sums.get(column) ?? single(column);
  }

  private rankOf(column: number): number {
    return this.ranks.get(column) ?? this.problem.mentions?.[column] ?? column;
  }

  private ranked(column: number): number {
    if (!this.ranks.has(column)) this.ranks.set(column, this.rank);
    return column;
  }

  private whole(sum: Affine): Affine {
    return isSingle(sum) ? sum : single(this.ranked(this.table.affine(sum, this.origin)));
  }

  private factorsOf(column: number): readonly number[] {
    return this.monomials.get(column) ?? [column];
  }

  private pair(first: number, second: number): number {
    return this.table.product(first, second, this.origin);
  }

  /** Nests sorted factors in one fixed way: x³y is x³·y, or without powers (x²·x)·y; x⁴ is then (x²)². */
  private nest(factors: readonly number[]): number {
    if (factors.length === 1) return factors[0];
    const last = factors[factors.length - 1];
    let column: number;
    if (this.expansion.keepsPowers) {
      const from = factors.indexOf(last);
      column =
        from === 0
          ? this.table.power(last, factors.length, this.origin)
          : this.pair(this.nest(factors.slice(0, from)), this.nest(factors.slice(from)));
    } else if (factors.every((factor, at) => factor === factors[at ^ 1])) {
      const root = this.nest(factors.filter((_, at) => at % 2 === 0));
      column = this.pair(root, root);
    } else column = this.pair(this.nest(factors.slice(0, -1)), last);
    this.monomials.set(column, factors);
    return column;
  }

  private monomial(first: number, second: number): number {
    const factors = [...this.factorsOf(first), ...this.factorsOf(second)];
    if (factors.length > HIGHEST_DEGREE) return this.ranked(this.pair(first, second));
    return this.nest(factors.sort((a, b) => this.rankOf(a) - this.rankOf(b) || a - b));
  }

  private wouldExplode(left: Affine, right: Affine): boolean {
    const isHigher = [left, right].some(({ terms }) =>
      terms.some(([, column]) => this.monomials.has(column)),
    );
    const most = this.parts > MOST_PARTS ? 1 : MOST_PAIRS[isHigher ? "higher" : "quadratic"];
    return left.terms.length * right.terms.length > most;
  }

  private times(left: Affine, right: Affine): Affine {
    if (this.wouldExplode(left, right)) return this.times(this.whole(left), this.whole(right));
    const terms: LinearTerm[] = [];
    for (const [a, x] of left.terms) {
      for (const [b, y] of right.terms) terms.push([a * b, this.monomial(x, y)]);
      if (right.constant !== 0) terms.push([a * right.constant, x]);
    }
    if (left.constant !== 0) for (const [b, y] of right.terms) terms.push([left.constant * b, y]);
    return { terms: mergeTerms(terms), constant: left.constant * right.constant };
  }

  private product(sums: readonly Affine[]): Affine {
    const expands = this.expansion.expands(sums, this.problem.columns);
    return sums
      .map((sum) => (expands || sum.terms.length === 0 ? sum : this.whole(sum)))
      .reduce((left, right) => this.times(left, right));
  }

  private rewritten(at: number): Affine {
    const { terms } = this.problem;
    const sums = Array.from(argumentsOf(terms, at), (column) => this.sumOf(column));
    switch (codeOf(terms, at)) {
      case AFFINE: {
        const weights = terms.coefficients.subarray(terms.starts[at]);
        return {
          terms: mergeTerms(
            sums.flatMap((sum, place) =>
              sum.terms.map(([a, x]): LinearTerm => [weights[place] * a, x]),
            ),
          ),
          constant: sums.reduce(
            (total, sum, place) => total + weights[place] * sum.constant,
            terms.parameter[at],
          ),
        };
      }
      case PRODUCT:
        return this.product(sums);
      case POWER:
        return this.product(new Array<Affine>(terms.parameter[at]).fill(sums[0]));
      case MAXIMUM: {
        const operands = sums.map((sum) =>
          isSingle(sum) && sum.terms[0][0] === 1
            ? sum.terms[0][1]
            : this.table.affine(sum, this.origin),
        );
        return single(this.ranked(this.table.maximum(operands, this.origin)));
      }
    }
  }

  rewrite(at: number): void {
    const { result, origin } = this.problem.terms;
    [this.origin, this.rank] = [origin[at], this.rankOf(result[at])];
    const sum = this.rewritten(at);
    this.sums.set(result[at], sum);
    this.parts += sum.terms.length;
  }
}

/** Whether any product or power has a factor that could be multiplied out, or is above a square. */
function hasWork({ terms, columns }: Problem): boolean {
  const termOf = termsByColumn(terms, columns.count);
  const isCompound = (column: number): boolean =>
    termOf[column] >= 0 && terms.operator[termOf[column]] !== MAXIMUM;
  for (let at = 0; at < terms.count; at++) {
    if (terms.operator[at] !== PRODUCT && terms.operator[at] !== POWER) continue;
    if (
      !isQuadratic(terms, at) ||
      isCompound(firstArgument(terms, at)) ||
      isCompound(lastArgument(terms, at))
    )
      return true;
  }
  return false;
}

/** The rows and the model's variables keep their numbers. */
export function multiplyOut(problem: Problem, expansion: Expansion): Problem {
  if (!hasWork(problem)) return problem;
  const expander = new Expander(problem, expansion);
  for (let at = 0; at < problem.terms.count; at++) expander.rewrite(at);

  const [own, old] = [ownColumnCount(problem), problem.columns.count];
  const editor = new ProblemEditor(problem, "_term");
  for (let column = old; column < expander.nextColumn; column++)
    editor.addColumn(-Infinity, Infinity);
  const expanded = renumber(
    { ...editor.finish(), terms: expander.table.view() },
    {
      columns: placesWhere(expander.nextColumn, (column) => column < own || column >= old),
      replace: (column) => expander.sumOf(column),
    },
  );
  const isUsed = usedColumns(expanded);
  return renumber(expanded, {
    columns: placesWhere(isUsed.length, (column) => isUsed[column] === 1),
  });
}
