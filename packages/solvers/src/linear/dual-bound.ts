/**
 * A bound on min c·x that holds for any multipliers y (Neumaier and Shcherbina, 2004):
 *   c·x = y·(A·x) + d·x,  with d = c − Aᵀy
 * Each part is taken at its least over the rows' limits and the box, less all that rounding may have added.
 * With c = 0, a bound above 0 shows that there is no feasible point.
 *
 * Rounding in d would ruin the bound on a column whose bounds are missing or far off. So a d that is mere
 * noise beside its own terms is charged at the solver's point instead; one of exactly 0 always is.
 */
import { boundProduct, RowList, type Box } from "@psec/problem";
import type { LinearProgram } from "../backends/lp-session.js";
import { BOUND_ROUNDING, DUAL_NOISE } from "../verdict/tolerances.js";

export interface DualBound {
  /** −∞ if a column without a bound has a reduced cost that calls for one. */
  readonly value: number;
  /** The part of the value that was given up for rounding. */
  readonly error: number;
  /** Whether a reduced cost was taken for noise. */
  readonly isLenient: boolean;
  /** As used: 0 for any that called for a limit which its row lacks. */
  readonly duals: Float64Array;
  /** 0 for one that was taken for noise. */
  readonly reducedCosts: Float64Array;
  /** For each column, the sum of the sizes of its reduced cost's terms. */
  readonly sizes: Float64Array;
}

export interface Leniency {
  /** The solver's point. A reduced cost that is taken for noise is charged there. */
  readonly at?: Float64Array;
  /** Nothing larger is noise, however large the terms that cancel in it. */
  readonly largestNoise?: number;
  /** Also overlook noise on a column whose bounds are finite, but may be very far off. */
  readonly coversFarBounds?: boolean;
  /** Bounds that the rows imply. They stand in for missing ones, where a reduced cost is at most `largestImplied`. */
  readonly implied?: () => Box;
  readonly largestImplied?: number;
}

/** A sum that keeps the digits which plain addition loses. */
class CarefulSum {
  magnitude: number = 0;
  private total: number = 0;
  private lost: number = 0;

  add(part: number): void {
    const next = this.total + part;
    this.lost +=
      Math.abs(this.total) >= Math.abs(part) ? this.total - next + part : part - next + this.total;
    this.total = next;
    this.magnitude += Math.abs(part);
  }

  get value(): number {
    return this.total + this.lost;
  }
}

/** The least of d·x over a range of x, for any d within `error` of `cost`. */
function leastProduct(cost: number, error: number, lower: number, upper: number): number {
  const atLower = boundProduct(lower > 0 ? cost - error : cost + error, lower);
  const atUpper = boundProduct(upper > 0 ? cost - error : cost + error, upper);
  return Math.min(atLower, atUpper);
}

export function dualBound(
  program: LinearProgram,
  multipliers: Float64Array,
  leniency: Leniency = {},
): DualBound {
  const { rows, lower, upper, costs } = program;
  const { at, largestNoise = Infinity, coversFarBounds, implied, largestImplied = 0 } = leniency;
  const duals = new Float64Array(rows.count);
  const reducedCosts = costs.slice();
  const lost = new Float64Array(costs.length);
  const sizes = costs.map(Math.abs);
  const sum = new CarefulSum();
  for (let row = 0; row < rows.count; row++) {
    const dual = multipliers[row];
    const part = dual * (dual > 0 ? rows.lower[row] : rows.upper[row]);
    if (dual === 0 || !Number.isFinite(part)) continue;
    duals[row] = dual;
    sum.add(part);
    for (let place = rows.starts[row]; place < rows.starts[row + 1]; place++) {
      const column = rows.columns[place];
      const price = dual * rows.coefficients[place];
      const before = reducedCosts[column];
      const after = (reducedCosts[column] = before - price);
      lost[column] +=
        Math.abs(before) >= Math.abs(price) ? before - after - price : before - (price + after);
      sizes[column] += Math.abs(price);
    }
  }

  let [charged, isFinite, isLenient] = [0, true, false];
  for (let column = 0; column < costs.length; column++) {
    if (sizes[column] === 0) continue;
    const cost = (reducedCosts[column] += lost[column]);
    const error = BOUND_ROUNDING * sizes[column];
    const here = Math.abs(at?.[column] ?? 0);
    let least = leastProduct(cost, error, lower[column], upper[column]);
    const noise =
      least === -Infinity ? DUAL_NOISE * sizes[column] : coversFarBounds ? 2 * error : 0;
    const charge = (Math.abs(cost) + error) * here;
    if (Math.abs(cost) <= Math.min(noise, largestNoise) && -charge > least) {
      least = -charge;
      isLenient = true;
      reducedCosts[column] = 0;
    } else if (least === -Infinity && implied && Math.abs(cost) <= largestImplied) {
      const box = implied();
      least = leastProduct(cost, error, box.lower[column], box.upper[column]);
    }
    charged += error * here;
    if (least > -Infinity) sum.add(least);
    else isFinite = false;
  }
  const error = BOUND_ROUNDING * sum.magnitude;
  const value = isFinite && Number.isFinite(sum.value) ? sum.value - error : -Infinity;
  return { value, error: error + charged, isLenient, duals, reducedCosts, sizes };
}

/** Multipliers below these shares of a typical one may be a solver's noise. Any multipliers give a true bound. */
const TRACES = [1e-14, 1e-11];

/**
 * The best bound from the multipliers as they are, and with their traces dropped.
 * @param weights what makes the multipliers of different rows comparable, with a typical one near 1
 */
export function bestDualBound(
  program: LinearProgram,
  multipliers: Float64Array,
  leniency: Leniency,
  enough: number,
  weights?: Float64Array,
): DualBound {
  let best = dualBound(program, multipliers, leniency);
  for (const trace of TRACES) {
    if (best.value + 2 * best.error >= enough && best.value > -Infinity) break;
    const isTrace = (dual: number, row: number): boolean =>
      dual !== 0 && Math.abs(dual) * (weights?.[row] ?? 1) < trace;
    if (!multipliers.some(isTrace)) continue;
    const other = dualBound(
      program,
      multipliers.map((dual, row) => (isTrace(dual, row) ? 0 : dual)),
      leniency,
    );
    if (other.value > best.value) best = other;
  }
  return best;
}

/** Whether the rows, so multiplied, contradict each other over the box. */
export function provesInfeasible(
  program: LinearProgram,
  ray: Float64Array,
  weights?: Float64Array,
): boolean {
  const withoutCosts = { ...program, costs: new Float64Array(program.costs.length) };
  const { value, error, isLenient } = bestDualBound(withoutCosts, ray, {}, Infinity, weights);
  // There is no point at which to charge noise, so the contradiction must be far larger than it.
  return value > (isLenient ? error * (DUAL_NOISE / BOUND_ROUNDING) : 0);
}

/** The least that the costs can come to over the box, whatever the rows. */
export function boxBound(box: Box, costs: Float64Array): number {
  return dualBound({ ...box, costs, rows: new RowList().view() }, new Float64Array(0)).value;
}
