export type { Member } from "./collections/members.js";
export type { Host } from "./commands/host.js";
export { Data } from "./data/data.js";
export { override } from "./data/override.js";
export { readDat } from "./data/read-dat.js";
export { readJson } from "./data/read-json.js";
export {
  inspect,
  instantiate,
  type DataView,
  type Instantiated,
} from "./instantiate/instantiate.js";
export { findContradictions, isContradictory } from "./problem/contradictions.js";
export * from "./problem/problem.js";
export { copyBox, type Box } from "./bounds/box.js";
export { Propagator } from "./bounds/propagator.js";
export { linearize, type Rewrites } from "./linearize/linearize.js";
export { evaluateTerms } from "./problem/nonlinear-terms.js";
export { boxProducts, relax, withoutIntegrality, type Boxed } from "./relax/relax.js";
export { parseRelaxation, type Relaxation } from "./relax/relaxation.js";
export { writeNl } from "./write/write-nl.js";
export type { Chunks } from "./write/line-writer.js";
export { writeLp } from "./write/write-lp.js";
export { writeMps } from "./write/write-mps.js";
export { axisHeaders } from "./tables/axes.js";
export { readCsv, writeCsv } from "./tables/csv.js";
export type { Grid } from "./tables/grid.js";
export { TableReader } from "./tables/table-reader.js";
export { readWorkbook, writeWorkbook } from "./tables/xlsx.js";
export { appendRow, termsOfRow, type LinearTerm } from "./problem/problem-editor.js";
export { RowList } from "./problem/row-list.js";
export { productRange } from "./bounds/box.js";
export { mergeTerms, ProblemEditor } from "./problem/problem-editor.js";
export { subproblem, withoutNames } from "./problem/subproblem.js";
export { coveringFactors } from "./relax/piecewise.js";
export { findRowProducts, type RowProduct } from "./relax/rlt.js";
export { scalingWarnings } from "./problem/scaling-warnings.js";
