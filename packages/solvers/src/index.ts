export type {
  Basis,
  LpSession,
  Progress,
  Solver,
  SolverName,
  Stopping,
} from "./backends/backend.js";
export { loadSolver } from "./backends/registry.js";
export { findConflict, type ConflictPart } from "./explain/find-conflict.js";
export { findRunaways } from "./explain/find-runaways.js";
export { solveLinear } from "./linear/solve-linear.js";
export { TangentLp } from "./local/tangent-lp.js";
export { engineInThisThread, type Engine } from "./pipeline/engine.js";
export { relaxModel, solveRelaxation } from "./pipeline/relax-model.js";
export { sharedAmong } from "./pipeline/shared-search.js";
export { solveModel } from "./pipeline/solve-model.js";
export { isWithinGap, relativeGap, TIME_LIMIT_REASON, type Result } from "./verdict/result.js";
