/** Reasons, in the user's terms, for which no horizon is long enough. */
import type { Bound } from "@psec/solvers";
import { compile, solveWith, type Context } from "../context.js";
import { columnsOf } from "../library.js";
import { userTime, type NaturalPlant } from "./plant/natural-plant.js";
import { isLacking, pathsOf, type Paths } from "./plant/paths.js";
import { needsOf, plantValues, type Plant } from "./plant/plant.js";

const NODES = 200;
/** A natural amount up to this is a solver's noise. */
const NOISE = 1e-6;
const NEVER = "the stocks cannot meet the demand, however long the horizon";

export interface Obstacle {
  readonly reason: string;
  readonly proof: Bound["proof"];
}

function short(value: number): number {
  return Number(value.toPrecision(7));
}

/** Follows a material that is never made back to the cause. */
function whyUnmade(given: Plant, usable: Plant, paths: Paths, wanted: number): string {
  const { tasks, states, resources } = given;
  const chain: string[] = [];
  const seen = new Set<number>();
  for (let state = wanted; ;) {
    const { name } = states[state];
    const task = given.produces.find((own) => own.state === state && own.fraction > 0)?.task;
    if (seen.has(state)) return [...chain, `there is no ${name} to start the cycle`].join(", and ");
    if (task === undefined) return [...chain, `no task makes ${name}`].join(", and ");
    seen.add(state);
    const lacking = usable.consumes.find(
      (own) =>
        own.task === task &&
        own.fraction > 0 &&
        paths.made[own.state] === Infinity &&
        states[own.state].initial === 0 &&
        !given.dates.some((date) => date.state === own.state && date.amount > 0),
    );
    if (lacking) {
      chain.push(`${tasks[task]} needs ${states[lacking.state].name} to make ${name}`);
      ({ state } = lacking);
      continue;
    }
    const scarce = resources.find(({ most, use }) => use[task] > most);
    const sizes = given.assignments.flatMap((own) => (own.task === task ? own.smallest : []));
    let cause = `${tasks[task]} has no unit`;
    if (sizes.length > 0)
      cause = `the stocks and tanks allow ${tasks[task]} no batch${Math.min(...sizes) > 0 ? ` as large as its batch_min of ${Math.min(...sizes)}` : ""}`;
    if (scarce)
      cause = `${tasks[task]} uses ${scarce.use[task]} of ${scarce.name}, of which there is ${scarce.most}`;
    return [...chain, cause].join(", and ");
  }
}

/** What the network and the dates show, with no solver. */
export function plainObstacle(given: Plant, natural: NaturalPlant): Obstacle | undefined {
  const { plant } = natural;
  const [paths, needs] = [pathsOf(plant), needsOf(plant)];
  const checked = (reason: string): Obstacle => ({ reason, proof: "checked" });
  const unmade = needs.findIndex(
    (need, state) => isLacking(need, plant.states[state].initial) && paths.made[state] === Infinity,
  );
  if (unmade >= 0) return checked(`${NEVER}: ${whyUnmade(given, plant, paths, unmade)}`);
  const overfull = given.states.find(({ demand, most }) => demand > most);
  if (overfull)
    return checked(
      `${NEVER}: ${overfull.demand} of ${overfull.name} is wanted, but only ${overfull.most} can be stored`,
    );
  const levels = plant.states.map(({ initial }) => initial);
  for (const { state, time, amount } of plant.dates) {
    levels[state] += amount;
    if (
      !isLacking(-levels[state], -amount) ||
      paths.made[state] <= time * (1 + Number.EPSILON * 64)
    )
      continue;
    const soonest =
      paths.made[state] < Infinity
        ? `none can be made before ${userTime(natural, paths.made[state])}`
        : "none can be made";
    return checked(
      `${plant.states[state].name} is due at ${userTime(natural, time)}, but ${soonest}`,
    );
  }
  return undefined;
}

/** Whether any numbers of batches meet the demand. If none do, the closest name what is missed. */
export async function obstacleInTotals(
  context: Context,
  { plant, units }: NaturalPlant,
): Promise<Obstacle | undefined> {
  const { heads } = pathsOf(plant);
  const values = plantValues(
    { ...plant, assignments: plant.assignments.filter(({ task }) => heads[task] < Infinity) },
    Infinity,
  );
  const { status, proof } = await solveWith(
    context,
    compile(context, "steps/totals", values, "miss"),
    { mostNodes: NODES },
  );
  if (status !== "infeasible" || proof === undefined) return undefined;
  const problem = compile(context, "steps/totals", { ...values, may_miss: 1 }, "miss");
  const { point } = await solveWith(context, problem, { mostNodes: NODES });
  if (point === undefined) return { reason: NEVER, proof };
  const [finals, lacks, excesses] = ["final", "lack", "excess"].map((name) =>
    columnsOf(problem, name).map(({ column }) => point.values[column]),
  );
  const misses = plant.states.flatMap(({ name }, at) => [
    ...(lacks[at] > NOISE ? [`lacks ${short(lacks[at] * units.amount)} of ${name}`] : []),
    ...(excesses[at] > NOISE
      ? [`cannot store ${short(excesses[at] * units.amount)} of ${name}`]
      : []),
  ]);
  const spent = plant.states.flatMap(({ name, initial }, at) =>
    initial > 0 && finals[at] + lacks[at] <= NOISE ? name : [],
  );
  const details = [...misses, ...(spent.length > 0 ? [`uses up ${spent.join(", ")}`] : [])];
  return {
    reason: misses.length > 0 ? `${NEVER}: the closest plan ${details.join(" and ")}` : NEVER,
    proof,
  };
}

/** Whether the dates alone can be met. With endless tanks, no batch need start after the last of them. */
export async function obstacleInDates(
  context: Context,
  plant: Plant,
  horizon: number,
): Promise<Obstacle | undefined> {
  const states = plant.states.map((state) => ({
    ...state,
    most: Infinity,
    isZeroWait: false,
    demand: 0,
    value: 0,
  }));
  const problem = compile(
    context,
    "scheduling/discrete",
    plantValues({ ...plant, states }, horizon),
    "profit",
  );
  const { status, proof } = await solveWith(context, problem, { mostNodes: NODES });
  return status === "infeasible" && proof
    ? { reason: "the units cannot meet all the due dates, however long the horizon", proof }
    : undefined;
}
