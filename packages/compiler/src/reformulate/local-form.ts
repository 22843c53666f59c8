/** For a local solve: integers are fixed at their starting values, and what can be is made smooth. */
import {
  argumentsOf,
  copyBox,
  evaluateTerms,
  linearPart,
  markArguments,
  MAXIMUM,
  ProblemEditor,
  selectTerms,
  termsOfRow,
  withBox,
  type Problem,
} from "@psec/problem";
import { helpfulDirections, RISING } from "./monotonicity.js";

/** The model's starting values, by column and within the bounds. A variable that has none starts nearest 0. */
export function startingPoint({ columns, terms, start }: Problem): Float64Array {
  const values = columns.lower.map((lower, column) => {
    const given = start?.[column] || 0;
    const value = columns.isInteger[column] === 1 ? Math.round(given) : given;
    return Math.min(Math.max(value, lower), columns.upper[column]);
  });
  evaluateTerms(terms, values);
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
