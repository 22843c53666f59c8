/**
 * Coordinate descent on an augmented Lagrangian. With a pool's composition kept, the problem is linear in its draws,
 * and with the split of its outflow kept, it is linear in its feeds. So each arc in turn takes a Newton step, and
 * after each sweep the multipliers move. The flows only come near to being feasible.
 */
import type { SeededRandom } from "../../seeded-random.js";
import type { PackedNetwork } from "./packed-network.js";
import { SoftQualities, SoftRanges } from "./soft-limits.js";

/** A pool with less keeps its last composition and split. */
const EMPTY = 1e-9;
/** A prime, so that no sweep meets the same noise as the last. */
const NOISES = 8191;

export interface Pressure {
  readonly onQualities: number;
  readonly onFlows: number;
  /** The share of a penalty that a sweep adds to its multiplier. */
  readonly learning: number;
  /** The range of the random error in each slope. */
  readonly noise: number;
}

function dot(
  left: Float64Array,
  from: number,
  right: Float64Array,
  start: number,
  count: number,
): number {
  let total = 0;
  for (let k = 0; k < count; k++) total += left[from + k] * right[start + k];
  return total;
}

function squaredDistance(
  left: Float64Array,
  from: number,
  right: Float64Array,
  start: number,
  count: number,
): number {
  let total = 0;
  for (let k = 0; k < count; k++)
    total += (left[from + k] - right[start + k]) * (left[from + k] - right[start + k]);
  return total;
}

export class PenaltyDescent {
  readonly feeds: Float64Array;
  readonly draws: Float64Array;
  readonly bypasses: Float64Array;
  /** Of each feed and each draw, in its pool's throughput. */
  private readonly shares: Float64Array;
  private readonly splits: Float64Array;
  private readonly used: Float64Array;
  private readonly throughputs: Float64Array;
  private readonly made: Float64Array;
  private readonly supply: SoftRanges;
  private readonly capacity: SoftRanges;
  private readonly demand: SoftRanges;
  private readonly feedLimit: SoftRanges;
  private readonly drawLimit: SoftRanges;
  private readonly quality: SoftQualities;
  /** For one pool, by quality. */
  private readonly levels: Float64Array;
  private readonly slopes: Float64Array;
  private readonly aims: Float64Array;
  private readonly noises: Float64Array;
  /** By output, and by pool. */
  private readonly isHeld: Uint8Array;
  private readonly isFrozen: Uint8Array;
  private lastNoise: number = 0;

  constructor(
    private readonly network: PackedNetwork,
    private readonly random: SeededRandom,
  ) {
    const { feed, draw, bypass, supplies, capacities, demands, qualities } = network;
    const zeros = (...lengths: number[]): Float64Array[] =>
      lengths.map((length) => new Float64Array(length));
    [this.feeds, this.shares] = zeros(feed.ends.length, feed.ends.length);
    [this.draws, this.splits, this.bypasses] = zeros(
      draw.ends.length,
      draw.ends.length,
      bypass.ends.length,
    );
    [this.used, this.throughputs, this.made] = zeros(
      supplies.length,
      capacities.length,
      demands.length,
    );
    [this.levels, this.slopes, this.aims] = zeros(qualities, qualities, qualities);
    [this.supply, this.capacity, this.demand, this.feedLimit, this.drawLimit] = [
      supplies,
      capacities,
      demands,
      feed.ranges,
      draw.ranges,
    ].map((ranges) => new SoftRanges(ranges));
    this.quality = new SoftQualities(demands.length, qualities, network.floors, network.ceilings);
    [this.isHeld, this.isFrozen] = [
      new Uint8Array(demands.length),
      new Uint8Array(capacities.length),
    ];
    this.noises = Float64Array.from({ length: NOISES }, () => random.uniform() - 0.5);
    for (const [parts, { starts }] of [
      [this.shares, feed],
      [this.splits, draw],
    ] as const) {
      parts.forEach((_, arc) => (parts[arc] = EMPTY + random.uniform()));
      capacities.forEach((_, pool) => this.divide(parts, parts, starts[pool], starts[pool + 1]));
    }
  }

  /** The arrays themselves, not copies. */
  get multipliers(): Float64Array[] {
    const ranges = [this.supply, this.capacity, this.demand, this.feedLimit, this.drawLimit];
    return [this.quality.under, this.quality.over, ...ranges.map(({ multipliers }) => multipliers)];
  }

  get premiums(): Float64Array {
    return this.supply.multipliers;
  }

  get rents(): Float64Array {
    return this.capacity.multipliers.map((price, pool) => price * this.throughputs[pool]);
  }

  /** Takes the first flows. Those into the held outputs will stay, and so will the composition of the frozen pools. */
  load(
    feeds: readonly number[],
    draws: readonly number[],
    bypasses: readonly number[],
    held: readonly number[],
    frozen: readonly number[],
  ): void {
    const { feed, draw, bypass, levels, qualities: count } = this.network;
    const send = (input: number, output: number, amount: number): void => {
      this.used[input] += amount;
      this.quality.add(output, (this.made[output] += amount), amount, levels, input * count, 0);
    };
    this.feeds.set(feeds);
    this.draws.set(draws);
    this.bypasses.set(bypasses);
    for (const output of held) this.isHeld[output] = 1;
    for (const pool of frozen) this.isFrozen[pool] = 1;
    for (let pool = 0; pool < this.throughputs.length; pool++) {
      this.divide(this.shares, this.feeds, feed.starts[pool], feed.starts[pool + 1]);
      const total = (this.throughputs[pool] = this.divide(
        this.splits,
        this.draws,
        draw.starts[pool],
        draw.starts[pool + 1],
      ));
      for (let arc = feed.starts[pool]; arc < feed.starts[pool + 1]; arc++)
        this.feeds[arc] = this.shares[arc] * total;
      for (let out = draw.starts[pool]; out < draw.starts[pool + 1]; out++) {
        if (this.isHeld[draw.ends[out]] && draws[out] === 0) this.splits[out] = 0;
        if (draws[out] === 0) continue;
        for (let arc = feed.starts[pool]; arc < feed.starts[pool + 1]; arc++)
          send(feed.ends[arc], draw.ends[out], this.shares[arc] * draws[out]);
      }
      if (this.divide(this.splits, this.splits, draw.starts[pool], draw.starts[pool + 1]) === 0)
        this.isFrozen[pool] = 1;
    }
    for (let input = 0; input < this.used.length; input++)
      for (let arc = bypass.starts[input]; arc < bypass.starts[input + 1]; arc++)
        send(input, bypass.ends[arc], bypasses[arc]);
  }

  outputsOffBy(tolerance: number): number[] {
    return [...this.made.keys()].filter(
      (output) =>
        this.made[output] > EMPTY && this.quality.miss(output, this.made[output]) > tolerance,
    );
  }

  /** Makes an output's limits look as cheap to meet as at the start. */
  forget(output: number): void {
    const { qualities } = this.network;
    for (const multipliers of [this.quality.under, this.quality.over])
      multipliers.fill(0, output * qualities, (output + 1) * qualities);
  }

  private noise(): number {
    return this.noises[(this.lastNoise = (this.lastNoise + 1) % NOISES)];
  }

  /** Sets the parts from the flows, and gives their total. */
  private divide(parts: Float64Array, flows: Float64Array, from: number, to: number): number {
    let total = 0;
    for (let arc = from; arc < to; arc++) total += flows[arc];
    if (total > EMPTY) for (let arc = from; arc < to; arc++) parts[arc] = flows[arc] / total;
    return total;
  }

  private outputPrice(output: number, onFlows: number): number {
    return this.quality.flowPrices[output] + this.demand.price(output, this.made[output], onFlows);
  }

  private moveDraws(pool: number, { onQualities, onFlows, noise }: Pressure): void {
    const { network, shares, draws, feeds, levels, used, made, quality } = this;
    const { feed, draw, qualities: count } = network;
    const before = this.throughputs[pool];
    let unitCost = this.capacity.price(pool, before, onFlows);
    let stiffness = onFlows;
    for (let k = 0; k < count; k++) levels[k] = 0;
    for (let arc = feed.starts[pool]; arc < feed.starts[pool + 1]; arc++) {
      const share = shares[arc];
      if (share === 0) continue;
      const input = feed.ends[arc];
      for (let k = 0; k < count; k++) levels[k] += share * network.levels[input * count + k];
      unitCost +=
        share *
        (feed.costs[arc] +
          this.supply.price(input, used[input], onFlows) +
          this.feedLimit.price(arc, feeds[arc], onFlows));
      stiffness += onFlows * share * share;
    }
    for (let arc = draw.starts[pool]; arc < draw.starts[pool + 1]; arc++) {
      const output = draw.ends[arc];
      if (this.isHeld[output]) continue;
      const toll = this.drawLimit.price(arc, draws[arc], onFlows);
      const slope =
        unitCost +
        draw.costs[arc] +
        toll +
        this.outputPrice(output, onFlows) +
        dot(quality.prices, output * count, levels, 0, count) +
        noise * this.noise();
      if (draws[arc] === 0 && slope >= 0) continue;
      const curvature =
        stiffness +
        (toll > 0 ? 2 : 1) * onFlows +
        onQualities * squaredDistance(network.aims, output * count, levels, 0, count);
      const step = Math.max(-draws[arc], -slope / curvature);
      draws[arc] += step;
      quality.add(output, (made[output] += step), step, levels, 0, onQualities);
      unitCost += stiffness * step;
    }
    const after = (this.throughputs[pool] = this.divide(
      this.splits,
      draws,
      draw.starts[pool],
      draw.starts[pool + 1],
    ));
    for (let arc = feed.starts[pool]; arc < feed.starts[pool + 1]; arc++) {
      used[feed.ends[arc]] += shares[arc] * after - feeds[arc];
      feeds[arc] = shares[arc] * after;
    }
  }

  /** The outputs are taken as one quadratic in the pool's totals, and are priced anew only at the end. */
  private moveFeeds(pool: number, { onQualities, onFlows, noise }: Pressure): void {
    const {
      network,
      splits,
      draws,
      feeds,
      levels: added,
      slopes,
      aims,
      used,
      made,
      quality,
    } = this;
    const { feed, draw, levels, qualities: count } = network;
    let unitCost = this.capacity.price(pool, this.throughputs[pool], onFlows);
    let weight = 0;
    let squaredAims = 0;
    for (let k = 0; k < count; k++) added[k] = slopes[k] = aims[k] = 0;
    for (let arc = draw.starts[pool]; arc < draw.starts[pool + 1]; arc++) {
      const split = splits[arc];
      if (split === 0) continue;
      const output = draw.ends[arc];
      unitCost +=
        split *
        (draw.costs[arc] +
          this.drawLimit.price(arc, draws[arc], onFlows) +
          this.outputPrice(output, onFlows));
      weight += split * split;
      for (let k = 0, at = output * count; k < count; k++, at++) {
        const aim = split * network.aims[at];
        slopes[k] += split * quality.prices[at];
        aims[k] += split * aim;
        squaredAims += aim * aim;
      }
    }
    for (let arc = feed.starts[pool]; arc < feed.starts[pool + 1]; arc++) {
      const input = feed.ends[arc];
      const row = input * count;
      const toll = this.feedLimit.price(arc, feeds[arc], onFlows);
      const slope =
        unitCost +
        feed.costs[arc] +
        toll +
        this.supply.price(input, used[input], onFlows) +
        dot(levels, row, slopes, 0, count) +
        noise * this.noise();
      if (feeds[arc] === 0 && slope >= 0) continue;
      const overlap = dot(levels, row, aims, 0, count);
      const distance = squaredAims - 2 * overlap + weight * dot(levels, row, levels, row, count);
      const step = Math.max(
        -feeds[arc],
        -slope / (onFlows * ((toll > 0 ? 3 : 2) + weight) + onQualities * distance),
      );
      feeds[arc] += step;
      used[input] += step;
      unitCost += step * (onFlows * (1 + weight) + onQualities * (squaredAims - overlap));
      for (let k = 0; k < count; k++) {
        added[k] += step * levels[row + k];
        slopes[k] += onQualities * step * (weight * levels[row + k] - aims[k]);
      }
    }
    const after = (this.throughputs[pool] = this.divide(
      this.shares,
      feeds,
      feed.starts[pool],
      feed.starts[pool + 1],
    ));
    for (let arc = draw.starts[pool]; arc < draw.starts[pool + 1]; arc++) {
      if (splits[arc] === 0) continue;
      const output = draw.ends[arc];
      quality.add(
        output,
        (made[output] += splits[arc] * after - draws[arc]),
        splits[arc],
        added,
        0,
        onQualities,
      );
      draws[arc] = splits[arc] * after;
    }
  }

  private moveBypasses(input: number, { onQualities, onFlows }: Pressure): void {
    const { bypasses, used, made, quality } = this;
    const { bypass, levels, aims, qualities: count } = this.network;
    for (let arc = bypass.starts[input]; arc < bypass.starts[input + 1]; arc++) {
      const output = bypass.ends[arc];
      if (this.isHeld[output]) continue;
      const slope =
        bypass.costs[arc] +
        this.supply.price(input, used[input], onFlows) +
        this.outputPrice(output, onFlows) +
        dot(quality.prices, output * count, levels, input * count, count);
      if (bypasses[arc] === 0 && slope >= 0) continue;
      const curvature =
        2 * onFlows +
        onQualities * squaredDistance(aims, output * count, levels, input * count, count);
      const step = Math.min(
        bypass.ranges[arc][1] - bypasses[arc],
        Math.max(-bypasses[arc], -slope / curvature),
      );
      bypasses[arc] += step;
      used[input] += step;
      quality.add(output, (made[output] += step), step, levels, input * count, onQualities);
    }
  }

  /** Gives an estimate of the cost of the feasible flows nearby. */
  sweep(pressure: Pressure): number {
    const { network, made, used, throughputs, feeds, draws, bypasses } = this;
    const { feed, draw, bypass } = network;
    this.lastNoise = this.random.below(NOISES);
    for (let output = 0; output < made.length; output++)
      this.quality.add(output, made[output], 0, this.levels, 0, pressure.onQualities);
    for (let pool = 0; pool < throughputs.length; pool++) {
      if (
        feed.starts[pool] === feed.starts[pool + 1] ||
        draw.starts[pool] === draw.starts[pool + 1]
      )
        continue;
      this.moveDraws(pool, pressure);
      if (!this.isFrozen[pool]) this.moveFeeds(pool, pressure);
    }
    for (let input = 0; input < used.length; input++) this.moveBypasses(input, pressure);
    const rate = pressure.learning * pressure.onFlows;
    return (
      dot(feeds, 0, feed.costs, 0, feeds.length) +
      dot(draws, 0, draw.costs, 0, draws.length) +
      dot(bypasses, 0, bypass.costs, 0, bypasses.length) +
      this.quality.learn(made, pressure.learning * pressure.onQualities) +
      this.supply.learn(used, rate) +
      this.capacity.learn(throughputs, rate) +
      this.demand.learn(made, rate) +
      this.feedLimit.learn(feeds, rate) +
      this.drawLimit.learn(draws, rate)
    );
  }
}
