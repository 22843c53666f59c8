import { fail, grouped } from "@psec/dsl";
import { isSettled } from "../bounds.js";
import { UNGUARANTEED, untilStopped, within, type Answer, type Context } from "../context.js";
import { grahamGuarantee } from "./greedy/graham.js";
import { GreedyRun } from "./greedy/greedy-run.js";
import { expectLimits, ModelRun, modelSize } from "./model-run.js";
import type { Batch, Objective, Plant } from "./plant/plant.js";
import { ScheduleFindings } from "./schedule-findings.js";
import { withUsableBatches } from "./plant/usable-batches.js";
import { obstacleInDates, obstacleInTotals, plainObstacle } from "./why-impossible.js";

export const SCHEDULE_METHODS = ["exact", "greedy", "rounding"] as const;
type Method = (typeof SCHEDULE_METHODS)[number];

/** In nonzeros. Above the first, a thorough local search comes before the MILP; above the others, no MILP is tried. */
const MODEL_SIZE = { small: 3e4, makespan: 3e6, profit: 3e7 };
/** Of a time limit, for the thorough search. */
const SEARCH_SHARE = { alone: 0.9, beforeModel: 0.5 };

function hasPlainObstacle(context: Context, findings: ScheduleFindings): boolean {
  return findings.addObstacle(
    within(context, () => plainObstacle(findings.given, findings.natural)),
  );
}

async function hasObstacleInTotals(context: Context, findings: ScheduleFindings): Promise<boolean> {
  return findings.addObstacle(await obstacleInTotals(context, findings.natural));
}

async function checkDates(context: Context, findings: ScheduleFindings): Promise<void> {
  const { plant } = findings.natural;
  const last = plant.dates.findLast(({ amount }) => amount < 0)?.time;
  if (last === undefined || plant.points !== undefined) return;
  const horizon = plant.assignments.reduce(
    (most, { duration }) => Math.max(most, last + duration),
    last,
  );
  if (modelSize(plant, horizon) <= MODEL_SIZE.makespan)
    findings.addObstacle(await obstacleInDates(context, plant, horizon));
}

/** With time points, a model does not grow with its horizon. */
function sizeWith({ natural: { plant } }: ScheduleFindings, slots: number): number {
  return plant.points === undefined ? modelSize(plant, slots) : 0;
}

/** For profit within a horizon, and for time points: one MILP, with no list schedule before it. */
async function byModelAlone(
  context: Context,
  findings: ScheduleFindings,
  method: Method,
): Promise<void> {
  const isImpossible = async (): Promise<boolean> =>
    hasPlainObstacle(context, findings) || (await hasObstacleInTotals(context, findings));
  if (findings.objective === "makespan" && (await isImpossible())) return;
  await new ModelRun(context, findings, method === "exact").solveWithin(
    findings.natural.plant.horizon ?? 0,
  );
  if (findings.objective === "profit" && findings.claim.status === "infeasible")
    await isImpossible();
}

/** Makes list schedules. If there is none, it looks for the reason. */
async function byList(
  context: Context,
  findings: ScheduleFindings,
  method: Method,
): Promise<GreedyRun> {
  const { objective, natural } = findings;
  const plant = withUsableBatches(natural.plant, natural.plant.horizon ?? Infinity);
  const greedy = new GreedyRun(context, objective === "profit" ? plant : natural.plant, findings);
  if (method === "greedy") expectLimits(plant);
  if (objective === "makespan") findings.addBound({ value: 0, proof: "checked" });
  if (plant.assignments.every(({ largest }) => largest < Infinity)) await greedy.run(objective);
  if (!findings.best && !(await hasObstacleInTotals(context, findings)))
    await checkDates(context, findings);
  return greedy;
}

/** Closes what gap the list schedules leave, if the model is not too large for that. */
async function closeGap(
  context: Context,
  findings: ScheduleFindings,
  method: Method,
  greedy: GreedyRun,
): Promise<void> {
  const { objective, natural, best, claim, unit } = findings;
  const slots =
    objective === "profit"
      ? (natural.plant.horizon ?? 0)
      : (best?.value ?? claim.bound ?? 0) / unit;
  const size = sizeWith(findings, slots);
  const [isSmall, isTooLarge] = [size <= MODEL_SIZE.small, size > MODEL_SIZE[objective]];
  if (objective === "makespan" && !isSettled(claim) && !isSmall)
    await greedy.searchOn(isTooLarge ? SEARCH_SHARE.alone : SEARCH_SHARE.beforeModel);
  const model = new ModelRun(context, findings, method === "exact");
  if (isTooLarge)
    findings.reason = `with ${grouped(Math.round(slots))} slots, the exact model is too large; rounder durations would need fewer`;
  else if (!isSettled(findings.claim)) await model.searchHorizon();
  else if (findings.claim.proof === "solver" && isSmall) await model.confirm();
}

/** Gives the list schedule that Graham's ratios speak of, if there is one. */
async function runMethod(
  context: Context,
  findings: ScheduleFindings,
  method: Method,
): Promise<readonly Batch[] | undefined> {
  const { objective } = findings;
  const { horizon = 0, points } = findings.natural.plant;
  const isByModel =
    objective === "profit"
      ? sizeWith(findings, horizon) <= MODEL_SIZE.profit
      : points !== undefined;
  if (method !== "greedy" && isByModel) return void (await byModelAlone(context, findings, method));
  if (hasPlainObstacle(context, findings)) return undefined;
  const greedy = await byList(context, findings, method);
  if (method !== "greedy") await closeGap(context, findings, method, greedy);
  else {
    if (objective === "makespan" && !isSettled(findings.claim))
      await greedy.searchOn(SEARCH_SHARE.alone);
    findings.reason = findings.best
      ? undefined
      : "list scheduling found no schedule; --method exact may";
  }
  return greedy.plainList;
}

export async function solveSchedule(
  context: Context,
  given: Plant,
  method: Method,
  objective: Objective,
): Promise<Answer<Batch[]>> {
  if (objective === "profit" && given.horizon === undefined) {
    fail("missing-value", "profit needs a horizon", undefined, {
      hint: "give one in the data or with --set horizon=…, or give a demand, for makespan",
    });
  }
  // A list knows no time points.
  const plant =
    method === "greedy" && given.points !== undefined ? { ...given, points: Infinity } : given;
  const findings = new ScheduleFindings(context, plant, objective);
  const list = await untilStopped(() => runMethod(context, findings, method));

  const { claim, best } = findings;
  const scope = (plant.points ?? Infinity) === Infinity ? "" : ` with ${plant.points} time points`;
  if (best === undefined)
    return { ...claim, guarantee: claim.status === "infeasible" ? `proved${scope}` : "none" };
  const graham =
    list && objective === "makespan"
      ? grahamGuarantee(plant, list, best.value / (claim.bound ?? 0))
      : undefined;
  const guarantee =
    claim.status === "optimal"
      ? `optimal${scope}, as the bound proves`
      : (graham ?? UNGUARANTEED + scope);
  return { ...claim, solution: best.batches, objective: best.value, guarantee };
}
