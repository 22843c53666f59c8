/** One trial of the search on large networks. It needs nothing but its task, so any thread can run it. */
import type { Context } from "../../context.js";
import { SeededRandom } from "../../seeded-random.js";
import type { Flows } from "../network/network.js";
import type { PackedArcs, PackedNetwork } from "./packed-network.js";
import { PenaltyDescent } from "./penalty-descent.js";

type Span = readonly [least: number, most: number];

/** Each trial draws its settings from these spans, as no one setting suits every network. */
const FIRST_PENALTY: Record<"fresh" | "reheated", Span> = { fresh: [0.2, 2], reheated: [0.5, 5] };
const NOISE: Span = [0.1, 1];
const FLOW_PENALTY: Span = [0.1, 0.3];
const LEARNING: Span = [0.1, 0.5];
const LAST_PENALTY = 30;
/** The share of the sweeps after which there is no noise. */
const NOISY_SHARE = 0.8;
/** The chance that a reheated trial forgets what an output's limits cost. */
const FORGETTING = 0.1;
/** A trial that beats its mark goes on for this share more, to come nearer to feasible. */
const SETTLING = { sweeps: 0.5, penalty: 300 };
/** As a share of the inputs' spread. */
const MISSES = { needy: 1e-6, doubtful: 1.5e-5 };
/** A pool with room to spare still lets more be blended apart. This is that, as a share of a pool's mean earnings. */
const LEAST_RENT = 0.1;
const SWEEPS_BETWEEN_PAUSES = 16;

export interface Trial {
  readonly network: PackedNetwork;
  readonly seed: number;
  readonly sweeps: number;
  readonly flows: Flows;
  /** Those of an earlier trial, which is then reheated. */
  readonly multipliers?: readonly Float64Array[];
  /** The flows into these outputs stay as they are. */
  readonly held: readonly number[];
  /** These pools keep their composition. */
  readonly frozen: readonly number[];
  /** The cost to beat. */
  readonly mark: number;
}

export interface Worth {
  /** What one more unit of each input would earn. */
  readonly premiums: readonly number[];
  /** What each pool earns beyond those. */
  readonly rents: readonly number[];
}

export interface Annealed extends Worth {
  /** Nearly feasible, and about as dear as the estimate. */
  readonly flows: Flows;
  readonly estimate: number;
  readonly multipliers: readonly Float64Array[];
  /** The outputs whose quality limits are missed by more than a trace. */
  readonly needy: readonly number[];
  /** Those of them that may well be out of reach. */
  readonly doubtful: readonly number[];
}

export interface PoolingContext extends Context {
  /** Runs a trial on another thread. Gives nothing if it is stopped. */
  annealAside(trial: Trial): Promise<Annealed | undefined>;
}

/** The penalty rises and the noise dies away. Gives nothing if it is stopped. */
export async function anneal(
  trial: Trial,
  mayContinue: () => boolean | Promise<boolean>,
): Promise<Annealed | undefined> {
  const { network, multipliers: start, sweeps } = trial;
  const random = new SeededRandom(trial.seed);
  const between = ([least, most]: Span, share: number = random.uniform()): number =>
    least * (most / least) ** share;
  const descent = new PenaltyDescent(network, random);
  const [feeds, draws, bypasses] = (["feed", "draw", "bypass"] as const).map((kind) =>
    network[kind].positions.map((at) => trial.flows[kind][at] / network.flowUnit),
  );
  descent.load(feeds, draws, bypasses, trial.held, trial.frozen);
  if (start) descent.multipliers.forEach((part, at) => part.set(start[at]));
  network.demands.forEach(
    (_, output) =>
      (random.uniform() < FORGETTING || trial.held.includes(output)) && descent.forget(output),
  );
  const [flowShare, learning] = [between(FLOW_PENALTY), between(LEARNING)];
  const cool = async (
    count: number,
    penalties: Span,
    firstNoise: number,
  ): Promise<number | undefined> => {
    let estimate = Infinity;
    for (let sweep = 0; sweep < count; sweep++) {
      if (sweep % SWEEPS_BETWEEN_PAUSES === 0 && !(await mayContinue())) return undefined;
      const onQualities = between(penalties, sweep / count);
      const noise = firstNoise * Math.max(0, 1 - sweep / count / NOISY_SHARE);
      estimate = descent.sweep({ onQualities, onFlows: flowShare * onQualities, learning, noise });
    }
    return estimate * network.costUnit;
  };
  let estimate = await cool(
    sweeps,
    [between(FIRST_PENALTY[start ? "reheated" : "fresh"]), LAST_PENALTY],
    between(NOISE),
  );
  if (estimate !== undefined && estimate < trial.mark)
    estimate = await cool(SETTLING.sweeps * sweeps, [LAST_PENALTY, SETTLING.penalty], 0);
  if (estimate === undefined) return undefined;
  const unpack = ({ positions }: PackedArcs, flows: Float64Array): number[] => {
    const unpacked = positions.map(() => 0);
    positions.forEach((position, arc) => (unpacked[position] = flows[arc] * network.flowUnit));
    return unpacked;
  };
  const flows = {
    feed: unpack(network.feed, descent.feeds),
    draw: unpack(network.draw, descent.draws),
    bypass: unpack(network.bypass, descent.bypasses),
    link: [],
  };
  const premiums = Array.from(
    descent.premiums,
    (premium) => (premium * network.costUnit) / network.flowUnit,
  );
  const rents = Array.from(
    descent.rents,
    (rent) =>
      rent * network.costUnit + (LEAST_RENT * Math.abs(estimate)) / network.capacities.length,
  );
  return {
    flows,
    estimate,
    multipliers: descent.multipliers,
    premiums,
    rents,
    needy: descent.outputsOffBy(MISSES.needy),
    doubtful: descent.outputsOffBy(MISSES.doubtful),
  };
}
