import { solvingForm } from "@psec/compiler";
import { reducedCosts, sizeOf, verify, type Problem, type ProblemSize } from "@psec/problem";
import type { Hints } from "../backends/backend.js";
import { reasonToStop, type Stopping } from "../backends/stopping.js";
import type { Result } from "../verdict/result.js";
import { boundOf, verdict } from "../verdict/verdict.js";
import type { Engine } from "./engine.js";

export interface ModelResult extends Result {
  /** After exact rewriting. */
  readonly size: ProblemSize;
  readonly reducedCosts?: Float64Array;
}

const UNVERIFIED_REASON = "the solver's point failed our verification";

/** Solves a problem as it was written, globally if it has terms, and verifies the point against it. */
export async function solveModel(
  engine: Engine,
  written: Problem,
  stopping: Stopping,
  hints: Hints = {},
): Promise<ModelResult> {
  const form = engine.within(stopping, () => solvingForm(written));
  if (!form) return { status: "unknown", reason: reasonToStop(stopping), size: sizeOf(written) };
  const { problem, size } = form;
  const found = await engine.solve(problem, stopping, hints);
  if (found.point === undefined) return { ...found, size };

  const point = verify(written, found.point.values);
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
