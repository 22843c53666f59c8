/**
 * Loading a solver takes far longer than solving a tiny LP. So psec's own simplex tries first, and its answer is
 * checked like any other. It is taken only if point and duals are unique, and so are those that a solver would give.
 */
import { isLinear, reducedCosts, rowActivity, type Axis, type LinearProblem } from "@psec/problem";
import type { Backend, Outcome } from "../backends/backend.js";
import { DualSimplex } from "../backends/dual-simplex.js";
import { programOf } from "../backends/linear-program.js";
import { BASIC } from "../backends/lp-session.js";
import { reasonToStop } from "../backends/stopping.js";
import { signOf } from "../verdict/verdict.js";
import type { Engine } from "./engine.js";
import { solveLinear } from "./solve-linear.js";

const MOST = { lines: 200, nonzeros: 2000, iterations: 200 };
/** In the scaled LP, a slack or a price below this is taken for 0. */
const DEGENERATE = 1e-6;

function uniqueOptimum(problem: LinearProblem): Outcome {
  const { rows, columns, objective } = problem;
  const sign = signOf(objective.sense);
  const costs = objective.coefficients.map((cost) => sign * cost);
  const outcome = new DualSimplex().solve(
    { ...programOf(problem), costs },
    undefined,
    MOST.iterations,
  );
  if (outcome.status !== "optimal" || !outcome.basis) return { status: "stopped" };
  const { values, basis } = outcome;
  const duals = outcome.duals.map((dual) => sign * dual + 0);
  const areStrict = (
    axis: Axis,
    statuses: Int32Array,
    levels: Float64Array,
    prices: Float64Array,
  ): boolean =>
    statuses.every((status, at) =>
      status === BASIC
        ? Math.min(levels[at] - axis.lower[at], axis.upper[at] - levels[at]) > DEGENERATE
        : axis.lower[at] === axis.upper[at] || Math.abs(prices[at]) > DEGENERATE,
    );
  const activities = duals.map((_, row) => rowActivity(rows, row, values));
  return areStrict(columns, basis.columns, values, reducedCosts(problem, duals)) &&
    areStrict(rows, basis.rows, activities, duals)
    ? { status: "optimal", values, duals }
    : { status: "stopped" };
}

export function withTinyLpsAtOnce(engine: Engine): Engine {
  const own: Backend = { ...engine.backend, solve: async (problem) => uniqueOptimum(problem) };
  return {
    ...engine,
    async solve(problem, stopping, hints) {
      const { rows, columns } = problem;
      const isTiny =
        rows.count + columns.count <= MOST.lines && rows.starts[rows.count] <= MOST.nonzeros;
      if (
        isTiny &&
        isLinear(problem) &&
        !columns.isInteger.includes(1) &&
        !reasonToStop(stopping)
      ) {
        const result = await solveLinear(own, problem, stopping);
        if (result.status === "optimal") return result;
      }
      return engine.solve(problem, stopping, hints);
    },
  };
}
