export { psecOn } from "./api.js";
export type { DomainOptions, DomainReport } from "./domain-jobs/domain-job.js";
export { DESIGN_SECONDS, designJob } from "./domain-jobs/heat-design.js";
export { MATCHES_SECONDS, matchesJob, type MatchedPair } from "./domain-jobs/heat-matches.js";
export { targetsJob, type UtilityUse } from "./domain-jobs/heat-targets.js";
export {
  classifyJob,
  DEFAULT_COPIES,
  DEFAULT_PIECES,
  POOLING_SECONDS,
  poolingJob,
} from "./domain-jobs/pooling.js";
export { ROUNDING_SECONDS, scheduleJob } from "./domain-jobs/schedule.js";
export { forOneRun } from "./files/for-one-run.js";
export { jsonText } from "./files/json-text.js";
export { memoryFiles } from "./files/memory-files.js";
export { SourceReader } from "./files/source-reader.js";
export { openModel, type Opened } from "./jobs/build.js";
export { checkJob } from "./jobs/check.js";
export { compareJob, prepareComparison } from "./jobs/compare.js";
export { RowSolver, unsolvedRow, type Formulation, type PlannedRow } from "./jobs/compare-rows.js";
export {
  ComparisonTable,
  type ComparedData,
  type Learned,
  type SolvedRow,
} from "./jobs/compare-table.js";
export { compileJob } from "./jobs/compile.js";
export { publicDiagnostic, type Reporter } from "./jobs/reporter.js";
export { backendOf, oneOf, threadsOf } from "./jobs/settings.js";
export { sensitivitySheets } from "./jobs/sensitivity.js";
export { solveJob } from "./jobs/solve.js";
export { inTurns } from "./jobs/side-by-side.js";
export { failedPoint, prepareSweep, sweepJob, type Swept } from "./jobs/sweep.js";
export { variedPoints } from "./jobs/varied-values.js";
export { verifyJob } from "./jobs/verify.js";
export type { Files, Platform } from "./platform/platform.js";
export { PsecError } from "./public/psec-error.js";
export { formatNumber, formatPercent, type Column } from "./report/column.js";
export {
  comparisonColumns,
  reasonLines,
  shortener,
  summaryColumns,
} from "./report/comparison-columns.js";
export { gapChart } from "./report/gap-chart.js";
export { formatSize, outcomeFacts, type Outcome } from "./report/outcome-facts.js";
export { htmlReport } from "./report/html-report.js";
export { summarise } from "./report/summarise.js";
export { sweepChart } from "./report/sweep-chart.js";
export { isChanging, variableSeries } from "./report/sweep-table.js";
export { MOST_ROWS, valueColumns, valueLines } from "./report/value-columns.js";
export type { Reply } from "./threads/protocol.js";
export { serve } from "./threads/serve.js";
export { threadEngine } from "./threads/thread-engine.js";
export { ThreadPool } from "./threads/thread-pool.js";
