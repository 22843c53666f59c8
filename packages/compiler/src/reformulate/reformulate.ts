/** The chains of exact rewrites, one for each kind of target. */
import { DiagnosticError } from "@psec/dsl";
import {
  AFFINE,
  argumentsOf,
  codeOf,
  completeBounds,
  copyBox,
  factorsOf,
  isCurve,
  isLinear,
  isPolynomial,
  isQuadratic,
  QUOTIENT,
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
  type ReformulatedProblem,
} from "@psec/problem";
import { adoptDefinitions } from "./adopt-definitions.js";
import { withConvexSquares } from "./convex-squares.js";
import { FULL_EXPANSION, INTEGER_EXPANSION, searchExpansion } from "./expansions.js";
import { WIDEST_INTEGER } from "./integer-product.js";
import { linearize, type Rewritten } from "./linearize.js";
import { multiplyOut, type Expansion } from "./multiply-out.js";
import { boundSumsByRows, endSumsAtPoles } from "./sum-bounds.js";

/** Past this, a big-M that binary digits bring is more than a MILP solver's tolerances can bear. */
const LARGEST_DIGIT_COEFFICIENT = 1e6;
/** A polynomial model of up to this many terms is also tried multiplied out. */
const MOST_TERMS_TO_RETRY = 100;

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

function flatBy(written: Problem, expansion: Expansion): Rewritten<ReformulatedProblem> {
  const { problem, rewrites } = linearize(multiplyOut(written, expansion), WIDEST_INTEGER);
  const flat = withSumsAsRows(problem);
  const isFlatQuadratic =
    !isLinear(flat) && flat.terms.operator.every((_, at) => isQuadratic(flat.terms, at));
  return { problem: isFlatQuadratic ? { ...flat, stage: "quadratic" } : flat, rewrites };
}

/**
 * For files and relaxations: polynomials are multiplied out into pairs, and every sum is a row.
 * Throws if a bound that an exact rewrite needs is missing.
 */
export function flatForm(written: Problem): Rewritten<ReformulatedProblem> {
  return flatBy(written, FULL_EXPANSION);
}

/**
 * For a file that can hold any formula. A polynomial model has its flat form, unless that lacks a
 * bound. Any other stays as written.
 */
export function formulaForm(written: Problem): Rewritten<ReformulatedProblem> {
  const isPlain = written.terms.operator.every((code) => isPolynomial(code) || code === MAXIMUM);
  const flat = isPlain ? unlessRefused(() => flatForm(written)) : undefined;
  return flat ?? linearize(written, -1);
}

/** For a solver of formulas. Only logic and maxima are rewritten. */
export function asWrittenForm(written: Problem): ReformulatedProblem {
  return linearize(written, -1).problem;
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
    const code = codeOf(terms, at);
    if (isCurve(code) || code === QUOTIENT) return false;
    const degree = {
      [AFFINE]: () => inner.reduce((most, each) => Math.max(most, each), 0),
      [PRODUCT]: () => inner[0] + inner[1],
      [POWER]: () => inner[0] * terms.parameter[at],
      [MAXIMUM]: () => 1,
    }[code]();
    if (degree > 1) return false;
    degrees[terms.result[at]] = degree;
  }
  return true;
}

/** Tangents to a convex quadratic form are far stronger than the digits of its integers. */
function hasConvexForm(written: Problem): boolean {
  const expanded = multiplyOut(written, INTEGER_EXPANSION);
  return withConvexSquares(expanded) !== expanded;
}

/** What a MILP solver can be trusted with, if the whole problem can be made that. */
function linearForm(written: Problem): LinearProblem | undefined {
  const { problem, rewrites } = flatBy(written, INTEGER_EXPANSION);
  if (!isLinear(problem)) return undefined;
  const added = problem.rows.coefficients.subarray(problem.rows.starts[written.rows.count]);
  const isModest =
    rewrites.integerProducts === 0 ||
    (added.every((size) => Math.abs(size) <= LARGEST_DIGIT_COEFFICIENT) && !hasConvexForm(written));
  return isModest ? problem : undefined;
}

/** The search branches on integers, which is stronger than their digits. */
function searchForm(written: Problem, expansion: Expansion): SolvingForm {
  const { problem } = linearize(withConvexSquares(multiplyOut(written, expansion)), 1, true);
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
  const declared = copyBox(adopted.columns);
  boundSumsByRows(adopted, declared);
  const box = completeBounds(withBox(adopted, declared), factorsOf(adopted.terms));
  endSumsAtPoles(adopted, box);
  return { problem: withBox(adopted, box), size: sizeOf(problem) };
}

export interface SolvingForm {
  /** Its factors have the bounds that propagation gives them. The model's variables keep their columns. */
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

function hasBoundedFactors({ terms, columns }: Problem): boolean {
  return factorsOf(terms).every(
    (column) => columns.upper[column] - columns.lower[column] < Infinity,
  );
}

/** For `solve`. */
export function solvingForm(written: Problem): SolvingForm {
  const linear = mayBecomeLinear(written) ? unlessRefused(() => linearForm(written)) : undefined;
  if (linear) return asItIs(linear);
  const form = searchForm(written, searchExpansion(written));
  const { terms } = written;
  if (
    hasBoundedFactors(form.problem) ||
    terms.count > MOST_TERMS_TO_RETRY ||
    !terms.operator.every(isPolynomial)
  )
    return form;
  // A bound that the formula lacks as written may not be needed once it is multiplied out.
  const expanded = searchForm(written, FULL_EXPANSION);
  return hasBoundedFactors(expanded.problem) ? expanded : form;
}
