/**
 * Multiplies products and powers of sums out into monomials, which equal monomials then share:
 *   (a·x + b)·(c·y + d) = a·c·(x·y) + a·d·x + b·c·y + b·d
 * A sum that is not multiplied out stays a term of its own, and counts as one factor.
 */
import {
  AFFINE,
  codeOf,
  CURVES,
  isCurve,
  QUOTIENT,
  type CurveCode,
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
import { SumList } from "./sum-list.js";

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

/** The parts of x/(x + d) cancel when they are written apart, so that is done only if d is at most this many widths of x. */
const LARGEST_SATURATION_OFFSET = 1e3;

function single(column: number, coefficient: number = 1): Affine {
  return { terms: [[coefficient, column]], constant: 0 };
}

function isSingle({ terms, constant }: Affine): boolean {
  return terms.length === 1 && constant === 0;
}

function appendScaled(parts: LinearTerm[], weight: number, { terms }: Affine): void {
  for (let at = 0; at < terms.length; at++) parts.push([weight * terms[at][0], terms[at][1]]);
}

/** Makes the new terms. Their columns follow all of the old problem's. */
class Expander {
  readonly table: TermList;
  nextColumn: number;
  /** What each old term equals, in the variables and the new terms. */
  private readonly sums = new SumList();
  private readonly termOf: Int32Array;
  /** The factors of each new product and power. */
  private readonly monomials = new Map<number, readonly number[]>();
  /** For a new sum or maximum: the rank of the old column that it was first made for. */
  private readonly ranks = new Map<number, number>();
  /** The argument of each new logarithm. */
  private readonly logarithms = new Map<number, { operand: number; sum: Affine }>();
  private origin: number = 0;
  private rank: number = 0;

  constructor(
    private readonly problem: Problem,
    private readonly expansion: Expansion,
  ) {
    this.nextColumn = problem.columns.count;
    this.termOf = termsByColumn(problem.terms, this.nextColumn);
    this.table = new TermList(() => this.nextColumn++);
  }

  sumOf(column: number): Affine {
    return this.termOf[column] < 0 ? single(column) : this.sums.get(this.termOf[column]);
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
    if (!this.monomials.has(first) && !this.monomials.has(second)) {
      const column = this.pair(first, second);
      if (!this.monomials.has(column)) this.monomials.set(column, [first, second]);
      return column;
    }
    const factors = [...this.factorsOf(first), ...this.factorsOf(second)];
    if (factors.length > HIGHEST_DEGREE) return this.ranked(this.pair(first, second));
    return this.nest(factors.sort((a, b) => this.rankOf(a) - this.rankOf(b) || a - b));
  }

  private wouldExplode(left: Affine, right: Affine): boolean {
    const pairs = left.terms.length * right.terms.length;
    if (this.sums.parts > MOST_PARTS) return pairs > 1;
    if (pairs <= MOST_PAIRS.higher) return false;
    const isHigher = [left, right].some(({ terms }) =>
      terms.some(([, column]) => this.monomials.has(column)),
    );
    return isHigher || pairs > MOST_PAIRS.quadratic;
  }

  private times(left: Affine, right: Affine): Affine {
    if (this.wouldExplode(left, right)) return this.times(this.whole(left), this.whole(right));
    const terms: LinearTerm[] = [];
    for (let at = 0; at < left.terms.length; at++) {
      const own = left.terms[at];
      for (let place = 0; place < right.terms.length; place++) {
        const other = right.terms[place];
        terms.push([own[0] * other[0], this.monomial(own[1], other[1])]);
      }
      if (right.constant !== 0) terms.push([own[0] * right.constant, own[1]]);
    }
    if (left.constant !== 0) appendScaled(terms, left.constant, right);
    return { terms: mergeTerms(terms), constant: left.constant * right.constant };
  }

  private product(sums: readonly Affine[]): Affine {
    const expands = this.expansion.expands(sums, this.problem.columns);
    const factors = expands ? sums : sums.map((sum) => (sum.terms.length ? this.whole(sum) : sum));
    let product = factors[0];
    for (let at = 1; at < factors.length; at++) product = this.times(product, factors[at]);
    return product;
  }

  private operand(sum: Affine): number {
    return isSingle(sum) && sum.terms[0][0] === 1
      ? sum.terms[0][1]
      : this.table.affine(sum, this.origin);
  }

  private curve(code: CurveCode, sum: Affine, exponent: number): Affine {
    const operand = this.operand(sum);
    const column = this.ranked(this.table.curve(code, operand, this.origin, exponent));
    if (code === CURVES.log) this.logarithms.set(column, { operand, sum });
    return single(column);
  }

  /** x·log x, if `sum` is a multiple of the x that `other` is the logarithm of. */
  private entropy(sum: Affine, other: Affine): Affine | undefined {
    const inner = isSingle(other) ? this.logarithms.get(other.terms[0][1]) : undefined;
    if (!inner || sum.terms.length !== inner.sum.terms.length || sum.terms.length === 0)
      return undefined;
    const ratio = isSingle(sum) ? sum.terms[0][0] / inner.sum.terms[0][0] : 1;
    const weights = new Map(inner.sum.terms.map(([weight, column]) => [column, weight]));
    const isSame =
      sum.constant === inner.sum.constant &&
      sum.terms.every(([weight, column]) =>
        isSingle(sum) ? weights.has(column) : weights.get(column) === weight,
      );
    if (!isSame) return undefined;
    const column = this.ranked(this.table.curve(CURVES.entropy, inner.operand, this.origin));
    return single(column, ratio * other.terms[0][0]);
  }

  /** (a·x + c)/(b·x + d) = a/b + (c − d·a/b)/(b·x + d), which is a curve of one argument. */
  private saturation(dividend: Affine, divisor: Affine): Affine | undefined {
    if (dividend.terms.length !== 1 || divisor.terms.length !== 1) return undefined;
    const [[a, x], [b, y]] = [dividend.terms[0], divisor.terms[0]];
    const { lower, upper } = this.problem.columns;
    const width = upper[x] - lower[x];
    const rest = dividend.constant - (divisor.constant * a) / b;
    const offset = Math.abs(divisor.constant / b) / (width < Infinity ? width : 1);
    if (x !== y || rest === 0 || !(offset <= LARGEST_SATURATION_OFFSET)) return undefined;
    const [[, inverse]] = this.curve(CURVES.realPower, divisor, -1).terms;
    return { terms: [[rest, inverse]], constant: a / b };
  }

  private quotient(dividend: Affine, divisor: Affine): Affine {
    const [[a, x], [b, y]] = [dividend, divisor].map((sum) => this.whole(sum).terms[0]);
    if (x === y) return { terms: [], constant: a / b };
    return single(this.ranked(this.table.quotient(x, y, this.origin)), a / b);
  }

  private rewritten(at: number): Affine {
    const { terms } = this.problem;
    const start = terms.starts[at];
    const sums: Affine[] = [];
    for (let place = start; place < terms.starts[at + 1]; place++)
      sums.push(this.sumOf(terms.columns[place]));
    const code = codeOf(terms, at);
    if (isCurve(code)) return this.curve(code, sums[0], terms.parameter[at]);
    switch (code) {
      case AFFINE: {
        const parts: LinearTerm[] = [];
        let constant = terms.parameter[at];
        for (let place = 0; place < sums.length; place++) {
          appendScaled(parts, terms.coefficients[start + place], sums[place]);
          constant += terms.coefficients[start + place] * sums[place].constant;
        }
        return { terms: mergeTerms(parts), constant };
      }
      case PRODUCT:
        return (
          this.entropy(sums[0], sums[1]) ?? this.entropy(sums[1], sums[0]) ?? this.product(sums)
        );
      case QUOTIENT:
        return this.saturation(sums[0], sums[1]) ?? this.quotient(sums[0], sums[1]);
      case POWER:
        return this.product(new Array<Affine>(terms.parameter[at]).fill(sums[0]));
      case MAXIMUM: {
        const operands = sums.map((sum) => this.operand(sum));
        return single(this.ranked(this.table.maximum(operands, this.origin)));
      }
    }
  }

  rewrite(at: number): void {
    const { result, origin } = this.problem.terms;
    this.origin = origin[at];
    this.rank = this.rankOf(result[at]);
    this.sums.push(this.rewritten(at));
  }
}

/** Whether any product or power has a factor that could be multiplied out or is above a square, or any divisor is compound. */
function hasWork({ terms, columns }: Problem): boolean {
  const termOf = termsByColumn(terms, columns.count);
  const isCompound = (column: number): boolean =>
    termOf[column] >= 0 && terms.operator[termOf[column]] !== MAXIMUM;
  for (let at = 0; at < terms.count; at++) {
    if (terms.operator[at] === QUOTIENT && isCompound(lastArgument(terms, at))) return true;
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
  if (!isUsed.includes(0)) return expanded;
  return renumber(expanded, {
    columns: placesWhere(isUsed.length, (column) => isUsed[column] === 1),
  });
}
