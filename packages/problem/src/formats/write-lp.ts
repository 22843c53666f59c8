/** The CPLEX LP format, in the part of it that HiGHS, glpsol and CBC share, plus quadratic terms. */
import type { QuadraticProblem } from "../form/problem.js";
import { LineWriter, type Chunks } from "./line-writer.js";
import { nameProblem, type Names } from "./names.js";
import { portable } from "./portable.js";
import {
  isProduct,
  productsByColumn,
  quadraticObjective,
  quadraticRow,
  type QuadraticTerm,
} from "./quadratic.js";

const WRAP_AFTER = 100;
const SPACE = 0x20;

class LpWriter extends LineWriter {
  private readonly names: Names;
  private readonly productOf: Int32Array;
  private lineStart: number = 0;

  constructor(private readonly problem: QuadraticProblem) {
    super();
    this.names = nameProblem(problem);
    this.productOf = productsByColumn(problem);
  }

  private term(coefficient: number, column: number): void {
    if (this.length - this.lineStart > WRAP_AFTER) {
      this.endLine();
      this.lineStart = this.length;
    }
    this.byte(SPACE);
    this.byte(coefficient < 0 ? 0x2d : 0x2b);
    this.byte(SPACE);
    if (coefficient !== 1 && coefficient !== -1) {
      this.number(Math.abs(coefficient));
      this.byte(SPACE);
    }
    this.names.columns.write(this, column);
  }

  /** @param factor 2 in the objective, whose bracket is halved */
  private bracket(terms: readonly QuadraticTerm[], factor: number): void {
    if (terms.length === 0) return;
    this.text(" + [");
    for (const { coefficient, left, right } of terms) {
      this.term(factor * coefficient, left);
      this.text(left === right ? " ^2" : " * ");
      if (left !== right) this.names.columns.write(this, right);
    }
    this.text(factor === 1 ? " ]" : " ] / 2");
  }

  /** A column exists only if the objective or a row mentions it, so some get a cost of 0. */
  *objective(): Generator<Uint8Array> {
    const { objective, rows, columns } = this.problem;
    const isInRow = new Uint8Array(columns.count);
    for (let at = 0; at < rows.columns.length; at++) isInRow[rows.columns[at]] = 1;
    if (objective.coefficients.every((cost) => cost === 0)) isInRow[0] = 0;
    this.line(objective.sense === "minimize" ? "Minimize" : "Maximize");
    this.lineStart = this.length;
    this.text(` ${this.names.objective}:`);
    yield* this.section(columns.count, (column) => {
      for (; column < columns.count && !this.isFull; column++) {
        const cost = objective.coefficients[column];
        if ((cost !== 0 || isInRow[column] === 0) && !isProduct(this.productOf, column))
          this.term(cost, column);
      }
      this.lineStart -= this.isFull ? this.length : 0;
      return column;
    });
    this.bracket(quadraticObjective(this.problem), 2);
    this.endLine();
  }

  private row(row: number, suffix: string, relation: string, limit: number): void {
    const { starts, columns, coefficients } = this.problem.rows;
    this.lineStart = this.length;
    this.byte(SPACE);
    this.names.rows.write(this, row);
    this.text(suffix);
    if (starts[row] === starts[row + 1]) this.term(0, 0);
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      if (!isProduct(this.productOf, columns[at])) this.term(coefficients[at], columns[at]);
    }
    if (this.problem.terms.count > 0)
      this.bracket(quadraticRow(this.problem, this.productOf, row), 1);
    this.text(relation);
    this.number(limit);
    this.endLine();
  }

  rows(row: number): number {
    const { lower, upper, count } = this.problem.rows;
    for (; row < count && !this.isFull; row++) {
      if (lower[row] === upper[row]) this.row(row, ":", " = ", lower[row]);
      else if (lower[row] === -Infinity) this.row(row, ":", " <= ", upper[row]);
      else if (upper[row] === Infinity) this.row(row, ":", " >= ", lower[row]);
      else {
        // glpsol reads no ranged rows.
        this.row(row, ".lo:", " >= ", lower[row]);
        this.row(row, ".up:", " <= ", upper[row]);
      }
    }
    return row;
  }

  bounds(column: number): number {
    const { lower, upper, count } = this.problem.columns;
    for (; column < count && !this.isFull; column++) {
      const least = lower[column];
      const most = upper[column];
      if ((least === 0 && most === Infinity) || isProduct(this.productOf, column)) continue;
      this.byte(SPACE);
      if (most < Infinity) {
        if (least === -Infinity) this.text("-inf");
        else this.number(least);
        this.text(" <= ");
      }
      this.names.columns.write(this, column);
      if (most === Infinity && least === -Infinity) this.text(" free");
      else {
        this.text(most < Infinity ? " <= " : " >= ");
        this.number(most < Infinity ? most : least);
      }
      this.endLine();
    }
    return column;
  }

  /** Binaries are listed as bounded integers, since some readers reset the bounds of `Binaries`. */
  integers(column: number): number {
    const { isInteger, count } = this.problem.columns;
    for (; column < count && !this.isFull; column++) {
      if (isInteger[column] === 0) continue;
      this.byte(SPACE);
      this.names.columns.write(this, column);
      this.endLine();
    }
    return column;
  }
}

export function* writeLp(original: QuadraticProblem, remarks: readonly string[]): Chunks {
  const problem = portable(original);
  const { rows, columns } = problem;
  const writer = new LpWriter(problem);
  writer.comments("\\", remarks);
  yield* writer.objective();
  writer.line("Subject To");
  yield* writer.section(rows.count, (row) => writer.rows(row));
  writer.line("Bounds");
  yield* writer.section(columns.count, (column) => writer.bounds(column));
  if (columns.isInteger.includes(1)) {
    writer.line("Generals");
    yield* writer.section(columns.count, (column) => writer.integers(column));
  }
  writer.line("End");
  yield writer.takeChunk();
}
