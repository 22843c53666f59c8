/**
 * Judges flows from the network alone, by mixing them. It uses no model and no solver. Each error is
 * measured against its own arc or node, so neither units nor a larger stream elsewhere can hide it.
 */
import type { Flows, Network } from "./network.js";

const TOLERANCE = 1e-6;

/** What arrives at a node, with the level of each quality in it. */
export interface Mixture {
  readonly amount: number;
  readonly levels: readonly number[];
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

/**
 * How far a blend passes a limit, relative to how far its ingredients lie from that limit. A blend of
 * inputs that are just at the limit is measured against the nearest input that is not.
 * @param excesses how far each input passes the limit
 */
function qualityError(contents: Contents, excesses: readonly number[]): number {
  let [excess, spread, nearest] = [0, 0, Infinity];
  excesses.forEach((own, input) => {
    if (own !== 0) nearest = Math.min(nearest, Math.abs(own));
    if (contents[input] === 0) return;
    excess += contents[input] * own;
    spread += contents[input] * Math.abs(own);
  });
  return excess <= 0 ? 0 : excess / Math.max(spread, nearest * amountOf(contents));
}

export function checkFlows(network: Network, flows: Flows): FlowCheck {
  const { inputs, qualities } = network;
  const [inPools, inOutputs] = [network.pools, network.outputs].map((nodes) =>
    nodes.map((): Contents => inputs.map(() => 0)),
  );
  const [used, drawn] = [inputs.map(() => 0), network.pools.map(() => 0)];
  const faults: string[] = [];
  let [cost, turnover, violation] = [0, 0, 0];
  const judge = (error: number, what: string, least: number, value: number, most: number): void => {
    violation = Math.max(violation, error);
    if (!(error <= TOLERANCE)) faults.push(`${what} is ${value}, outside ${least} to ${most}`);
  };
  const within = (what: string, least: number, value: number, most: number): void => {
    const miss = Math.max(least - value, value - most);
    if (!(miss <= 0)) judge(miss / Math.abs(value), what, least, value, most);
  };

  for (const kind of ["feed", "bypass", "draw"] as const) {
    network[kind].forEach(({ from, to, capacity, cost: toll }, at) => {
      const flow = flows[kind][at];
      if (flow === 0) return;
      within(`${kind} ${at + 1}`, 0, flow, capacity);
      if (kind === "draw") {
        drawn[from] += flow;
        const share = flow / amountOf(inPools[from]);
        inPools[from].forEach(
          (amount, input) => amount && (inOutputs[to][input] += share * amount),
        );
      } else {
        used[from] += flow;
        (kind === "feed" ? inPools : inOutputs)[to][from] += flow;
      }
      const paid = kind === "draw" ? 0 : inputs[from].cost;
      const earned = kind === "feed" ? 0 : network.outputs[to].price;
      cost += flow * (toll + paid - earned);
      turnover += flow * (Math.abs(toll) + Math.abs(paid) + Math.abs(earned));
    });
  }
  const [pools, outputs] = [inPools, inOutputs].map((nodes) =>
    nodes.map((contents): Mixture => {
      const amount = amountOf(contents);
      const levels = qualities.map((_, quality) =>
        contents.reduce(
          (level, part, input) =>
            level + (part && (part / amount) * inputs[input].quality[quality]),
          0,
        ),
      );
      return { amount, levels };
    }),
  );

  inputs.forEach(({ name, least, most }, at) =>
    within(`the use of ${name}`, least, used[at], most),
  );
  network.pools.forEach(({ name, capacity }, at) => {
    within(`the flow into ${name}`, 0, pools[at].amount, capacity);
    within(`the flow out of ${name}`, pools[at].amount, drawn[at], pools[at].amount);
  });
  network.outputs.forEach(({ name, least, most, floor, ceiling }, at) => {
    const { amount, levels } = outputs[at];
    within(`the amount of ${name}`, least, amount, most);
    qualities.forEach((quality, k) => {
      const under = inputs.map((input) => floor[k] - input.quality[k]);
      const over = inputs.map((input) => input.quality[k] - ceiling[k]);
      const error = Math.max(qualityError(inOutputs[at], under), qualityError(inOutputs[at], over));
      judge(error, `the ${quality} in ${name}`, floor[k], levels[k], ceiling[k]);
    });
  });
  return { cost, turnover, violation, faults, used, pools, outputs };
}
