import { localForm, startingPoint } from "@psec/compiler";
import { verify, type Problem, type VerifiedPoint } from "@psec/problem";
import type { Stopping } from "../backends/stopping.js";
import { cleanestPoint } from "../linear/cleanest-point.js";
import { CLEAN } from "../verdict/tolerances.js";
import type { Engine } from "./engine.js";

/** A rewrite may round where the model does not. So a point that fails is tried without its traces, then mended locally. */
export async function pointAsWritten(
  engine: Engine,
  written: Problem,
  values: Float64Array,
  stopping: Stopping,
): Promise<VerifiedPoint | undefined> {
  const point = verify(written, values) ?? cleanestPoint(written, values, CLEAN);
  if (point || written.terms.count === 0) return point;
  const start = startingPoint({ ...written, start: values });
  const mended = await engine.solveLocally(localForm(written, start), start, stopping);
  return mended.point && verify(written, mended.point.values);
}
