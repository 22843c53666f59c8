/**
 * The inequalities that relax products over a box. Each is a bound factor of a variable y times
 * something that is known not to be negative: another bound factor (McCormick) or a row (RLT).
 * Their coefficients follow the box, and only the few that matter at a node go into its LP.
 */
import { findRowProducts, type RowProduct } from "@psec/compiler";
import type { Box, Problem, RowList } from "@psec/problem";

const PLANES = 4;

export class CutPool {
  readonly count: number;
  /** Products of equations, which hold over any box. */
  readonly equations: readonly RowProduct[];
  private readonly inequalities: readonly RowProduct[];
  private readonly envelopeCount: number;
  /** The cut last made by `make`, as `terms ≤ limit`. */
  private readonly columns: number[] = [];
  private readonly coefficients: number[] = [];
  private length: number = 0;
  private limit: number = 0;

  constructor(
    private readonly problem: Problem,
    usesRlt: boolean,
  ) {
    const found = usesRlt ? findRowProducts(problem, problem.columns) : [];
    this.equations = found.filter((product) => product.isEquation);
    this.inequalities = found.filter((product) => !product.isEquation);
    this.envelopeCount = PLANES * problem.products.count;
    this.count = this.envelopeCount + 2 * this.inequalities.length;
  }

  /** The variables whose bounds a cut's coefficients depend on. */
  factorsOf(cut: number): number[] {
    const { left, right } = this.problem.products;
    if (cut >= this.envelopeCount)
      return [this.inequalities[(cut - this.envelopeCount) >> 1].multiplier];
    return [left[cut >> 2], right[cut >> 2]];
  }

  private put(column: number, coefficient: number): void {
    this.columns[this.length] = column;
    this.coefficients[this.length++] = coefficient;
  }

  /** Returns false if the cut needs a bound that is infinite. */
  private make(cut: number, { lower, upper }: Box): boolean {
    this.length = 0;
    if (cut < this.envelopeCount) {
      const { result, left, right } = this.problem.products;
      const x = left[cut >> 2];
      const y = right[cut >> 2];
      let atX = cut & 1 ? upper[x] : lower[x];
      let atY = cut & 2 ? upper[y] : lower[y];
      // At like corners the plane lies below the product. A square's spare secant is its middle tangent.
      let sign = (cut & 1) === ((cut >> 1) & 1) ? -1 : 1;
      if (x === y && (cut & 3) === 2)
        [atX, atY, sign] = [(lower[x] + upper[x]) / 2, (lower[x] + upper[x]) / 2, -1];
      this.put(result[cut >> 2], sign);
      this.put(x, -sign * atY);
      this.put(y, -sign * atX);
      this.limit = -sign * atX * atY;
    } else {
      const { multiplier, multiplied, terms, limit } =
        this.inequalities[(cut - this.envelopeCount) >> 1];
      const sign = cut & 1 ? -1 : 1;
      const bound = cut & 1 ? upper[multiplier] : lower[multiplier];
      for (const term of multiplied) this.put(term[1], sign * term[0]);
      for (const term of terms) this.put(term[1], -sign * bound * term[0]);
      this.limit = -sign * bound * limit;
    }
    return Number.isFinite(this.limit);
  }

  isViolated(cut: number, box: Box, values: Float64Array): boolean {
    if (!this.make(cut, box)) return false;
    let excess = -this.limit;
    let scale = 1;
    for (let at = 0; at < this.length; at++) {
      const term = this.coefficients[at] * values[this.columns[at]];
      excess += term;
      scale = Math.max(scale, Math.abs(term));
    }
    return excess > 2e-8 * scale;
  }

  append(cut: number, box: Box, rows: RowList): void {
    if (!this.make(cut, box)) return rows.endRow(-Infinity, Infinity);
    const { columns, coefficients, length } = this;
    for (let at = 0; at < length; at++) {
      const first = columns.indexOf(columns[at]);
      if (first < at) coefficients[first] += coefficients[at];
    }
    for (let at = 0; at < length; at++) {
      if (coefficients[at] !== 0 && columns.indexOf(columns[at]) === at)
        rows.addTerm(columns[at], coefficients[at]);
    }
    rows.endRow(-Infinity, this.limit);
  }
}
