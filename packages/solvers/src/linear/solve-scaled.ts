/**
 * Solvers judge by absolute tolerances, so a row or objective whose numbers are all tiny or all
 * huge would be ignored or refused. Those are scaled first, by powers of two, which lose no digits.
 */
import type { Problem } from "@psec/problem";
import type { Backend, Hints, Outcome } from "../backends/backend.js";
import type { Stopping } from "../backends/stopping.js";

export function scaleFor(coefficients: Float64Array, start: number, end: number): number {
  let largest = 0;
  for (let at = start; at < end; at++) largest = Math.max(largest, Math.abs(coefficients[at]));
  const isOrdinary = largest < 1e-300 || (largest >= 1e-2 && largest <= 1e12);
  return isOrdinary ? 1 : 2 ** -Math.round(Math.log2(largest));
}

export async function solveScaled(
  solver: Backend,
  problem: Problem,
  stopping: Stopping,
  hints: Hints = {},
): Promise<Outcome> {
  const { rows, objective } = problem;
  const rowScales = rows.lower.map((_, row) =>
    scaleFor(rows.coefficients, rows.starts[row], rows.starts[row + 1]),
  );
  const costScale = scaleFor(objective.coefficients, 0, objective.coefficients.length);
  if (costScale === 1 && rowScales.every((scale) => scale === 1))
    return solver.solve(problem, stopping, hints);

  const coefficients = rows.coefficients.slice();
  rowScales.forEach((scale, row) => {
    for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++) coefficients[at] *= scale;
  });
  const [lower, upper] = [rows.lower, rows.upper].map((limits) =>
    limits.map((limit, row) => limit * rowScales[row]),
  );
  const costs = objective.coefficients.map((cost) => cost * costScale);
  const { onProgress } = hints;
  const outcome = await solver.solve(
    {
      ...problem,
      rows: { ...rows, coefficients, lower, upper },
      objective: { ...objective, coefficients: costs, constant: objective.constant * costScale },
    },
    stopping,
    {
      ...hints,
      onProgress:
        onProgress &&
        ((progress) =>
          onProgress({ ...progress, bound: progress.bound && progress.bound / costScale })),
    },
  );
  return {
    ...outcome,
    bound: outcome.bound && outcome.bound / costScale,
    duals: outcome.duals?.map((dual, row) => (dual * rowScales[row]) / costScale),
  };
}
