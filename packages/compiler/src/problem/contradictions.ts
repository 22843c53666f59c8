import { warning, type Diagnostic } from "@psec/dsl";
import { familyOf, labelOf, type Axis, type Problem } from "./problem.js";

export interface Contradiction {
  readonly kind: "constraint" | "bounds";
  readonly name: string;
  readonly diagnostic: Diagnostic;
}

const MOST_REPORTED = 10;

/** Rows and columns that are infeasible all by themselves. */
export function findContradictions(problem: Problem): Contradiction[] {
  const { rows, columns } = problem;
  const found: Contradiction[] = [];
  const report = (axis: Axis, index: number, cause: string): void => {
    const name = labelOf(problem, axis, index);
    const message = `the model is infeasible: ${name} ${cause}`;
    const diagnostic = warning("infeasible", message, familyOf(axis, index).span);
    found.push({ kind: axis === rows ? "constraint" : "bounds", name, diagnostic });
  };
  for (const axis of [rows, columns]) {
    const { lower, upper } = axis;
    for (let index = 0; index < axis.count && found.length < MOST_REPORTED; index++) {
      if (lower[index] > upper[index]) {
        report(axis, index, `must be at least ${lower[index]} and at most ${upper[index]}`);
      } else if (axis === rows && rows.starts[index] === rows.starts[index + 1]) {
        const miss = Math.max(lower[index], -upper[index]);
        if (miss > 0) report(axis, index, `has no variables left, and is false by ${miss}`);
      }
    }
  }
  return found;
}
