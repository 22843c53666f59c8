/**
 * A primal-dual interior-point method with a filter line search (Wächter and Biegler, 2006), whose constants
 * these are. It takes Newton steps on  min f(x) − μ·Σ log(distance to a bound)  with  c(x) = 0,  as μ falls
 * to 0. A step is taken if it improves either that objective or the violation, beyond all earlier points.
 */
import { largestOf } from "../sparse/ldl.js";
import { Barrier } from "./barrier.js";
import { dot, iterateAt, moved, negatedSide, sumOfSizes, type Iterate } from "./iterate.js";
import { LEAST_REGULARISATION, NewtonSystem } from "./newton-system.js";
import { restore } from "./restoration.js";
import type { StandardForm } from "./standard-form.js";

const MU = { first: 0.1, factor: 0.2, exponent: 1.5, solvedAt: 10 };
const FILTER = { violation: 1e-5, objective: 1e-8, armijo: 1e-8, largest: 1e4, small: 1e-4 };
const SWITCHING = { objective: 2.3, violation: 1.1, safety: 0.05 };
const CORRECTIONS = { most: 4, progress: 0.99 };
/** After this many steps within this error, the point is as good as it will get. */
const ACCEPTABLE = { error: 1e-6, steps: 10 };
/** After this many shortened steps in a row, the filter is cleared, at most this often. */
const RESET = { after: 5, most: 5 };
const LARGEST_FIRST_MULTIPLIER = 1e3;
const LARGEST_PLAIN_MULTIPLIER = 100;
const DIVERGED = 1e20;
const RESTORED = 0.9;

export type Ending = "converged" | "infeasible" | "diverged" | "stalled" | "stopped";

export interface Effort {
  /** The scaled error in the optimality conditions that will do. */
  readonly tolerance: number;
  readonly mostSteps: number;
  shouldStop(): boolean;
}

export class InteriorPoint {
  readonly barrier: Barrier;
  readonly system: NewtonSystem;
  current: Iterate;
  multipliers: Float64Array;
  steps: number = 0;
  private mu: number = MU.first;
  /** Pairs of a violation and an objective, one of which a new point must beat. */
  private filter: [number, number][] = [];
  private readonly usualViolation: number;
  private blockedSteps: number = 0;
  private resets: number = 0;

  constructor(
    private readonly form: StandardForm,
    start: Float64Array,
  ) {
    this.barrier = new Barrier(form);
    this.system = new NewtonSystem(form);
    this.current = iterateAt(form, start);
    this.usualViolation = Math.max(1, this.current.violation);
    this.multipliers = this.estimatedMultipliers();
  }

  /** Those that best meet the optimality conditions, by least squares. */
  private estimatedMultipliers(): Float64Array {
    const { form, system } = this;
    const none = new Float64Array(form.constraintCount);
    form.differentiate();
    const slopes = form.gradient.slice();
    this.barrier.subtractMultipliers(slopes);
    system.hessian.fill(0);
    system.diagonal.fill(1);
    const side = negatedSide(slopes, none);
    if (none.length === 0 || !system.factorise(0, 100 * LEAST_REGULARISATION)) return none;
    system.solve(side);
    const found = side.slice(form.size);
    return largestOf(found) <= LARGEST_FIRST_MULTIPLIER ? found : none;
  }

  /** Gives the error in the optimality conditions for any μ. */
  private errors(): (mu: number) => number {
    const { form, barrier, multipliers, current } = this;
    const residual = form.gradient.slice();
    form.addTransposed(multipliers, residual);
    barrier.subtractMultipliers(residual);
    const [bounds, rows] = [sumOfSizes(barrier.multipliers), sumOfSizes(multipliers)];
    const scale = (total: number, count: number): number =>
      Math.max(1, total / (count || 1) / LARGEST_PLAIN_MULTIPLIER);
    const dual =
      largestOf(residual) / scale(bounds + rows, barrier.multipliers.length + multipliers.length);
    const rest = Math.max(dual, largestOf(current.misses));
    return (mu) =>
      Math.max(
        rest,
        barrier.complementarity(current.x, mu) / scale(bounds, barrier.multipliers.length),
      );
  }

  private merit({ objective, x }: Iterate): number {
    return objective + this.barrier.value(x, this.mu);
  }

  private passesFilter(violation: number, merit: number): boolean {
    return (
      Number.isFinite(merit) &&
      violation <= FILTER.largest * this.usualViolation &&
      this.filter.every(([most, highest]) => violation < most || merit < highest)
    );
  }

  private addToFilter(): void {
    const { violation } = this.current;
    this.filter.push([
      (1 - FILTER.violation) * violation,
      this.merit(this.current) - FILTER.objective * violation,
    ]);
  }

  private get toBoundary(): number {
    return Math.max(0.99, 1 - this.mu);
  }

  private take(trial: Iterate, step: Float64Array, length: number): true {
    this.barrier.advance(this.current.x, step, trial.x, this.mu, this.toBoundary);
    this.multipliers = moved(this.multipliers, step.subarray(this.form.size), length);
    this.current = trial;
    return true;
  }

  /** Tries steps of falling length, and takes the first that is acceptable. */
  private search(step: Float64Array, slope: number, side: Float64Array): boolean {
    const { form, barrier, current } = this;
    const { x, violation } = current;
    const merit = this.merit(current);
    const rounding = 10 * Number.EPSILON * Math.abs(merit);
    const isNearlyFeasible = violation <= FILTER.small * this.usualViolation;
    const switchingLength =
      slope < 0 ? violation ** SWITCHING.violation / (-slope) ** SWITCHING.objective : Infinity;
    let isBlocked = false;
    const accepts = (trial: Iterate, length: number): boolean => {
      const change = this.merit(trial) - merit - rounding;
      const descends = length > switchingLength && change <= FILTER.armijo * length * slope;
      const improves =
        isNearlyFeasible && length > switchingLength
          ? descends
          : trial.violation <= (1 - FILTER.violation) * violation ||
            change <= -FILTER.objective * violation;
      if (!improves) return false;
      if (!this.passesFilter(trial.violation, this.merit(trial))) return !(isBlocked = true);
      if (!descends) this.addToFilter();
      this.blockedSteps = isBlocked ? this.blockedSteps + 1 : 0;
      return true;
    };

    const longest = barrier.longestStep(x, step, this.toBoundary);
    const least =
      slope < 0
        ? Math.min((FILTER.objective * violation) / -slope, isNearlyFeasible ? switchingLength : 1)
        : 1;
    const shortest = Math.max(SWITCHING.safety * Math.min(FILTER.violation, least), Number.EPSILON);
    const isTiny = x.every(
      (value, at) => Math.abs(step[at]) <= 10 * Number.EPSILON * (1 + Math.abs(value)),
    );
    for (let length = longest; length >= shortest || length === longest; length /= 2) {
      const trial = iterateAt(form, moved(x, step, length));
      if (accepts(trial, length) || (isTiny && Number.isFinite(this.merit(trial))))
        return this.take(trial, step, length);
      if (length < longest || !(trial.violation >= violation) || form.constraintCount === 0)
        continue;
      // The constraints' curvature may be all that is wrong with the step, and is corrected for.
      let [last, target] = [trial, moved(trial.misses, current.misses, length)];
      for (let count = 0; count < CORRECTIONS.most; count++) {
        const corrected = side.slice();
        corrected.set(
          target.map((miss) => -miss),
          form.size,
        );
        this.system.solve(corrected);
        const reach = barrier.longestStep(x, corrected, this.toBoundary);
        const next = iterateAt(form, moved(x, corrected, reach));
        if (accepts(next, length)) return this.take(next, corrected, reach);
        if (!(next.violation <= CORRECTIONS.progress * last.violation)) break;
        [last, target] = [next, moved(next.misses, target, reach)];
      }
    }
    return false;
  }

  private newtonStep(): boolean {
    const { form, system, barrier, current } = this;
    form.hessian(1, this.multipliers, system.hessian);
    barrier.addCurvature(current.x, system.diagonal.fill(0));
    const slopes = form.gradient.slice();
    barrier.addGradient(current.x, this.mu, slopes);
    const top = slopes.slice();
    form.addTransposed(this.multipliers, top);
    const side = negatedSide(top, current.misses);
    const step = system.step(side);
    return step !== undefined && this.search(step, dot(slopes, step), side);
  }

  private restored(shouldStop: () => boolean): boolean {
    const { form, system, barrier, current } = this;
    this.addToFilter();
    const isAcceptable = (trial: Iterate): boolean =>
      trial.violation <= RESTORED * current.violation &&
      this.passesFilter(trial.violation, this.merit(trial));
    const before = barrier.multipliers.slice();
    const found = restore(form, system, barrier, current, isAcceptable, shouldStop);
    if (found === undefined) {
      barrier.multipliers.set(before);
      return false;
    }
    this.current = found;
    barrier.recentre(found.x, this.mu, LARGEST_FIRST_MULTIPLIER);
    this.multipliers = this.estimatedMultipliers();
    return true;
  }

  run({ tolerance, mostSteps, shouldStop }: Effort): Ending {
    const leastMu = tolerance / (MU.solvedAt + 1);
    for (let acceptable = 0; ; this.steps++) {
      this.form.differentiate();
      const errorAt = this.errors();
      const error = errorAt(0);
      acceptable = error <= ACCEPTABLE.error ? acceptable + 1 : 0;
      if (error <= tolerance || acceptable >= ACCEPTABLE.steps) return "converged";
      if (shouldStop()) return "stopped";
      if (largestOf(this.current.x) > DIVERGED || this.current.objective < -DIVERGED * DIVERGED)
        return "diverged";
      if (this.steps >= mostSteps) return "stalled";
      while (this.mu > leastMu && errorAt(this.mu) <= MU.solvedAt * this.mu) {
        this.mu = Math.max(leastMu, Math.min(MU.factor * this.mu, this.mu ** MU.exponent));
        this.filter = [];
      }
      if (this.blockedSteps >= RESET.after && this.resets++ < RESET.most)
        [this.filter, this.blockedSteps] = [[], 0];
      if (this.newtonStep()) continue;
      if (acceptable > 0) return "converged";
      if (largestOf(this.current.misses) <= tolerance) return "stalled";
      if (!this.restored(shouldStop)) return shouldStop() ? "stopped" : "infeasible";
    }
  }
}
