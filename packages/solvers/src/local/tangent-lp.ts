import { RowList, type Box, type Problem } from "@psec/problem";
import type { Basis, LpSession } from "../backends/lp-session.js";

/**
 * A problem with each product x·y replaced by its tangent plane at a point (a, b): b·x + a·y − a·b.
 * The plane is written into the rows, so products cost neither a row nor a column. A product whose own
 * column matters, because it is bounded, whole or a factor, keeps that column and gets a row.
 */
export class TangentLp {
  /** Simplex work so far, in a measure that is the same on every run. */
  work: number = 0;
  private readonly rows = new RowList();
  /** The problem's column for each of the LP's, and the reverse, with ~product for one that is written out. */
  private readonly kept: Int32Array;
  private readonly places: Int32Array;
  private readonly definedProducts: number[] = [];
  private readonly sums: Float64Array;
  private readonly touched: number[] = [];
  private basis: Basis | undefined = undefined;

  constructor(
    private readonly problem: Problem,
    private readonly session: LpSession,
  ) {
    const { columns, products } = problem;
    const factors = new Set([...products.left, ...products.right]);
    this.places = new Int32Array(columns.count);
    products.result.forEach((result, at) => {
      const isFree = columns.lower[result] === -Infinity && columns.upper[result] === Infinity;
      if (isFree && columns.isInteger[result] === 0 && !factors.has(result))
        this.places[result] = ~at;
      else this.definedProducts.push(at);
    });
    this.kept = Int32Array.from(this.places.keys()).filter((column) => this.places[column] === 0);
    this.kept.forEach((column, at) => (this.places[column] = at));
    this.sums = new Float64Array(this.kept.length);
  }

  private addPlain(column: number, coefficient: number): void {
    const place = this.places[column];
    if (this.sums[place] === 0) this.touched.push(place);
    this.sums[place] += coefficient;
  }

  /** Returns the constant that comes with it. */
  private addPlane(product: number, coefficient: number, at: Float64Array): number {
    const x = this.problem.products.left[product];
    const y = this.problem.products.right[product];
    this.addPlain(x, coefficient * at[y]);
    this.addPlain(y, coefficient * at[x]);
    return -coefficient * at[x] * at[y];
  }

  private add(column: number, coefficient: number, at: Float64Array): number {
    if (this.places[column] < 0) return this.addPlane(~this.places[column], coefficient, at);
    this.addPlain(column, coefficient);
    return 0;
  }

  private endRow(lower: number, upper: number): void {
    for (const place of this.touched) {
      if (Math.abs(this.sums[place]) > 1e-11) this.rows.addTerm(place, this.sums[place]);
      this.sums[place] = 0;
    }
    this.touched.length = 0;
    this.rows.endRow(lower, upper);
  }

  /** Before a jump to a distant point, from which the last basis would be a slow start. */
  forgetBasis(): void {
    this.basis = undefined;
  }

  /** The optimum within a box, in which each product has its plane's value. */
  solve(box: Box, at: Float64Array): Float64Array | undefined {
    const { rows, products, objective } = this.problem;
    this.rows.truncate(0);
    for (let row = 0; row < rows.count; row++) {
      let constant = 0;
      for (let term = rows.starts[row]; term < rows.starts[row + 1]; term++) {
        constant += this.add(rows.columns[term], rows.coefficients[term], at);
      }
      this.endRow(rows.lower[row] - constant, rows.upper[row] - constant);
    }
    for (const product of this.definedProducts) {
      this.addPlain(products.result[product], -1);
      const limit = 0 - this.addPlane(product, 1, at);
      this.endRow(limit, limit);
    }
    objective.coefficients.forEach((cost, column) => cost !== 0 && this.add(column, cost, at));
    const costs = this.sums.slice();
    this.sums.fill(0);
    this.touched.length = 0;

    const [lower, upper] = [box.lower, box.upper].map((bounds) =>
      Float64Array.from(this.kept, (column) => bounds[column]),
    );
    const outcome = this.session.solve(
      {
        lower,
        upper,
        costs,
        rows: this.rows.view(),
        mostIterations: 1000 + 3 * (this.rows.count + costs.length),
      },
      this.basis,
    );
    this.work += (outcome.iterations + 30) * (this.rows.count + costs.length);
    if (outcome.status !== "optimal") return undefined;
    this.basis = outcome.basis;
    const values = new Float64Array(at.length);
    this.kept.forEach((column, place) => (values[column] = outcome.values[place]));
    products.result.forEach((result, product) => {
      const [x, y] = [products.left[product], products.right[product]];
      if (this.places[result] < 0)
        values[result] = at[y] * values[x] + at[x] * values[y] - at[x] * at[y];
    });
    return values;
  }
}
