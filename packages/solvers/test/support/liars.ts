// Back ends that say what is not so.
import { HIGHS_BACKEND } from "@psec/solvers";

const isMilp = (problem) => problem.columns.isInteger.includes(1);

/**
 * HiGHS, with its answers changed. Each function gets the true answer and the number of the call.
 * @param lp for an LP that is solved in one call
 * @param milp for a problem with integers
 * @param session for an LP of the search
 */
export function liar({ lp = (said) => said, milp = (said) => said, session = (said) => said }) {
  const calls = { lp: 0, milp: 0, session: 0 };
  return {
    ...HIGHS_BACKEND,
    calls,
    async solve(problem, stopping, hints) {
      const said = await HIGHS_BACKEND.solve(problem, stopping, hints);
      return isMilp(problem)
        ? milp(said, calls.milp++, problem, hints)
        : lp(said, calls.lp++, problem);
    },
    async open(stopping) {
      const real = await HIGHS_BACKEND.open(stopping);
      return {
        solve: (program, start) => session(real.solve(program, start), calls.session++, program),
        close: () => real.close(),
      };
    },
  };
}

export const failing = () => ({ status: "failed", iterations: 0 });
