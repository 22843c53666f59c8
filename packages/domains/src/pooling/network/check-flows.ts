/**
 * Judges flows from the network alone, by mixing them. It uses no model and no solver. Each error is
 * measured against its own arc or node, so neither units nor a larger stream elsewhere can hide it.
 */
import { mixPools } from "./mix-pools.js";
import { ARC_KINDS, ENDS, endsOf, isUncertain, type Flows, type Network } from "./network.js";

const TOLERANCE = 1e-6;

/** What arrives at a node, with the level of each quality in it. */
export interface Mixture {
  readonly amount: number;
  readonly levels: readonly number[];
  /** How far the uncertainty can move each level. */
  readonly doubts: readonly number[];
}

export interface FlowCheck {
  readonly cost: number;
  /** All that is paid and earned, which the cost is the difference of. */
  readonly turnover: number;
  /** The largest relative error. */
  readonly violation: number;
  readonly faults: readonly string[];
  readonly used: readonly number[];
  readonly pools: readonly Mixture[];
  readonly outputs: readonly Mixture[];
}

/** The amount of each input in a node. */
type Contents = number[];

function amountOf(contents: Contents): number {
  return contents.reduce((total, amount) => total + amount, 0);
}

/** The most that a budget can add: the largest effects in full, and a share of the next. */
function worstEffect(effects: number[], budget: number): number {
  return effects
    .sort((a, b) => b - a)
    .reduce((total, effect, rank) => total + effect * Math.min(1, Math.max(0, budget - rank)), 0);
}

/**
 * How far a blend passes a limit, relative to how far its ingredients lie from that limit. A blend of
 * inputs that are just at the limit is measured against the nearest input that is not.
 * @param excesses how far each input passes the limit
 * @param doubt what the uncertainty can add to the whole
 */
function qualityError(contents: Contents, excesses: readonly number[], doubt: number): number {
  let [excess, spread, nearest] = [doubt, doubt, Infinity];
  excesses.forEach((own, input) => {
    if (own !== 0) nearest = Math.min(nearest, Math.abs(own));
    if (contents[input] === 0) return;
    excess += contents[input] * own;
    spread += contents[input] * Math.abs(own);
  });
  return excess <= 0
    ? 0
    : excess / Math.max(spread, nearest < Infinity ? nearest * amountOf(contents) : 0);
}

export function checkFlows(network: Network, flows: Flows): FlowCheck {
  const { inputs, qualities } = network;
  const shares = mixPools(network, flows);
  const inOutputs = network.outputs.map((): Contents => inputs.map(() => 0));
  const used = inputs.map(() => 0);
  const [filled, drawn] = [0, 1].map(() => network.pools.map(() => 0));
  const faults: string[] = [];
  let [cost, turnover, violation] = [0, 0, 0];
  const judge = (
    error: number,
    what: () => string,
    least: number,
    value: number,
    most: number,
  ): void => {
    violation = Math.max(violation, error);
    if (!(error <= TOLERANCE)) faults.push(`${what()} is ${value}, outside ${least} to ${most}`);
  };
  const within = (what: () => string, least: number, value: number, most: number): void => {
    const miss = Math.max(least - value, value - most);
    if (!(miss <= 0)) judge(miss / Math.abs(value), what, least, value, most);
  };

  for (const kind of ARC_KINDS) {
    const [isFromPool, isToPool] = ENDS[kind].map((end) => end === "pools");
    network[kind].forEach((arc, at) => {
      const { from, to, capacity, cost: toll, fixedCost } = arc;
      const flow = flows[kind][at];
      if (flow === 0) return;
      within(
        () => `the ${kind} from ${endsOf(network, kind, arc).join(" to ")}`,
        0,
        flow,
        capacity,
      );
      (isFromPool ? drawn : used)[from] += flow;
      if (isToPool) filled[to] += flow;
      else if (!isFromPool) inOutputs[to][from] += flow;
      else shares[from].forEach((share, input) => (inOutputs[to][input] += share * flow));
      const paid = isFromPool ? 0 : inputs[from].cost;
      const earned = isToPool ? 0 : network.outputs[to].price;
      cost += flow * (toll + paid - earned) + fixedCost;
      turnover += flow * (Math.abs(toll) + Math.abs(paid) + Math.abs(earned)) + fixedCost;
    });
  }
  const isDoubted = isUncertain(network);
  const mixture = (contents: Contents, amount: number): Mixture => {
    const total = amountOf(contents) || 1;
    const effects = (field: "quality" | "deviation", k: number): number[] =>
      contents.map((part, input) => part && (part / total) * inputs[input][field][k]);
    return {
      amount,
      levels: qualities.map((_, k) => amountOf(effects("quality", k))),
      doubts: qualities.map((_, k) =>
        isDoubted ? worstEffect(effects("deviation", k), network.budget) : 0,
      ),
    };
  };
  const pools = shares.map((contents, at) => mixture(contents, filled[at]));
  const outputs = inOutputs.map((contents) => mixture(contents, amountOf(contents)));

  inputs.forEach(({ name, least, most }, at) => {
    within(() => `the use of ${name}`, least, used[at], most);
    // A large flow round a cycle would hide what a pool loses or makes up.
    const arrived = amountOf(inOutputs.map((contents) => contents[at]));
    if (network.link.length > 0)
      within(() => `what arrives of ${name}`, used[at], arrived, used[at]);
  });
  network.pools.forEach(({ name, capacity, fixedCost }, at) => {
    within(() => `the flow into ${name}`, 0, filled[at], capacity);
    within(() => `the flow out of ${name}`, filled[at], drawn[at], filled[at]);
    if (filled[at] > 0) [cost, turnover] = [cost + fixedCost, turnover + fixedCost];
  });
  network.draw.forEach(({ from }, at) => {
    if (flows.draw[at] > 0 && filled[from] > 0)
      within(
        () => `the share of inputs in ${network.pools[from].name}`,
        1,
        amountOf(shares[from]),
        1,
      );
  });
  network.outputs.forEach(({ name, least, most, floor, ceiling }, at) => {
    const { amount, levels, doubts } = outputs[at];
    within(() => `the amount of ${name}`, least, amount, most);
    if (amount === 0) return;
    qualities.forEach((quality, k) => {
      for (const [side, limit] of [
        [-1, floor[k]],
        [1, ceiling[k]],
      ]) {
        const excesses = inputs.map((input) => side * (input.quality[k] - limit));
        const error = qualityError(inOutputs[at], excesses, doubts[k] * amount);
        judge(
          error,
          () => `the ${quality} in ${name}`,
          floor[k],
          levels[k] + side * doubts[k],
          ceiling[k],
        );
      }
    });
  });
  return { cost, turnover, violation, faults, used, pools, outputs };
}
