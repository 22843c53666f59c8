/** The one intermediate form: typed arrays throughout, with no object per term, row or column. */
import type { Scalar, Span } from "@psec/dsl";
import { MemberTable } from "../collections/members.js";
import { TupleSet } from "../collections/tuple-set.js";
import { AFFINE, MAXIMUM, NO_TERMS, type Terms } from "./terms.js";

/** The consecutive rows or columns of one declaration, each with its subscripts. */
export interface Family {
  readonly name: string;
  /** The declaration's name in the model; absent when the compiler made the family. */
  readonly span?: Span;
  readonly start: number;
  readonly tuples: TupleSet;
  /** The binaries that choose among a disjunction's cases. They are part of the model as written, but never reported. */
  readonly isHidden?: boolean;
}

/** What rows and columns have in common. A limit that is absent is infinite. */
export interface Axis {
  readonly count: number;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly families: readonly Family[];
}

export interface Columns extends Axis {
  readonly isInteger: Uint8Array;
}

/** Row r has the terms from `starts[r]` up to `starts[r + 1]`: each column once, and no zeros. */
export interface SparseRows {
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly coefficients: Float64Array;
}

export interface Rows extends Axis, SparseRows {}

export type Sense = "minimize" | "maximize";

export interface Objective {
  /** Absent when the model has none, and any feasible point will do. */
  readonly name?: string;
  readonly sense: Sense;
  /** By column. */
  readonly coefficients: Float64Array;
  readonly constant: number;
}

/** Row `row[i]` of `rows` holds whenever column `binary[i]` equals `value[i]`. */
export interface Implications {
  readonly count: number;
  /** How they become rows; by big-M if absent. */
  readonly reformulation?: "big-m" | "hull";
  readonly rows: Rows;
  readonly row: Int32Array;
  readonly binary: Int32Array;
  readonly value: Int32Array;
  readonly origin: Int32Array;
}

/** The parts of the model that a nonlinear term or an implication was written as. */
export interface Origin {
  readonly span: Span;
  readonly formulas: readonly Scalar[];
}

/**
 * How far a problem has been rewritten. Each stage allows less than the one before:
 *   written        any operator, and implications
 *   reformulated   any operator but the maximum
 *   quadratic      products of two columns, and squares
 *   linear         no terms
 */
export type Stage = "written" | "reformulated" | "quadratic" | "linear";

export interface Problem<At extends Stage = Stage> {
  readonly stage: At;
  readonly members: MemberTable;
  readonly columns: Columns;
  readonly rows: Rows;
  readonly objective: Objective;
  readonly terms: Terms;
  readonly implications: Implications;
  readonly origins: readonly Origin[];
  /** As instantiated: each column's rank by its first mention, which is the order in which long products nest. */
  readonly mentions?: Int32Array;
  /** The starting values of the model's own variables, which every rewrite leaves in their columns. NaN for none. */
  readonly start?: Float64Array;
  /** As instantiated: for each defined variable, a row that it equals, with the constant in the row's limits. */
  readonly definitions?: Rows;
}

export type ReformulatedProblem = Problem<"reformulated" | "quadratic" | "linear">;
export type QuadraticProblem = Problem<"quadratic" | "linear">;
export type LinearProblem = Problem<"linear">;

export function isLinear(problem: Problem): problem is LinearProblem {
  return problem.stage === "linear";
}

export interface ProblemSize {
  readonly rows: number;
  readonly columns: number;
  readonly nonzeros: number;
  readonly integers: number;
  readonly products: number;
}

const NONE = new Int32Array(0);
const NO_NUMBERS = new Float64Array(0);
const NO_ROWS: Rows = {
  count: 0,
  lower: NO_NUMBERS,
  upper: NO_NUMBERS,
  families: [],
  starts: Int32Array.of(0),
  columns: NONE,
  coefficients: NO_NUMBERS,
};
const NO_IMPLICATIONS: Implications = {
  count: 0,
  rows: NO_ROWS,
  row: NONE,
  binary: NONE,
  value: NONE,
  origin: NONE,
};

/** A problem with no names and no nonlinear terms. */
export function linearProblem(rows: Rows, columns: Columns, objective: Objective): LinearProblem {
  return {
    stage: "linear",
    members: new MemberTable(),
    rows,
    columns,
    objective,
    terms: NO_TERMS,
    implications: NO_IMPLICATIONS,
    origins: [],
  };
}

/** Leaves out the terms and implications. What remains is a relaxation, or exact if rows have taken their place. */
export function linearPart(problem: Problem): LinearProblem {
  return { ...problem, stage: "linear", terms: NO_TERMS, implications: NO_IMPLICATIONS };
}

export function sizeOf({ rows, columns, terms }: Problem): ProblemSize {
  let integers = 0;
  for (let column = 0; column < columns.count; column++) integers += columns.isInteger[column];
  const nonzeros = rows.starts[rows.count];
  let products = 0;
  for (let at = 0; at < terms.count; at++)
    products += Number(terms.operator[at] !== AFFINE && terms.operator[at] !== MAXIMUM);
  return { rows: rows.count, columns: columns.count, nonzeros, integers, products };
}

/** A family that the compiler makes, subscripted 1, 2, … */
export function numberedFamily(name: string, start: number, count: number): Family {
  const numbers = new Int32Array(count);
  for (let at = 0; at < count; at++) numbers[at] = at + 1;
  return { name, start, tuples: TupleSet.of(1, numbers, count) };
}

export function familyOf({ families }: Axis, index: number): Family {
  const family = families.find(({ start, tuples }) => index < start + tuples.size);
  if (family === undefined) throw new Error(`no family holds ${index}`);
  return family;
}

/** A row or column as the user would write it: `draw['o1','p2']`. */
export function labelOf(problem: Problem, axis: Axis, index: number): string {
  const { name, start, tuples } = familyOf(axis, index);
  return problem.members.subscripted(name, tuples.tupleAt(index - start));
}

export function rowActivity(rows: SparseRows, row: number, values: Float64Array): number {
  let activity = 0;
  for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++) {
    activity += rows.coefficients[at] * values[rows.columns[at]];
  }
  return activity;
}

export function objectiveValue(
  { coefficients, constant }: Objective,
  values: Float64Array,
): number {
  let value = constant;
  for (let column = 0; column < coefficients.length; column++)
    if (coefficients[column] !== 0) value += coefficients[column] * values[column];
  return value;
}

/** The model's own variables are the columns before this one; the compiler made the rest. */
export function ownColumnCount({ columns }: Problem): number {
  return columns.families.find((family) => !family.span)?.start ?? columns.count;
}

/** The same problem with the opposite sense and the opposite optimal value. */
export function negateObjective<At extends Stage>(problem: Problem<At>): Problem<At> {
  const { objective } = problem;
  return {
    ...problem,
    objective: {
      ...objective,
      sense: objective.sense === "minimize" ? "maximize" : "minimize",
      coefficients: objective.coefficients.map((cost) => 0 - cost),
      constant: 0 - objective.constant,
    },
  };
}

/** The same problem, asking only for a feasible point. */
export function withoutObjective<At extends Stage>(problem: Problem<At>): Problem<At> {
  const coefficients = new Float64Array(problem.columns.count);
  return { ...problem, objective: { sense: "minimize", coefficients, constant: 0 } };
}

export function withoutIntegrality<At extends Stage>(problem: Problem<At>): Problem<At> {
  return {
    ...problem,
    columns: { ...problem.columns, isInteger: new Uint8Array(problem.columns.count) },
  };
}

export function reducedCosts({ objective, rows }: Problem, duals: Float64Array): Float64Array {
  const costs = objective.coefficients.slice();
  const sizes = costs.map(Math.abs);
  for (let row = 0; row < rows.count; row++) {
    for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++) {
      const price = duals[row] * rows.coefficients[at];
      costs[rows.columns[at]] -= price;
      sizes[rows.columns[at]] += Math.abs(price);
    }
  }
  // What is left of a basic column's cost is rounding error.
  return costs.map((cost, column) => (Math.abs(cost) <= 1e-11 * sizes[column] ? 0 : cost));
}
