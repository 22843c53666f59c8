import { counted, fail } from "@psec/dsl";
import { UNGUARANTEED, untilStopped, within, type Answer, type Context } from "../context.js";
import { largestFraction, largestMatch, shortestStream } from "./greedy-packing.js";
import type { Loads, Profiles, Transfer } from "./loads.js";
import { largestMatchByLp, roundCovers, roundLp } from "./lp-methods.js";
import { MatchesRun } from "./matches-run.js";
import type { NaturalLoads } from "./natural-loads.js";
import { pairedSweep, sweep } from "./one-interval.js";
import { exactInterval, fillWater, greedyInterval } from "./water-filling.js";

type Heuristic = (
  context: Context,
  loads: NaturalLoads,
  capacities: Profiles,
) => Transfer[] | Promise<Transfer[] | undefined>;

function greedy(method: (loads: NaturalLoads) => Transfer[]): Heuristic {
  return (context, loads) => within(context, () => method(loads));
}

function inOneInterval(method: typeof sweep): Heuristic {
  return greedy(({ supply, demand, negligible }) =>
    method(supply.flat(), demand.flat(), negligible).map((one) => ({ ...one, from: 0, to: 0 })),
  );
}

const BY_INTERVALS = "within a factor O(k) of the optimum, for k intervals";
const HEURISTICS = {
  "lp-rounding": [
    (context, loads, capacities) => roundLp(context, loads, capacities, false),
    `${UNGUARANTEED}; LP rounding can be off by a factor in proportion to the number of streams`,
  ],
  "lagrangian-rounding": [
    (context, loads, capacities) => roundLp(context, loads, capacities, true),
    UNGUARANTEED,
  ],
  "covering-rounding": [roundCovers, UNGUARANTEED],
  "water-filling": [(context, loads) => fillWater(context, loads, greedyInterval), BY_INTERVALS],
  "water-filling-milp": [
    (context, loads) => fillWater(context, loads, exactInterval(context)),
    BY_INTERVALS,
  ],
  "largest-match": [greedy(largestMatch), UNGUARANTEED],
  "largest-fraction": [greedy(largestFraction), UNGUARANTEED],
  "largest-match-lp": [
    largestMatchByLp,
    "within a factor O(log(n/ε)) of the optimum, for n streams and tolerance ε",
  ],
  "shortest-stream": [greedy(shortestStream), UNGUARANTEED],
  sweep: [inOneInterval(sweep), "at most 2 times the optimum"],
  "paired-sweep": [inOneInterval(pairedSweep), "at most 1.5 times the optimum"],
} satisfies Record<string, [Heuristic, string]>;

type HeuristicName = keyof typeof HEURISTICS;
export type MatchesMethod = HeuristicName | "exact" | "best";
export const MATCHES_METHODS = ["best", "exact", ...Object.keys(HEURISTICS)] as MatchesMethod[];

const QUICK: readonly HeuristicName[] = ["shortest-stream", "largest-fraction", "largest-match"];

export async function solveMatches(
  context: Context,
  loads: Loads,
  method: MatchesMethod,
): Promise<Answer<Transfer[]>> {
  const { intervals } = loads;
  if (method.endsWith("sweep") && intervals > 1)
    fail("usage", `this method is for one temperature interval, and the data has ${intervals}`);
  const run = new MatchesRun(context, loads);
  let guarantee = UNGUARANTEED;
  /** Gives the method's guarantee, if that stands. */
  const attempt = async (name: HeuristicName): Promise<string> => {
    const [heuristic, promise]: [Heuristic, string] = HEURISTICS[name];
    const transfers = await heuristic(context, run.loads, run.capacities);
    return (await run.adopt(transfers ?? [])) ? promise : UNGUARANTEED;
  };
  await untilStopped(async () => {
    run.prepare();
    if (!run.isOpen) return;
    if (method !== "best" && method !== "exact") {
      guarantee = await attempt(method);
      return run.boundByLp();
    }
    for (const quick of QUICK) await attempt(quick);
    if (intervals === 1) guarantee = await attempt("paired-sweep");
    else await attempt("water-filling");
    if (!run.best) await run.boundByLp();
    if (run.isOpen) await (method === "best" ? run.search() : run.solveExactly());
  });

  const { claim, best, count } = run;
  if (claim.status === "infeasible") return { ...claim, guarantee: "proved" };
  if (count === undefined) return { ...claim, guarantee: "none" };
  if (claim.status === "optimal")
    guarantee = `optimal: no network has fewer than ${counted(count, "match", "matches")}`;
  return { ...claim, solution: best, objective: count, guarantee };
}
