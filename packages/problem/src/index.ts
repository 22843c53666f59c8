export { completeBounds } from "./bounds/complete-bounds.js";
export { MissingBounds } from "./bounds/missing-bounds.js";
export { Propagator } from "./bounds/propagator.js";
export { findContradictions, isContradictory } from "./checks/contradictions.js";
export { scalingWarnings } from "./checks/scaling-warnings.js";
export { verify, verifyWithMargin, type VerifiedPoint } from "./checks/verify.js";
export { formatExponential, formatFixed, formatGeneral } from "./collections/format-number.js";
export { joinGroups, sliceGroups, type Groups } from "./collections/groups.js";
export { FloatList, IntList, withCapacity } from "./collections/lists.js";
export { MemberTable, parseNumber, type Member } from "./collections/members.js";
export { mergeInPlace } from "./collections/merge-terms.js";
export { TupleSet } from "./collections/tuple-set.js";
export { copyBox, productRange, type Box } from "./form/box.js";
export { factorsOf, operandsOfMaximum, termsInOrder } from "./form/nonlinear-terms.js";
export {
  appendRow,
  mergeTerms,
  ProblemEditor,
  termsOfRow,
  type LinearTerm,
} from "./form/problem-editor.js";
export {
  familyOf,
  labelOf,
  linearProblem,
  negateObjective,
  NO_IMPLICATIONS,
  NO_MAXIMA,
  NO_PRODUCTS,
  numberedFamily,
  objectiveValue,
  ownColumnCount,
  reducedCosts,
  rowActivity,
  sizeOf,
  withoutObjective,
  type Axis,
  type Columns,
  type Family,
  type Implications,
  type Maxima,
  type Objective,
  type Origin,
  type Problem,
  type ProblemSize,
  type Products,
  type Rows,
  type Sense,
} from "./form/problem.js";
export { RowList } from "./form/row-list.js";
export { subproblem, withoutNames } from "./form/subproblem.js";
export { difference, greatest, negatedTerms, type Affine } from "./form/term-range.js";
export type { Chunks } from "./formats/line-writer.js";
export { writeLp } from "./formats/write-lp.js";
export { writeMps } from "./formats/write-mps.js";
export { writeNl } from "./formats/write-nl.js";
