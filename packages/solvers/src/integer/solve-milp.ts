/**
 * A MILP solver's bound cannot be checked, so it is repeated only where the numbers allow it:
 *   ordinary   the solver gets the problem as it is, and is believed
 *   wide       big-Ms are shrunk and units balanced; psec's own search then checks a small problem
 *   extreme    the same; unless that search ends, the bound is the weaker one of two different solves
 * Another program could be anything, so its answer to a small ordinary problem is checked by that search too.
 * Every point is verified, and a near miss is repaired by fixing its integers and solving the LP.
 */
import { DiagnosticError } from "@psec/dsl";
import {
  measure,
  sizeOf,
  verify,
  withBox,
  withoutObjective,
  type LinearProblem,
  type Problem,
  type VerifiedPoint,
} from "@psec/problem";
import type { Backend, Hints, Outcome } from "../backends/backend.js";
import { reasonToStop, type Stopping } from "../backends/stopping.js";
import { searchBlocks, type Remainder } from "../global/search-blocks.js";
import { asMinimisation } from "../linear/as-minimisation.js";
import { cleanestPoint } from "../linear/cleanest-point.js";
import { balancedUnits, findUnits, type Units } from "../linear/find-units.js";
import { ScaledProblem } from "../linear/scaled-problem.js";
import { solveLp, UNCONFIRMED_REASON } from "../linear/solve-lp.js";
import type { Claim, Result } from "../verdict/result.js";
import { BOUND_ROUNDING, CLEAN, LEAST_GAP, NEAR_MISS } from "../verdict/tolerances.js";
import { boundOf, strongerBound, verdict, type Bound } from "../verdict/verdict.js";
import { hasIndivisibleRow } from "./divisibility.js";
import { spreadOf } from "./number-spread.js";
import { shrinkBigMs } from "./shrink-big-ms.js";

/** The nodes of psec's own search times the problem's nonzeros: to confirm an answer, and to find one. */
const SEARCH_BUDGET = { confirming: 1e6, settling: 3e7 };
/** What a node costs whatever its size, in nonzeros. */
const NODE_OVERHEAD = 200;
const FEWEST_NODES = 10;
/** A point is repaired even when time is up, for this long. */
const REPAIR_MILLISECONDS = 500;

export const NODE_LIMIT_REASON = "the node limit was reached";
const LEANING_REASON = "the solver's best point held only within its tolerances";

/** The findings for one minimisation. */
class MilpRun {
  private point: VerifiedPoint | undefined = undefined;
  private bound: Bound | undefined = undefined;
  private ray: Float64Array | undefined = undefined;
  private nearZero: number = 0;
  private isStopped: boolean = false;
  private abort: DiagnosticError | undefined = undefined;

  constructor(
    private readonly backend: Backend,
    private readonly problem: LinearProblem,
    private readonly stopping: Stopping,
    private readonly hints: Hints,
  ) {}

  private offer(point: VerifiedPoint | undefined): void {
    if (point && !(this.point && this.point.objective <= point.objective)) this.point = point;
  }

  private learn(bound: Bound | undefined): void {
    this.bound = strongerBound("minimize", this.bound, bound);
  }

  /** A search over integers leans on its tolerances: a binary of 1e-7 still opens a big-M row. */
  private async repaired(values: Float64Array): Promise<VerifiedPoint | undefined> {
    const { problem, stopping } = this;
    const whole = measure(problem, values).values;
    const [lower, upper] = [problem.columns.lower, problem.columns.upper].map((bounds) =>
      bounds.map((bound, column) =>
        problem.columns.isInteger[column] === 1 ? whole[column] : bound,
      ),
    );
    const deadline = Math.max(stopping.deadline, performance.now() + REPAIR_MILLISECONDS);
    const { point } = await solveLp(this.backend, withBox(problem, { lower, upper }), {
      deadline,
      gap: 0,
    });
    return point && verify(problem, point.values, NEAR_MISS);
  }

  /** One solve by the back end. Its point is taken, and its bound is returned for the caller to judge. */
  private async ask(
    scaled: ScaledProblem,
    isCareful: boolean,
    isBelieved: boolean,
  ): Promise<Bound | "no-optimum" | undefined> {
    const { problem, stopping } = this;
    const { onProgress, isBrief, start = this.point?.values } = this.hints;
    const cleaned = (values: Float64Array): Float64Array =>
      scaled.point(cleanestPoint(scaled.problem, values, CLEAN)?.values ?? values);
    let outcome: Outcome;
    try {
      outcome = await this.backend.solve(scaled.problem, stopping, {
        isCareful,
        isBrief,
        start: start && scaled.scaledPoint(start),
        onProgress:
          onProgress &&
          (({ values, bound, nodes }) =>
            onProgress({
              values: values && cleaned(values),
              bound: isBelieved && bound !== undefined ? scaled.value(bound) : undefined,
              proof: "solver",
              nodes,
            })),
      });
    } catch (failure) {
      if (this.backend.outside || !(failure instanceof DiagnosticError)) throw failure;
      this.abort = failure;
      return undefined;
    }
    const { status, values, bound } = outcome;
    this.isStopped = status === "stopped";
    this.nearZero = scaled.value(scaled.nearZero);
    if (values) {
      const point = verify(problem, cleaned(values), NEAR_MISS);
      const isTrusted = point && point.violation <= CLEAN && scaled.hasOwnUnits && isBelieved;
      this.offer(isTrusted ? point : ((await this.repaired(scaled.point(values))) ?? point));
    }
    if (status === "no-optimum") return status;
    if (status === "infeasible") return { value: Infinity, proof: "solver" };
    return bound === undefined ? undefined : { value: scaled.value(bound), proof: "solver" };
  }

  /** With a ray of the LP, one feasible point makes a MILP of rational data unbounded. */
  private async decideUnbounded(): Promise<void> {
    const { backend, problem, stopping } = this;
    const relaxed = await solveLp(backend, problem, stopping);
    this.learn(boundOf(relaxed, "minimize"));
    this.ray = relaxed.ray;
    if (this.point || !this.ray) return;
    const any = await solveMilp(backend, withoutObjective(problem), stopping);
    this.offer(any.point && verify(problem, any.point.values));
    if (any.status === "infeasible") this.learn(boundOf(any, "minimize"));
    this.isStopped = true;
  }

  /** psec's own branch and bound, whose every bound is checked. */
  private async search(budget: number): Promise<void> {
    const { problem, stopping } = this;
    const mostNodes = Math.min(
      stopping.mostNodes ?? Infinity,
      budget / (sizeOf(problem).nonzeros + NODE_OVERHEAD),
    );
    if (mostNodes < FEWEST_NODES || reasonToStop(stopping)) return;
    const { constant } = problem.objective;
    const block = {
      problem: { ...problem, objective: { ...problem.objective, constant: 0 } },
      columns: [...problem.columns.lower.keys()],
    };
    const rest: Remainder = {
      values: new Float64Array(problem.columns.count),
      value: constant,
      bound: { value: constant, proof: "checked" },
      rounding: BOUND_ROUNDING * Math.abs(constant),
    };
    const found = await searchBlocks(
      this.backend,
      problem,
      [block],
      rest,
      { ...stopping, mostNodes },
      { start: this.point?.values },
    );
    this.offer(found.point);
    this.learn(boundOf(found, "minimize"));
    this.nearZero = Math.min(this.nearZero || Infinity, found.nearZero ?? 0);
  }

  private claim(bound: Bound | undefined = this.bound): Claim {
    const { point, stopping, nearZero } = this;
    const limit = this.isStopped ? NODE_LIMIT_REASON : point ? LEANING_REASON : UNCONFIRMED_REASON;
    return verdict({
      sense: "minimize",
      gap: stopping.gap,
      value: point?.objective,
      rounding: point?.rounding,
      nearZero,
      bound,
      hasRay: this.ray !== undefined,
      reason: reasonToStop(stopping) ?? limit,
    });
  }

  private settles(bound: Bound | undefined): boolean {
    return this.claim(bound).reason === undefined;
  }

  /** A solver's bound that a verified point beats is worth nothing. */
  private believe(bound: Bound | undefined): void {
    if (bound && this.claim(bound).proof) this.learn(bound);
  }

  private prepared(unitsOf: (problem: Problem) => Units): ScaledProblem | undefined {
    const { problem, point } = this;
    const shrunk = shrinkBigMs(
      problem,
      point ? point.objective + point.rounding + LEAST_GAP * Math.abs(point.objective) : Infinity,
    );
    return shrunk && new ScaledProblem(shrunk, unitsOf(shrunk));
  }

  async run(): Promise<void> {
    const { problem } = this;
    if (hasIndivisibleRow(problem)) return this.learn({ value: Infinity, proof: "checked" });
    const plain = new ScaledProblem(problem, findUnits(problem));
    const isOrdinary = plain.hasOwnUnits && spreadOf(problem) === "ordinary";
    const scaled = isOrdinary ? plain : (this.prepared(findUnits) ?? plain);
    const isExtreme = spreadOf(scaled.problem) === "extreme";
    // If time runs out in an extreme solve, this is the only bound that can be given.
    if (isExtreme) await this.decideUnbounded();
    if (this.ray || this.bound?.value === Infinity) return;

    let first = await this.ask(scaled, this.hints.isCareful ?? false, !isExtreme);
    if (first === "no-optimum") {
      first = undefined;
      await this.decideUnbounded();
      if (this.ray || this.settles(this.bound)) return;
    }
    if (this.isStopped || (isOrdinary && !this.backend.outside && this.settles(first)))
      return this.believe(isExtreme ? undefined : first);
    await this.search(SEARCH_BUDGET[this.settles(first) ? "confirming" : "settling"]);
    if (this.settles(this.bound)) return;
    if (!isExtreme) this.believe(first);
    if (this.settles(this.bound) || reasonToStop(this.stopping)) return;

    const other = this.prepared(balancedUnits) ?? plain;
    const isStillExtreme = spreadOf(other.problem) === "extreme";
    const second = await this.ask(other, true, !isStillExtreme);
    if (second === "no-optimum" || second === undefined) return;
    if (!isStillExtreme) this.believe(second);
    else if (first) this.believe(first.value < second.value ? first : second);
  }

  result(): Result {
    const { point, ray, nearZero } = this;
    if (this.abort && !point && !this.bound) throw this.abort;
    const claim = this.claim();
    return claim.status === "unbounded"
      ? { ...claim, ray }
      : { ...claim, point, estimate: point?.values, nearZero };
  }
}

/** The problem has at least one column, and no limits that cross. */
export function solveMilp(
  backend: Backend,
  problem: LinearProblem,
  stopping: Stopping,
  hints: Hints = {},
): Promise<Result> {
  return asMinimisation(problem, hints, async (minimisation, signedHints) => {
    const run = new MilpRun(backend, minimisation, stopping, signedHints);
    await run.run();
    return run.result();
  });
}
