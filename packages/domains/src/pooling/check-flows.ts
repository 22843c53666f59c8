/** Judges flows from the network alone, by mixing them. It uses no model and no solver. */
import type { Flows, Network } from "./network.js";

const TOLERANCE = 1e-6;

/** What arrives at a node, with the level of each quality in it. */
export interface Mixture {
  amount: number;
  readonly levels: number[];
}

export interface FlowCheck {
  readonly cost: number;
  /** The largest relative error. */
  readonly violation: number;
  readonly faults: readonly string[];
  readonly used: readonly number[];
  readonly pools: readonly Mixture[];
  readonly outputs: readonly Mixture[];
}

function pour(into: Mixture, amount: number, levels: readonly number[]): void {
  if (amount <= 0) return;
  into.amount += amount;
  levels.forEach(
    (level, quality) =>
      (into.levels[quality] += ((level - into.levels[quality]) * amount) / into.amount),
  );
}

export function checkFlows(network: Network, flows: Flows): FlowCheck {
  const empty = (): Mixture => ({ amount: 0, levels: network.qualities.map(() => 0) });
  const [pools, outputs] = [network.pools.map(empty), network.outputs.map(empty)];
  const [used, drawn] = [network.inputs.map(() => 0), network.pools.map(() => 0)];
  const faults: string[] = [];
  let [cost, violation] = [0, 0];
  const within = (what: string, least: number, value: number, most: number): void => {
    const error = Math.max(0, least - value, value - most) / Math.max(1, Math.abs(value));
    violation = Math.max(violation, error);
    if (!(error <= TOLERANCE)) faults.push(`${what} is ${value}, outside ${least} to ${most}`);
  };

  for (const kind of ["feed", "bypass", "draw"] as const) {
    network[kind].forEach((arc, at) => {
      const flow = flows[kind][at];
      within(`${kind} ${at + 1}`, 0, flow, arc.capacity);
      (kind === "draw" ? drawn : used)[arc.from] += flow;
      pour(
        (kind === "feed" ? pools : outputs)[arc.to],
        flow,
        kind === "draw" ? pools[arc.from].levels : network.inputs[arc.from].quality,
      );
      cost +=
        flow *
        (arc.cost +
          (kind === "draw" ? 0 : network.inputs[arc.from].cost) -
          (kind === "feed" ? 0 : network.outputs[arc.to].price));
    });
  }
  network.inputs.forEach(({ name, least, most }, at) =>
    within(`the use of ${name}`, least, used[at], most),
  );
  network.pools.forEach(({ name, capacity }, at) => {
    within(`the flow into ${name}`, 0, pools[at].amount, capacity);
    within(`the flow out of ${name}`, pools[at].amount, drawn[at], pools[at].amount);
  });
  network.outputs.forEach(({ name, least, most, floor, ceiling }, at) => {
    const { amount, levels } = outputs[at];
    within(`the amount of ${name}`, least, amount, most);
    if (amount === 0) return;
    levels.forEach((level, quality) =>
      within(
        `the ${network.qualities[quality]} in ${name}`,
        floor[quality] * amount,
        level * amount,
        ceiling[quality] * amount,
      ),
    );
  });
  return { cost, violation, faults, used, pools, outputs };
}
