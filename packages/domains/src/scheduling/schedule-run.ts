import { fail } from "@psec/dsl";
import { withoutIntegrality, type Problem, type Sense } from "@psec/problem";
import { boundOf, reasonToStop, type Bound, type Claim, type Result } from "@psec/solvers";
import { Bounds } from "../bounds.js";
import { compile, solveWith, type Context } from "../context.js";
import { naturalPlant, type NaturalPlant } from "./natural-plant.js";
import { plantValues, type Batch, type Plant } from "./plant.js";
import { readBatches } from "./read-batches.js";
import { replay } from "./replay.js";
import { roundWindows } from "./round-windows.js";
import { withUsableBatches } from "./usable-batches.js";

export const SCHEDULE_METHODS = ["exact", "rounding"] as const;
export const SCHEDULE_OBJECTIVES = ["makespan", "profit"] as const;
export type Method = (typeof SCHEDULE_METHODS)[number];
export type Objective = (typeof SCHEDULE_OBJECTIVES)[number];

/** In natural slots. */
const LONGEST_HORIZON = 4096;
const GROWTH_OF_HORIZON = 1.1;
const POINTS_IN_A_WINDOW = 4;
const BATCHES_IN_A_WINDOW = 3;
/** Natural sizes up to which a batch may be only a solver's noise. Each is tried in turn. */
const EMPTY = [1e-7, 1e-11, 0];
/** A bound is rounded up to a whole slot only if it passes the one below by more than this. */
const WHOLE = 1e-3;
/** The share of the turnover by which rounding may move a profit. */
const ROUNDING = 1e-13;

/** The steps of the methods, and what they have found. Horizons are in natural units, findings in the user's. */
export class ScheduleRun {
  best: { batches: Batch[]; value: number; rounding: number } | undefined = undefined;
  readonly natural: NaturalPlant;
  private readonly sense: Sense;
  private readonly bounds: Bounds;
  /** What an objective of 1 stands for. */
  private readonly unit: number;
  private nearZero: number = 0;
  private reason: string | undefined = undefined;
  private whyInfeasible: string | undefined = undefined;

  constructor(
    private readonly context: Context,
    private readonly given: Plant,
    private readonly method: Method,
    private readonly objective: Objective,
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

  private addBound(bound: Bound | undefined): void {
    if (bound === undefined) return;
    const isWhole = this.objective === "makespan" && this.given.points === undefined;
    const value = isWhole ? Math.max(0, Math.ceil(bound.value - WHOLE)) : bound.value;
    this.bounds.add({ ...bound, value: value * this.unit });
    this.context.onProgress(undefined, this.claim.bound);
  }

  /** Only a schedule that passes its replay in the user's data is kept. */
  private offer(problem: Problem, values: Float64Array): void {
    for (const empty of EMPTY) {
      const batches = readBatches(this.natural, problem, values, empty);
      const replayed = replay(this.given, batches);
      const value = replayed[this.objective];
      if (replayed.faults.length > 0) {
        if (!this.best) this.reason = `the schedule failed its replay: ${replayed.faults[0]}`;
        continue;
      }
      const rounding = this.objective === "profit" ? ROUNDING * replayed.turnover : 0;
      if (this.best && (this.objective === "makespan" || value <= this.best.value + rounding))
        continue;
      this.best = { batches, value, rounding };
    }
  }

  private compile(horizon: number): Problem {
    const plant = withUsableBatches(this.natural.plant, horizon);
    const open = plant.assignments.find(({ largest }) => largest === Infinity);
    if (open) {
      const [task, unit] = [plant.tasks[open.task], plant.units[open.unit]];
      fail("missing-value", `nothing limits a batch of ${task} on ${unit}`, undefined, {
        hint: "give it a finite batch_max",
      });
    }
    const model = `scheduling/${plant.points === undefined ? "discrete" : "continuous"}`;
    return compile(this.context, model, plantValues(plant, horizon), this.objective);
  }

  private solve(problem: Problem, onBound: (bound: Bound) => void): Promise<Result> {
    const { context } = this;
    const { assignments, states, points } = this.natural.plant;
    if (this.method === "exact") {
      return solveWith(
        context,
        problem,
        {},
        {
          onProgress: ({ bound, proof }) =>
            bound !== undefined && proof && onBound({ value: bound, proof }),
        },
      );
    }
    const longest = assignments.reduce((most, { duration }) => Math.max(most, duration), 1);
    return roundWindows(
      context,
      problem,
      points === undefined ? BATCHES_IN_A_WINDOW * longest : POINTS_IN_A_WINDOW,
      points === undefined && states.every(({ demand }) => demand <= 0),
    );
  }

  /** @param beyond the least makespan of a schedule that does not fit, if one may still be asked for */
  async solveWithin(horizon: number, beyond?: number): Promise<void> {
    const problem = this.compile(horizon);
    const learn = (bound: Bound | undefined): void =>
      this.addBound(bound && { ...bound, value: Math.min(bound.value, beyond ?? Infinity) });
    const result = await this.solve(problem, learn);
    this.reason = result.reason;
    if (result.point) this.offer(problem, result.point.values);
    if (this.best) this.reason = result.reason;
    this.nearZero = (result.nearZero ?? 0) * this.unit;
    learn(boundOf(result, this.sense));
  }

  /** Returns whether the stocks can meet the demand, given enough time. */
  async checkTotals(): Promise<boolean> {
    const totals = compile(this.context, "steps/totals", plantValues(this.natural.plant, 0));
    const result = await solveWith(this.context, totals);
    if (result.status !== "infeasible") return true;
    this.addBound(boundOf(result, this.sense));
    this.whyInfeasible = "the stocks cannot meet the demand, however long the horizon";
    return false;
  }

  /** The least horizon, up to one past the cap, whose LP relaxation is not infeasible: by doubling and bisection. */
  private async leastHorizon(cap: number): Promise<number> {
    const isTooShort = async (horizon: number): Promise<boolean> => {
      const { status, proof } = await solveWith(
        this.context,
        withoutIntegrality(this.compile(horizon)),
      );
      if (status === "infeasible" && proof) this.addBound({ value: this.after(horizon), proof });
      return status === "infeasible";
    };
    let [tooShort, enough] = [-1, Math.min(1, cap)];
    while (await isTooShort(enough)) {
      if (enough === cap) return cap + 1;
      [tooShort, enough] = [enough, Math.min(cap, 2 * enough)];
    }
    while (enough - tooShort > 1) {
      const middle = (tooShort + enough) >> 1;
      if (await isTooShort(middle)) tooShort = middle;
      else enough = middle;
    }
    return enough;
  }

  /** The least makespan of a schedule that does not fit a horizon. Past the user's own there is none. */
  private after(horizon: number): number {
    return horizon === this.natural.plant.horizon ? Infinity : horizon + 1;
  }

  /**
   * Grows the horizon until the demand can be met. A schedule fits every longer horizon too, so the
   * shortest one in the first horizon that has any is the shortest of all.
   */
  async searchHorizon(): Promise<void> {
    const { plant, units } = this.natural;
    const cap = plant.horizon ?? LONGEST_HORIZON;
    const none = `no horizon up to ${this.given.horizon ?? cap * units.time} meets the demand`;
    this.whyInfeasible = none;
    this.addBound({ value: 0, proof: "checked" });
    let horizon = await this.leastHorizon(cap);
    while (horizon <= cap && !this.best && (await this.context.mayContinue())) {
      await this.solveWithin(horizon, this.after(horizon));
      const longer = Math.ceil(GROWTH_OF_HORIZON * horizon + 0.5);
      horizon = horizon === cap ? longer : Math.min(cap, longer);
    }
    if (!this.best && (this.claim.bound ?? 0) > cap * units.time) this.reason = none;
  }
}
