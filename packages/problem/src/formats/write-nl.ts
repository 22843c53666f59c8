/** AMPL's .nl format, as text. It has no names, so ours stand in comments. */
import { termsOfRow, type LinearTerm } from "../form/problem-editor.js";
import type { Axis, QuadraticProblem } from "../form/problem.js";
import { termsByColumn } from "../form/terms.js";
import type { TextTable } from "./byte-buffer.js";
import { LineWriter, type Chunks } from "./line-writer.js";
import { nameProblem } from "./names.js";
import { portable } from "./portable.js";
import { quadraticObjective, quadraticRow, type QuadraticTerm } from "./quadratic.js";

const IN_ROWS = 1;
const IN_OBJECTIVE = 2;

/** The format fixes the order of variables: by where they are nonlinear, then by their kind. */
function groupColumns(
  problem: QuadraticProblem,
  productOf: Int32Array,
  nonlinear: Uint8Array,
): number[][] {
  const { isInteger, lower, upper } = problem.columns;
  const groups: number[][] = Array.from({ length: 9 }, () => []);
  productOf.forEach((product, column) => {
    if (product >= 0) return;
    const place = [IN_ROWS | IN_OBJECTIVE, IN_ROWS, IN_OBJECTIVE, 0].indexOf(nonlinear[column]);
    const isBinary = lower[column] === 0 && upper[column] === 1;
    groups[
      2 * place + isInteger[column] + Number(place === 3 && isInteger[column] === 1 && !isBinary)
    ].push(column);
  });
  return groups;
}

class NlWriter extends LineWriter {
  /** The file's number for each column. */
  readonly numbers: Int32Array;

  constructor(
    readonly order: readonly number[],
    private readonly productOf: Int32Array,
  ) {
    super();
    this.numbers = new Int32Array(productOf.length);
    order.forEach((column, at) => (this.numbers[column] = at));
  }

  /** In prefix form: o0 adds, o54 adds a list, o2 multiplies and o5 raises. */
  expression(terms: readonly QuadraticTerm[]): void {
    if (terms.length === 0) this.line("n0");
    if (terms.length > 1) this.line(terms.length === 2 ? "o0" : `o54\n${terms.length}`);
    for (const { coefficient, left, right } of terms) {
      const [first, second] = [this.numbers[left], this.numbers[right]];
      this.line(
        `o2\nn${coefficient}\n${left === right ? `o5\nv${first}\nn2` : `o2\nv${first}\nv${second}`}`,
      );
    }
  }

  limits({ lower, upper }: Axis, names: TextTable, index: number): void {
    const [least, most] = [lower[index], upper[index]];
    if (least === most) this.text(`4 ${least}`);
    else if (least === -Infinity) this.text(most === Infinity ? "3" : `1 ${most}`);
    else this.text(most === Infinity ? `2 ${least}` : `0 ${least} ${most}`);
    this.text("\t#");
    this.entry(names, index);
    this.endLine();
  }

  /** The linear coefficients by the file's numbers, with 0 for a variable that is only in products. */
  gradient(terms: readonly LinearTerm[], quadratic: readonly QuadraticTerm[]): [number, number][] {
    const entries = new Map(
      quadratic.flatMap(({ left, right }) => [
        [this.numbers[left], 0],
        [this.numbers[right], 0],
      ]),
    );
    for (const [coefficient, column] of terms) {
      if (coefficient !== 0 && this.productOf[column] < 0)
        entries.set(this.numbers[column], coefficient);
    }
    return [...entries].sort((a, b) => a[0] - b[0]);
  }

  entries(heading: string, entries: readonly [number, number][]): void {
    if (entries.length > 0) this.line(`${heading} ${entries.length}`);
    for (const [variable, coefficient] of entries) this.line(`${variable} ${coefficient}`);
  }
}

export function* writeNl(original: QuadraticProblem, remarks: readonly string[]): Chunks {
  const problem = portable(original);
  const { rows, columns, objective } = problem;
  const names = nameProblem(problem);
  const productOf = termsByColumn(problem.terms, problem.columns.count);
  const quadraticOf = (row: number): QuadraticTerm[] => quadraticRow(problem, productOf, row);
  const objectiveTerms = quadraticObjective(problem);
  const nonlinear = new Uint8Array(columns.count);
  const mark = (terms: readonly QuadraticTerm[], place: number): boolean => {
    for (const { left, right } of terms)
      for (const column of [left, right]) nonlinear[column] |= place;
    return terms.length > 0;
  };
  mark(objectiveTerms, IN_OBJECTIVE);
  const [nonlinearRows, linearRows]: number[][] = [[], []];
  for (let row = 0; row < rows.count; row++)
    (mark(quadraticOf(row), IN_ROWS) ? nonlinearRows : linearRows).push(row);
  const rowOrder = nonlinearRows.concat(linearRows);

  const groups = groupColumns(problem, productOf, nonlinear);
  const writer = new NlWriter(groups.flat(), productOf);
  const gradientOf = (row: number): [number, number][] =>
    writer.gradient(termsOfRow(rows, row), quadraticOf(row));
  const costs = writer.gradient(
    Array.from(objective.coefficients, (cost, column) => [cost, column]),
    objectiveTerms,
  );
  const uses = new Int32Array(writer.order.length);
  for (const row of rowOrder) for (const [variable] of gradientOf(row)) uses[variable]++;
  const sizes = groups.map((group) => group.length);
  const upTo = (group: number): number =>
    sizes.slice(0, group).reduce((total, size) => total + size, 0);
  const equations = rowOrder.filter((row) => rows.lower[row] === rows.upper[row]).length;
  const twoSided = rowOrder.filter((row) =>
    Number.isFinite(rows.upper[row] - rows.lower[row]),
  ).length;

  writer.comments("g3 1 1 0\t#", [remarks.toReversed().join(" ")]);
  for (const [counts, meaning] of [
    [
      [uses.length, rows.count, 1, twoSided - equations, equations],
      "variables, constraints, objectives, ranges, equations",
    ],
    [
      [nonlinearRows.length, Number(objectiveTerms.length > 0)],
      "nonlinear constraints, objectives",
    ],
    [[0, 0], "network constraints"],
    [
      [upTo(4), upTo(6) > upTo(4) ? upTo(6) : upTo(2), upTo(2)],
      "nonlinear variables in constraints, objectives, both",
    ],
    [[0, 0, 0, 1], "network variables, functions, arithmetic, flags"],
    [
      [sizes[7], sizes[8], sizes[1], sizes[3], sizes[5]],
      "binary, integer, and nonlinear integer variables",
    ],
    [
      [uses.reduce((total, count) => total + count, 0), costs.length],
      "nonzeros in constraints, objectives",
    ],
    [[0, 0], "longest names"],
    [[0, 0, 0, 0, 0], "common expressions"],
  ] as const) {
    writer.line(` ${counts.join(" ")}\t# ${meaning}`);
  }
  yield* writer.each(rowOrder, (row, at) => {
    writer.line(`C${at}`);
    writer.expression(quadraticOf(row));
  });
  writer.line(`O0 ${Number(objective.sense === "maximize")}`);
  writer.expression(objectiveTerms);
  writer.line("r");
  yield* writer.each(rowOrder, (row) => writer.limits(rows, names.rows, row));
  writer.line("b");
  yield* writer.each(writer.order, (column) => writer.limits(columns, names.columns, column));
  writer.line(`k${uses.length - 1}`);
  let total = 0;
  yield* writer.each(writer.order.slice(1), (_, at) => writer.line(String((total += uses[at]))));
  yield* writer.each(rowOrder, (row, at) => writer.entries(`J${at}`, gradientOf(row)));
  writer.entries("G0", costs);
  yield writer.takeChunk();
}
