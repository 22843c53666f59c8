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

async function isImpossible(context: Context, findings: ScheduleFindings): Promise<boolean> {
  const { given, natural } = findings;
  return (
    findings.addObstacle(within(context, () => plainObstacle(given, natural))) ||
    findings.addObstacle(await obstacleInTotals(context, natural))
  );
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

/** Gives the list schedule that Graham's ratios speak of, if there is one. */
async function runMethod(
  context: Context,
  findings: ScheduleFindings,
  method: Method,
): Promise<readonly Batch[] | undefined> {
  const { objective, natural } = findings;
  const { horizon, points } = natural.plant;
  const model = new ModelRun(context, findings, method === "exact");
  const sizeAt = (slots: number): number =>
    points === undefined ? modelSize(natural.plant, slots) : 0;
  const isByModel =
    objective === "profit" ? sizeAt(horizon ?? 0) <= MODEL_SIZE.profit : points !== undefined;
  if (method !== "greedy" && isByModel) {
    if (objective === "makespan" && (await isImpossible(context, findings))) return undefined;
    await model.solveWithin(horizon ?? 0);
    if (objective === "profit" && findings.claim.status === "infeasible")
      await isImpossible(context, findings);
    return undefined;
  }
  if (findings.addObstacle(within(context, () => plainObstacle(findings.given, natural))))
    return undefined;
  const plant = withUsableBatches(natural.plant, horizon ?? Infinity);
  const greedy = new GreedyRun(context, objective === "profit" ? plant : natural.plant, findings);
  if (method === "greedy") expectLimits(plant);
  if (objective === "makespan") findings.addBound({ value: 0, proof: "checked" });
  if (plant.assignments.every(({ largest }) => largest < Infinity)) await greedy.run(objective);
  if (!findings.best && !(await isImpossible(context, findings)))
    await checkDates(context, findings);
  const slots =
    objective === "profit"
      ? (horizon ?? 0)
      : (findings.best?.value ?? findings.claim.bound ?? 0) / findings.unit;
  const isOpen = (): boolean => !isSettled(findings.claim);
  if (
    objective === "makespan" &&
    isOpen() &&
    (method === "greedy" || sizeAt(slots) > MODEL_SIZE.small)
  )
    await greedy.searchOn(
      method === "greedy" || sizeAt(slots) > MODEL_SIZE.makespan
        ? SEARCH_SHARE.alone
        : SEARCH_SHARE.beforeModel,
    );
  if (method === "greedy")
    findings.reason = findings.best
      ? undefined
      : "list scheduling found no schedule; --method exact may";
  else if (sizeAt(slots) > MODEL_SIZE[objective])
    findings.reason = `with ${grouped(Math.round(slots))} slots, the exact model is too large; rounder durations would need fewer`;
  else if (isOpen()) await model.searchHorizon();
  else if (findings.claim.proof === "solver" && sizeAt(slots) <= MODEL_SIZE.small)
    await model.confirm();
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
