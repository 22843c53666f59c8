/** Limits that an augmented Lagrangian lets be passed, at a price. */

/** Each amount has a least and a most. */
export class SoftRanges {
  /** Positive at the most, and negative at the least. */
  readonly multipliers: Float64Array;
  private readonly least: Float64Array;
  private readonly most: Float64Array;

  constructor(ranges: readonly (readonly [least: number, most: number])[]) {
    this.least = Float64Array.from(ranges, ([least]) => least || -Infinity);
    this.most = Float64Array.from(ranges, ([, most]) => most);
    this.multipliers = new Float64Array(ranges.length);
  }

  /** What one more unit costs. */
  price(at: number, amount: number, penalty: number): number {
    const over = this.multipliers[at] + penalty * (amount - this.most[at]);
    if (over > 0) return over;
    const under = this.multipliers[at] + penalty * (amount - this.least[at]);
    return under < 0 ? under : 0;
  }

  /** Moves the multipliers. Gives what it should cost to meet the limits exactly. */
  learn(amounts: Float64Array, rate: number): number {
    let owed = 0;
    for (let at = 0; at < amounts.length; at++) {
      const price = (this.multipliers[at] = this.price(at, amounts[at], rate));
      if (price !== 0) owed += price * (amounts[at] - (price > 0 ? this.most : this.least)[at]);
    }
    return owed;
  }
}

/** The outputs' quality limits. Each array has a row for an output, with a place for each quality. */
export class SoftQualities {
  /** The amount times the level. */
  readonly totals: Float64Array;
  /** What one more unit of a total costs. */
  readonly prices: Float64Array;
  /** For each output, what one more unit of flow at level 0 costs. */
  readonly flowPrices: Float64Array;
  /** Of the floors, and of the ceilings. */
  readonly under: Float64Array;
  readonly over: Float64Array;

  /** All limits are finite. */
  constructor(
    outputs: number,
    private readonly count: number,
    private readonly floors: Float64Array,
    private readonly ceilings: Float64Array,
  ) {
    [this.totals, this.prices, this.under, this.over] = [0, 1, 2, 3].map(
      () => new Float64Array(floors.length),
    );
    this.flowPrices = new Float64Array(outputs);
  }

  /** Adds a multiple of some levels to an output, which then has this amount, and prices it anew. */
  add(
    output: number,
    amount: number,
    times: number,
    levels: Float64Array,
    from: number,
    penalty: number,
  ): void {
    const { count, totals, prices, under, over, floors, ceilings } = this;
    let flowPrice = 0;
    for (let k = 0, at = output * count; k < count; k++, at++) {
      const total = (totals[at] += times * levels[from + k]);
      const high = over[at] + penalty * (total - ceilings[at] * amount);
      const low = under[at] + penalty * (floors[at] * amount - total);
      // The positive parts, without a branch that no processor could foresee.
      const forHigh = 0.5 * (high + Math.abs(high));
      const forLow = 0.5 * (low + Math.abs(low));
      prices[at] = forHigh - forLow;
      flowPrice += forLow * floors[at] - forHigh * ceilings[at];
    }
    this.flowPrices[output] = flowPrice;
  }

  /** How far an output's worst level lies outside its limits. */
  miss(output: number, amount: number): number {
    let worst = 0;
    for (let at = output * this.count; at < (output + 1) * this.count; at++)
      worst = Math.max(
        worst,
        this.totals[at] / amount - this.ceilings[at],
        this.floors[at] - this.totals[at] / amount,
      );
    return worst;
  }

  /** As for ranges. */
  learn(amounts: Float64Array, rate: number): number {
    const { count, totals, under, over, floors, ceilings } = this;
    let owed = 0;
    for (let output = 0, at = 0; output < amounts.length; output++) {
      for (let k = 0; k < count; k++, at++) {
        const high = totals[at] - ceilings[at] * amounts[output];
        const low = floors[at] * amounts[output] - totals[at];
        over[at] = Math.max(0, over[at] + rate * high);
        under[at] = Math.max(0, under[at] + rate * low);
        owed += over[at] * high + under[at] * low;
      }
    }
    return owed;
  }
}
