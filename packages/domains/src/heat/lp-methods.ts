/** The methods that round a relaxation, or that are led by the LP for the most heat that some pairs can move. */
import { withoutIntegrality, type Problem } from "@psec/problem";
import type { Basis } from "@psec/solvers";
import { compile, partOfTime, solveWith, within, type Context } from "../context.js";
import { columnsOf, positions, sum } from "../library.js";
import { HeatFlow } from "./heat-flow.js";
import {
  allowedPairs,
  byPair,
  loadValues,
  pairsOf,
  totalHeat,
  type Pair,
  type Profiles,
  type Transfer,
} from "./loads.js";
import type { NaturalLoads } from "./natural-loads.js";
import { Remainder } from "./remainder.js";
import { traceDeliveries } from "./trace-deliveries.js";
import { deliveriesAt, Transshipment } from "./transshipment.js";

const NODES_FOR_A_COVER = 500;
/** A pair that moves less than this share of its capacity is not in use. */
const UNUSED = 1e-9;
/** Shares of all heat: what the covers may leave unmoved, and the gain that an LP can tell from none. */
const OF_ALL_HEAT = { unmoved: 1e-9, gain: 1e-10 };

async function optimumOf(context: Context, problem: Problem): Promise<Float64Array | undefined> {
  const { point, estimate } = await solveWith(context, problem);
  return point?.values ?? estimate;
}

/** Moves all heat at a unit cost of 1/G; if `isRepeated`, once more at 1/(heat moved) on the pairs used. */
export async function roundLp(
  context: Context,
  loads: NaturalLoads,
  capacities: Profiles,
  isRepeated: boolean,
): Promise<Transfer[] | undefined> {
  const model = new Transshipment(context, loads, capacities);
  const problem = withoutIntegrality(model.problem);
  // The flows are found afresh, free of the solver's tolerances.
  const networkAt = (values: Float64Array): Transfer[] =>
    new HeatFlow(loads, model.pairsAt(values)).transfers();
  const values = await optimumOf(context, problem);
  if (!isRepeated || !values) return values && networkAt(values);
  // A match variable is the share of G that its pair moves.
  const coefficients = problem.objective.coefficients.map((cost, column) =>
    cost !== 0 && values[column] > UNUSED ? 1 / values[column] : cost,
  );
  const again = { ...problem, objective: { ...problem.objective, coefficients } };
  return networkAt((await optimumOf(context, again)) ?? values);
}

function mostHeatProblem(context: Context, remainder: Remainder, pairs: readonly Pair[]): Problem {
  return compile(context, "steps/most-heat", {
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
  const values = await optimumOf(context, problem);
  if (values === undefined) return 0;
  const taken = remainder.supply.map((profile) => profile.map(() => 0));
  for (const { column, at } of columnsOf(problem, "taken"))
    taken[at[0]][at[1] - 1] = values[column];
  const transfers = traceDeliveries(taken, deliveriesAt(problem, values), remainder.negligible);
  remainder.commit(transfers);
  return sum(transfers.map(({ amount }) => amount));
}

export async function roundCovers(context: Context, loads: NaturalLoads): Promise<Transfer[]> {
  const { negligible } = loads;
  const remainder = new Remainder(loads);
  const left = (side: number[][]): number[][] =>
    side.map((profile, stream) => [stream, sum(profile) > negligible ? sum(profile) : 0]);
  while (
    sum(remainder.demand.flat()) > OF_ALL_HEAT.unmoved * totalHeat(loads) &&
    (await context.mayContinue())
  ) {
    const matched = pairsOf(remainder.transfers);
    const capacity = byPair(
      within(context, () => remainder.capacities()).map((row) =>
        row.map((heat) => (heat > negligible ? heat : 0)),
      ),
    );
    const values = {
      HOT: positions(loads.hot),
      COLD: positions(loads.cold),
      MATCHED: matched,
      capacity,
      supply: left(remainder.supply),
      demand: left(remainder.demand),
    };
    const cover = compile(context, "steps/cover", values);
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
    if ((await commitMostHeat(context, remainder, pairs)) <= negligible) break;
  }
  return within(context, () => new HeatFlow(loads, pairsOf(remainder.transfers)).transfers());
}

/** Adds, again and again, the pair that raises the most heat that can be moved. No pair can raise it by more than its G. */
export async function largestMatchByLp(
  context: Context,
  loads: NaturalLoads,
  capacities: Profiles,
): Promise<Transfer[] | undefined> {
  const open = allowedPairs(loads).filter(
    ([hot, cold]) => capacities[hot][cold] > loads.negligible,
  );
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
  const [total, margin] = [totalHeat(loads), OF_ALL_HEAT.gain * totalHeat(loads)];
  let current: { moved: number; basis?: Basis } = { moved: 0 };
  try {
    while (!new HeatFlow(loads, chosen).deliversAll && open.length > 0) {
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
      if (best.moved === -Infinity) return undefined;
      chosen.push(...open.splice(best.at, 1));
      allow(chosen[chosen.length - 1], Infinity);
      current = best;
    }
    return new HeatFlow(loads, chosen).transfers();
  } finally {
    session.close();
  }
}
