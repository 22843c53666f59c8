/**
 * Tightens a box by what each row and each term implies on its own. Bounds are rounded outward, so no
 * feasible point is cut off, and no step depends on the model's units.
 */
import { countingSort } from "../collections/groups.js";
import { IntList, placesWhere } from "../collections/lists.js";
import type { Box } from "../form/box.js";
import type { Problem, SparseRows } from "../form/problem.js";
import { isPolynomial } from "../form/terms.js";
import { narrowSum } from "../operators/affine.js";
import type { Confine } from "../operators/operator.js";
import { operatorOf } from "../operators/registry.js";

/** Bounds that cross by less than this, relative to their size, are taken to meet. */
const CROSSING = 1e-10;
/** What one or two operations may have moved a bound by, relative to its size. */
const ROUNDING = 4 * Number.EPSILON;
/** A bound this near a whole number leaves that number to an integer. */
const NEARLY_WHOLE = 1e-6;
/** A step smaller than this share of the bound's range is not worth following up. */
const LEAST_STEP = 1e-3;
/** The product of two bounds beyond this would overflow. */
const LARGEST_BOUND = 1e150;
const VISITS_PER_CONSTRAINT = 20;

export class Propagator {
  /** Points with a greater objective, less its constant, may be cut off. */
  ceiling: number = Infinity;
  private readonly constraintCount: number;
  /** The constraints that mention each column: rows first, then terms, then the objective. */
  private readonly starts: Int32Array;
  private readonly mentions: Int32Array;
  private readonly costRow: SparseRows;
  private readonly isQueued: Uint8Array;
  private readonly queue = new IntList();
  private box: Box;
  private isFeasible: boolean = true;

  constructor(private readonly problem: Problem) {
    const { rows, terms, columns, objective } = problem;
    const costed = placesWhere(columns.count, (column) => objective.coefficients[column] !== 0);
    this.costRow = {
      starts: Int32Array.of(0, costed.length),
      columns: costed,
      coefficients: Float64Array.from(costed, (column) => objective.coefficients[column]),
    };
    const [columnOf, constraintOf] = [new IntList(), new IntList()];
    const mention = (
      constraint: number,
      { starts, columns: involved }: SparseRows,
      row: number,
    ): void => {
      for (let at = starts[row]; at < starts[row + 1]; at++) {
        columnOf.push(involved[at]);
        constraintOf.push(constraint);
      }
    };
    for (let row = 0; row < rows.count; row++) mention(row, rows, row);
    for (let at = 0; at < terms.count; at++) {
      mention(rows.count + at, terms, at);
      columnOf.push(terms.result[at]);
      constraintOf.push(rows.count + at);
    }
    this.constraintCount = rows.count + terms.count + 1;
    mention(this.constraintCount - 1, this.costRow, 0);
    const { starts, order } = countingSort(columnOf.view(), columns.count);
    this.starts = starts;
    this.mentions = order.map((at) => constraintOf.items[at]);
    this.isQueued = new Uint8Array(this.constraintCount);
    this.box = columns;
  }

  /**
   * Tightens `box` in place, and returns false if that shows it to hold no feasible point.
   * @param changed the columns whose bounds moved since the box was last propagated; all if absent
   */
  propagate(box: Box, changed?: Iterable<number>): boolean {
    const { queue, isQueued } = this;
    this.box = box;
    this.isFeasible = true;
    if (changed) for (const column of changed) this.wake(column);
    else
      for (let constraint = 0; constraint < this.constraintCount; constraint++)
        this.enqueue(constraint);
    this.enqueue(this.constraintCount - 1);
    const mostVisits = VISITS_PER_CONSTRAINT * this.constraintCount;
    for (let next = 0; next < queue.length; next++) {
      const constraint = queue.items[next];
      isQueued[constraint] = 0;
      if (next < mostVisits && (this.isFeasible || !changed)) this.visit(constraint);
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

  private visit(constraint: number): void {
    const { box, confine } = this;
    const { rows, terms } = this.problem;
    const at = constraint - rows.count;
    if (at < 0) {
      if (rows.upper[constraint] < Infinity)
        narrowSum(rows, constraint, 1, rows.upper[constraint], 0, box, confine);
      if (rows.lower[constraint] > -Infinity)
        narrowSum(rows, constraint, -1, -rows.lower[constraint], 0, box, confine);
    } else if (at < terms.count) {
      const operator = operatorOf(terms, at);
      const [least, greatest] = operator.range(terms, at, box);
      if (least === Infinity || greatest === -Infinity)
        this.isFeasible &&= isPolynomial(terms.operator[at]);
      confine(terms.result[at], least, greatest);
      operator.narrow(terms, at, box, confine);
    } else if (this.ceiling < Infinity)
      narrowSum(this.costRow, 0, 1, this.ceiling, 0, box, confine);
  }

  private readonly confine: Confine = (column, least, greatest) => {
    if (least > this.box.lower[column]) this.restrict(column, -1, -least);
    if (greatest < this.box.upper[column]) this.restrict(column, 1, greatest);
  };

  /** Applies `side · x ≤ limit`, where `side` is 1 or −1. */
  private restrict(column: number, side: number, limit: number): void {
    if (!(Math.abs(limit) < LARGEST_BOUND)) return;
    const { lower, upper } = this.box;
    const current = side > 0 ? upper[column] : -lower[column];
    const opposite = side > 0 ? lower[column] : -upper[column];
    const isInteger = this.problem.columns.isInteger[column] === 1;
    if ((limit | 0) !== limit) limit += ROUNDING * Math.abs(limit);
    if (isInteger) limit = Math.floor(limit + NEARLY_WHOLE);
    if (limit < opposite) {
      if (opposite - limit > CROSSING * Math.abs(limit)) this.isFeasible = false;
      limit = opposite;
    }
    const range = opposite === -Infinity ? Math.abs(limit) : current - opposite;
    if (current !== Infinity && current - limit <= LEAST_STEP * range) return;
    if (side > 0) upper[column] = limit + 0;
    else lower[column] = 0 - limit;
    this.wake(column);
  }
}
