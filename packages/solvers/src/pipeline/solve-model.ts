import { solvingForm, startingPoint } from "@psec/compiler";
import { isLinear, reducedCosts, sizeOf, verify, type Problem } from "@psec/problem";
import type { Hints } from "../backends/backend.js";
import { reasonToStop, type Stopping } from "../backends/stopping.js";
import type { ModelResult } from "../verdict/result.js";
import { CLEAN } from "../verdict/tolerances.js";
import { boundOf, verdict } from "../verdict/verdict.js";
import type { Engine } from "./engine.js";
import { pointAsWritten } from "./point-as-written.js";
import { solveFormulas } from "./solve-formulas.js";

const UNVERIFIED_REASON = "the solver's point failed our verification";

/** A MILP solver takes a start only as a whole point, so a rewrite must have added no columns. */
function startHints(written: Problem, problem: Problem): Hints {
  if (written.start === undefined) return {};
  const isWhole = isLinear(problem) && problem.columns.count === written.start.length;
  return {
    guess: written.start,
    start: isWhole ? verify(problem, startingPoint(written), CLEAN)?.values : undefined,
  };
}

/** Solves a problem as it was written, globally if it has terms, and verifies the point against it. */
export async function solveModel(
  engine: Engine,
  written: Problem,
  stopping: Stopping,
  hints: Hints = {},
): Promise<ModelResult> {
  const { solveFormulas: solve, isGlobal } = engine.backend.outside ?? {};
  if (solve && (written.terms.count > 0 || (!isGlobal && written.columns.isInteger.includes(1))))
    return solveFormulas(engine, solve, written, stopping);
  const form = engine.within(stopping, () => solvingForm(written));
  if (!form) return { status: "unknown", reason: reasonToStop(stopping), size: sizeOf(written) };
  const { problem, size } = form;
  const found = await engine.solve(problem, stopping, {
    ...startHints(written, problem),
    ...hints,
    previous: hints.previous?.length === problem.columns.count ? hints.previous : undefined,
  });
  if (found.point === undefined) return { ...found, size };

  const point = await pointAsWritten(engine, written, found.point.values, stopping);
  const { sense } = written.objective;
  const claim = verdict({
    sense,
    gap: stopping.gap,
    value: point?.objective,
    rounding: Math.max(point?.rounding ?? 0, found.point.rounding),
    nearZero: found.nearZero,
    bound: boundOf(found, sense),
    reason: point && found.reason ? found.reason : UNVERIFIED_REASON,
  });
  const duals = claim.status === "optimal" ? found.duals : undefined;
  return {
    ...claim,
    point,
    estimate: found.estimate ?? found.point.values,
    nearZero: found.nearZero,
    duals,
    reducedCosts: duals && reducedCosts(problem, duals),
    size,
  };
}
