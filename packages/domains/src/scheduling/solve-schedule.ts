import { withoutIntegrality } from "@psec/compiler";
import { fail } from "@psec/dsl";
import type { Problem } from "@psec/problem";
import { isWithinGap, TIME_LIMIT_REASON, type Result } from "@psec/solvers";
import { solveWith, type Answer, type Context } from "../context.js";
import { plantValues, type Batch, type Plant } from "./plant.js";
import { readBatches } from "./read-batches.js";
import { replay } from "./replay.js";
import { roundWindows } from "./round-windows.js";

export const SCHEDULE_METHODS = ["exact", "rounding"] as const;
export const SCHEDULE_OBJECTIVES = ["makespan", "profit"] as const;
type Method = (typeof SCHEDULE_METHODS)[number];
type Objective = (typeof SCHEDULE_OBJECTIVES)[number];

const LONGEST_HORIZON = 4096;
const POINTS_IN_A_WINDOW = 4;

class Scheduler {
  constructor(
    private readonly context: Context,
    private readonly plant: Plant,
    private readonly method: Method,
    private readonly objective: Objective,
  ) {}

  private compile(horizon: number): Problem {
    const { plant } = this;
    return this.context.library.problem(
      `scheduling/${plant.points === undefined ? "discrete" : "continuous"}.pse`,
      plantValues(plant, horizon),
      this.objective,
    );
  }

  async solveWithin(horizon: number): Promise<[Result, Problem]> {
    const { context, plant } = this;
    const problem = this.compile(horizon);
    if (this.method === "exact")
      return [
        await solveWith(
          context,
          problem,
          {},
          {
            onProgress: ({ bound }) => context.onProgress(undefined, bound),
          },
        ),
        problem,
      ];
    const longest = plant.assignments.reduce((most, { duration }) => Math.max(most, duration), 1);
    return [
      await roundWindows(
        context,
        problem,
        plant.points === undefined ? 3 * longest : POINTS_IN_A_WINDOW,
        plant.points === undefined && plant.states.every(({ demand }) => demand <= 0),
      ),
      problem,
    ];
  }

  /** The least horizon whose LP relaxation is not infeasible, by doubling and bisection. */
  private async leastHorizon(): Promise<number> {
    const isTooShort = async (horizon: number): Promise<boolean> =>
      (await solveWith(this.context, withoutIntegrality(this.compile(horizon)))).status ===
      "infeasible";
    let [tooShort, enough] = [-1, 1];
    while (enough <= LONGEST_HORIZON && (await isTooShort(enough)))
      [tooShort, enough] = [enough, 2 * enough];
    while (enough <= LONGEST_HORIZON && enough - tooShort > 1) {
      const middle = (tooShort + enough) >> 1;
      if (await isTooShort(middle)) tooShort = middle;
      else enough = middle;
    }
    return tooShort + 1;
  }

  /**
   * Grows the horizon until the demand can be met. A schedule fits every longer horizon too, so the
   * shortest one in the first horizon that has any is the shortest of all.
   */
  async searchHorizon(): Promise<[Result, Problem]> {
    const { context, plant } = this;
    const totals = context.library.problem("steps/totals.pse", plantValues(plant, 0));
    if ((await solveWith(context, totals)).status === "infeasible") {
      return [
        {
          status: "infeasible",
          reason: "the stocks cannot meet the demand, however long the horizon",
        },
        totals,
      ];
    }
    if (plant.points !== undefined) {
      // No slot between two points need be longer than the longest batch.
      const longest = plant.assignments.reduce(
        (most, { duration, durationPerAmount, largest }) =>
          Math.max(most, duration + durationPerAmount * largest),
        0,
      );
      return this.solveWithin(longest * (plant.points - 1));
    }
    const cap = plant.horizon ?? LONGEST_HORIZON;
    let least = await this.leastHorizon();
    for (
      let horizon = least;
      least <= cap && (await context.mayContinue());
      horizon = Math.min(cap, Math.ceil(1.1 * horizon + 0.5))
    ) {
      const [result, problem] = await this.solveWithin(horizon);
      if (result.point)
        return [
          { ...result, bound: Math.max(least, Math.ceil((result.bound ?? 0) - 1e-6)) },
          problem,
        ];
      if (result.status === "infeasible") least = horizon + 1;
      if (horizon === cap) break;
    }
    const isProved = least > cap && plant.horizon !== undefined;
    return [
      {
        status: isProved ? "infeasible" : "unknown",
        bound: isProved ? undefined : least,
        reason: least > cap ? `no horizon up to ${cap} meets the demand` : undefined,
      },
      totals,
    ];
  }
}

export async function solveSchedule(
  context: Context,
  plant: Plant,
  method: Method,
  objective: Objective,
): Promise<Answer<Batch[]>> {
  const { horizon, points } = plant;
  if (objective === "profit" && horizon === undefined) {
    fail("missing-value", "profit needs a horizon", undefined, {
      hint: "give one in the data or with --set horizon=…, or give a demand, for makespan",
    });
  }
  const scheduler = new Scheduler(context, plant, method, objective);
  const isFixed = horizon !== undefined && (objective === "profit" || points !== undefined);
  const [result, problem] = await (isFixed
    ? scheduler.solveWithin(horizon)
    : scheduler.searchHorizon());
  const { status, point, bound } = result;
  const reason = performance.now() >= context.stopping.deadline ? TIME_LIMIT_REASON : result.reason;
  const scope = points === undefined ? "" : ` with ${points} time points`;
  if (point === undefined) {
    const isProved = status === "infeasible" || status === "unbounded";
    return {
      status: isProved ? status : "unknown",
      bound,
      guarantee: isProved ? `proved${scope}` : "none",
      reason,
    };
  }

  const batches = readBatches(plant, problem, point.values);
  const replayed = replay(plant, batches);
  if (replayed.faults.length > 0)
    return {
      status: "unknown",
      bound,
      guarantee: "none",
      reason: `the schedule failed its replay: ${replayed.faults[0]}`,
    };
  const value = replayed[objective];
  const answer = {
    solution: batches,
    objective: value,
    bound:
      bound === undefined ? bound : (objective === "profit" ? Math.max : Math.min)(bound, value),
  };
  if (bound !== undefined && isWithinGap(value, bound, context.stopping.gap, { rounding: 1e-6 }))
    return { status: "optimal", ...answer, guarantee: `optimal${scope}, as the bound proves` };
  return { status: "feasible", ...answer, guarantee: `none beyond the bound${scope}`, reason };
}
