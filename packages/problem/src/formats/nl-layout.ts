/** The order of an NL file's variables and rows, which the format fixes, and where each variable occurs. */
import { countingSort } from "../collections/groups.js";
import { IntList, placesWhere } from "../collections/lists.js";
import type { Problem, SparseRows } from "../form/problem.js";
import { termsByColumn } from "../form/terms.js";

const IN_ROWS = 1;
const IN_OBJECTIVE = 2;
/** By where a variable is nonlinear, its first group. The next has the integers, and a linear one's next two. */
const FIRST_GROUP = [6, 2, 4, 0];
const GROUPS = 9;

export class NlLayout {
  /** For each column, its term or −1. */
  readonly termOf: Int32Array;
  /** The objective, as one row. */
  readonly costs: SparseRows;
  /** The columns that are variables of the file, in its order, and the file's number for each. */
  readonly columnOrder: Int32Array;
  readonly numbers: Int32Array;
  /** The number of the first variable of each group. */
  readonly groupStarts: Int32Array;
  /** The nonlinear rows come first. */
  readonly rowOrder: Int32Array;
  readonly nonlinearRowCount: number;
  /** By column, the number of rows that it occurs in. */
  readonly uses: Int32Array;
  /** What `collect` has found. */
  readonly variables = new IntList();
  private readonly lastVisit: Int32Array;
  private visit: number = 0;

  constructor(private readonly problem: Problem) {
    const { rows, columns, objective, terms } = problem;
    this.termOf = termsByColumn(terms, columns.count);
    [this.numbers, this.uses, this.lastVisit] = [0, 1, 2].map(() => new Int32Array(columns.count));
    const priced = placesWhere(columns.count, (column) => objective.coefficients[column] !== 0);
    this.costs = {
      starts: Int32Array.of(0, priced.length),
      columns: priced,
      coefficients: Float64Array.from(priced, (column) => objective.coefficients[column]),
    };
    const nonlinear = new Uint8Array(columns.count);
    const isLinearRow = new Int32Array(rows.count);
    this.mark(this.costs, 0, nonlinear, IN_OBJECTIVE);
    for (let row = 0; row < rows.count; row++) {
      isLinearRow[row] = Number(!this.mark(rows, row, nonlinear, IN_ROWS));
      for (let at = 0; at < this.variables.length; at++) this.uses[this.variables.items[at]]++;
    }
    const byKind = countingSort(isLinearRow, 2);
    [this.rowOrder, this.nonlinearRowCount] = [byKind.order, byKind.starts[1]];

    const own = placesWhere(columns.count, (column) => this.termOf[column] < 0);
    const groups = own.map((column) => this.groupOf(column, nonlinear[column]));
    const { starts, order } = countingSort(groups, GROUPS);
    [this.groupStarts, this.columnOrder] = [starts, order.map((rank) => own[rank])];
    this.columnOrder.forEach((column, number) => (this.numbers[column] = number));
  }

  private groupOf(column: number, nonlinear: number): number {
    const { isInteger, lower, upper } = this.problem.columns;
    const isGeneral = isInteger[column] === 1 && !(lower[column] === 0 && upper[column] === 1);
    return FIRST_GROUP[nonlinear] + isInteger[column] + Number(nonlinear === 0 && isGeneral);
  }

  /** Returns whether the row has terms. */
  private mark(rows: SparseRows, row: number, nonlinear: Uint8Array, place: number): boolean {
    const count = this.collect(rows, row);
    for (let at = 0; at < count; at++) nonlinear[this.variables.items[at]] |= place;
    return count > 0;
  }

  private descend(column: number): void {
    if (this.lastVisit[column] === this.visit) return;
    this.lastVisit[column] = this.visit;
    const at = this.termOf[column];
    if (at < 0) return this.variables.push(column);
    const { starts, columns } = this.problem.terms;
    for (let place = starts[at]; place < starts[at + 1]; place++) this.descend(columns[place]);
  }

  /** Lists the variables of a row, each once. Those inside its terms come first, and their count is returned. */
  collect({ starts, columns }: SparseRows, row: number): number {
    this.visit++;
    this.variables.length = 0;
    for (let at = starts[row]; at < starts[row + 1]; at++)
      if (this.termOf[columns[at]] >= 0) this.descend(columns[at]);
    const count = this.variables.length;
    for (let at = starts[row]; at < starts[row + 1]; at++) this.descend(columns[at]);
    return count;
  }
}
