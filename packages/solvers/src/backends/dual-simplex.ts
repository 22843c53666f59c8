/**
 * The dual simplex method, for the many small LPs of a search, where setting up an outside solver costs more
 * than solving. It works on  A·x + s = 0,  in units near 1, with Devex pricing and a ratio test that flips
 * bounds. It gives up on anything hard, and like any solver's, its answers are checked by the caller.
 *
 * It needs each variable at the bound that its reduced cost calls for. A missing one is made up, and no
 * answer that leans on such a bound is given.
 */
import { withCapacity } from "@psec/problem";
import { BasisFactor, type Lines } from "../sparse/basis-factor.js";
import {
  AT_LOWER,
  AT_UPPER,
  BASIC,
  type Basis,
  type LinearProgram,
  type LpOutcome,
} from "./lp-session.js";

const TOLERANCE = { primal: 1e-9, dual: 1e-8, pivot: 1e-8, agreement: 1e-6 };
const MADE_UP_BOUND = 1e6;
const UPDATES_BETWEEN_FACTORS = 40;
/** After this many steps in a row without gain, the costs are perturbed by about this share. */
const STALLING = { steps: 8, perturbation: 1e-6 };
const MOST_PASSES = 6;

const floats = (): Float64Array => new Float64Array(0);

export class DualSimplex {
  private readonly factor = new BasisFactor();
  private rows: Lines = { starts: new Int32Array(1), indices: new Int32Array(0), values: floats() };
  private columns: Lines = this.rows;
  private m: number = 0;
  private n: number = 0;
  /** By variable: the columns, then the slacks. */
  private lower: Float64Array = floats();
  private upper: Float64Array = floats();
  private costs: Float64Array = floats();
  private values: Float64Array = floats();
  private reduced: Float64Array = floats();
  private alphas: Float64Array = floats();
  private isBasic: Uint8Array = new Uint8Array(0);
  private candidates: Int32Array = new Int32Array(0);
  /** By row. */
  private heads: Int32Array = new Int32Array(0);
  private weights: Float64Array = floats();
  private rho: Float64Array = floats();
  private entering: Float64Array = floats();
  private shifts: Float64Array = floats();
  private iterations: number = 0;

  private reserve(m: number, n: number, nonzeros: number): void {
    const { starts, indices, values } = this.columns;
    this.columns = {
      starts: withCapacity(starts, n + 2),
      indices: withCapacity(indices, nonzeros),
      values: withCapacity(values, nonzeros),
    };
    if (m + n <= this.lower.length) return;
    const size = 2 * (m + n);
    for (const name of [
      "lower",
      "upper",
      "costs",
      "values",
      "reduced",
      "alphas",
      "weights",
      "rho",
      "entering",
      "shifts",
    ] as const)
      this[name] = new Float64Array(size);
    this.isBasic = new Uint8Array(size);
    this.candidates = new Int32Array(size);
    this.heads = new Int32Array(size);
  }

  private load({ rows, lower, upper, costs }: LinearProgram, start: Basis | undefined): void {
    const m = (this.m = rows.count);
    const n = (this.n = costs.length);
    this.reserve(m, n, rows.starts[m]);
    this.rows = { starts: rows.starts, indices: rows.columns, values: rows.coefficients };
    const { starts, indices, values } = this.columns;
    starts.fill(0, 0, n + 2);
    for (let at = 0; at < rows.starts[m]; at++) starts[rows.columns[at] + 2]++;
    for (let column = 2; column < n + 2; column++) starts[column] += starts[column - 1];
    for (let row = 0; row < m; row++) {
      for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++) {
        const place = starts[rows.columns[at] + 1]++;
        indices[place] = row;
        values[place] = rows.coefficients[at];
      }
      this.lower[n + row] = -rows.upper[row];
      this.upper[n + row] = -rows.lower[row];
      this.isBasic[n + row] = Number(!start || start.rows[row] === BASIC);
      this.values[n + row] = start?.rows[row] === AT_LOWER ? Infinity : -Infinity;
    }
    this.lower.set(lower);
    this.upper.set(upper);
    this.costs.fill(0, n, n + m).set(costs);
    for (let column = 0; column < n; column++) {
      this.isBasic[column] = Number(start?.columns[column] === BASIC);
      this.values[column] = start?.columns[column] === AT_UPPER ? Infinity : -Infinity;
    }
    this.weights.fill(1, 0, m);
    this.iterations = 0;
  }

  /** Just past what a slack's row can reach, if that is finite, which keeps the numbers small. */
  private madeUpBound(variable: number, side: number): number {
    const { starts, indices, values } = this.rows;
    const row = variable - this.n;
    let reach = row < 0 ? Infinity : 1;
    for (let at = row < 0 ? 0 : starts[row]; row >= 0 && at < starts[row + 1]; at++)
      reach -= side * values[at] * (side * values[at] > 0 ? this.lower : this.upper)[indices[at]];
    const other = side * (side > 0 ? this.lower : this.upper)[variable];
    return side * Math.max(reach < Infinity ? reach : MADE_UP_BOUND, other + 1);
  }

  /** Factorises afresh, and works out the reduced costs and the values. */
  private refresh(): void {
    const { m, n, heads, isBasic, lower, upper, values, reduced, rho, costs, entering } = this;
    const { starts, indices, values: entries } = this.columns;
    this.factor.factorise(this.columns, this.rows, m, n, isBasic, heads);
    isBasic.fill(0, 0, m + n);
    for (let row = 0; row < m; row++) {
      isBasic[heads[row]] = 1;
      rho[row] = costs[heads[row]];
      entering[row] = 0;
    }
    this.factor.solveTransposed(rho);
    for (let variable = 0; variable < m + n; variable++) {
      reduced[variable] = 0;
      if (isBasic[variable] === 1) continue;
      let cost = costs[variable];
      if (variable >= n) cost -= rho[variable - n];
      else
        for (let at = starts[variable]; at < starts[variable + 1]; at++)
          cost -= entries[at] * rho[indices[at]];
      reduced[variable] = cost;
      const least = lower[variable];
      const most = upper[variable];
      let value: number;
      if (cost > TOLERANCE.dual) value = least > -Infinity ? least : this.madeUpBound(variable, -1);
      else if (cost < -TOLERANCE.dual)
        value = most < Infinity ? most : this.madeUpBound(variable, 1);
      else if (most < Infinity && (values[variable] >= most || least === -Infinity)) value = most;
      else value = least > -Infinity ? least : 0;
      values[variable] = value;
      if (value !== 0) this.addColumn(variable, -value, entering);
    }
    this.factor.solve(entering);
    for (let row = 0; row < m; row++) values[heads[row]] = entering[row];
  }

  private addColumn(variable: number, scale: number, into: Float64Array): void {
    const { starts, indices, values } = this.columns;
    if (variable >= this.n) into[variable - this.n] += scale;
    else
      for (let at = starts[variable]; at < starts[variable + 1]; at++)
        into[indices[at]] += scale * values[at];
  }

  /** The row whose basic variable is furthest outside its bounds, for its weight; −1 if none is. */
  private leavingRow(): number {
    const { m, heads, values, lower, upper, weights } = this;
    let best = -1;
    let score = 0;
    for (let row = 0; row < m; row++) {
      const variable = heads[row];
      const value = values[variable];
      const miss = value < lower[variable] ? lower[variable] - value : value - upper[variable];
      if (!(miss > TOLERANCE.primal * (1 + Math.abs(value))) || miss * miss <= score * weights[row])
        continue;
      score = (miss * miss) / weights[row];
      best = row;
    }
    return best;
  }

  /** Puts the pivot row in `alphas`, and lists the variables that can move the basic one toward its bound. */
  private findCandidates(row: number, sign: number): number {
    const { m, n, rho, alphas, candidates, isBasic, values, lower, upper } = this;
    const { starts, indices, values: entries } = this.rows;
    rho.fill(0, 0, m)[row] = sign;
    this.factor.solveTransposed(rho);
    alphas.fill(0, 0, n);
    for (let other = 0; other < m; other++) {
      const weight = (alphas[n + other] = rho[other]);
      if (weight !== 0)
        for (let at = starts[other]; at < starts[other + 1]; at++)
          alphas[indices[at]] += weight * entries[at];
    }
    let count = 0;
    for (let variable = 0; variable < m + n; variable++) {
      const alpha = alphas[variable];
      if (isBasic[variable] === 1 || Math.abs(alpha) < TOLERANCE.pivot) continue;
      if (alpha > 0 ? values[variable] < upper[variable] : values[variable] > lower[variable])
        candidates[count++] = variable;
    }
    return count;
  }

  /**
   * Goes through the candidates in groups of nearly equal ratio. A group is flipped to its other bounds while the
   * miss outlasts that, and else its largest pivot enters. Gives −1 if the miss outlasts them all.
   */
  private enteringVariable(count: number, firstMiss: number): number {
    const { candidates, alphas, reduced, values, lower, upper, shifts, m, heads } = this;
    let flipped = 0;
    let chosen = -1;
    for (let miss = firstMiss; flipped < count && chosen < 0;) {
      let limit = Infinity;
      for (let at = flipped; at < count; at++) {
        const alpha = alphas[candidates[at]];
        const ratio =
          (reduced[candidates[at]] + (alpha > 0 ? TOLERANCE.dual : -TOLERANCE.dual)) / alpha;
        if (ratio < limit) limit = ratio;
      }
      let end = flipped;
      let best = -1;
      for (let at = flipped; at < count; at++) {
        const variable = candidates[at];
        const alpha = alphas[variable];
        if (!(reduced[variable] / alpha <= limit)) continue;
        candidates[at] = candidates[end];
        candidates[end++] = variable;
        miss -= alpha * ((alpha > 0 ? upper : lower)[variable] - values[variable]);
        if (best < 0 || Math.abs(alpha) > Math.abs(alphas[best])) best = variable;
      }
      if (best < 0) return -1;
      if (miss > TOLERANCE.primal) flipped = end;
      else chosen = best;
    }
    if (chosen < 0 || flipped === 0) return chosen;
    shifts.fill(0, 0, m);
    for (let at = 0; at < flipped; at++) {
      const variable = candidates[at];
      const to = (alphas[variable] > 0 ? upper : lower)[variable];
      this.addColumn(variable, to - values[variable], shifts);
      values[variable] = to;
    }
    this.factor.solve(shifts);
    for (let row = 0; row < m; row++) values[heads[row]] -= shifts[row];
    return chosen;
  }

  /** Returns false if the pivot is not what its row promised. */
  private pivot(row: number, sign: number, variable: number): boolean {
    const { m, n, heads, values, reduced, alphas, entering, weights, isBasic } = this;
    const leaving = heads[row];
    this.addColumn(variable, 1, entering.fill(0, 0, m));
    this.factor.solve(entering);
    const pivot = entering[row];
    if (!(Math.abs(sign * pivot - alphas[variable]) <= TOLERANCE.agreement * Math.abs(pivot)))
      return false;
    const dualStep = Math.max(0, reduced[variable] / alphas[variable]);
    if (dualStep > 0)
      for (let other = 0; other < m + n; other++)
        if (isBasic[other] === 0) reduced[other] -= dualStep * alphas[other];
    reduced[variable] = 0;
    reduced[leaving] = -sign * dualStep;
    const bound = (sign > 0 ? this.upper : this.lower)[leaving];
    const step = (values[leaving] - bound) / pivot;
    const weight = weights[row] / (pivot * pivot);
    for (let other = 0; other < m; other++) {
      const entry = entering[other];
      if (entry === 0) continue;
      values[heads[other]] -= step * entry;
      if (entry * entry * weight > weights[other]) weights[other] = entry * entry * weight;
    }
    weights[row] = Math.max(weight, 1);
    values[leaving] = bound;
    values[variable] += step;
    isBasic[leaving] = 0;
    isBasic[(heads[row] = variable)] = 1;
    this.factor.replace(row, entering, m);
    return true;
  }

  /** Moves each cost a little, to the side that its bound already calls for. */
  private perturb(): void {
    const { costs, reduced, values, lower, upper } = this;
    for (let variable = 0; variable < this.m + this.n; variable++) {
      if (this.isBasic[variable] === 1) continue;
      const side =
        Number(values[variable] === lower[variable]) - Number(values[variable] === upper[variable]);
      const change =
        side *
        STALLING.perturbation *
        (1 + Math.abs(costs[variable])) *
        (1 + ((variable * 0.618034) % 1));
      costs[variable] += change;
      reduced[variable] += change;
    }
  }

  private iterate(
    mostIterations: number,
    mayPerturb: boolean,
  ): "optimal" | "perturbed" | "infeasible" | "failed" {
    const { values, lower, upper, heads, factor } = this;
    let [idle, isPerturbed] = [0, false];
    for (; this.iterations < mostIterations; this.iterations++) {
      const row = this.leavingRow();
      if (row < 0) return isPerturbed ? "perturbed" : "optimal";
      const value = values[heads[row]];
      const sign = value > upper[heads[row]] ? 1 : -1;
      const miss = sign > 0 ? value - upper[heads[row]] : lower[heads[row]] - value;
      const variable = this.enteringVariable(this.findCandidates(row, sign), miss);
      if (variable < 0) return "infeasible";
      idle = Math.abs(this.reduced[variable]) <= TOLERANCE.dual ? idle + 1 : 0;
      const isFresh = factor.updateCount === 0;
      const isPivoted = this.pivot(row, sign, variable);
      if (!isPivoted && isFresh) return "failed";
      if (!isPivoted || factor.updateCount >= UPDATES_BETWEEN_FACTORS) this.refresh();
      if (idle < STALLING.steps || !mayPerturb) continue;
      this.perturb();
      [idle, isPerturbed] = [0, true];
    }
    return "failed";
  }

  private leansOnMadeUpBound(): boolean {
    const { values, lower, upper, isBasic } = this;
    for (let variable = 0; variable < this.m + this.n; variable++) {
      const value = values[variable];
      const isMadeUp =
        isBasic[variable] === 0 && value !== lower[variable] && value !== upper[variable];
      if ((isMadeUp && Math.abs(value) >= MADE_UP_BOUND) || value - value !== 0) return true;
    }
    return false;
  }

  private optimum(): LpOutcome {
    const { m, n, values, upper, lower, isBasic, costs, iterations } = this;
    const basis = { columns: new Int32Array(n), rows: new Int32Array(m) };
    let objective = 0;
    for (let column = 0; column < n; column++) {
      objective += costs[column] * values[column];
      basis.columns[column] =
        isBasic[column] === 1 ? BASIC : values[column] === upper[column] ? AT_UPPER : AT_LOWER;
    }
    const duals = new Float64Array(m);
    for (let row = 0; row < m; row++) {
      basis.rows[row] =
        isBasic[n + row] === 1 ? BASIC : values[n + row] === lower[n + row] ? AT_UPPER : AT_LOWER;
      duals[row] = 0 - this.reduced[n + row];
    }
    return { status: "optimal", iterations, objective, values: values.slice(0, n), duals, basis };
  }

  /** Gives `failed` for whatever it cannot settle. */
  solve(program: LinearProgram, start: Basis | undefined, mostIterations: number): LpOutcome {
    this.load(program, start);
    this.refresh();
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      const before = this.iterations;
      const ending = this.iterate(mostIterations, pass < MOST_PASSES / 2);
      const { iterations, m, n } = this;
      if (ending === "failed") break;
      if (ending === "infeasible" || (iterations === before && ending === "optimal")) {
        if (this.leansOnMadeUpBound()) break;
        return ending === "optimal"
          ? this.optimum()
          : { status: ending, iterations, ray: this.rho.slice(0, m) };
      }
      // The answer is taken from a fresh factorisation, with the true costs.
      this.costs.fill(0, n, n + m).set(program.costs);
      this.refresh();
    }
    return { status: "failed", iterations: this.iterations };
  }
}
