/** The chains of exact rewrites, one for each kind of target. */
import { DiagnosticError } from "@psec/dsl";
import {
  AFFINE,
  argumentsOf,
  codeOf,
  isLinear,
  linearPart,
  MAXIMUM,
  POWER,
  ProblemEditor,
  PRODUCT,
  selectTerms,
  sizeOf,
  termsOfRow,
  withBox,
  type LinearProblem,
  type Problem,
  type ProblemSize,
  type QuadraticProblem,
  type ReformulatedProblem,
} from "@psec/problem";
import { adoptDefinitions } from "./adopt-definitions.js";
import { FULL_EXPANSION, INTEGER_EXPANSION, searchExpansion } from "./expansions.js";
import { factorBox } from "./factor-box.js";
import { WIDEST_INTEGER } from "./integer-product.js";
import { linearize, type Rewritten } from "./linearize.js";
import { multiplyOut, type Expansion } from "./multiply-out.js";

/** Past this, a big-M that binary digits bring is more than a MILP solver's tolerances can bear. */
const LARGEST_DIGIT_COEFFICIENT = 1e6;

/** Gives each sum a row that defines it. */
export function withSumsAsRows(problem: ReformulatedProblem): ReformulatedProblem {
  const { terms } = problem;
  if (terms.count === 0) return linearPart(problem);
  if (!terms.operator.includes(AFFINE)) return problem;
  const editor = new ProblemEditor(problem, "_sum");
  terms.operator.forEach((operator, at) => {
    if (operator === AFFINE)
      editor.equal([[-1, terms.result[at]], ...termsOfRow(terms, at)], 0 - terms.parameter[at]);
  });
  return withSumsAsRows({
    ...editor.finish(),
    terms: selectTerms(terms, (at) => terms.operator[at] !== AFFINE),
  });
}

function quadraticBy(written: Problem, expansion: Expansion): Rewritten<QuadraticProblem> {
  const { problem, rewrites } = linearize(multiplyOut(written, expansion), WIDEST_INTEGER);
  const flat = withSumsAsRows(problem);
  return { problem: isLinear(flat) ? flat : { ...flat, stage: "quadratic" }, rewrites };
}

/** For files and relaxations. Throws if a bound that an exact rewrite needs is missing. */
export function quadraticForm(written: Problem): Rewritten<QuadraticProblem> {
  return quadraticBy(written, FULL_EXPANSION);
}

/** Whether no monomial has two factors that are neither integer nor fixed. */
function mayBecomeLinear({ terms, columns }: Problem): boolean {
  if (terms.count === 0) return true;
  const { lower, upper, isInteger } = columns;
  const degrees = Float64Array.from(isInteger, (whole, column) =>
    Number(whole === 0 && lower[column] < upper[column]),
  );
  for (let at = 0; at < terms.count; at++) {
    const inner = Array.from(argumentsOf(terms, at), (column) => degrees[column]);
    const degree = {
      [AFFINE]: () => inner.reduce((most, each) => Math.max(most, each), 0),
      [PRODUCT]: () => inner[0] + inner[1],
      [POWER]: () => inner[0] * terms.parameter[at],
      [MAXIMUM]: () => 1,
    }[codeOf(terms, at)]();
    if (degree > 1) return false;
    degrees[terms.result[at]] = degree;
  }
  return true;
}

/** What a MILP solver can be trusted with, if the whole problem can be made that. */
function linearForm(written: Problem): LinearProblem | undefined {
  const { problem, rewrites } = quadraticBy(written, INTEGER_EXPANSION);
  if (!isLinear(problem)) return undefined;
  const added = problem.rows.coefficients.subarray(problem.rows.starts[written.rows.count]);
  const isModest =
    rewrites.integerProducts === 0 ||
    added.every((size) => Math.abs(size) <= LARGEST_DIGIT_COEFFICIENT);
  return isModest ? problem : undefined;
}

/** The search branches on integers, which is stronger than their digits. */
function searchForm(written: Problem, expansion: Expansion): SolvingForm {
  const { problem } = linearize(multiplyOut(written, expansion), 1);
  const { terms, columns } = problem;
  if (terms.operator.every((operator) => operator === AFFINE))
    return asItIs(withSumsAsRows(problem));
  // Terms are evaluated in order, so a variable cannot stand for one that comes after its first use.
  const firstUse = new Int32Array(columns.count).fill(terms.count);
  for (let at = terms.count - 1; at >= 0; at--)
    for (const column of argumentsOf(terms, at)) firstUse[column] = at;
  const adopted = adoptDefinitions(
    problem,
    (variable, at) => firstUse[variable] > at && columns.isInteger[variable] === 0,
  );
  return { problem: withBox(adopted, factorBox(adopted)), size: sizeOf(problem) };
}

export interface SolvingForm {
  /** Linear, or with finite bounds on every factor. The model's variables keep their columns. */
  readonly problem: ReformulatedProblem;
  /** After the exact rewrites. */
  readonly size: ProblemSize;
}

function asItIs(problem: ReformulatedProblem): SolvingForm {
  return { problem, size: sizeOf(problem) };
}

function unlessRefused<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch (failure) {
    if (failure instanceof DiagnosticError) return undefined;
    throw failure;
  }
}

/** For `solve`. Throws if a bound that it needs is missing. */
export function solvingForm(written: Problem): SolvingForm {
  const linear = mayBecomeLinear(written) ? unlessRefused(() => linearForm(written)) : undefined;
  if (linear) return asItIs(linear);
  // A bound that the formula lacks as written may not be needed once it is multiplied out.
  return (
    unlessRefused(() => searchForm(written, searchExpansion(written))) ??
    searchForm(written, FULL_EXPANSION)
  );
}
