import { ProblemEditor, termsOfRow } from "../form/problem-editor.js";
import type { Axis, Problem, Stage } from "../form/problem.js";
import { withTermsAsColumns } from "./quadratic.js";

function findAll(axis: Axis, test: (lower: number, upper: number) => boolean): number[] {
  const found: number[] = [];
  for (let at = 0; at < axis.count; at++) if (test(axis.lower[at], axis.upper[at])) found.push(at);
  return found;
}

function withoutUpper<Kind extends Axis>(axis: Kind, indices: readonly number[]): Kind {
  if (indices.length === 0) return axis;
  const upper = axis.upper.slice();
  for (const index of indices) upper[index] = Infinity;
  return { ...axis, upper };
}

/**
 * Restates what readers reject or disagree on. The objective's constant becomes the cost of a
 * column fixed at 1. An upper limit below its lower one, or one that `canRange` refuses, becomes a
 * row of its own. There is always at least one row and one column.
 *
 * @param staying the terms that stay columns: by default each that is a factor of another
 */
export function portable<At extends Stage>(
  original: Problem<At>,
  canRange: (lower: number, upper: number) => boolean = () => true,
  staying: ReadonlySet<number> = new Set(original.terms.columns),
): Problem<At> {
  const problem = original.terms.count > 0 ? withTermsAsColumns(original, staying) : original;
  const { rows, columns, objective } = problem;
  const crossed = findAll(columns, (lower, upper) => lower > upper);
  const split = findAll(
    rows,
    (lower, upper) =>
      lower > upper ||
      (lower < upper && lower > -Infinity && upper < Infinity && !canRange(lower, upper)),
  );
  const editor = new ProblemEditor(
    {
      ...problem,
      rows: withoutUpper(rows, split),
      columns: withoutUpper(columns, crossed),
      objective: { ...objective, constant: 0 },
    },
    "_extra",
  );
  for (const column of crossed) editor.atMost([[1, column]], columns.upper[column]);
  for (const row of split) editor.atMost(termsOfRow(rows, row), rows.upper[row]);
  if (objective.constant !== 0 || columns.count === 0 || rows.count === 0) {
    const one = editor.addColumn(1, 1, { cost: objective.constant });
    if (rows.count === 0) editor.equal([[1, one]], 1);
  }
  return editor.finish();
}
