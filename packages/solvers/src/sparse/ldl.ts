/**
 * A = L·D·Lᵀ for a sparse symmetric A, in one order that is fixed beforehand. Nothing is pivoted, so the
 * caller regularises the matrix. The signs of D give its inertia.
 */
import { countingSort, IntList } from "@psec/problem";
import { minimumDegreeOrder } from "./minimum-degree.js";

const MOST_REFINEMENTS = 6;
/** A solution is refined until its residual is this small, relative to the right-hand side. */
const SMALL_RESIDUAL = 1e-12;

export class Ldl {
  /** Multiplications in one factorisation. */
  readonly work: number = 0;
  private readonly order: Int32Array;
  /** The upper triangle in the new order, by column, and where in it each given entry goes. */
  private readonly starts: Int32Array;
  private readonly rows: Int32Array;
  private readonly entries: Float64Array;
  private readonly places: Int32Array;
  /** For each row of L, its columns in an order in which they can be solved for. */
  private readonly rowStarts: Int32Array;
  private readonly rowPattern: Int32Array;
  /** L by column. */
  private readonly factorStarts: Int32Array;
  private readonly factorRows: Int32Array;
  private readonly factor: Float64Array;
  private readonly diagonal: Float64Array;
  private readonly ends: Int32Array;
  private readonly scratch: Float64Array[];

  /** @param rows and `columns` give the entries, each in either triangle. Repeats are added up. */
  constructor(
    private readonly count: number,
    rows: Int32Array,
    columns: Int32Array,
    hasNoDiagonal: Uint8Array,
  ) {
    this.order = minimumDegreeOrder(count, rows, columns, hasNoDiagonal);
    const ranks = new Int32Array(count);
    this.order.forEach((node, rank) => (ranks[node] = rank));
    [this.starts, this.rows, this.places] = upperTriangle(ranks, rows, columns);
    this.entries = new Float64Array(this.rows.length);
    [this.rowStarts, this.rowPattern] = patternByRow(count, this.starts, this.rows);
    this.factorStarts = new Int32Array(count + 1);
    for (let at = 0; at < this.rowPattern.length; at++)
      this.factorStarts[this.rowPattern[at] + 1]++;
    for (let column = 0; column < count; column++) {
      this.work += (this.factorStarts[column + 1] + 2) ** 2 / 2;
      this.factorStarts[column + 1] += this.factorStarts[column];
    }
    this.factorRows = new Int32Array(this.rowPattern.length);
    this.factor = new Float64Array(this.rowPattern.length);
    this.diagonal = new Float64Array(count);
    this.ends = new Int32Array(count);
    this.scratch = [0, 1, 2, 3].map(() => new Float64Array(count));
  }

  /** Gives the number of negative pivots, or −1 if one is 0 or no number. */
  factorise(values: Float64Array): number {
    const { count, starts, rows, entries, places, rowStarts, rowPattern } = this;
    const { factorStarts, factorRows, factor, diagonal, ends } = this;
    const row = this.scratch[0].fill(0);
    entries.fill(0);
    for (let at = 0; at < values.length; at++) entries[places[at]] += values[at];
    let negatives = 0;
    for (let k = 0; k < count; k++) {
      for (let at = starts[k]; at < starts[k + 1]; at++) row[rows[at]] = entries[at];
      let pivot = row[k];
      row[k] = 0;
      ends[k] = factorStarts[k];
      for (let at = rowStarts[k]; at < rowStarts[k + 1]; at++) {
        const column = rowPattern[at];
        const value = row[column];
        row[column] = 0;
        const end = ends[column]++;
        for (let place = factorStarts[column]; place < end; place++)
          row[factorRows[place]] -= factor[place] * value;
        factorRows[end] = k;
        factor[end] = value / diagonal[column];
        pivot -= factor[end] * value;
      }
      if (pivot === 0 || pivot - pivot !== 0) return -1;
      diagonal[k] = pivot;
      if (pivot < 0) negatives++;
    }
    return negatives;
  }

  private substitute(x: Float64Array): void {
    const { count, factorStarts, factorRows, factor, diagonal } = this;
    for (let column = 0; column < count; column++) {
      const value = x[column];
      for (let at = factorStarts[column]; at < factorStarts[column + 1]; at++)
        x[factorRows[at]] -= factor[at] * value;
    }
    for (let column = count - 1; column >= 0; column--) {
      let value = x[column] / diagonal[column];
      for (let at = factorStarts[column]; at < factorStarts[column + 1]; at++)
        value -= factor[at] * x[factorRows[at]];
      x[column] = value;
    }
  }

  /** Puts b − A·x in `residual`, and gives its largest entry. */
  private residualOf(b: Float64Array, x: Float64Array, residual: Float64Array): number {
    const { count, starts, rows, entries } = this;
    residual.set(b);
    for (let column = 0; column < count; column++) {
      for (let at = starts[column]; at < starts[column + 1]; at++) {
        residual[rows[at]] -= entries[at] * x[column];
        if (rows[at] !== column) residual[column] -= entries[at] * x[rows[at]];
      }
    }
    return largestOf(residual);
  }

  /** Replaces a right-hand side by its solution. Gives the residual, relative to that side. */
  solve(vector: Float64Array): number {
    const { count, order } = this;
    const [b, x, trial, residual] = this.scratch;
    for (let rank = 0; rank < count; rank++) b[rank] = vector[order[rank]];
    const size = largestOf(b);
    x.set(b);
    this.substitute(x);
    let error = this.residualOf(b, x, residual);
    for (let round = 0; round < MOST_REFINEMENTS && error > SMALL_RESIDUAL * size; round++) {
      this.substitute(residual);
      for (let rank = 0; rank < count; rank++) trial[rank] = x[rank] + residual[rank];
      const [before, after] = [error, this.residualOf(b, trial, residual)];
      if (after < before) x.set(trial);
      error = Math.min(before, after);
      if (!(after < before / 2)) break;
    }
    for (let rank = 0; rank < count; rank++) vector[order[rank]] = x[rank];
    return error === 0 ? 0 : error / size;
  }
}

export function largestOf(values: Float64Array): number {
  let largest = 0;
  for (let at = 0; at < values.length; at++) largest = Math.max(largest, Math.abs(values[at]));
  return largest;
}

/** The starts and rows of the distinct entries, and the place of each given one. */
function upperTriangle(ranks: Int32Array, rows: Int32Array, columns: Int32Array): Int32Array[] {
  const count = ranks.length;
  const keys = new Int32Array(rows.length);
  for (let at = 0; at < rows.length; at++) keys[at] = Math.max(ranks[rows[at]], ranks[columns[at]]);
  const sorted = countingSort(keys, count);
  const [starts, lastPlace] = [new Int32Array(count + 1), new Int32Array(count).fill(-1)];
  const [distinct, places] = [new Int32Array(rows.length), new Int32Array(rows.length)];
  let next = 0;
  for (let column = 0; column < count; column++) {
    for (let at = sorted.starts[column]; at < sorted.starts[column + 1]; at++) {
      const entry = sorted.order[at];
      const row = Math.min(ranks[rows[entry]], ranks[columns[entry]]);
      if (lastPlace[row] < starts[column]) distinct[(lastPlace[row] = next++)] = row;
      places[entry] = lastPlace[row];
    }
    starts[column + 1] = next;
  }
  return [starts, distinct.subarray(0, next), places];
}

/** Row k of L has the nodes of the elimination tree between the entries of column k and k itself. */
function patternByRow(count: number, starts: Int32Array, rows: Int32Array): Int32Array[] {
  const [parents, visits] = [new Int32Array(count).fill(-1), new Int32Array(count).fill(-1)];
  const [rowStarts, stack] = [new Int32Array(count + 1), new Int32Array(count)];
  const pattern = new IntList();
  for (let k = 0; k < count; k++) {
    visits[k] = k;
    let top = count;
    for (let at = starts[k]; at < starts[k + 1]; at++) {
      let length = 0;
      for (let node = rows[at]; visits[node] !== k; node = parents[node]) {
        if (parents[node] < 0) parents[node] = k;
        visits[(stack[length++] = node)] = k;
      }
      while (length > 0) stack[--top] = stack[--length];
    }
    for (; top < count; top++) pattern.push(stack[top]);
    rowStarts[k + 1] = pattern.length;
  }
  return [rowStarts, pattern.view()];
}
