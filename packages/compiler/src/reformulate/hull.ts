/**
 * Replaces implications by the hull of their disjunctions (Balas, 1985). For cases gₖ of which at most one holds:
 *   x = Σ xₖ + x₀        a copy of each column for each case, and for none
 *   L·gₖ ≤ xₖ ≤ U·gₖ     the copy is 0 unless its case holds
 *   A·xₖ ≤ b·gₖ          each row of the case, on its copies
 * A nonlinear term is a column too, and the planes of its envelope over each case's own bounds are rows of that case.
 * A binary's two values are such cases, and so are binaries that a row lets add up to at most 1.
 */
import {
  AFFINE,
  argumentsOf,
  copyBox,
  Cut,
  operatorOf,
  termsByColumn,
  termsOfRow,
  type Box,
  type LinearTerm,
  type Problem,
  type ProblemEditor,
} from "@psec/problem";
import { narrowToCase } from "./case-box.js";

interface Case {
  /** The sum that is 1 if the case holds, and else 0. */
  readonly terms: readonly LinearTerm[];
  readonly constant: number;
  readonly implications: readonly number[];
}

/** A literal's number is twice its binary, plus its value. */
const literalOf = (binary: number, value: number): number => 2 * binary + value;

/** The literals of a row that lets at most one hold, and whether one must. */
function exclusiveLiterals(
  { rows, columns }: Problem,
  row: number,
): { literals: number[]; isComplete: boolean } | undefined {
  const terms = termsOfRow(rows, row);
  const isLiteral = ([coefficient, column]: LinearTerm): boolean =>
    Math.abs(coefficient) === 1 &&
    columns.isInteger[column] === 1 &&
    columns.lower[column] >= 0 &&
    columns.upper[column] <= 1;
  for (const sign of terms.length > 1 && terms.every(isLiteral) ? [1, -1] : []) {
    const zeros = terms.filter(([coefficient]) => sign * coefficient < 0).length;
    if ((sign > 0 ? rows.upper[row] : -rows.lower[row]) + zeros !== 1) continue;
    return {
      literals: terms.map(([coefficient, column]) =>
        literalOf(column, Number(sign * coefficient > 0)),
      ),
      isComplete: rows.lower[row] === rows.upper[row],
    };
  }
  return undefined;
}

function disjunctionsOf(problem: Problem, wanted: readonly number[]): Case[][] {
  const { implications, rows } = problem;
  const left = new Map<number, number[]>();
  for (const at of wanted) {
    const literal = literalOf(implications.binary[at], implications.value[at]);
    if (!left.get(literal)?.push(at)) left.set(literal, [at]);
  }
  const all = new Map(left);
  const caseOf = (literal: number): Case => {
    left.delete(literal);
    return {
      terms: [[literal % 2 === 1 ? 1 : -1, literal >> 1]],
      constant: 1 - (literal % 2),
      implications: all.get(literal) ?? [],
    };
  };
  const found: Case[][] = [];
  for (let row = 0; row < rows.count; row++) {
    const exclusive = exclusiveLiterals(problem, row);
    const used = exclusive?.literals.filter((literal) => left.has(literal)) ?? [];
    if (used.length < 2) continue;
    const cases = used.map(caseOf);
    const none: Case = {
      terms: cases.flatMap(({ terms }) =>
        terms.map(([coefficient, column]): LinearTerm => [-coefficient, column]),
      ),
      constant: cases.reduce((rest, { constant }) => rest - constant, 1),
      implications: [],
    };
    found.push(
      exclusive?.isComplete && used.length === exclusive.literals.length ? cases : [...cases, none],
    );
  }
  for (const literal of left.keys()) found.push([literal, literal ^ 1].map(caseOf));
  return found;
}

class HullWriter {
  private readonly termOf: Int32Array;
  private readonly cut = new Cut();
  /** Equal to `box`, except while a case is written. */
  private readonly caseBox: Box;

  constructor(
    private readonly problem: Problem,
    private readonly editor: ProblemEditor,
    private readonly box: Box,
  ) {
    this.termOf = termsByColumn(problem.terms, problem.columns.count);
    this.caseBox = copyBox(box);
  }

  isBounded(column: number): boolean {
    return this.box.upper[column] - this.box.lower[column] < Infinity;
  }

  rowOf(implication: number): LinearTerm[] {
    const { rows, row } = this.problem.implications;
    return termsOfRow(rows, row[implication]);
  }

  /** The arguments of a column's term, if they can be copied. */
  private insideOf(column: number): number[] {
    const at = this.termOf[column];
    const operands = at < 0 ? [] : [...argumentsOf(this.problem.terms, at)];
    return operands.every((operand) => this.isBounded(operand)) ? operands : [];
  }

  private addScaled(
    lower: number,
    sum: readonly LinearTerm[],
    upper: number,
    { terms, constant }: Case,
  ): void {
    const less = (limit: number): LinearTerm[] => [
      ...sum,
      ...terms.map(([coefficient, column]): LinearTerm => [-limit * coefficient, column]),
    ];
    if (lower === upper) return this.editor.equal(less(lower), lower * constant + 0);
    if (lower > -Infinity) this.editor.atLeast(less(lower), lower * constant + 0);
    if (upper < Infinity) this.editor.atMost(less(upper), upper * constant + 0);
  }

  private addTerm(
    column: number,
    onCopies: (sum: readonly LinearTerm[]) => LinearTerm[],
    each: Case,
  ): void {
    const { terms } = this.problem;
    const { cut } = this;
    const at = this.termOf[column];
    if (terms.operator[at] === AFFINE)
      return this.addScaled(
        -terms.parameter[at],
        onCopies([[-1, column], ...termsOfRow(terms, at)]),
        -terms.parameter[at],
        each,
      );
    const { envelope } = operatorOf(terms, at);
    for (let index = 0; envelope && index < envelope.planeCount; index++) {
      if (!envelope.plane(terms, at, index, this.caseBox, cut)) continue;
      const sum = cut.columns
        .slice(0, cut.length)
        .map((other, place): LinearTerm => [cut.coefficients[place], other]);
      this.addScaled(cut.lower, onCopies(sum), cut.upper, each);
    }
  }

  add(cases: readonly Case[]): void {
    const { editor, box, caseBox } = this;
    const { rows, row } = this.problem.implications;
    const columns = new Set(
      cases.flatMap(({ implications }) =>
        implications.flatMap((at) => this.rowOf(at).map(([, column]) => column)),
      ),
    );
    for (const column of columns) for (const operand of this.insideOf(column)) columns.add(operand);
    const sums = new Map(
      Array.from(columns, (column): [number, LinearTerm[]] => [column, [[-1, column]]]),
    );
    const results = [...columns].filter((column) => this.insideOf(column).length > 0);
    for (const each of cases) {
      if (results.length > 0)
        narrowToCase(
          this.problem,
          each.implications.map((at) => row[at]),
          results.map((column) => this.termOf[column]),
          box,
          caseBox,
        );
      const copies = new Map<number, number>();
      for (const column of columns) {
        const [lower, upper] = [caseBox.lower[column], caseBox.upper[column]];
        const copy = editor.addColumn(Math.min(lower, 0), Math.max(upper, 0));
        copies.set(column, copy);
        sums.get(column)?.push([1, copy]);
        this.addScaled(lower || -Infinity, [[1, copy]], upper || Infinity, each);
      }
      const onCopies = (sum: readonly LinearTerm[]): LinearTerm[] =>
        sum.map(([coefficient, column]) => [coefficient, copies.get(column) ?? column]);
      for (const at of each.implications)
        this.addScaled(rows.lower[row[at]], onCopies(this.rowOf(at)), rows.upper[row[at]], each);
      for (const column of results) this.addTerm(column, onCopies, each);
      for (const column of columns)
        [caseBox.lower[column], caseBox.upper[column]] = [box.lower[column], box.upper[column]];
    }
    for (const sum of sums.values()) editor.equal(sum, 0);
  }
}

/** Gives the implications that are left, as one of their columns lacks a bound. */
export function addHulls(problem: Problem, editor: ProblemEditor, box: Box): number[] {
  const writer = new HullWriter(problem, editor, box);
  const all = [...problem.implications.row.keys()];
  const isBounded = all.map((at) =>
    writer.rowOf(at).every(([, column]) => writer.isBounded(column)),
  );
  for (const cases of disjunctionsOf(
    problem,
    all.filter((at) => isBounded[at]),
  ))
    writer.add(cases);
  return all.filter((at) => !isBounded[at]);
}
