import { localForm, solvingForm, startingPoint } from "@psec/compiler";
import {
  isContradictory,
  isLinear,
  ownColumnCount,
  sizeOf,
  verify,
  type Problem,
  type ReformulatedProblem,
} from "@psec/problem";
import { reasonToStop, type Stopping } from "../backends/stopping.js";
import { Convexity } from "../global/convexity.js";
import { LOCALLY_OPTIMAL } from "../local/solve-locally.js";
import type { ModelResult } from "../verdict/result.js";
import { boundOf, verdict } from "../verdict/verdict.js";
import type { Engine } from "./engine.js";
import { solveModel } from "./solve-model.js";

/** Tangents at the optimum prove a convex model at its root. A few more nodes make up for rounding. */
const NODES_FOR_A_PROOF = 20;

/** Only a convex model, with no integer that is free, is worth asking for a bound. */
function convexForm(written: Problem): ReformulatedProblem | undefined {
  const hasChoices = ({ columns }: Problem): boolean =>
    columns.isInteger.some(
      (isInteger, at) => isInteger === 1 && columns.lower[at] < columns.upper[at],
    );
  if (hasChoices(written)) return undefined;
  const { problem } = solvingForm(written);
  return !hasChoices(problem) && (isLinear(problem) || new Convexity(problem).isConvex)
    ? problem
    : undefined;
}

/** Finds a local optimum from the model's starting values. It is called optimal only with a checked bound. */
export async function solveModelLocally(
  engine: Engine,
  written: Problem,
  stopping: Stopping,
): Promise<ModelResult> {
  if (
    isContradictory(written) ||
    written.columns.count === 0 ||
    engine.backend.outside?.solveFormulas
  )
    return solveModel(engine, written, stopping);
  const size = sizeOf(written);
  const start = startingPoint(written);
  const form = engine.within(stopping, () => localForm(written, start));
  if (!form) return { status: "unknown", reason: reasonToStop(stopping), size };
  const found = await engine.solveLocally(form, start, stopping);
  const point = found.point && verify(written, found.point.values);
  if (!point) {
    const reason = found.point ? "the local solver's point failed our verification" : found.reason;
    return { status: "unknown", reason, size };
  }
  const hasIntegers = written.columns.isInteger.includes(1);
  const isLocal = found.reason === LOCALLY_OPTIMAL;
  const reason =
    isLocal && hasIntegers ? `with its integers fixed, ${LOCALLY_OPTIMAL}` : found.reason;
  const result = { ...found, point, reason, size };
  const convex = isLocal ? engine.within(stopping, () => convexForm(written)) : undefined;
  if (!convex) return result;
  const guess = point.values.slice(0, ownColumnCount(written));
  const proved = await engine.solve(
    convex,
    { ...stopping, mostNodes: NODES_FOR_A_PROOF },
    { guess },
  );
  const { sense } = written.objective;
  const claim = verdict({
    sense,
    gap: stopping.gap,
    value: point.objective,
    rounding: point.rounding,
    nearZero: proved.nearZero,
    bound: boundOf(proved, sense),
  });
  return claim.status === "optimal" ? { ...result, ...claim, reason: undefined } : result;
}
