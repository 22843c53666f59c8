import type { Axis, Box, LinearProblem } from "@psec/problem";
import type { Result } from "../verdict/result.js";
import { NEAR_ZERO } from "../verdict/tolerances.js";
import { signOf } from "../verdict/verdict.js";
import type { Units } from "./find-units.js";

const isOne = (unit: number): boolean => unit === 1;

/** A linear problem as a minimisation in other units, with the way back. */
export class ScaledProblem {
  readonly problem: LinearProblem;
  readonly hasOwnUnits: boolean;
  /** What one unit of the scaled objective is in the model's, with the sign of its sense. */
  private readonly factor: number;

  constructor(
    original: LinearProblem,
    private readonly units: Units,
  ) {
    const { rows, columns, objective } = original;
    const factor = (this.factor = signOf(objective.sense) * units.objective);
    this.hasOwnUnits = units.rows.every(isOne) && units.columns.every(isOne);
    const costs = objective.coefficients.map(
      (cost, column) => (cost * units.columns[column]) / factor + 0,
    );
    this.problem = {
      ...original,
      objective: {
        sense: "minimize",
        coefficients: costs,
        constant: objective.constant / factor + 0,
      },
    };
    if (this.hasOwnUnits) return;
    const coefficients = rows.coefficients.slice();
    for (let row = 0; row < rows.count; row++)
      for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++)
        coefficients[at] *= units.columns[rows.columns[at]] / units.rows[row];
    const limits = ({ lower, upper }: Axis, sizes: Float64Array): Box => ({
      lower: lower.map((limit, at) => limit / sizes[at]),
      upper: upper.map((limit, at) => limit / sizes[at]),
    });
    this.problem = {
      ...this.problem,
      rows: { ...rows, coefficients, ...limits(rows, units.rows) },
      columns: { ...columns, ...limits(columns, units.columns) },
    };
  }

  /** The gap that is allowed around 0, in the scaled objective. */
  get nearZero(): number {
    const smallest = this.problem.objective.coefficients.reduce(
      (least, cost) => (cost === 0 ? least : Math.min(least, Math.abs(cost))),
      1,
    );
    return NEAR_ZERO * Math.min(smallest, 1 / this.units.objective);
  }

  scaledPoint(values: Float64Array): Float64Array {
    return this.units.columns.map((unit, column) => values[column] / unit);
  }

  point(values: Float64Array): Float64Array {
    return this.units.columns.map((unit, column) => values[column] * unit);
  }

  value(scaled: number): number {
    return scaled * this.factor + 0;
  }

  /** Puts a result for the scaled problem in the model's units. */
  result(result: Result): Result {
    const { point, estimate, ray, bound, duals, nearZero } = result;
    const { units, factor } = this;
    return {
      ...result,
      point: point && {
        ...point,
        values: this.point(point.values),
        objective: this.value(point.objective),
        rounding: point.rounding * units.objective,
      },
      estimate: estimate && this.point(estimate),
      ray: ray && this.point(ray),
      bound: bound === undefined ? bound : this.value(bound),
      duals: duals?.map((dual, row) => (dual * factor) / units.rows[row] + 0),
      nearZero: nearZero && nearZero * units.objective,
    };
  }
}
