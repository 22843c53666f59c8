/**
 * The frame for an LP over a box. A term and its factors take their widths for units. Any other column
 * may have a wide bound that is idle, so it takes the most that its rows can ask of it, if that is less.
 */
import { withSumsAsRows } from "@psec/compiler";
import { factorsOf, transpose, type Box, type ReformulatedProblem, type Rows } from "@psec/problem";
import { balancedUnits } from "./find-units.js";
import type { Frame } from "./framed-program.js";

/** No unit is below this share of the column's unit in the whole problem, unless its width is. */
const LEAST_SHARE = 1e-3;
/** A column is centred on the reference point only if that lies this many units from 0. */
const FAR_FROM_ZERO = 1e3;

export class BoxFrames {
  /** The rows that pass a unit on, nearest to the terms first. */
  private readonly order: number[] = [];
  /** How many rows lie between a column and the terms; and the same for a row. */
  private readonly columnLevels: Int32Array;
  private readonly rowLevels: Int32Array;
  private readonly wholeUnits: Float64Array;
  private readonly rows: Rows;

  constructor(problem: ReformulatedProblem) {
    const { terms } = problem;
    const linear = withSumsAsRows({ ...problem, stage: "reformulated" });
    const rows = (this.rows = linear.rows);
    this.wholeUnits = balancedUnits(linear).columns;
    const unreached = rows.count + 1;
    const levels = (this.columnLevels = new Int32Array(problem.columns.count).fill(unreached));
    this.rowLevels = new Int32Array(rows.count).fill(unreached);
    const queue = [...new Set([...factorsOf(terms), ...terms.result])];
    for (const column of queue) levels[column] = 0;
    const byColumn = transpose(rows, levels.length);
    for (const column of queue) {
      for (const row of byColumn.rows.subarray(
        byColumn.starts[column],
        byColumn.starts[column + 1],
      )) {
        if (this.rowLevels[row] < unreached) continue;
        this.rowLevels[row] = levels[column];
        const inRow = rows.columns.subarray(rows.starts[row], rows.starts[row + 1]);
        const further = inRow.filter((other) => levels[other] > levels[column]);
        if (further.length > 0) this.order.push(row);
        for (const other of further) {
          if (levels[other] === unreached) queue.push(other);
          levels[other] = levels[column] + 1;
        }
      }
    }
  }

  /**
   * @param reference a point near which the LP's is expected
   * @param zoom the share of the whole problem's units that is still of interest
   */
  frameOf({ lower, upper }: Box, reference?: Float64Array, zoom: number = 1): Frame {
    const { rows, columnLevels, wholeUnits } = this;
    const units = new Float64Array(lower.length);
    for (let column = 0; column < units.length; column++) {
      const width = upper[column] - lower[column];
      const level = columnLevels[column];
      const floor = wholeUnits[column] * (level > rows.count ? 1 : LEAST_SHARE) * zoom;
      const open = Math.max(wholeUnits[column] * zoom, Math.abs(reference?.[column] ?? 0));
      units[column] = level > 0 ? Math.min(width, floor) : width < Infinity ? width : open;
    }
    for (const row of this.order) {
      const level = this.rowLevels[row];
      let size = 0;
      for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++) {
        if (columnLevels[rows.columns[at]] <= level)
          size = Math.max(size, Math.abs(rows.coefficients[at]) * units[rows.columns[at]]);
      }
      for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++) {
        const column = rows.columns[at];
        if (columnLevels[column] <= level) continue;
        const asked = Math.min(
          upper[column] - lower[column],
          size / Math.abs(rows.coefficients[at]),
        );
        units[column] = Math.max(units[column], asked);
      }
    }
    const center = units.map((unit, column) => {
      const near =
        reference && Math.abs(reference[column]) > FAR_FROM_ZERO * unit ? reference[column] : 0;
      return Math.min(Math.max(near, lower[column]), upper[column]);
    });
    return { units, center };
  }
}
