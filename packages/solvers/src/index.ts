export {
  withSettings,
  type Backend,
  type Hints,
  type Progress,
  type SolverSettings,
} from "./backends/backend.js";
export { HIGHS_BACKEND } from "./backends/highs.js";
export type { Basis, LpSession } from "./backends/lp-session.js";
export { BACKENDS } from "./backends/registry.js";
export {
  alsoAt,
  INTERRUPTED_REASON,
  reasonToStop,
  TIME_LIMIT_REASON,
  type Stopping,
} from "./backends/stopping.js";
export { conflictingMultipliers } from "./explain/conflicting-multipliers.js";
export { findConflict, type ConflictPart } from "./explain/find-conflict.js";
export { CheckedSession } from "./global/checked-session.js";
export { cleanestPoint } from "./linear/cleanest-point.js";
export { TangentLp } from "./local/tangent-lp.js";
export { OUTSIDE_SOLVERS, outsideBackend, programOf } from "./outside/outside-backend.js";
export type { Ended, Invocation, Programs } from "./outside/programs.js";
export { outsideEngine } from "./pipeline/outside-engine.js";
export { engineInThisThread, type Engine } from "./pipeline/engine.js";
export { LatestFindings } from "./pipeline/latest-findings.js";
export { relaxModel, solveRelaxation } from "./pipeline/relax-model.js";
export { sharedAmong } from "./pipeline/shared-search.js";
export { solveLinear } from "./pipeline/solve-linear.js";
export { solveModelLocally } from "./pipeline/solve-model-locally.js";
export { solveModel } from "./pipeline/solve-model.js";
export { withTinyLpsAtOnce } from "./pipeline/tiny-lps.js";
export { analyse, type Analysis } from "./sensitivity/analyse.js";
export { isWithinGap, relativeGap } from "./verdict/gap.js";
export type { Claim, ModelResult, Result } from "./verdict/result.js";
export {
  boundOf,
  signOf,
  strongerBound,
  verdict,
  type Bound,
  type Findings,
} from "./verdict/verdict.js";
