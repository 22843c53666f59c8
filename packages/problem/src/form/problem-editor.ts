import { FloatList, IntList, joined } from "../collections/lists.js";
import { Cut } from "./cut.js";
import { numberedFamily, type Axis, type Problem, type SparseRows, type Stage } from "./problem.js";
import { RowList } from "./row-list.js";

/** A coefficient and its column. */
export type LinearTerm = readonly [coefficient: number, column: number];

export function termsOfRow(
  { starts, columns, coefficients }: SparseRows,
  row: number,
): LinearTerm[] {
  return Array.from(columns.subarray(starts[row], starts[row + 1]), (column, at) => [
    coefficients[starts[row] + at],
    column,
  ]);
}

/** Up to this many, a scan is quicker than a map. */
const FEW_TERMS = 12;

/** Adds up each column's terms, and drops zeros. */
export function mergeTerms(terms: readonly LinearTerm[]): LinearTerm[] {
  const merged: LinearTerm[] = [];
  const places = terms.length > FEW_TERMS ? new Map<number, number>() : undefined;
  let hasZero = false;
  for (let at = 0; at < terms.length; at++) {
    const column = terms[at][1];
    let place = places ? (places.get(column) ?? merged.length) : 0;
    while (place < merged.length && merged[place][1] !== column) place++;
    if (place < merged.length) merged[place] = [merged[place][0] + terms[at][0], column];
    else {
      merged.push(terms[at]);
      places?.set(column, place);
    }
    hasZero ||= merged[place][0] === 0;
  }
  return hasZero ? merged.filter((term) => term[0] !== 0) : merged;
}

export function appendRow(
  list: RowList,
  lower: number,
  terms: readonly LinearTerm[],
  upper: number,
): void {
  for (let at = 0; at < terms.length; at++)
    if (terms[at][0] !== 0) list.addTerm(terms[at][1], terms[at][0]);
  list.mergeRow(lower, upper);
}

/** Makes a new problem from an old one plus rows and columns. Old ones keep their numbers. */
export class ProblemEditor<At extends Stage = Stage> {
  private readonly lower = new FloatList();
  private readonly upper = new FloatList();
  private readonly isInteger = new IntList();
  private readonly costs = new FloatList();
  private readonly rows = new RowList();

  /** @param name of the new rows and columns, in files */
  constructor(
    private readonly problem: Problem<At>,
    private readonly name: string,
  ) {}

  addColumn(
    lower: number,
    upper: number,
    options: { isInteger?: boolean; cost?: number } = {},
  ): number {
    this.lower.push(lower);
    this.upper.push(upper);
    this.isInteger.push(options.isInteger ? 1 : 0);
    this.costs.push(options.cost ?? 0);
    return this.problem.columns.count + this.lower.length - 1;
  }

  addRow(lower: number, terms: readonly LinearTerm[], upper: number): void {
    appendRow(this.rows, lower, terms, upper);
  }

  addCut(cut: Cut): void {
    cut.appendTo(this.rows);
  }

  atMost(terms: readonly LinearTerm[], limit: number): void {
    this.addRow(-Infinity, terms, limit);
  }

  atLeast(terms: readonly LinearTerm[], limit: number): void {
    this.addRow(limit, terms, Infinity);
  }

  equal(terms: readonly LinearTerm[], value: number): void {
    this.addRow(value, terms, value);
  }

  private extended(axis: Axis, lower: Float64Array, upper: Float64Array): Axis {
    const added = lower.length > 0 ? [numberedFamily(this.name, axis.count, lower.length)] : [];
    return {
      count: axis.count + lower.length,
      lower: joined(axis.lower, lower),
      upper: joined(axis.upper, upper),
      families: [...axis.families, ...added],
    };
  }

  finish(): Problem<At> {
    const { columns, rows, objective } = this.problem;
    const added = this.rows.view();
    const nonzeros = rows.starts[rows.count];
    return {
      ...this.problem,
      columns: {
        ...this.extended(columns, this.lower.view(), this.upper.view()),
        isInteger: joined(columns.isInteger, this.isInteger.view()),
      },
      rows: {
        ...this.extended(rows, added.lower, added.upper),
        starts: joined(
          rows.starts,
          added.starts.subarray(1).map((start) => start + nonzeros),
        ),
        columns: joined(rows.columns, added.columns),
        coefficients: joined(rows.coefficients, added.coefficients),
      },
      objective: { ...objective, coefficients: joined(objective.coefficients, this.costs.view()) },
    };
  }
}
