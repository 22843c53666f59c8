import type { LinearProblem } from "@psec/problem";
import type { Backend, Hints, Outcome } from "../backends/backend.js";
import { problemOf } from "../backends/linear-program.js";
import { secondsLeft, type Stopping } from "../backends/stopping.js";
import { clippedCost, correctionOf } from "./correction.js";
import { solveReduced } from "./solve-reduced.js";

const MOST_CORRECTIONS = 10;

export interface Refining {
  readonly backend: Backend;
  readonly stopping: Stopping;
  readonly hints: Hints;
}

/**
 * Solves a scaled LP, and corrects the answer until it is accepted or has no error left.
 * Returns what the solver said last.
 *
 * @param accepts is shown each point, with its duals unless the solve was stopped
 * @param from a feasible point, to solve from in place of the origin
 */
export async function refine(
  { backend, stopping, hints }: Refining,
  problem: LinearProblem,
  accepts: (values: Float64Array, duals?: Float64Array) => boolean,
  from?: Float64Array,
): Promise<Outcome["status"]> {
  const { objective, rows } = problem;
  let correction =
    from && correctionOf(problem, { values: from, duals: new Float64Array(rows.count) }, 1);
  for (let round = 0; ; round++) {
    const coefficients = hints.isCareful
      ? objective.coefficients
      : objective.coefficients.map(clippedCost);
    const { status, values, duals } = await (correction
      ? backend.solve(problemOf(correction.program), stopping, { isCareful: true })
      : solveReduced(
          backend,
          { ...problem, objective: { ...objective, coefficients } },
          stopping,
          hints,
        ));
    if (values && !duals && !correction) accepts(values);
    if (!values || !duals) return status === "optimal" ? "failed" : status;
    const iterate = correction?.apply({ values, duals }) ?? { values, duals };
    if (accepts(iterate.values, iterate.duals) || round === MOST_CORRECTIONS) return status;
    correction = correctionOf(problem, iterate, correction?.primalZoom ?? 1);
    if (correction === undefined) return status;
    if (secondsLeft(stopping) === 0) return "stopped";
  }
}
