import {
  boxProducts,
  linearize,
  relax,
  type Boxed,
  type Relaxation,
  type Rewrites,
} from "@psec/compiler";
import {
  copyBox,
  factorsOf,
  isContradictory,
  verify,
  type Problem,
  type VerifiedPoint,
} from "@psec/problem";
import { loadSolver } from "../backends/registry.js";
import type { Solver, SolverName, Stopping } from "../backends/backend.js";
import { tightenByOptimisation } from "../global/obbt.js";
import { RelaxationLp } from "../global/relaxation-lp.js";
import type { Result } from "../verdict/result.js";
import type { Engine } from "./engine.js";

const MOST_TIGHTENING_ROUNDS = 5;

export interface RelaxedModel {
  /** Linear, and keeps every feasible point of the model. */
  readonly relaxed: Problem;
  readonly rewrites: Rewrites;
  /** The products that could not be rewritten exactly. */
  readonly products: number;
  readonly hasLostIntegrality: boolean;
}

/** Spends at most half of the time that is left. */
function tightened(
  solver: Solver,
  { problem, box }: Boxed,
  usesRlt: boolean,
  stopping: Stopping,
): Boxed {
  const tight = copyBox(box);
  const deadline = (performance.now() + stopping.deadline) / 2;
  const session = solver.open({ ...stopping, deadline });
  try {
    const lp = new RelaxationLp(
      { ...problem, columns: { ...problem.columns, ...box } },
      session,
      usesRlt,
    );
    const options = {
      columns: factorsOf(problem),
      shouldStop: () => performance.now() >= deadline,
    };
    // If the box turns out empty, the relaxation over what is left of it says so too.
    for (
      let round = 0;
      round < MOST_TIGHTENING_ROUNDS && (tightenByOptimisation(lp, tight, options) ?? 0) > 0.01;
      round++
    );
  } finally {
    session.close();
  }
  return { problem, box: tight };
}

/** Rewrites a problem exactly where that is possible, and relaxes the rest. Only `obbt` loads a solver. */
export async function relaxModel(
  original: Problem,
  relaxation: Relaxation,
  solverName: SolverName,
  stopping: Stopping,
): Promise<RelaxedModel> {
  const { problem, rewrites } = linearize(original);
  let boxed = boxProducts(problem);
  const products = problem.products.count;
  if (relaxation.obbt && products > 0 && !isContradictory(problem)) {
    boxed = tightened(await loadSolver(solverName), boxed, relaxation.rlt, stopping);
  }
  const hasLostIntegrality = relaxation.dropsIntegrality && problem.columns.isInteger.includes(1);
  return { relaxed: relax(boxed, relaxation), rewrites, products, hasLostIntegrality };
}

export interface RelaxationResult extends Omit<Result, "point" | "duals"> {
  /** The relaxation's point, in the rare case that it is feasible for the model too. */
  readonly feasiblePoint?: VerifiedPoint;
}

/** Solves a relaxation, and claims of the model only what follows for it. */
export async function solveRelaxation(
  engine: Engine,
  original: Problem,
  { relaxed, products, hasLostIntegrality }: RelaxedModel,
  stopping: Stopping,
): Promise<RelaxationResult> {
  const { status, point, bound, reason } = await engine.solve(relaxed, {
    ...stopping,
    isEnveloped: products > 0,
  });
  if (status === "unbounded" && (products > 0 || hasLostIntegrality)) {
    return { status: "unknown", reason: "the relaxation is unbounded, so it gives no bound" };
  }
  if (bound === undefined) return { status: status === "feasible" ? "unknown" : status, reason };
  return {
    status: "relaxed",
    bound,
    reason,
    feasiblePoint: point && verify(original, point.values),
  };
}
