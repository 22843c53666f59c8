/** For a local solve: integers are fixed at their starting values, and what can be is made smooth. */
import {
  argumentsOf,
  copyBox,
  evaluateTerms,
  linearPart,
  markArguments,
  MAXIMUM,
  ProblemEditor,
  rowActivity,
  selectTerms,
  termsOfRow,
  withBox,
  type Problem,
} from "@psec/problem";
import { helpfulDirections, RISING } from "./monotonicity.js";

/** Gives each choice the case that the other values miss least. */
function chooseCases({ columns, rows, implications }: Problem, values: Float64Array): void {
  const family = columns.families.find(({ isHidden }) => isHidden);
  if (!family) return;
  const isChoice = (column: number): boolean =>
    column >= family.start && column < family.start + family.tuples.size;
  /** By how much more its rows are missed if it is 1 than if it is 0. */
  const losses = new Float64Array(columns.count);
  implications.row.forEach((row, at) => {
    const activity = rowActivity(implications.rows, row, values);
    const miss =
      Math.max(
        0,
        implications.rows.lower[row] - activity,
        activity - implications.rows.upper[row],
      ) || 0;
    losses[implications.binary[at]] += implications.value[at] === 1 ? miss : -miss;
  });
  values.forEach((_, column) => isChoice(column) && (values[column] = Number(losses[column] < 0)));
  for (let row = 0; row < rows.count; row++) {
    const cases = termsOfRow(rows, row).flatMap(([coefficient, column]) =>
      coefficient === 1 && isChoice(column) ? column : [],
    );
    if (cases.length === 0 || rows.lower[row] === -Infinity) continue;
    for (const column of cases) values[column] = 0;
    if (rowActivity(rows, row, values) < rows.lower[row])
      values[cases.reduce((best, column) => (losses[column] < losses[best] ? column : best))] = 1;
  }
}

/** The model's starting values, by column and within the bounds. A variable that has none starts nearest 0. */
export function startingPoint(problem: Problem): Float64Array {
  const { columns, terms, start } = problem;
  const values = columns.lower.map((lower, column) => {
    const given = start?.[column] || 0;
    const value = columns.isInteger[column] === 1 ? Math.round(given) : given;
    return Math.min(Math.max(value, lower), columns.upper[column]);
  });
  evaluateTerms(terms, values);
  chooseCases(problem, values);
  return values;
}

/** The rows and columns keep their numbers. */
export function localForm(written: Problem, start: Float64Array): Problem {
  const { columns, implications, terms } = written;
  const box = copyBox(columns);
  columns.isInteger.forEach((isInteger, column) => {
    if (isInteger === 1) box.lower[column] = box.upper[column] = start[column];
  });
  const editor = new ProblemEditor(withBox(linearPart(written), box), "_local");
  implications.row.forEach((row, at) => {
    const { rows, binary, value } = implications;
    if (start[binary[at]] === value[at])
      editor.addRow(rows.lower[row], termsOfRow(rows, row), rows.upper[row]);
  });
  // A maximum that only needs to be small becomes a variable above its operands, which has no kink.
  const helpful = helpfulDirections(written);
  const isEpigraph = (at: number): boolean =>
    terms.operator[at] === MAXIMUM && (helpful[terms.result[at]] & RISING) === 0;
  const isNeeded = helpful.map((directions) => Number(directions !== 0));
  markArguments(terms, isNeeded);
  terms.result.forEach((result, at) => {
    if (isNeeded[result] === 0) box.lower[result] = box.upper[result] = 0;
    else if (isEpigraph(at))
      for (const operand of argumentsOf(terms, at))
        editor.atLeast(
          [
            [1, result],
            [-1, operand],
          ],
          0,
        );
  });
  return {
    ...withBox(editor.finish(), box),
    stage: "written",
    terms: selectTerms(terms, (at) => isNeeded[terms.result[at]] === 1 && !isEpigraph(at)),
  };
}
