export { loadSolver } from "./backends/load-solver.js";
export type { Solver, SolverName, Stopping } from "./backends/solver.js";
export { relativeGap, type Result } from "./result.js";
export { solveLinear } from "./solve-linear.js";
export { solveRelaxation } from "./solve-relaxation.js";
