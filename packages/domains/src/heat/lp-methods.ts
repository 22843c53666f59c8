/** The methods that round a relaxation, or that are led by the LP for the most heat that some pairs can move. */
import { withoutIntegrality } from "@psec/compiler";
import type { Problem } from "@psec/problem";
import type { Basis, Result } from "@psec/solvers";
import { partOfTime, solveWith, type Context } from "../context.js";
import { columnsOf, positions, sum } from "../library.js";
import { HeatFlow } from "./heat-flow.js";
import {
  allPairs,
  loadValues,
  pairsOf,
  TOLERANCE,
  totalHeat,
  type Loads,
  type Pair,
  type Transfer,
} from "./loads.js";
import { Remainder } from "./remainder.js";
import { traceDeliveries, type Delivery } from "./trace-deliveries.js";

const NODES_FOR_A_COVER = 500;

function byPair(values: readonly (readonly number[])[]): number[][] {
  return values.flatMap((row, hot) => row.map((value, cold) => [hot, cold, value]));
}

/** transshipment.pse, with the greedy capacities as its big-M values. */
export function transshipmentProblem(
  { library }: Context,
  loads: Loads,
  capacities: readonly (readonly number[])[],
): Problem {
  // A hair more, so that rounding never makes the only feasible flow infeasible.
  const bigM = byPair(
    capacities.map((row) =>
      row.map((capacity) => (capacity > TOLERANCE ? capacity * (1 + 1e-9) : 0)),
    ),
  );
  return library.problem("heat/transshipment.pse", { ...loadValues(loads), big_m: bigM });
}

function deliveriesAt(problem: Problem, values: Float64Array): Delivery[] {
  return columnsOf(problem, "heat").map(({ column, at: [hot, cold, interval] }) => ({
    hot,
    cold,
    to: interval - 1,
    amount: values[column],
  }));
}

/** The network on the pairs that a solver's point uses. Its flows are found afresh, free of the solver's tolerances. */
export function networkAt(
  loads: Loads,
  problem: Problem,
  { point }: Pick<Result, "point">,
): Transfer[] | undefined {
  if (point === undefined) return undefined;
  const used = deliveriesAt(problem, point.values).filter(({ amount }) => amount > TOLERANCE);
  return new HeatFlow(loads, pairsOf(used)).transfers();
}

/** Moves all heat at a unit cost of 1/G; if `isRepeated`, once more at 1/(heat moved) on the pairs used. */
export async function roundLp(
  context: Context,
  loads: Loads,
  capacities: readonly (readonly number[])[],
  isRepeated: boolean,
): Promise<Transfer[] | undefined> {
  const problem = withoutIntegrality(transshipmentProblem(context, loads, capacities));
  const first = await solveWith(context, problem);
  if (!isRepeated || !first.point) return networkAt(loads, problem, first);
  // A match variable is the share of G that its pair moves.
  const { values } = first.point;
  const coefficients = problem.objective.coefficients.map((cost, column) =>
    cost !== 0 && values[column] > 1e-9 ? 1 / values[column] : cost,
  );
  return networkAt(
    loads,
    problem,
    await solveWith(context, { ...problem, objective: { ...problem.objective, coefficients } }),
  );
}

function mostHeatProblem(
  { library }: Context,
  remainder: Remainder,
  pairs: readonly Pair[],
): Problem {
  return library.problem("steps/most-heat.pse", {
    ...loadValues(remainder),
    PAIRS: pairs,
    cascade: remainder.cascade.map((heat, at) => [at + 1, heat]),
  });
}

/** Commits the most heat that some pairs can move. Each hot stream gives what the LP took from each interval. */
async function commitMostHeat(
  context: Context,
  remainder: Remainder,
  pairs: readonly Pair[],
): Promise<number> {
  const problem = mostHeatProblem(context, remainder, pairs);
  const { point } = await solveWith(context, problem);
  if (point === undefined) return 0;
  const taken = remainder.supply.map((profile) => profile.map(() => 0));
  for (const { column, at } of columnsOf(problem, "taken"))
    taken[at[0]][at[1] - 1] = point.values[column];
  remainder.commit(traceDeliveries(taken, deliveriesAt(problem, point.values), TOLERANCE));
  return point.objective;
}

function delivering(loads: Loads, pairs: readonly Pair[]): Transfer[] | undefined {
  const flow = new HeatFlow(loads, pairs);
  return flow.deliversAll ? flow.transfers() : undefined;
}

export async function roundCovers(context: Context, loads: Loads): Promise<Transfer[] | undefined> {
  const remainder = new Remainder(loads);
  const left = (side: number[][]): number[][] =>
    side.map((profile, stream) => [stream, sum(profile) > TOLERANCE ? sum(profile) : 0]);
  while (sum(remainder.demand.flat()) > 1e-9 * totalHeat(loads) && (await context.mayContinue())) {
    const matched = pairsOf(remainder.transfers);
    const capacity = byPair(
      remainder.capacities().map((row) => row.map((heat) => (heat > TOLERANCE ? heat : 0))),
    );
    const values = {
      HOT: positions(loads.hot),
      COLD: positions(loads.cold),
      MATCHED: matched,
      capacity,
      supply: left(remainder.supply),
      demand: left(remainder.demand),
    };
    const cover = context.library.problem("steps/cover.pse", values);
    const { point } = await solveWith(context, cover, {
      mostNodes: NODES_FOR_A_COVER,
      deadline: partOfTime(context, 0.25),
    });
    const picked = columnsOf(cover, "pick").flatMap(({ column, at }): Pair[] =>
      point?.values[column] === 1 ? [[at[0], at[1]]] : [],
    );
    const pairs = [
      ...matched,
      ...picked.filter(
        ([hot, cold]) => !matched.some((pair) => pair[0] === hot && pair[1] === cold),
      ),
    ];
    if ((await commitMostHeat(context, remainder, pairs)) <= TOLERANCE) break;
  }
  return delivering(loads, pairsOf(remainder.transfers));
}

/** Adds, again and again, the pair that raises the most heat that can be moved. No pair can raise it by more than its G. */
export async function largestMatchByLp(
  context: Context,
  loads: Loads,
  capacities: readonly (readonly number[])[],
): Promise<Transfer[] | undefined> {
  const open = allPairs(loads).filter(([hot, cold]) => capacities[hot][cold] > TOLERANCE);
  const problem = mostHeatProblem(context, new Remainder(loads), open);
  const upper = problem.columns.upper.slice();
  const columnsByPair = loads.hot.map(() => loads.cold.map((): number[] => []));
  for (const { column, at } of columnsOf(problem, "heat")) columnsByPair[at[0]][at[1]].push(column);
  const allow = ([hot, cold]: Pair, limit: number): void =>
    columnsByPair[hot][cold].forEach((column) => (upper[column] = limit));
  for (const pair of open) allow(pair, 0);

  const program = {
    rows: problem.rows,
    lower: problem.columns.lower,
    upper,
    costs: problem.objective.coefficients.map((gain) => 0 - gain),
  };
  const session = await context.engine.backend.open(context.stopping);
  const chosen: Pair[] = [];
  const [total, margin] = [totalHeat(loads), TOLERANCE + 1e-10 * totalHeat(loads)];
  let current: { moved: number; basis?: Basis } = { moved: 0 };
  try {
    while (delivering(loads, chosen) === undefined && open.length > 0) {
      let best = { ...current, moved: -Infinity, at: 0 };
      for (const [at, pair] of open.entries()) {
        if (Math.min(total, current.moved + capacities[pair[0]][pair[1]]) <= best.moved + margin)
          continue;
        if (!(await context.mayContinue())) return undefined;
        allow(pair, Infinity);
        const outcome = session.solve(program, current.basis);
        allow(pair, 0);
        if (outcome.status === "optimal" && -outcome.objective > best.moved + margin)
          best = { moved: -outcome.objective, basis: outcome.basis, at };
      }
      chosen.push(...open.splice(best.at, 1));
      allow(chosen[chosen.length - 1], Infinity);
      current = best;
    }
    return delivering(loads, chosen);
  } finally {
    session.close();
  }
}
