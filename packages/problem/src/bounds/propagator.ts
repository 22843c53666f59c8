/**
 * Tightens a box by what each row and product implies on its own. For a row
 *   lower ≤ a·x + rest ≤ upper   it takes   a·x ≤ upper − least(rest),  a·x ≥ lower − greatest(rest)
 * and for w = x·y it bounds each of the three by the other two. No feasible point is cut off.
 */
import { countingSort } from "../collections/groups.js";
import { IntList } from "../collections/lists.js";
import { boundProduct, productRange, type Box } from "../form/box.js";
import type { Problem } from "../form/problem.js";

/** Bounds that cross by less than this, relative to their size, are taken to meet. */
const CROSSING_TOLERANCE = 1e-6;
/** A step smaller than this share of the bound's range is not worth following up. */
const LEAST_STEP = 1e-3;
/** A bound beyond this is of no use to a solver. */
const LARGEST_BOUND = 1e15;
const VISITS_PER_CONSTRAINT = 20;

export class Propagator {
  private readonly constraintCount: number;
  /** The constraints that mention each column: rows first, then products. */
  private readonly starts: Int32Array;
  private readonly mentions: Int32Array;
  private readonly isQueued: Uint8Array;
  private readonly queue = new IntList();
  private box: Box;
  private isFeasible: boolean = true;

  constructor(private readonly problem: Problem) {
    const { rows, products, columns } = problem;
    const [columnOf, constraintOf] = [new IntList(), new IntList()];
    const mention = (constraint: number, involved: Iterable<number>): void => {
      for (const column of involved) {
        columnOf.push(column);
        constraintOf.push(constraint);
      }
    };
    for (let row = 0; row < rows.count; row++) {
      mention(row, rows.columns.subarray(rows.starts[row], rows.starts[row + 1]));
    }
    for (let product = 0; product < products.count; product++) {
      mention(rows.count + product, [
        products.result[product],
        products.left[product],
        products.right[product],
      ]);
    }
    const { starts, order } = countingSort(columnOf.view(), columns.count);
    this.starts = starts;
    this.mentions = order.map((at) => constraintOf.items[at]);
    this.constraintCount = rows.count + products.count;
    this.isQueued = new Uint8Array(this.constraintCount);
    this.box = columns;
  }

  /**
   * Tightens `box` in place, and returns false if that shows it to hold no feasible point.
   * @param changed the columns whose bounds moved since the box was last propagated; all if absent
   */
  propagate(box: Box, changed?: Iterable<number>): boolean {
    const { queue, isQueued } = this;
    const { rows } = this.problem;
    this.box = box;
    this.isFeasible = true;
    if (changed) for (const column of changed) this.wake(column);
    else
      for (let constraint = 0; constraint < this.constraintCount; constraint++)
        this.enqueue(constraint);
    const mostVisits = VISITS_PER_CONSTRAINT * this.constraintCount;
    for (let next = 0; next < queue.length; next++) {
      const constraint = queue.items[next];
      isQueued[constraint] = 0;
      if (next >= mostVisits || (changed && !this.isFeasible)) continue;
      if (constraint < rows.count) this.propagateRow(constraint);
      else this.propagateProduct(constraint - rows.count);
    }
    queue.length = 0;
    return this.isFeasible;
  }

  private enqueue(constraint: number): void {
    if (this.isQueued[constraint] === 1) return;
    this.isQueued[constraint] = 1;
    this.queue.push(constraint);
  }

  private wake(column: number): void {
    for (let at = this.starts[column]; at < this.starts[column + 1]; at++)
      this.enqueue(this.mentions[at]);
  }

  /** Applies `side · x ≤ limit`, where `side` is 1 or −1. */
  private restrict(column: number, side: number, limit: number): void {
    if (!(Math.abs(limit) < LARGEST_BOUND)) return;
    const { lower, upper } = this.box;
    const current = side > 0 ? upper[column] : -lower[column];
    const opposite = side > 0 ? lower[column] : -upper[column];
    if (this.problem.columns.isInteger[column] === 1)
      limit = Math.floor(limit + CROSSING_TOLERANCE);
    if (limit < opposite) {
      if (opposite - limit > CROSSING_TOLERANCE * Math.max(1, Math.abs(limit)))
        this.isFeasible = false;
      limit = opposite;
    }
    const range = opposite === -Infinity ? Math.abs(limit) : current - opposite;
    if (current !== Infinity && current - limit <= Math.max(LEAST_STEP * range, 1e-9)) return;
    if (side > 0) upper[column] = limit;
    else lower[column] = 0 - limit;
    this.wake(column);
  }

  private propagateRow(row: number): void {
    const { lower, upper } = this.problem.rows;
    if (upper[row] < Infinity) this.propagateSide(row, 1, upper[row]);
    if (lower[row] > -Infinity) this.propagateSide(row, -1, -lower[row]);
  }

  /** Applies `sign · row ≤ limit`. */
  private propagateSide(row: number, sign: number, limit: number): void {
    const { starts, columns, coefficients } = this.problem.rows;
    const { lower, upper } = this.box;
    const [start, end] = [starts[row], starts[row + 1]];
    let least = 0;
    let magnitude = Math.abs(limit);
    let unbounded = -1;
    for (let at = start; at < end; at++) {
      const coefficient = sign * coefficients[at];
      const term = coefficient * (coefficient > 0 ? lower[columns[at]] : upper[columns[at]]);
      if (term > -Infinity) {
        least += term;
        magnitude += Math.abs(term);
      } else if (unbounded >= 0) return;
      else unbounded = at;
    }
    // Large terms that cancel lose digits, and the room is widened by what they may have lost.
    const lost = 4 * Number.EPSILON * magnitude;
    const room = limit - least;
    for (let at = Math.max(start, unbounded); at < (unbounded < 0 ? end : unbounded + 1); at++) {
      const coefficient = sign * coefficients[at];
      const column = columns[at];
      const own = unbounded >= 0 ? 0 : coefficient > 0 ? lower[column] : -upper[column];
      const size = Math.abs(coefficient);
      const bound = own + room / size;
      const isExact = lost <= 1e-12 * size * Math.max(1, Math.abs(bound));
      this.restrict(column, coefficient > 0 ? 1 : -1, isExact ? bound : bound + lost / size);
    }
  }

  private confine(column: number, least: number, greatest: number): void {
    this.restrict(column, -1, -least);
    this.restrict(column, 1, greatest);
  }

  private propagateProduct(product: number): void {
    const { products } = this.problem;
    const [result, left, right] = [
      products.result[product],
      products.left[product],
      products.right[product],
    ];
    const [least, greatest] = productRange(this.box, left, right);
    this.confine(result, least, greatest);
    if (left === right) return this.propagateRoot(result, left);
    this.propagateQuotient(result, left, right);
    this.propagateQuotient(result, right, left);
  }

  private propagateRoot(square: number, root: number): void {
    const { lower, upper } = this.box;
    const [inner, outer] = [lower[square], upper[square]].map((bound) =>
      Math.sqrt(Math.max(0, bound)),
    );
    // The root avoids the gap between −inner and inner, so it may be known which side it is on.
    const gap = inner - CROSSING_TOLERANCE * Math.max(1, inner);
    this.confine(root, lower[root] > -gap ? inner : -outer, upper[root] < gap ? -inner : outer);
  }

  /** Bounds `factor` as `result / divisor`. */
  private propagateQuotient(result: number, factor: number, divisor: number): void {
    const { lower, upper } = this.box;
    if (lower[divisor] < 0 && upper[divisor] > 0) return;
    const canBeZero = lower[divisor] <= CROSSING_TOLERANCE && upper[divisor] >= -CROSSING_TOLERANCE;
    if (canBeZero && lower[result] <= CROSSING_TOLERANCE && upper[result] >= -CROSSING_TOLERANCE)
      return;
    const pole = upper[divisor] > 0 ? Infinity : -Infinity;
    const first = lower[divisor] === 0 ? pole : 1 / lower[divisor];
    const second = upper[divisor] === 0 ? pole : 1 / upper[divisor];
    const a = boundProduct(lower[result], first);
    const b = boundProduct(lower[result], second);
    const c = boundProduct(upper[result], first);
    const d = boundProduct(upper[result], second);
    this.confine(factor, Math.min(a, b, c, d), Math.max(a, b, c, d));
  }
}
