/**
 * A minimisation as  min f(x)  with  c(x) = 0  and bounds on x,  in units that suit Newton's method.
 * Each inequality gets a slack, and the slacks follow the variables.
 */
import { objectiveValue, type Box, type Problem } from "@psec/problem";
import { Derivatives } from "./derivatives.js";

/** A start is moved inside its bounds by this share of their size or their distance. */
const PUSH = 1e-2;
/** A row or the objective is scaled until its largest slope at the start lies in this range. */
const SLOPES = { least: 1e-2, most: 1e2, farthestUp: 1e10, farthestDown: 1e-10 };
/** At a start that is already stationary, this share of the objective's value stands for its slope. */
const LEAST_RELATIVE_SLOPE = 1e-6;
/** A variable keeps its own unit unless its box is narrower, or its start larger, than this allows. */
const ORDINARY = { narrowest: 1e-2, largest: 1e3 };
/** An inequality is loosened by this in its scaled units, so that two that meet leave an interior. */
const LOOSENING = 1e-9;
const MOST_NUDGES = 6;

function pushedInside(value: number, lower: number, upper: number, unit: number): number {
  const push = (bound: number): number =>
    Number.isFinite(bound) ? PUSH * Math.min(Math.max(unit, Math.abs(bound)), upper - lower) : 0;
  return Math.min(Math.max(value, lower + push(lower)), upper - push(upper));
}

function scaleFor(slope: number): number {
  if (!(slope > 0)) return 1;
  const scale = Math.min(Math.max(slope, SLOPES.least), SLOPES.most) / slope;
  return (
    2 ** Math.round(Math.log2(Math.min(Math.max(scale, SLOPES.farthestDown), SLOPES.farthestUp)))
  );
}

export class StandardForm {
  readonly size: number;
  readonly constraintCount: number;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Strictly inside the bounds. Absent if no point near the given one has finite derivatives. */
  readonly start: Float64Array | undefined;
  readonly gradient: Float64Array;
  readonly jacobianRows: Int32Array;
  readonly jacobianColumns: Int32Array;
  readonly jacobian: Float64Array;
  readonly derivatives: Derivatives;
  private readonly units: Float64Array;
  private readonly rowScales: Float64Array;
  readonly objectiveScale: number = 1;
  /** For each constraint, its slack or −1. */
  private readonly slacks: Int32Array;

  /** @param guess by column */
  constructor(
    private readonly problem: Problem,
    given: Box,
    guess: Float64Array,
  ) {
    const derivatives = (this.derivatives = new Derivatives(problem, given));
    const { variables, constraints, box, entryVariables } = derivatives;
    let size = variables.length;
    this.slacks = Int32Array.from(constraints, ({ lower, upper }) => (lower < upper ? size++ : -1));
    this.size = size;
    this.constraintCount = constraints.length;
    [this.lower, this.upper, this.gradient] = [0, 1, 2].map(() => new Float64Array(size));
    const count = constraints.reduce(
      (all, { from, to }) => all + to - from,
      size - variables.length,
    );
    [this.jacobianRows, this.jacobianColumns] = [new Int32Array(count), new Int32Array(count)];
    this.jacobian = new Float64Array(count).fill(-1);
    let [next, slackEntry] = [0, count - size + variables.length];
    constraints.forEach(({ from, to }, row) => {
      this.jacobianRows.fill(row, next, next + to - from);
      for (let entry = from; entry < to; entry++)
        this.jacobianColumns[next++] = entryVariables[entry];
      if (this.slacks[row] < 0) return;
      this.jacobianRows[slackEntry] = row;
      this.jacobianColumns[slackEntry++] = this.slacks[row];
    });

    this.units = new Float64Array(variables.length).fill(1);
    this.rowScales = new Float64Array(constraints.length).fill(1);
    if (!this.settleAt(guess)) return;
    const start = (this.start = new Float64Array(size));
    variables.forEach((column, at) => {
      const [value, width] = [derivatives.values[column], box.upper[column] - box.lower[column]];
      const large = Math.min(Math.abs(value), width) / ORDINARY.largest;
      const unit = width < ORDINARY.narrowest ? width : Math.max(1, large);
      this.units[at] = 2 ** Math.round(Math.log2(unit));
      this.lower[at] = box.lower[column] / this.units[at];
      this.upper[at] = box.upper[column] / this.units[at];
      start[at] = value / this.units[at];
    });
    const steepest = ({ from, to }: { from: number; to: number }): number => {
      let slope = 0;
      for (let entry = from; entry < to; entry++)
        slope = Math.max(
          slope,
          Math.abs(derivatives.entries[entry]) * this.units[entryVariables[entry]],
        );
      return slope;
    };
    const height = Math.abs(
      objectiveValue({ ...problem.objective, constant: 0 }, derivatives.values),
    );
    this.objectiveScale = scaleFor(
      Math.max(steepest(derivatives.objective), LEAST_RELATIVE_SLOPE * height),
    );
    constraints.forEach((constraint, row) => {
      const scale = (this.rowScales[row] = scaleFor(steepest(constraint)));
      const slack = this.slacks[row];
      if (slack < 0) return;
      const lower = (this.lower[slack] = scale * constraint.lower - LOOSENING);
      const upper = (this.upper[slack] = scale * constraint.upper + LOOSENING);
      start[slack] = pushedInside(scale * derivatives.valueOf(constraint), lower, upper, 1);
    });
  }

  /** Puts the variables at the guess, or as near it as the functions have finite slopes. */
  private settleAt(guess: Float64Array): boolean {
    const { derivatives } = this;
    const { variables, values, box, constraints, entries } = derivatives;
    const inside = (column: number, value: number): number =>
      pushedInside(Number.isFinite(value) ? value : 0, box.lower[column], box.upper[column], 1);
    for (let nudge = 0; nudge <= MOST_NUDGES; nudge++) {
      variables.forEach((column, at) => {
        const value = guess[column] || 0;
        // The first nudges are small. The last ones shrink the point, against an overflow.
        const step =
          nudge === 0 ? 0 : PUSH * Math.min(10 ** (nudge - 1), 100) * (1.5 + Math.sin(at + nudge));
        const width = Math.min(1, box.upper[column] - box.lower[column]);
        values[column] = inside(
          column,
          (nudge > 3 ? value / 100 ** (nudge - 3) : value) + step * width,
        );
      });
      derivatives.evaluate(inside);
      derivatives.differentiate();
      const isFinite =
        entries.every(Number.isFinite) &&
        Number.isFinite(objectiveValue(this.problem.objective, values)) &&
        constraints.every((constraint) => Number.isFinite(derivatives.valueOf(constraint)));
      if (isFinite) return true;
    }
    return false;
  }

  /** The problem's columns at a point. They are overwritten by the next evaluation. */
  columnsAt(x: Float64Array): Float64Array {
    const { variables, values } = this.derivatives;
    for (let at = 0; at < variables.length; at++) values[variables[at]] = x[at] * this.units[at];
    this.derivatives.evaluate();
    return values;
  }

  /** Gives f(x) without its constant, and puts c(x) in `misses`. */
  evaluate(x: Float64Array, misses: Float64Array): number {
    const { derivatives, rowScales, slacks } = this;
    const values = this.columnsAt(x);
    for (let row = 0; row < misses.length; row++) {
      const constraint = derivatives.constraints[row];
      const value = derivatives.valueOf(constraint);
      misses[row] =
        slacks[row] < 0
          ? rowScales[row] * (value - constraint.lower)
          : rowScales[row] * value - x[slacks[row]];
    }
    return this.objectiveScale * objectiveValue({ ...this.problem.objective, constant: 0 }, values);
  }

  /** Fills `gradient` and `jacobian` at the point last evaluated. */
  differentiate(): void {
    const { derivatives, units, jacobian, gradient } = this;
    const { entries, entryVariables, constraints, objective } = derivatives;
    derivatives.differentiate();
    for (let entry = objective.from; entry < objective.to; entry++)
      gradient[entryVariables[entry]] =
        this.objectiveScale * entries[entry] * units[entryVariables[entry]];
    for (let row = 0, next = 0; row < constraints.length; row++) {
      for (let entry = constraints[row].from; entry < constraints[row].to; entry++)
        jacobian[next++] = this.rowScales[row] * entries[entry] * units[entryVariables[entry]];
    }
  }

  /** That of `weight`·f + y·c, in the order of the derivatives' entries. */
  hessian(weight: number, y: Float64Array, into: Float64Array): void {
    const { derivatives, units } = this;
    const { hessianRows, hessianColumns } = derivatives;
    derivatives.hessian(
      weight * this.objectiveScale,
      y.map((value, row) => value * this.rowScales[row]),
      into,
    );
    for (let at = 0; at < hessianRows.length; at++)
      into[at] *= units[hessianRows[at]] * units[hessianColumns[at]];
  }

  /** Adds Jᵀ·y to a vector. */
  addTransposed(y: Float64Array, into: Float64Array): void {
    const { jacobian, jacobianRows, jacobianColumns } = this;
    for (let at = 0; at < jacobian.length; at++)
      into[jacobianColumns[at]] += jacobian[at] * y[jacobianRows[at]];
  }

  /** A bound without the loosening of a slack's. */
  exactBound(at: number, side: "lower" | "upper"): number {
    if (at < this.units.length) return this[side][at];
    const bound = this[side][at] + (side === "lower" ? LOOSENING : -LOOSENING);
    return Math.abs(bound) < LOOSENING / 2 ? 0 : bound;
  }

  /** By the problem's rows: the objective's rate of change with each limit. */
  dualsOf(y: Float64Array): Float64Array {
    const duals = new Float64Array(this.problem.rows.count);
    this.derivatives.constraints.forEach(({ source }, row) => {
      if (source >= 0) duals[source] = 0 - (y[row] * this.rowScales[row]) / this.objectiveScale;
    });
    return duals;
  }
}
