/**
 * Solves an LP, and claims only what psec has checked: a point by the verifier, a bound by its duals, and
 * infeasible or unbounded by a ray. If the claim does not hold, it is refined, then tried in other units.
 */
import { DiagnosticError } from "@psec/dsl";
import {
  copyBox,
  objectiveValue,
  Propagator,
  withoutIntegrality,
  type Box,
  type LinearProblem,
  type Problem,
  type VerifiedPoint,
} from "@psec/problem";
import type { Backend, Hints } from "../backends/backend.js";
import { elasticProgram, problemOf, programOf } from "../backends/linear-program.js";
import { reasonToStop, type Stopping } from "../backends/stopping.js";
import type { Result } from "../verdict/result.js";
import {
  BOUND_ROUNDING,
  CLEAN,
  LEAST_GAP,
  NEAR_MISS,
  NEAR_ZERO,
  NEGLIGIBLE_GAP,
} from "../verdict/tolerances.js";
import { verdict } from "../verdict/verdict.js";
import { cleanestPoint } from "./cleanest-point.js";
import { bestDualBound, provesInfeasible } from "./dual-bound.js";
import { findRay } from "./find-ray.js";
import { balancedUnits, findUnits, ownUnits, type Units } from "./find-units.js";
import { refine, type Refining } from "./refine.js";
import { ScaledProblem } from "./scaled-problem.js";

/** In a scaled problem: the largest reduced cost that can be noise, and that an implied bound may make up for. */
const LARGEST_NOISE = 1e-9;
const LARGEST_IMPLIED = 1e-6;
/** An interior point is not refined, and its bound is taken if it is this near its value. */
const INTERIOR_GAP = 1e-6;
/** With fewer, simplex is quick on any LP. */
const MANY_ROWS = 2000;

export const UNCONFIRMED_REASON =
  "psec could not confirm the solver's answer, as the model's numbers are too extreme";

/** One try at a scaled minimisation. */
class LpAttempt {
  private point: VerifiedPoint | undefined = undefined;
  private estimate: Float64Array | undefined = undefined;
  private bound: number = -Infinity;
  private duals: Float64Array | undefined = undefined;
  private ray: Float64Array | undefined = undefined;
  private impliedBox: Box | undefined = undefined;
  isSettled: boolean = false;

  constructor(
    private readonly refining: Refining,
    private readonly problem: LinearProblem,
  ) {}

  private readonly implied = (): Box => {
    if (this.impliedBox === undefined) {
      const box = copyBox(this.problem.columns);
      this.impliedBox = new Propagator(this.problem).propagate(box) ? box : this.problem.columns;
    }
    return this.impliedBox;
  };

  private get hasCleanPoint(): boolean {
    return this.point !== undefined && this.point.violation <= CLEAN;
  }

  private offer(values: Float64Array): void {
    const point = cleanestPoint(
      this.problem,
      values.subarray(0, this.problem.columns.count),
      CLEAN,
    );
    const old = this.point;
    if (point === undefined || point.violation > NEAR_MISS) return;
    const isCleaner = !old || (!this.hasCleanPoint && point.violation < old.violation);
    if (isCleaner || (point.violation <= CLEAN && point.objective <= old.objective))
      this.point = point;
  }

  private readonly accepts = (values: Float64Array, duals?: Float64Array): boolean => {
    const { problem } = this;
    const { constant } = problem.objective;
    this.estimate = values;
    this.offer(values);
    if (duals === undefined) return false;
    const value = this.point?.objective ?? objectiveValue(problem.objective, values);
    const allowed = LEAST_GAP * Math.abs(value) + (this.point?.rounding ?? 0);
    const scale = 1 + Math.abs(value);
    const found = bestDualBound(
      programOf(problem),
      duals,
      {
        at: values,
        coversFarBounds: true,
        largestNoise: LARGEST_NOISE * scale,
        implied: this.implied,
        largestImplied: LARGEST_IMPLIED,
      },
      value - constant - allowed,
    );
    const bound = found.value + constant - BOUND_ROUNDING * Math.abs(constant);
    if (bound >= this.bound) [this.bound, this.duals] = [bound, found.duals];
    const error = Math.min(2 * found.error, NEAR_ZERO * scale);
    const isNearEnough =
      this.refining.hints.prefersInteriorPoint &&
      Math.abs(value - bound) <= INTERIOR_GAP * Math.abs(value);
    this.isSettled = isNearEnough || (this.hasCleanPoint && value - this.bound <= allowed + error);
    return this.isSettled;
  };

  /** Looks for a feasible point, or for the proof that there is none. */
  private async decideFeasibility(): Promise<void> {
    const program = programOf(this.problem);
    await refine(this.refining, problemOf(elasticProgram(program)), (values, duals) => {
      this.offer(values);
      if (duals && !this.point && provesInfeasible(program, duals)) this.bound = Infinity;
      return this.hasCleanPoint || this.bound === Infinity;
    });
  }

  async run(): Promise<void> {
    const { refining, problem } = this;
    const said = await refine(refining, problem, this.accepts);
    if (this.isSettled || said === "stopped") return;
    if (!this.point) await this.decideFeasibility();
    if (this.point && this.bound === -Infinity) this.ray = await findRay(refining, problem);
    this.isSettled = this.bound === Infinity || this.ray !== undefined;
    if (!this.isSettled && this.point && said !== "optimal" && this.bound === -Infinity)
      await refine(refining, problem, this.accepts, this.point.values);
  }

  result(nearZero: number): Result {
    const { point, ray, estimate } = this;
    const { stopping } = this.refining;
    const claim = verdict({
      sense: "minimize",
      gap: Math.min(stopping.gap, NEGLIGIBLE_GAP),
      value: point?.objective,
      rounding: point?.rounding,
      nearZero,
      bound: { value: this.bound, proof: "checked" },
      hasRay: ray !== undefined,
      reason: this.isSettled ? undefined : (reasonToStop(stopping) ?? UNCONFIRMED_REASON),
    });
    if (claim.status === "unbounded") return { ...claim, ray };
    if (claim.status === "infeasible") return claim;
    return {
      ...claim,
      point,
      estimate,
      nearZero,
      duals: claim.status === "optimal" ? this.duals : undefined,
    };
  }
}

/** How much a result says, for choosing among those that settle nothing. */
function worth({ point, bound }: Result): number {
  return 2 * Number(point !== undefined) + Number(bound !== undefined);
}

/** Integrality is ignored. The problem has at least one column, and no limits that cross. */
export async function solveLp(
  backend: Backend,
  original: LinearProblem,
  stopping: Stopping,
  hints: Hints = {},
): Promise<Result> {
  const problem = original.columns.isInteger.includes(1) ? withoutIntegrality(original) : original;
  const tries: [(problem: Problem) => Units, Hints][] = [
    [
      findUnits,
      {
        series: hints.series,
        prefersInteriorPoint: hints.prefersInteriorPoint && problem.rows.count >= MANY_ROWS,
      },
    ],
    [balancedUnits, { isCareful: true }],
    [ownUnits, { isCareful: true }],
  ];
  let best: Result | undefined;
  for (const [unitsOf, tryHints] of tries) {
    const scaled = new ScaledProblem(problem, unitsOf(problem));
    const previous =
      unitsOf === findUnits && hints.previous ? scaled.scaledPoint(hints.previous) : undefined;
    const attempt = new LpAttempt(
      { backend, stopping, hints: { ...tryHints, previous } },
      scaled.problem,
    );
    try {
      await attempt.run();
    } catch (failure) {
      // A solver that aborts on a small LP has tripped over its numbers, and is not out of memory.
      const isLast = unitsOf === ownUnits || problem.rows.count >= MANY_ROWS;
      if (isLast || backend.outside || !(failure instanceof DiagnosticError)) throw failure;
    }
    const result = scaled.result(attempt.result(scaled.nearZero));
    if (attempt.isSettled || result.status === "optimal") return result;
    if (!best || worth(result) > worth(best)) best = result;
    if (reasonToStop(stopping)) break;
  }
  return { status: "unknown", ...best, reason: reasonToStop(stopping) ?? best?.reason };
}
