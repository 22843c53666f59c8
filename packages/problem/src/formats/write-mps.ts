/** Free-format MPS. */
import type { QuadraticProblem } from "../form/problem.js";
import { textTable, type TextTable } from "./byte-buffer.js";
import { ColumnWindow } from "./column-window.js";
import { LineWriter, type Chunks } from "./line-writer.js";
import { nameProblem, type AxisNames, type Names } from "./names.js";
import { portable } from "./portable.js";
import { isProduct, productsByColumn, quadraticObjective, quadraticRow } from "./quadratic.js";

const [SPACE, EQUAL, LESS, GREATER] = Array.from(" ELG", (letter) => letter.charCodeAt(0));

const WORDS = textTable([
  " RHS ",
  " RNG ",
  " LO BND ",
  " UP BND ",
  " FX BND ",
  " FR BND ",
  " MI BND ",
  " PL BND ",
]);
const [RHS, RANGE, LOWER, UPPER, FIXED, FREE, NO_LOWER, NO_UPPER] = [0, 1, 2, 3, 4, 5, 6, 7];

class MpsWriter extends LineWriter {
  readonly names: Names;
  private readonly objectiveName: TextTable;
  private readonly matrix: ColumnWindow;
  private readonly productOf: Int32Array;
  private kindEnd: number = 0;
  private hasRanges: boolean = false;

  constructor(private readonly problem: QuadraticProblem) {
    super();
    this.names = nameProblem(problem);
    this.productOf = productsByColumn(problem);
    this.objectiveName = textTable([this.names.objective]);
    this.matrix = new ColumnWindow(problem.rows, problem.columns.count);
  }

  rows(row: number): number {
    const { lower, upper, count } = this.problem.rows;
    for (; row < count && !this.isFull; row++) {
      this.byte(SPACE);
      this.byte(lower[row] === upper[row] ? EQUAL : lower[row] === -Infinity ? LESS : GREATER);
      this.byte(SPACE);
      this.names.rows.write(this, row);
      this.endLine();
    }
    return row;
  }

  private value(value: number): void {
    this.byte(SPACE);
    this.number(value);
  }

  private entries(column: number, cost: number): void {
    const { names, matrix } = this;
    const start = matrix.endOf(column - 1);
    const end = matrix.endOf(column);
    // The cost is the entry before the first. A column exists only if it has an entry.
    let at = start === end || cost !== 0 ? start - 1 : start;
    const lineStart = this.length;
    this.byte(SPACE);
    names.columns.write(this, column);
    const opening = this.length - lineStart;
    for (let onLine = 0; at < end; at++, onLine++) {
      if (onLine === 2) {
        this.endLine();
        this.copy(this.view, lineStart, opening);
        onLine = 0;
      }
      this.byte(SPACE);
      if (at < start) this.entry(this.objectiveName, 0);
      else names.rows.write(this, matrix.rows[at]);
      this.value(at < start ? cost : matrix.coefficients[at]);
    }
    this.endLine();
  }

  private run(column: number, end: number): number {
    const { coefficients } = this.problem.objective;
    if (column === this.matrix.end) this.matrix.advance();
    for (const last = Math.min(end, this.matrix.end); column < last && !this.isFull; column++)
      if (!isProduct(this.productOf, column)) this.entries(column, coefficients[column]);
    return column;
  }

  /** Writes columns of one kind, continuous or integer, as far as they go. */
  columns(column: number): number {
    const { isInteger, count } = this.problem.columns;
    const kind = isInteger[column];
    if (column >= this.kindEnd) {
      const change = isInteger.indexOf(1 - kind, column);
      this.kindEnd = change < 0 ? count : change;
    }
    const end = this.kindEnd;
    if (kind === 1 && isInteger[column - 1] !== 1) this.line(" MARKER 'MARKER' 'INTORG'");
    const next = this.run(column, end);
    if (kind === 1 && next === end) this.line(" MARKER 'MARKER' 'INTEND'");
    return next;
  }

  private record(word: number, names: AxisNames, index: number, value: number): void {
    this.entry(WORDS, word);
    names.write(this, index);
    if (Number.isFinite(value)) this.value(value);
    this.endLine();
  }

  limits(row: number): number {
    const { lower, upper, count } = this.problem.rows;
    for (; row < count && !this.isFull; row++) {
      const limit = lower[row] === -Infinity ? upper[row] : lower[row];
      if (limit !== 0) this.record(RHS, this.names.rows, row, limit);
    }
    return row;
  }

  ranges(row: number): number {
    const { lower, upper, count } = this.problem.rows;
    for (; row < count && !this.isFull; row++) {
      const range = upper[row] - lower[row];
      if (range === 0 || range === Infinity) continue;
      if (!this.hasRanges) this.line("RANGES");
      this.hasRanges = true;
      this.record(RANGE, this.names.rows, row, range);
    }
    return row;
  }

  private matrixEntry(first: number, second: number, value: number): void {
    this.byte(SPACE);
    this.names.columns.write(this, first);
    this.byte(SPACE);
    this.names.columns.write(this, second);
    this.value(value);
    this.endLine();
  }

  /** One triangle of Q, for an objective of ½·xᵀQx. */
  quadraticObjective(): void {
    const terms = quadraticObjective(this.problem);
    if (terms.length > 0) this.line("QUADOBJ");
    for (const { coefficient, left, right } of terms) {
      this.matrixEntry(
        Math.min(left, right),
        Math.max(left, right),
        left === right ? 2 * coefficient : coefficient,
      );
    }
  }

  /** All of the symmetric Q, for a row of xᵀQx. */
  quadraticRow(row: number): void {
    const terms = quadraticRow(this.problem, this.productOf, row);
    if (terms.length === 0) return;
    this.text("QCMATRIX ");
    this.names.rows.write(this, row);
    this.endLine();
    for (const { coefficient, left, right } of terms) {
      this.matrixEntry(left, right, left === right ? coefficient : coefficient / 2);
      if (left !== right) this.matrixEntry(right, left, coefficient / 2);
    }
  }

  /** An integer column gets both bounds, as readers differ on its defaults. */
  bounds(column: number): number {
    const { lower, upper, isInteger, count } = this.problem.columns;
    const names = this.names.columns;
    for (; column < count && !this.isFull; column++) {
      if (isProduct(this.productOf, column)) continue;
      const least = lower[column];
      const most = upper[column];
      if (least === most) this.record(FIXED, names, column, least);
      else if (least === -Infinity && most === Infinity) this.record(FREE, names, column, most);
      else {
        const statesBoth = isInteger[column] === 1;
        if (least !== 0 || statesBoth)
          this.record(least === -Infinity ? NO_LOWER : LOWER, names, column, least);
        if (most < Infinity || statesBoth)
          this.record(most === Infinity ? NO_UPPER : UPPER, names, column, most);
      }
    }
    return column;
  }
}

/** A reader adds the range to the lower limit, and that must give the upper one exactly. */
function isExactRange(lower: number, upper: number): boolean {
  return lower + (upper - lower) === upper;
}

export function* writeMps(original: QuadraticProblem, remarks: readonly string[]): Chunks {
  const isQuadratic = original.terms.count > 0;
  // Readers take no range on a quadratic row.
  const problem = portable(original, isQuadratic ? () => false : isExactRange);
  const { rows, columns, objective } = problem;
  const writer = new MpsWriter(problem);
  writer.comments("*", remarks);
  // Without FREE, CBC reads a short line by fixed columns.
  writer.line("NAME psec FREE");
  if (objective.sense === "maximize") writer.line("OBJSENSE\n MAX");
  writer.line(`ROWS\n N ${writer.names.objective}`);
  yield* writer.section(rows.count, (row) => writer.rows(row));
  writer.line("COLUMNS");
  yield* writer.section(columns.count, (column) => writer.columns(column));
  writer.line("RHS");
  yield* writer.section(rows.count, (row) => writer.limits(row));
  yield* writer.section(rows.count, (row) => writer.ranges(row));
  writer.line("BOUNDS");
  yield* writer.section(columns.count, (column) => writer.bounds(column));
  if (isQuadratic) {
    writer.quadraticObjective();
    yield* writer.each([...rows.lower.keys()], (row) => writer.quadraticRow(row));
  }
  writer.line("ENDATA");
  yield writer.takeChunk();
}
