/** How many batches of each task each unit runs, by the MILP of batch-plan.pse. Its bound holds for every schedule. */
import { boundOf, type Bound, type Result } from "@psec/solvers";
import { compile, partOfTime, solveWith, type Context } from "../../context.js";
import { columnsOf } from "../../library.js";
import { pathsOf, type Paths } from "../plant/paths.js";
import { plantValues, type Assignment, type Objective, type Plant } from "../plant/plant.js";

const PLAN = { nodes: 100, gap: 2e-4, shareOfTime: 0.3 };
const GAP_OF_TIDYING = 0.002;
/** Up to so many tasks on a unit, every head is paired with every tail. */
const MOST_PAIRED = 20;
/** A natural amount up to this is a solver's noise. */
const NOISE = 1e-7;
/** The share by which the second solve may take longer than the first. */
const LEEWAY = 1e-10;

export interface Planned {
  readonly assignment: Assignment;
  readonly count: number;
  readonly total: number;
}

export interface Plan {
  /** Absent if none was found. */
  readonly batches?: readonly Planned[];
  readonly bound?: Bound;
}

function groupsOf({ units, assignments }: Plant, { heads, tails }: Paths): number[][] {
  return units.flatMap((_, unit) => {
    const tasks = assignments.flatMap((own) => (own.unit === unit ? own.task : []));
    const [starts, ends] = [heads, tails].map((times) =>
      [...new Set(tasks.map((task) => times[task]))].sort((a, b) => a - b),
    );
    return starts.flatMap((head, row) =>
      ends.flatMap((tail, column) =>
        row * column === 0 || tasks.length <= MOST_PAIRED ? [[unit, head, tail]] : [],
      ),
    );
  });
}

/** @param horizon for a makespan, it may be infinite */
export async function planBatches(
  context: Context,
  whole: Plant,
  objective: Objective,
  horizon: number,
): Promise<Plan> {
  const found = pathsOf(whole);
  const paths =
    objective === "makespan"
      ? found
      : { ...found, tails: whole.tasks.map(() => 0), longest: horizon };
  if (paths.longest === Infinity) return {};
  const plant = {
    ...whole,
    assignments: whole.assignments.filter(
      ({ task, duration }) =>
        paths.heads[task] + duration <= horizon && paths.heads[task] < Infinity,
    ),
  };
  const values = {
    ...plantValues(plant, horizon),
    head: paths.heads.map((head, task) => [task, head]),
    tail: paths.tails.map((tail, task) => [task, tail]),
    least_finish: paths.longest,
    GROUPS: groupsOf(plant, paths),
  };
  const solve = (problem: Parameters<typeof solveWith>[1], gap: number): Promise<Result> =>
    solveWith(
      context,
      problem,
      { gap, mostNodes: PLAN.nodes, deadline: partOfTime(context, PLAN.shareOfTime) },
      { isBrief: true },
    );
  const problem = compile(context, "steps/batch-plan", values, objective);
  const first = await solve(problem, PLAN.gap);
  const bound = first.status === "unbounded" ? undefined : boundOf(first, problem.objective.sense);
  if (first.point === undefined) return { bound };
  const reached = first.point.objective;
  const kept =
    objective === "makespan" ? { horizon: reached * (1 + LEEWAY) } : { least_profit: reached };
  const tidy = await solve(
    compile(context, "steps/batch-plan", { ...values, ...kept }, "work"),
    GAP_OF_TIDYING,
  );
  const point = (tidy.point ?? first.point).values;
  const [counts, totals] = ["batches", "processed"].map((name) =>
    columnsOf(problem, name).map(({ column }) => point[column]),
  );
  const batches = plant.assignments.map((assignment, at) => ({
    assignment,
    count: Math.max(1, counts[at]),
    total: totals[at],
  }));
  return { bound, batches: batches.filter(({ total }) => total > NOISE) };
}
