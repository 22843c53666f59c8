import { copyBox, factorsOf, type Box, type ReformulatedProblem } from "@psec/problem";
import type { Backend } from "../backends/backend.js";
import { secondsLeft, type Stopping } from "../backends/stopping.js";
import { tightenByOptimisation } from "./obbt.js";
import { RelaxationLp } from "./relaxation-lp.js";

const MOST_ROUNDS = 5;
/** A round that takes less than this off the factors' widths, all told, is the last. */
const LEAST_GAIN = 0.01;

/** For `--relax obbt`. If the box turns out empty, the relaxation over what is left of it says so too. */
export async function tightenFactors(
  backend: Backend,
  problem: ReformulatedProblem,
  usesRlt: boolean,
  stopping: Stopping,
): Promise<Box> {
  const box = copyBox(problem.columns);
  const session = await backend.open(stopping);
  try {
    const lp = new RelaxationLp(problem, session, usesRlt);
    const options = {
      columns: factorsOf(problem.terms),
      shouldStop: () => secondsLeft(stopping) === 0,
    };
    for (let round = 0; round < MOST_ROUNDS; round++)
      if ((tightenByOptimisation(lp, box, options) ?? 0) <= LEAST_GAIN) break;
  } finally {
    session.close();
  }
  return box;
}
