/** AMPL's .nl format, as text. It has no names, so ours stand in comments. */
import type { Axis, Problem, ReformulatedProblem, SparseRows } from "../form/problem.js";
import { evaluateTerms } from "../operators/registry.js";
import { labelLines } from "./label-lines.js";
import { LineWriter, type Chunks } from "./line-writer.js";
import { nameProblem, type AxisNames } from "./names.js";
import { NlExpressions, unwieldyTerms } from "./nl-expressions.js";
import { NlLayout } from "./nl-layout.js";
import { portable } from "./portable.js";

/** Up to this many, sorting by insertion is the quicker. */
const FEW = 16;

function sortFirst(items: Int32Array, count: number): void {
  if (count > FEW) return void items.subarray(0, count).sort();
  for (let next = 1; next < count; next++) {
    const item = items[next];
    let at = next;
    for (; at > 0 && items[at - 1] > item; at--) items[at] = items[at - 1];
    items[at] = item;
  }
}

class NlWriter extends LineWriter {
  /** By the file's numbers; 0 between rows. */
  private readonly coefficients: Float64Array;

  constructor(private readonly layout: NlLayout) {
    super();
    this.coefficients = new Float64Array(layout.columnOrder.length);
  }

  private value(value: number): void {
    this.byte(0x20);
    this.number(value);
  }

  pair(variable: number, value: number): void {
    this.natural(variable);
    this.value(value);
    this.endLine();
  }

  numbered(word: string, number: number): void {
    this.text(word);
    this.natural(number);
    this.endLine();
  }

  limits({ lower, upper }: Axis, names: AxisNames, index: number): void {
    const least = lower[index];
    const most = upper[index];
    this.natural(least === most ? 4 : Number(least === -Infinity) + 2 * Number(most === Infinity));
    if (least > -Infinity) this.value(least);
    if (most < Infinity && least !== most) this.value(most);
    this.text("\t#");
    names.write(this, index);
    this.endLine();
  }

  /** A row's linear coefficients, with 0 for a variable that is only in terms. */
  gradient(letter: string, number: number, rows: SparseRows, row: number): void {
    const { layout, coefficients } = this;
    layout.collect(rows, row);
    const { items, length } = layout.variables;
    if (length === 0) return;
    for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++)
      if (layout.termOf[rows.columns[at]] < 0)
        coefficients[layout.numbers[rows.columns[at]]] = rows.coefficients[at];
    for (let at = 0; at < length; at++) items[at] = layout.numbers[items[at]];
    sortFirst(items, length);
    this.text(letter);
    this.pair(number, length);
    for (let at = 0; at < length; at++) {
      this.pair(items[at], coefficients[items[at]]);
      coefficients[items[at]] = 0;
    }
  }
}

function writeHeader(writer: NlWriter, { rows }: Problem, layout: NlLayout): void {
  const { columnOrder, groupStarts: upTo, nonlinearRowCount, uses } = layout;
  let [equations, twoSided] = [0, 0];
  for (let row = 0; row < rows.count; row++) {
    equations += Number(rows.lower[row] === rows.upper[row]);
    twoSided += Number(Number.isFinite(rows.upper[row] - rows.lower[row]));
  }
  const isObjectiveNonlinear = layout.collect(layout.costs, 0) > 0;
  for (const [counts, meaning] of [
    [
      [columnOrder.length, rows.count, 1, twoSided - equations, equations],
      "variables, constraints, objectives, ranges, equations",
    ],
    [[nonlinearRowCount, Number(isObjectiveNonlinear)], "nonlinear constraints, objectives"],
    [[0, 0], "network constraints"],
    [
      [upTo[4], upTo[6] > upTo[4] ? upTo[6] : upTo[2], upTo[2]],
      "nonlinear variables in constraints, objectives, both",
    ],
    [[0, 0, 0, 1], "network variables, functions, arithmetic, flags"],
    [
      [7, 8, 1, 3, 5].map((group) => upTo[group + 1] - upTo[group]),
      "binary, integer, and nonlinear integer variables",
    ],
    [
      [columnOrder.reduce((total, column) => total + uses[column], 0), layout.variables.length],
      "nonzeros in constraints, objectives",
    ],
    [[0, 0], "longest names"],
    [[0, 0, 0, 0, 0], "common expressions"],
  ] as const) {
    writer.line(` ${counts.join(" ")}\t# ${meaning}`);
  }
}

function* segments(
  problem: Problem,
  layout: NlLayout,
  start: Float64Array,
  remarks: readonly string[],
): Chunks {
  const { rows, columns, objective, terms } = problem;
  const { rowOrder, columnOrder, numbers, uses, costs } = layout;
  const names = nameProblem(problem);
  const writer = new NlWriter(layout);
  const expressions = new NlExpressions(terms, layout, writer);
  writer.comments("g3 1 1 0\t#", [remarks.toReversed().join(" ")]);
  writeHeader(writer, problem, layout);
  yield* writer.each(rowOrder, (row, at) => {
    writer.numbered("C", at);
    expressions.write(rows, row);
  });
  writer.numbered("O0 ", Number(objective.sense === "maximize"));
  expressions.write(costs, 0);
  const started = columnOrder.filter(
    (column) => column < start.length && Number.isFinite(start[column]),
  );
  if (started.length > 0) writer.numbered("x", started.length);
  yield* writer.each(started, (column) => writer.pair(numbers[column], start[column]));
  writer.line("r");
  yield* writer.each(rowOrder, (row) => writer.limits(rows, names.rows, row));
  writer.line("b");
  yield* writer.each(columnOrder, (column) => writer.limits(columns, names.columns, column));
  writer.numbered("k", columnOrder.length - 1);
  let total = 0;
  yield* writer.each(columnOrder.subarray(0, -1), (column) =>
    writer.numbered("", (total += uses[column])),
  );
  yield* writer.each(rowOrder, (row, at) => writer.gradient("J", at, rows, row));
  writer.gradient("G", 0, costs, 0);
  yield writer.takeChunk();
}

export interface NlFile {
  readonly chunks: Chunks;
  /** For each of the file's variables and rows, the problem's. One that the file adds lies past the problem's. */
  readonly columnOrder: Int32Array;
  readonly rowOrder: Int32Array;
  /** The .row and the .col file: the model's own names, in the file's order. */
  rowNames(): Chunks;
  columnNames(): Chunks;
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
  const layout = new NlLayout(problem);
  const start = (staying?.size === 0 && original.start) || startingValues(original);
  return {
    chunks: segments(problem, layout, start, remarks),
    columnOrder: layout.columnOrder,
    rowOrder: layout.rowOrder,
    *rowNames(): Chunks {
      yield* labelLines(problem, problem.rows, layout.rowOrder);
      yield new TextEncoder().encode(`${problem.objective.name ?? "_objective"}\n`);
    },
    columnNames: () => labelLines(problem, problem.columns, layout.columnOrder),
  };
}
