import type { Backend } from "../backends/backend.js";
import { alsoAt } from "../backends/stopping.js";
import { NODE_LIMIT_REASON } from "../integer/solve-milp.js";
import { UNCONFIRMED_REASON } from "../linear/solve-lp.js";
import type { Engine } from "./engine.js";
import { solveLinear } from "./solve-linear.js";

/**
 * Linear problems go to an installed solver. It is another process, so this thread only waits for it.
 * @param embedded does psec's own searches
 */
export function outsideEngine(embedded: Engine, backend: Backend, signal?: AbortSignal): Engine {
  const reasons = new Map([
    [UNCONFIRMED_REASON, `psec could not confirm the answer of ${backend.name}`],
    [NODE_LIMIT_REASON, `${backend.name} stopped at one of its limits`],
  ]);
  return {
    ...embedded,
    backend,
    async solve(problem, stopping, hints) {
      if (!backend.accepts(problem)) return embedded.solve(problem, stopping, hints);
      const result = await solveLinear(backend, problem, alsoAt(signal, stopping), hints);
      return { ...result, reason: reasons.get(result.reason ?? "") ?? result.reason };
    },
  };
}
