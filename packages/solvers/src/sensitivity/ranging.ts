/**
 * How far each limit and each cost of an LP can move, alone, before its optimal basis changes. With the basis B,
 *   a limit of row i moves the basic variables by B⁻¹eᵢ, until one meets a bound
 *   the cost of the basic variable in place r moves the reduced costs by −eᵣᵀB⁻¹A, until one changes its sign
 */
import { rowActivity, transpose } from "@psec/problem";
import { BASIC, type Basis, type LinearProgram } from "../backends/lp-session.js";
import { BasisFactor } from "../sparse/basis-factor.js";

/** In a scaled LP: the least entry that counts, and how near a value must be to a bound or a reduced cost to 0. */
const LEAST_PIVOT = 1e-9;
const NEAR = 1e-7;

/** The changes, from the most negative to the most positive, that keep the basis optimal. */
export type Room = readonly [down: number, up: number];

export interface Vertex {
  readonly values: Float64Array;
  readonly duals: Float64Array;
  readonly basis: Basis;
}

/** The variables are the columns and then the slacks of A·x + s = 0. */
export class Ranging {
  private readonly factor = new BasisFactor();
  private readonly heads: Int32Array;
  /** By variable: its place in the basis, or −1. */
  private readonly places: Int32Array;
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  private readonly values: Float64Array;
  private readonly reduced: Float64Array;
  private readonly count: number;

  constructor(
    private readonly program: LinearProgram,
    { values, duals, basis }: Vertex,
  ) {
    const { rows, costs } = program;
    const count = (this.count = costs.length);
    const joined = (first: Float64Array, second: Float64Array): Float64Array => {
      const all = new Float64Array(count + rows.count);
      all.set(first);
      all.set(
        second.map((value) => -value),
        count,
      );
      return all;
    };
    const activities = rows.lower.map((_, row) => rowActivity(rows, row, values));
    [this.lower, this.upper] = [
      joined(program.lower, rows.upper),
      joined(program.upper, rows.lower),
    ];
    [this.values, this.reduced] = [joined(values, activities), joined(costs, duals)];
    this.addRows(duals, -1, this.reduced);
    const byColumn = transpose({ ...rows, families: [] }, count);
    const isBasic = Uint8Array.from([...basis.columns, ...basis.rows], (status) =>
      Number(status === BASIC),
    );
    this.heads = new Int32Array(rows.count);
    this.factor.factorise(
      { starts: byColumn.starts, indices: byColumn.rows, values: byColumn.coefficients },
      { starts: rows.starts, indices: rows.columns, values: rows.coefficients },
      rows.count,
      count,
      isBasic,
      this.heads,
    );
    this.places = new Int32Array(count + rows.count).fill(-1);
    this.heads.forEach((variable, place) => (this.places[variable] = place));
  }

  private addRows(weights: Float64Array, sign: number, into: Float64Array): void {
    const { starts, columns, coefficients } = this.program.rows;
    weights.forEach((weight, row) => {
      for (let at = starts[row]; weight !== 0 && at < starts[row + 1]; at++)
        into[columns[at]] += sign * weight * coefficients[at];
    });
  }

  private isAt(variable: number, bounds: Float64Array): boolean {
    return (
      Math.abs(this.values[variable] - bounds[variable]) <=
      NEAR * Math.max(1, Math.abs(this.values[variable]))
    );
  }

  /** Whether the basis is optimal at the point: a variable can gain by moving only where a bound stops it. */
  get isOptimal(): boolean {
    return this.reduced.every(
      (cost, variable) =>
        Math.abs(cost) <= NEAR ||
        (this.places[variable] < 0 && this.isAt(variable, cost > 0 ? this.lower : this.upper)),
    );
  }

  /** Whether a basic variable lies on a bound, so that a dual may hold for a change in one direction only. */
  get isDegenerate(): boolean {
    return this.heads.some(
      (variable) => this.isAt(variable, this.lower) || this.isAt(variable, this.upper),
    );
  }

  /** For a row that holds the point. Nothing for one that is slack. */
  ofLimit(row: number): Room | undefined {
    const { heads, lower, upper, values } = this;
    if (this.places[this.count + row] >= 0) return undefined;
    const rates = new Float64Array(heads.length);
    rates[row] = 1;
    this.factor.solve(rates);
    let [down, up] = [-Infinity, Infinity];
    rates.forEach((rate, place) => {
      if (Math.abs(rate) < LEAST_PIVOT) return;
      const variable = heads[place];
      const ends = [
        Math.min(0, lower[variable] - values[variable]) / rate,
        Math.max(0, upper[variable] - values[variable]) / rate,
      ];
      [down, up] = [Math.max(down, Math.min(...ends)), Math.min(up, Math.max(...ends))];
    });
    return [down, up];
  }

  ofCost(column: number): Room {
    const { places, reduced, lower, upper, count } = this;
    const falls = new Float64Array(places.length);
    if (places[column] < 0) falls[column] = -1;
    else {
      const weights = falls.subarray(count);
      weights[places[column]] = 1;
      this.factor.solveTransposed(weights);
      this.addRows(weights, 1, falls);
    }
    let [down, up] = [-Infinity, Infinity];
    falls.forEach((fall, variable) => {
      if (
        places[variable] >= 0 ||
        Math.abs(fall) < LEAST_PIVOT ||
        lower[variable] === upper[variable]
      )
        return;
      const side = this.isAt(variable, lower) ? 1 : this.isAt(variable, upper) ? -1 : 0;
      const end = (side * Math.max(0, side * reduced[variable])) / fall;
      if (side * fall >= 0) up = Math.min(up, end);
      if (side * fall <= 0) down = Math.max(down, end);
    });
    return [down, up];
  }
}
