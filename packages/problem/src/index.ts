export { completeBounds } from "./bounds/complete-bounds.js";
export { confineTerms } from "./bounds/confine-terms.js";
export { MissingBounds } from "./bounds/missing-bounds.js";
export { Propagator } from "./bounds/propagator.js";
export { crossByRounding, findContradictions, isContradictory } from "./checks/contradictions.js";
export { scalingWarnings } from "./checks/scaling-warnings.js";
export {
  columnViolation,
  FEASIBILITY_TOLERANCE,
  measure,
  rowViolation,
  verify,
  type VerifiedPoint,
} from "./checks/verify.js";
export { DisjointSets } from "./collections/disjoint-sets.js";
export { formatExponential, formatFixed, formatGeneral } from "./collections/format-number.js";
export { countingSort, joinGroups, sliceGroups, type Groups } from "./collections/groups.js";
export { FloatList, IntList, placesWhere, withCapacity } from "./collections/lists.js";
export { MemberTable, parseNumber, type Member } from "./collections/members.js";
export { mergeInPlace } from "./collections/merge-terms.js";
export { TupleSet } from "./collections/tuple-set.js";
export { boundProduct, copyBox, withBox, type Box } from "./form/box.js";
export { Cut } from "./form/cut.js";
export {
  appendRow,
  mergeTerms,
  ProblemEditor,
  termsOfRow,
  type LinearTerm,
} from "./form/problem-editor.js";
export {
  familyOf,
  isLinear,
  labelOf,
  linearPart,
  linearProblem,
  negateObjective,
  numberedFamily,
  objectiveValue,
  ownColumnCount,
  reducedCosts,
  rowActivity,
  sizeOf,
  withoutIntegrality,
  withoutObjective,
  type Axis,
  type Columns,
  type Family,
  type Implications,
  type LinearProblem,
  type Objective,
  type Origin,
  type Problem,
  type ProblemSize,
  type QuadraticProblem,
  type ReformulatedProblem,
  type Rows,
  type Sense,
  type SparseRows,
  type Stage,
} from "./form/problem.js";
export { renumber, usedColumns } from "./form/renumber.js";
export { RowList } from "./form/row-list.js";
export { subproblem, withoutNames } from "./form/subproblem.js";
export { TermList } from "./form/term-list.js";
export { difference, greatest, negatedTerms, type Affine } from "./form/term-range.js";
export {
  AFFINE,
  argumentsOf,
  codeOf,
  CURVES,
  isCurve,
  isPolynomial,
  joinTerms,
  QUOTIENT,
  type CurveCode,
  factorsOf,
  firstArgument,
  isQuadratic,
  lastArgument,
  markArguments,
  MAXIMUM,
  POWER,
  PRODUCT,
  selectTerms,
  termsByColumn,
  type OperatorCode,
  type Terms,
} from "./form/terms.js";
export { transpose } from "./form/transpose.js";
export type { Chunks } from "./formats/line-writer.js";
export { nameProblem } from "./formats/names.js";
export { unreadableNumbers } from "./formats/unreadable-numbers.js";
export { writeLp } from "./formats/write-lp.js";
export { writeMps } from "./formats/write-mps.js";
export { writeNl, type NlFile } from "./formats/write-nl.js";
export { affineOf, MOST_TERMS_SHOWN, narrowSum, numberText, sumText } from "./operators/affine.js";
export { columnText } from "./operators/column-text.js";
export type { Point as TangentPoint } from "./operators/operator.js";
export { evaluateTerms, operatorOf } from "./operators/registry.js";
export {
  readGlpkSolution,
  readHighsTable,
  readListing,
  type GlpkSolution,
  type Listing,
} from "./solutions/read-listings.js";
export { readSol, type SolFile } from "./solutions/read-sol.js";
