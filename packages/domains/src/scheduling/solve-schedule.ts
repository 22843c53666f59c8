import { fail } from "@psec/dsl";
import { UNGUARANTEED, untilStopped, type Answer, type Context } from "../context.js";
import type { Batch, Plant } from "./plant.js";
import { ScheduleRun, type Method, type Objective } from "./schedule-run.js";

export async function solveSchedule(
  context: Context,
  plant: Plant,
  method: Method,
  objective: Objective,
): Promise<Answer<Batch[]>> {
  const { points } = plant;
  if (objective === "profit" && plant.horizon === undefined) {
    fail("missing-value", "profit needs a horizon", undefined, {
      hint: "give one in the data or with --set horizon=…, or give a demand, for makespan",
    });
  }
  const run = new ScheduleRun(context, plant, method, objective);
  await untilStopped(async () => {
    if (objective === "makespan" && !(await run.checkTotals())) return;
    if (objective === "makespan" && points === undefined) await run.searchHorizon();
    else await run.solveWithin(run.natural.plant.horizon ?? 0);
  });

  const { claim, best } = run;
  const scope = points === undefined ? "" : ` with ${points} time points`;
  if (best === undefined)
    return { ...claim, guarantee: claim.status === "infeasible" ? `proved${scope}` : "none" };
  const guarantee =
    claim.status === "optimal" ? `optimal${scope}, as the bound proves` : UNGUARANTEED + scope;
  return { ...claim, solution: best.batches, objective: best.value, guarantee };
}
