/** AMPL's .nl format, as text. It has no names, so ours stand in comments. */
import { termsOfRow, type LinearTerm } from "../form/problem-editor.js";
import { labelOf, type Axis, type Problem, type ReformulatedProblem } from "../form/problem.js";
import { evaluateTerms } from "../operators/registry.js";
import { LineWriter, type Chunks } from "./line-writer.js";
import { nameProblem, type AxisNames } from "./names.js";
import { NlExpressions, unwieldyTerms } from "./nl-expressions.js";
import { portable } from "./portable.js";

const IN_ROWS = 1;
const IN_OBJECTIVE = 2;

/** The format fixes the order of variables: by where they are nonlinear, then by their kind. */
function groupColumns(problem: Problem, productOf: Int32Array, nonlinear: Uint8Array): number[][] {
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

  limits({ lower, upper }: Axis, names: AxisNames, index: number): void {
    const [least, most] = [lower[index], upper[index]];
    if (least === most) this.text(`4 ${least}`);
    else if (least === -Infinity) this.text(most === Infinity ? "3" : `1 ${most}`);
    else this.text(most === Infinity ? `2 ${least}` : `0 ${least} ${most}`);
    this.text("\t#");
    names.write(this, index);
    this.endLine();
  }

  /** The linear coefficients by the file's numbers, with 0 for a variable that is only in terms. */
  gradient(terms: readonly LinearTerm[], nonlinear: readonly number[]): [number, number][] {
    const entries = new Map(nonlinear.map((column) => [this.numbers[column], 0]));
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

export interface NlFile {
  readonly chunks: Chunks;
  /** The text of the .row and the .col file: the model's own names, in the file's order. */
  rowNames(): string;
  columnNames(): string;
}

/** The model's starting values, and those that follow for the terms that stay columns. */
function startingValues({ start, terms, columns }: Problem): Float64Array {
  const values = new Float64Array(columns.count).fill(NaN);
  values.set(start ?? []);
  evaluateTerms(terms, values);
  return values;
}

export function writeNl(original: ReformulatedProblem, remarks: readonly string[]): NlFile {
  const staying = original.stage === "reformulated" ? unwieldyTerms(original) : undefined;
  const problem = portable(original, undefined, staying);
  const { rows, columns, objective } = problem;
  const expressions = new NlExpressions(problem);
  const nonlinear = new Uint8Array(columns.count);
  const mark = (sum: readonly LinearTerm[], place: number): boolean => {
    const variables = expressions.variablesIn(sum);
    for (const column of variables) nonlinear[column] |= place;
    return variables.length > 0;
  };
  mark(costsOf(problem), IN_OBJECTIVE);
  const [nonlinearRows, linearRows]: number[][] = [[], []];
  for (let row = 0; row < rows.count; row++)
    (mark(termsOfRow(rows, row), IN_ROWS) ? nonlinearRows : linearRows).push(row);
  const layout = {
    groups: groupColumns(problem, expressions.termOf, nonlinear),
    rowOrder: nonlinearRows.concat(linearRows),
    nonlinearRowCount: nonlinearRows.length,
  };
  const namesOf = (axis: Axis, order: readonly number[]): string =>
    order.map((at) => `${labelOf(problem, axis, at).replace(/[\r\n]/g, " ")}\n`).join("");
  return {
    chunks: segments(problem, expressions, layout, startingValues(original), remarks),
    rowNames: () => `${namesOf(rows, layout.rowOrder)}${objective.name ?? "_objective"}\n`,
    columnNames: () => namesOf(columns, layout.groups.flat()),
  };
}

function costsOf({ objective }: Problem): LinearTerm[] {
  return Array.from(objective.coefficients, (cost, column) => [cost, column]);
}

function* segments(
  problem: Problem,
  expressions: NlExpressions,
  {
    groups,
    rowOrder,
    nonlinearRowCount,
  }: { groups: number[][]; rowOrder: number[]; nonlinearRowCount: number },
  start: Float64Array,
  remarks: readonly string[],
): Chunks {
  const { rows, columns, objective } = problem;
  const names = nameProblem(problem);
  const writer = new NlWriter(groups.flat(), expressions.termOf);
  const gradientOfSum = (sum: readonly LinearTerm[]): [number, number][] =>
    writer.gradient(sum, expressions.variablesIn(sum));
  const gradientOf = (row: number): [number, number][] => gradientOfSum(termsOfRow(rows, row));
  const writeTerms = (sum: readonly LinearTerm[]): void => {
    for (const line of expressions.lines(sum, writer.numbers)) writer.line(line);
  };
  const costs = gradientOfSum(costsOf(problem));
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
      [nonlinearRowCount, Number(expressions.nonlinearParts(costsOf(problem)).length > 0)],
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
    writeTerms(termsOfRow(rows, row));
  });
  writer.line(`O0 ${Number(objective.sense === "maximize")}`);
  writeTerms(costsOf(problem));
  const started = writer.order.filter((column) => Number.isFinite(start[column]));
  if (started.length > 0) writer.line(`x${started.length}`);
  yield* writer.each(started, (column) =>
    writer.line(`${writer.numbers[column]} ${start[column]}`),
  );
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
