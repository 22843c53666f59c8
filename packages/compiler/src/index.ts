export type { Host } from "./commands/host.js";
export { Data } from "./data/data.js";
export { override } from "./data/override.js";
export { readDat } from "./data/read-dat.js";
export { readJson } from "./data/read-json.js";
export { DUTY_MISMATCH } from "./data/streams/stream-rows.js";
export { StreamTables } from "./data/streams/stream-tables.js";
export { axisHeaders } from "./data/tables/axes.js";
export { readCsv, writeCsv } from "./data/tables/csv.js";
export type { Grid } from "./data/tables/grid.js";
export { TableReader } from "./data/tables/table-reader.js";
export { expectToFitCells, writeWorkbook } from "./data/tables/write-workbook.js";
export { workbookReader } from "./data/tables/xlsx.js";
export { inspect, type DataView } from "./instantiate/inspect.js";
export { instantiate, instantiateInSteps, type Instantiated } from "./instantiate/instantiate.js";
export type { Point } from "./instantiate/point-solution.js";
export { FULL_EXPANSION } from "./reformulate/expansions.js";
export type { Rewrites } from "./reformulate/linearize.js";
export { multiplyOut } from "./reformulate/multiply-out.js";
export { localForm, startingPoint } from "./reformulate/local-form.js";
export { FALLING, helpfulDirections, RISING } from "./reformulate/monotonicity.js";
export {
  asWrittenForm,
  flatForm,
  formulaForm,
  solvingForm,
  withSumsAsRows,
} from "./reformulate/reformulate.js";
export type { Outcome } from "./script/store-outcome.js";
export { Session, type Request } from "./script/session.js";
export { coveringFactors } from "./relax/piecewise.js";
export { boxFactors, relax } from "./relax/relax.js";
export { parseRelaxation, type Relaxation } from "./relax/relaxation.js";
export { findRowProducts, rowProductCut, type RowProduct } from "./relax/rlt.js";
