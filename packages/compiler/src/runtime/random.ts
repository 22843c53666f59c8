import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { fault, type Site } from "./fault.js";

/** MathProg's random functions. One seed always gives the same draws, on any machine. */
export class RandomNumbers {
  private readonly generator: ReturnType<typeof xoroshiro128plus>;

  constructor(seed: number) {
    this.generator = xoroshiro128plus(seed);
    // The first outputs follow the seed too closely.
    this.generator.jump();
  }

  uniform(low: number, high: number, site: Site): number {
    if (!(low < high)) fault(site, "arithmetic", `Uniform(${low}, ${high}) has an empty range`);
    return low + (high - low) * uniformFloat64(this.generator);
  }

  /** By the Box–Muller transform. */
  normal(mean: number, deviation: number): number {
    const radius = Math.sqrt(-2 * Math.log(1 - uniformFloat64(this.generator)));
    return mean + deviation * radius * Math.cos(2 * Math.PI * uniformFloat64(this.generator));
  }
}
