/**
 * Hands a nonlinear model to an installed solver as it was written. Its point is verified, and mended if it is
 * just off. Only a global solver's bound is repeated, and only if a brief search of psec's own does not refute it.
 */
import { asWrittenForm, solvingForm } from "@psec/compiler";
import { DiagnosticError } from "@psec/dsl";
import { ownColumnCount, sizeOf, verify, type Problem, type VerifiedPoint } from "@psec/problem";
import type { Outcome, Outside } from "../backends/backend.js";
import { reasonToStop, type Stopping } from "../backends/stopping.js";
import { NEAR_ZERO } from "../verdict/tolerances.js";
import { signOf, verdict, type Bound } from "../verdict/verdict.js";
import type { Engine } from "./engine.js";
import { pointAsWritten } from "./point-as-written.js";
import type { ModelResult } from "../verdict/result.js";

const CROSS_CHECK = { nodes: 20, nonzeros: 5000, milliseconds: 2000 };
/** A point is mended even when time is up, for this long. */
const MENDING_MILLISECONDS = 1000;

/** The best point of a brief search. */
async function ownPoint(
  engine: Engine,
  written: Problem,
  known: VerifiedPoint | undefined,
  stopping: Stopping,
): Promise<VerifiedPoint | undefined> {
  if (
    sizeOf(written).nonzeros + written.terms.count > CROSS_CHECK.nonzeros ||
    reasonToStop(stopping)
  )
    return undefined;
  const limits = {
    ...stopping,
    mostNodes: CROSS_CHECK.nodes,
    deadline: Math.min(stopping.deadline, performance.now() + CROSS_CHECK.milliseconds),
  };
  try {
    const problem = engine.within(limits, () => solvingForm(written))?.problem;
    if (problem === undefined || problem.terms.count === 0) return undefined;
    const { point } = await engine.solve(problem, limits, {
      guess: known?.values.slice(0, ownColumnCount(written)),
    });
    return point && verify(written, point.values);
  } catch (failure) {
    // The solver may take what psec's search refuses.
    if (failure instanceof DiagnosticError) return undefined;
    throw failure;
  }
}

function whyOpen(
  name: string,
  { status, values, message }: Outcome,
  point?: VerifiedPoint,
  bound?: Bound,
): string {
  const words = `${name} says "${message}"`;
  if (point === undefined)
    return values && status === "optimal"
      ? `${words}, but its point failed our verification`
      : `${words}, which psec could not confirm`;
  if (bound === undefined) return `${words}, but proves no bound; a better point may lie elsewhere`;
  return status === "optimal"
    ? `${words}, but its bound is not within the gap of a point that holds`
    : words;
}

export async function solveFormulas(
  engine: Engine,
  solve: NonNullable<Outside["solveFormulas"]>,
  written: Problem,
  stopping: Stopping,
): Promise<ModelResult> {
  const { name, settings } = engine.backend;
  const problem = engine.within(stopping, () => asWrittenForm(written));
  if (!problem) return { status: "unknown", reason: reasonToStop(stopping), size: sizeOf(written) };
  const outcome = await solve(problem, stopping, { guess: written.start, settings });
  const reason = reasonToStop(stopping);
  const { sense } = written.objective;
  const mending = {
    ...stopping,
    deadline: Math.max(stopping.deadline, performance.now() + MENDING_MILLISECONDS),
  };
  let point = outcome.values && (await pointAsWritten(engine, written, outcome.values, mending));
  const value = outcome.status === "infeasible" ? signOf(sense) * Infinity : outcome.bound;
  const bound = value === undefined ? undefined : ({ value, proof: "solver" } as const);
  const claimWith = (own: VerifiedPoint | undefined): ReturnType<typeof verdict> =>
    verdict({
      sense,
      gap: stopping.gap,
      value: own?.objective,
      rounding: own?.rounding,
      nearZero:
        NEAR_ZERO *
        written.objective.coefficients.reduce(
          (least, cost) => Math.min(least, Math.abs(cost) || 1),
          1,
        ),
      bound,
      reason: reason ?? whyOpen(name, outcome, own, bound),
    });
  const other = bound && (await ownPoint(engine, written, point, stopping));
  if (other && (claimWith(other).proof === undefined || point === undefined)) point = other;
  const claim = claimWith(point);
  return { ...claim, point, size: sizeOf(problem) };
}
