import { DualSimplex } from "./dual-simplex.js";
import type { LpSession } from "./lp-session.js";

/** Up to this many rows and columns in all, with a start and without one, psec's own simplex is the quicker. */
const LARGEST = { warm: 3000, cold: 800 };
/** It is given this many iterations, and this many more for each row. */
const ITERATIONS = { least: 100, each: 1 };

/** Solves small, scaled LPs by psec's own simplex, and hands all else to the back end's session. */
export function quickSession(session: LpSession): LpSession {
  const simplex = new DualSimplex();
  let hasLast = false;
  return {
    solve(program, start) {
      const { rows, costs, isScaled, mostIterations = Infinity } = program;
      let iterations = 0;
      if (isScaled && rows.count + costs.length <= LARGEST[start ? "warm" : "cold"]) {
        const most = Math.min(mostIterations, ITERATIONS.least + ITERATIONS.each * rows.count);
        const outcome = simplex.solve(program, start, most);
        hasLast &&= outcome.status === "failed";
        if (outcome.status !== "failed") return outcome;
        ({ iterations } = outcome);
      }
      const outcome = session.solve(hasLast ? program : { ...program, extendsLast: false }, start);
      hasLast = true;
      return { ...outcome, iterations: iterations + outcome.iterations };
    },
    close: () => session.close(),
  };
}
