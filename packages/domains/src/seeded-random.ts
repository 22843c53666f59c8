import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/** The same sequence of draws on every run. */
export class SeededRandom {
  private readonly generator: ReturnType<typeof xoroshiro128plus>;

  constructor(seed: number = 1) {
    this.generator = xoroshiro128plus(seed);
  }

  uniform(): number {
    return uniformFloat64(this.generator);
  }

  below(limit: number): number {
    return Math.floor(this.uniform() * limit);
  }

  /** A position, with a chance in proportion to its weight; −1 if all are 0. */
  weighted(weights: readonly number[]): number {
    let rest = this.uniform() * weights.reduce((total, weight) => total + weight, 0);
    return weights.findIndex((weight) => weight > 0 && (rest -= weight) <= 0);
  }
}
