import { operatorOf, RowList, type Box, type ReformulatedProblem } from "@psec/problem";
import { workOf, type Basis, type LpSession } from "../backends/lp-session.js";
import { FramedProgram, type Frame } from "../linear/framed-program.js";

/** An entry that its parts cancel to below this share of their size is 0. */
const CANCELLED = 1e-13;
/** An LP that takes more iterations than this for each row and column is given up. */
const ITERATIONS = { least: 1000, each: 3 };

/**
 * A problem with each term replaced by its tangent plane at a point: for x·y at (a, b), b·x + a·y − a·b.
 * The plane is written into the rows, so terms cost neither a row nor a column. A term whose own
 * column matters, because it is bounded, whole or an argument, keeps that column and gets a row.
 */
export class TangentLp {
  /** Simplex work so far, in a measure that is the same on every run. */
  work: number = 0;
  private readonly rows = new RowList();
  /** The problem's column for each of the LP's, and the reverse, with ~term for one that is written out. */
  private readonly kept: Int32Array;
  private readonly places: Int32Array;
  private readonly definedTerms: number[] = [];
  private readonly sums: Float64Array;
  private readonly sizes: Float64Array;
  private readonly touched: number[] = [];
  private basis: Basis | undefined = undefined;

  constructor(
    private readonly problem: ReformulatedProblem,
    private readonly session: LpSession,
  ) {
    const { columns, terms } = problem;
    const factors = new Set(terms.columns);
    this.places = new Int32Array(columns.count);
    terms.result.forEach((result, at) => {
      const isFree = columns.lower[result] === -Infinity && columns.upper[result] === Infinity;
      if (isFree && columns.isInteger[result] === 0 && !factors.has(result))
        this.places[result] = ~at;
      else this.definedTerms.push(at);
    });
    this.kept = Int32Array.from(this.places.keys()).filter((column) => this.places[column] === 0);
    this.kept.forEach((column, at) => (this.places[column] = at));
    this.sums = new Float64Array(this.kept.length);
    this.sizes = new Float64Array(this.kept.length);
  }

  private addPlain(column: number, coefficient: number): void {
    const place = this.places[column];
    if (coefficient === 0) return;
    if (this.sizes[place] === 0) this.touched.push(place);
    this.sums[place] += coefficient;
    this.sizes[place] += Math.abs(coefficient);
  }

  /** Returns the constant that comes with it. */
  private addPlane(term: number, coefficient: number, at: Float64Array): number {
    const { terms } = this.problem;
    const operator = operatorOf(terms, term);
    let constant = operator.value(terms, term, at);
    for (let place = terms.starts[term]; place < terms.starts[term + 1]; place++) {
      const slope = operator.derivative(terms, term, place, at);
      this.addPlain(terms.columns[place], coefficient * slope);
      constant -= slope * at[terms.columns[place]];
    }
    return coefficient * constant;
  }

  private add(column: number, coefficient: number, at: Float64Array): number {
    if (this.places[column] < 0) return this.addPlane(~this.places[column], coefficient, at);
    this.addPlain(column, coefficient);
    return 0;
  }

  private endRow(lower: number, upper: number): void {
    for (const place of this.touched) {
      if (Math.abs(this.sums[place]) > CANCELLED * this.sizes[place])
        this.rows.addTerm(place, this.sums[place]);
      this.sums[place] = this.sizes[place] = 0;
    }
    this.touched.length = 0;
    this.rows.endRow(lower, upper);
  }

  /** Before a jump to a distant point, from which the last basis would be a slow start. */
  forgetBasis(): void {
    this.basis = undefined;
  }

  /** The optimum within a box, in which each term has its plane's value. A frame is by the problem's columns. */
  solve(box: Box, at: Float64Array, frame?: Frame): Float64Array | undefined {
    const { rows, terms, objective } = this.problem;
    this.rows.truncate(0);
    for (let row = 0; row < rows.count; row++) {
      let constant = 0;
      for (let term = rows.starts[row]; term < rows.starts[row + 1]; term++) {
        constant += this.add(rows.columns[term], rows.coefficients[term], at);
      }
      this.endRow(rows.lower[row] - constant, rows.upper[row] - constant);
    }
    for (const term of this.definedTerms) {
      this.addPlain(terms.result[term], -1);
      const limit = 0 - this.addPlane(term, 1, at);
      this.endRow(limit, limit);
    }
    objective.coefficients.forEach((cost, column) => cost !== 0 && this.add(column, cost, at));
    const costs = this.sums.slice();
    this.sums.fill(0);
    this.sizes.fill(0);
    this.touched.length = 0;

    if (!costs.every(Number.isFinite) || !this.rows.view().coefficients.every(Number.isFinite))
      return undefined;
    const ofKept = (all: Float64Array): Float64Array =>
      Float64Array.from(this.kept, (column) => all[column]);
    const program = {
      lower: ofKept(box.lower),
      upper: ofKept(box.upper),
      costs,
      rows: this.rows.view(),
      mostIterations: ITERATIONS.least + ITERATIONS.each * (this.rows.count + costs.length),
    };
    const framed =
      frame &&
      new FramedProgram(program, { units: ofKept(frame.units), center: ofKept(frame.center) });
    const outcome = this.session.solve(framed?.program ?? program, this.basis);
    this.work += workOf(program, outcome);
    if (outcome.status !== "optimal") return undefined;
    this.basis = outcome.basis;
    const found = framed?.point(outcome.values) ?? outcome.values;
    const values = new Float64Array(at.length);
    this.kept.forEach((column, place) => (values[column] = found[place]));
    terms.result.forEach((result, term) => {
      if (this.places[result] >= 0) return;
      const operator = operatorOf(terms, term);
      values[result] = operator.value(terms, term, at);
      for (let place = terms.starts[term]; place < terms.starts[term + 1]; place++) {
        const column = terms.columns[place];
        values[result] +=
          operator.derivative(terms, term, place, at) * (values[column] - at[column]);
      }
    });
    return values;
  }
}
