import { warning, type Diagnostic } from "@psec/dsl";
import { familyOf, labelOf, type Axis, type Problem } from "../form/problem.js";

export interface Contradiction {
  readonly kind: "constraint" | "bounds";
  readonly index: number;
  readonly diagnostic: Diagnostic;
}

const MOST_REPORTED = 10;

/** The first few rows, or columns, whose own limits rule out every value. */
function contradictory({ rows }: Problem, axis: Axis): number[] {
  const { lower, upper, count } = axis;
  const found: number[] = [];
  for (let index = 0; index < count && found.length < MOST_REPORTED; index++) {
    if (lower[index] > upper[index]) found.push(index);
    else if (
      axis === rows &&
      rows.starts[index] === rows.starts[index + 1] &&
      (lower[index] > 0 || upper[index] < 0)
    )
      found.push(index);
  }
  return found;
}

export function isContradictory(problem: Problem): boolean {
  return [problem.rows, problem.columns].some((axis) => contradictory(problem, axis).length > 0);
}

/** Rows and columns that are infeasible all by themselves. */
export function findContradictions(problem: Problem): Contradiction[] {
  return [problem.rows, problem.columns].flatMap((axis) =>
    contradictory(problem, axis).map((index): Contradiction => {
      const [lower, upper] = [axis.lower[index], axis.upper[index]];
      const cause =
        lower > upper
          ? `must be at least ${lower} and at most ${upper}`
          : `has no variables left, and is false by ${Math.max(lower, -upper)}`;
      const message = `the model is infeasible: ${labelOf(problem, axis, index)} ${cause}`;
      return {
        kind: axis === problem.rows ? "constraint" : "bounds",
        index,
        diagnostic: warning("infeasible", message, familyOf(axis, index).span),
      };
    }),
  );
}

/** What sums of a model's data may be off by, relative to their size. */
const DATA_ROUNDING = 1e-14;

/** Limits such as 0.1 + 0.2 and 0.3 are meant to be equal. */
export function crossByRounding(lower: number, upper: number): boolean {
  return (
    lower > upper && lower - upper <= DATA_ROUNDING * Math.min(Math.abs(lower), Math.abs(upper))
  );
}
