import { linearPart, withoutIntegrality, type Problem } from "@psec/problem";
import { elasticProgram, problemOf, programOf } from "../backends/linear-program.js";
import type { Stopping } from "../backends/stopping.js";
import { provesInfeasible } from "../linear/dual-bound.js";
import { findUnits } from "../linear/find-units.js";
import { ScaledProblem } from "../linear/scaled-problem.js";
import type { Engine } from "../pipeline/engine.js";

/**
 * If the rows conflict even as linear ones: their duals when their total violation is minimised, which are checked
 * to prove it. `own` has them in the model's units, with the signs of its duals. The largest of `scaled` is 1.
 */
export async function conflictingMultipliers(
  engine: Engine,
  problem: Problem,
  stopping: Stopping,
): Promise<{ own: Float64Array; scaled: Float64Array } | undefined> {
  const linear = withoutIntegrality(linearPart(problem));
  const units = findUnits(linear);
  const program = programOf(new ScaledProblem(linear, units).problem);
  const { duals } = await engine.solve(problemOf(elasticProgram(program)), { ...stopping, gap: 0 });
  if (!duals || !provesInfeasible(program, duals)) return undefined;
  const sign = problem.objective.sense === "minimize" ? 1 : -1;
  return { scaled: duals, own: duals.map((dual, row) => (sign * dual) / units.rows[row] + 0) };
}
