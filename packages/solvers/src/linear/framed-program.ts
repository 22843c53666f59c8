/**
 * Solves an LP in the coordinates of a frame, x = center + unit·x′, and gives the answer in the LP's own.
 * With the widths of a box for units, a solver is as exact in a box of 1e-9 as in one of 1e9.
 */
import type { LinearProgram } from "../backends/lp-session.js";
import { clippedCost } from "./correction.js";
import { bestDualBound, provesInfeasible, type DualBound } from "./dual-bound.js";

export interface Frame {
  /** By column; 0 for one that is fixed. */
  readonly units: Float64Array;
  /** Within each column's bounds. */
  readonly center: Float64Array;
}

/** The largest framed cost, unless the caller gives the objective's unit. */
const LARGEST_FRAMED_COST = 1e3;
/** A row that varies by less than this share of its terms is given that unit, and is loosened by their rounding. */
const LEAST_ROW_UNIT = 1e-6;
const ROUNDING = 1e-14;
/** A framed entry below this is dropped. */
const SMALLEST_ENTRY = 1e-11;
/** A framed limit beyond this is dropped, or moved in if it is on the far side. */
const FARTHEST = 1e11;

export class FramedProgram {
  readonly program: LinearProgram;
  private readonly rowUnits: Float64Array;
  private readonly units: Float64Array;
  readonly costUnit: number;

  /** @param extended the same program with fewer rows */
  constructor(
    private readonly original: LinearProgram,
    private readonly frame: Frame,
    costUnit?: number,
    extended?: FramedProgram,
  ) {
    const { rows, lower, upper, costs } = original;
    const { center } = frame;
    const rowUnits = (this.rowUnits = new Float64Array(rows.count));
    const units = (this.units = extended?.units ?? frame.units.slice());
    const [rowLower, rowUpper] = [new Float64Array(rows.count), new Float64Array(rows.count)];
    for (let row = 0; row < rows.count; row++) {
      let [unit, activity, size] = [0, 0, 0];
      for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++) {
        const term = rows.coefficients[at] * center[rows.columns[at]];
        unit = Math.max(unit, Math.abs(rows.coefficients[at]) * frame.units[rows.columns[at]]);
        activity += term;
        size += Math.abs(term);
      }
      const loosening = unit < LEAST_ROW_UNIT * size ? ROUNDING * size : 0;
      const [least, most] = [
        rows.lower[row] - activity - loosening,
        rows.upper[row] - activity + loosening,
      ];
      rowUnits[row] = Math.max(unit, LEAST_ROW_UNIT * size) || Math.max(0, least, -most) || 1;
      rowLower[row] = lowerLimit(least / rowUnits[row]);
      rowUpper[row] = -lowerLimit(-most / rowUnits[row]);
      // A fixed column keeps entries of a fair size, as it may be in the basis.
      for (let at = rows.starts[row]; !extended && at < rows.starts[row + 1]; at++) {
        const column = rows.columns[at];
        if (frame.units[column] === 0)
          units[column] = Math.min(
            units[column] || Infinity,
            rowUnits[row] / Math.abs(rows.coefficients[at]),
          );
      }
    }
    const starts = new Int32Array(rows.count + 1);
    const [columns, coefficients] = [rows.columns.slice(), rows.coefficients.slice()];
    let next = 0;
    for (let row = 0; row < rows.count; row++) {
      for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++) {
        coefficients[next] = (rows.coefficients[at] * units[rows.columns[at]]) / rowUnits[row];
        if (Math.abs(coefficients[next]) >= SMALLEST_ENTRY) columns[next++] = rows.columns[at];
      }
      starts[row + 1] = next;
    }
    let largest = 0;
    for (let column = 0; column < costs.length; column++) {
      largest = Math.max(largest, Math.abs(costs[column]) * frame.units[column]);
      units[column] ||= 1;
    }
    this.costUnit = costUnit ?? (largest / LARGEST_FRAMED_COST || 1);
    const [framedLower, framedUpper, framedCosts] = [lower.slice(), upper.slice(), costs.slice()];
    for (let column = 0; column < costs.length; column++) {
      framedLower[column] = lowerLimit((lower[column] - center[column]) / units[column]);
      framedUpper[column] = -lowerLimit((center[column] - upper[column]) / units[column]);
      framedCosts[column] = clippedCost((costs[column] * frame.units[column]) / this.costUnit);
    }
    this.program = {
      ...original,
      isScaled: true,
      rows: {
        count: rows.count,
        lower: rowLower,
        upper: rowUpper,
        starts,
        columns: columns.subarray(0, next),
        coefficients: coefficients.subarray(0, next),
      },
      lower: framedLower,
      upper: framedUpper,
      costs: framedCosts,
    };
  }

  point(framed: Float64Array): Float64Array {
    const { original, program, units, frame } = this;
    const values = new Float64Array(units.length);
    for (let column = 0; column < values.length; column++) {
      if (framed[column] <= program.lower[column]) values[column] = original.lower[column];
      else if (framed[column] >= program.upper[column]) values[column] = original.upper[column];
      else values[column] = frame.center[column] + units[column] * framed[column];
    }
    return values;
  }

  /** The bound that a solver's duals for the framed program prove for the original. */
  bound(duals: Float64Array, at: Float64Array, enough: number): DualBound {
    const weights = this.rowUnits.map((unit) => unit / (this.costUnit * LARGEST_FRAMED_COST));
    const multipliers = this.rowUnits.map((unit, row) => (duals[row] * this.costUnit) / unit);
    return bestDualBound(this.original, multipliers, { at }, enough, weights);
  }

  isRefutedBy(ray: Float64Array): boolean {
    return provesInfeasible(
      this.original,
      this.rowUnits.map((unit, row) => ray[row] / unit),
      this.rowUnits,
    );
  }
}

/** A limit that an overflow has left without a value is dropped too. */
function lowerLimit(limit: number): number {
  return limit >= -FARTHEST ? Math.min(limit, FARTHEST) : -Infinity;
}
