import type { Sense } from "@psec/problem";
import { reasonToStop, type Bound, type Claim } from "@psec/solvers";
import { Bounds } from "../bounds.js";
import type { Context } from "../context.js";
import { naturalPlant, userTime, type NaturalPlant } from "./plant/natural-plant.js";
import type { Batch, Objective, Plant } from "./plant/plant.js";
import { inOrder } from "./read-batches.js";
import { replay } from "./replay.js";
import type { Obstacle } from "./why-impossible.js";

/** A bound is rounded up to a whole slot only if it passes the one below by more than these: in slots, and as a share. */
const WHOLE = { slots: 1e-3, share: 1e-9 };
/** The share of the turnover by which rounding may move a profit. */
const ROUNDING = 1e-13;

/** What the methods have found. They speak in natural units, and it answers in the user's. */
export class ScheduleFindings {
  best: { batches: Batch[]; value: number; rounding: number } | undefined = undefined;
  readonly natural: NaturalPlant;
  readonly sense: Sense;
  /** What an objective of 1 stands for. */
  readonly unit: number;
  nearZero: number = 0;
  reason: string | undefined = undefined;
  whyInfeasible: string | undefined = undefined;
  private readonly bounds: Bounds;

  constructor(
    private readonly context: Context,
    readonly given: Plant,
    readonly objective: Objective,
  ) {
    this.natural = naturalPlant(given);
    this.sense = objective === "profit" ? "maximize" : "minimize";
    this.unit = this.natural.units[objective === "profit" ? "profit" : "time"];
    this.bounds = new Bounds(this.sense);
  }

  get claim(): Claim {
    const { best, nearZero, context } = this;
    const claim = this.bounds.claim({
      gap: context.stopping.gap,
      value: best?.value,
      rounding: best?.rounding,
      nearZero,
      reason: reasonToStop(context.stopping) ?? this.reason,
    });
    return claim.status === "infeasible" ? { ...claim, reason: this.whyInfeasible } : claim;
  }

  /** The bound on a makespan. */
  get enough(): number {
    return ((this.claim.bound ?? 0) / this.unit) * (1 + WHOLE.share);
  }

  addBound(bound: Bound | undefined): void {
    if (bound === undefined) return;
    const { natural, given } = this;
    let value = bound.value * this.unit;
    if (this.objective === "makespan" && given.points === undefined) {
      const slots = Math.max(0, Math.ceil(bound.value * (1 - WHOLE.share) - WHOLE.slots));
      value = userTime(natural, slots);
      if (slots > (natural.plant.horizon ?? Infinity)) {
        const least = slots < Infinity ? `, which takes at least ${value}` : "";
        this.whyInfeasible ??= `no horizon up to ${given.horizon} meets the demand${least}`;
        value = Infinity;
      }
    }
    this.bounds.add({ ...bound, value });
    this.context.onProgress(this.best?.value, this.claim.bound);
  }

  /** Gives whether there is one. */
  addObstacle(obstacle: Obstacle | undefined): boolean {
    if (obstacle === undefined) return false;
    this.whyInfeasible = obstacle.reason;
    this.bounds.add({
      value: this.sense === "minimize" ? Infinity : -Infinity,
      proof: obstacle.proof,
    });
    return true;
  }

  /** Only a schedule that passes its replay in the user's data is kept. Gives its first fault. */
  offer(found: readonly Batch[]): string | undefined {
    const { natural, objective, best } = this;
    const batches = inOrder(found).map(({ task, unit, start, end, size }) => ({
      task,
      unit,
      start: userTime(natural, start),
      end: userTime(natural, end),
      size: size * natural.units.amount,
    }));
    const replayed = replay(this.given, batches);
    if (replayed.faults.length > 0) return replayed.faults[0];
    const value = replayed[objective];
    const rounding = objective === "profit" ? ROUNDING * replayed.turnover : 0;
    if (
      best === undefined ||
      (objective === "profit"
        ? value > best.value + rounding
        : value < best.value * (1 - WHOLE.share))
    )
      this.best = { batches, value, rounding };
    return undefined;
  }
}
