import { fail } from "@psec/dsl";
import { withoutIntegrality, type Problem } from "@psec/problem";
import { boundOf, type Bound, type Result } from "@psec/solvers";
import { isSettled } from "../bounds.js";
import { compile, solveWith, type Context } from "../context.js";
import { positions, sum, variablesOf } from "../library.js";
import { userTime, type NaturalPlant } from "./plant/natural-plant.js";
import { changeTimes, plantValues, type Plant } from "./plant/plant.js";
import { EMPTY, readBatches } from "./read-batches.js";
import { roundWindows } from "./round-windows.js";
import type { ScheduleFindings } from "./schedule-findings.js";
import { withUsableBatches } from "./plant/usable-batches.js";

/** In natural slots, if no schedule is known. */
const LONGEST_HORIZON = 4096;
const GROWTH_OF_HORIZON = 1.1;
const POINTS_IN_A_WINDOW = 4;
const BATCHES_IN_A_WINDOW = 3;

/** About how many nonzeros discrete.pse has. */
export function modelSize(plant: Plant, horizon: number): number {
  const held = sum(plant.assignments.map(({ duration }) => duration));
  return (
    horizon * (held * (1 + plant.resources.length) + sum(changeTimes(plant)) + plant.states.length)
  );
}

/** Refuses a batch that could be endless, which no method can count. */
export function expectLimits({ assignments, tasks, units }: Plant): void {
  const open = assignments.find(({ largest }) => largest === Infinity);
  if (open)
    fail(
      "missing-value",
      `nothing limits a batch of ${tasks[open.task]} on ${units[open.unit]}`,
      undefined,
      {
        hint: "give it a finite batch_max",
      },
    );
}

/** Solves the formulations, exactly or by rounding. Horizons are in natural units. */
export class ModelRun {
  private readonly natural: NaturalPlant;

  constructor(
    private readonly context: Context,
    private readonly findings: ScheduleFindings,
    private readonly isExact: boolean,
  ) {
    this.natural = findings.natural;
  }

  private offer(problem: Problem, values: Float64Array): void {
    const { plant } = this.natural;
    const naming = { tasks: positions(plant.tasks), units: positions(plant.units), slot: 1 };
    const faults: (string | undefined)[] = [];
    for (const empty of EMPTY)
      if (empty >= 0 || faults.every(Boolean))
        faults.push(
          this.findings.offer(readBatches(plant, naming, variablesOf(problem, values), empty)),
        );
    if (faults.every(Boolean))
      this.findings.reason = `the schedule failed its replay: ${faults[0]}`;
  }

  private compile(horizon: number): Problem {
    const plant = withUsableBatches(this.natural.plant, horizon);
    expectLimits(plant);
    const model = `scheduling/${plant.points === undefined ? "discrete" : "continuous"}`;
    return compile(this.context, model, plantValues(plant, horizon), this.findings.objective);
  }

  private solve(problem: Problem, onBound: (bound: Bound) => void): Promise<Result> {
    const { context } = this;
    const { assignments, states, points, dates } = this.natural.plant;
    if (this.isExact) {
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
      points === undefined && dates.length === 0 && states.every(({ demand }) => demand <= 0),
    );
  }

  /**
   * Gives whether the model had a point.
   * @param beyond the least makespan of a schedule that does not fit, if one may still be asked for
   */
  async solveWithin(horizon: number, beyond?: number): Promise<boolean> {
    const { findings } = this;
    const problem = this.compile(horizon);
    const learn = (bound: Bound | undefined): void =>
      findings.addBound(bound && { ...bound, value: Math.min(bound.value, beyond ?? Infinity) });
    const result = await this.solve(problem, learn);
    findings.reason = result.reason;
    if (result.point) this.offer(problem, result.point.values);
    findings.nearZero = (result.nearZero ?? 0) * findings.unit;
    learn(boundOf(result, findings.sense));
    return result.point !== undefined;
  }

  /** The least horizon, up to one past the cap, whose LP relaxation is not infeasible: by doubling and bisection. */
  private async leastHorizon(least: number, cap: number): Promise<number> {
    const isTooShort = async (horizon: number): Promise<boolean> => {
      const { status, proof } = await solveWith(
        this.context,
        withoutIntegrality(this.compile(horizon)),
      );
      if (status === "infeasible" && proof)
        this.findings.addBound({ value: this.after(horizon), proof });
      return status === "infeasible";
    };
    let [tooShort, enough] = [least - 1, Math.min(least + 1, cap)];
    while (await isTooShort(enough)) {
      if (enough === cap) return cap + 1;
      [tooShort, enough] = [enough, Math.min(cap, 2 * enough - least)];
    }
    while (enough - tooShort > 1) {
      const middle = (tooShort + enough) >> 1;
      if (await isTooShort(middle)) tooShort = middle;
      else enough = middle;
    }
    return enough;
  }

  /** An LP may show what so far rests on a solver's word: that no schedule is shorter. */
  async confirm(): Promise<void> {
    const { best, unit } = this.findings;
    const cap = best ? Math.round(best.value / unit) - 1 : this.natural.plant.horizon;
    if (cap !== undefined && cap >= 0) await this.leastHorizon(cap, cap);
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
    const { findings, natural } = this;
    const { best, given, unit } = findings;
    const least = Math.floor(findings.enough);
    // Only a schedule that beats the one at hand is sought.
    const cap = best
      ? Math.round(best.value / unit) - 1
      : (natural.plant.horizon ?? least + LONGEST_HORIZON);
    let horizon = await this.leastHorizon(least, cap);
    while (horizon <= cap && (await this.context.mayContinue())) {
      if ((await this.solveWithin(horizon, this.after(horizon))) && findings.best !== best) return;
      if (isSettled(findings.claim)) return;
      const longer = Math.ceil(GROWTH_OF_HORIZON * horizon + 0.5);
      horizon = horizon === cap ? longer : Math.min(cap, longer);
    }
    if (!findings.best && findings.enough > cap)
      findings.reason = `no horizon up to ${given.horizon ?? userTime(natural, cap)} meets the demand`;
  }
}
