/** The bounds' part in an interior-point method: −μ·Σ log(distance), and a multiplier for each bound. */
import type { Box } from "@psec/problem";

/** Against a variable with one bound drifting off, this times μ pulls it back. */
const DAMPING = 1e-5;
/** No multiplier strays further than this factor from μ / distance. */
const LARGEST_DRIFT = 1e10;

export class Barrier {
  /** For each finite bound: its variable, 1 if it is a lower one and else −1, and its value. */
  readonly variables: Int32Array;
  readonly signs: Float64Array;
  private readonly limits: Float64Array;
  private readonly damping: Float64Array;
  readonly multipliers: Float64Array;

  constructor({ lower, upper }: Box) {
    const places = [...lower.keys()];
    const below = places.filter((at) => lower[at] > -Infinity);
    this.variables = Int32Array.from(below.concat(places.filter((at) => upper[at] < Infinity)));
    this.signs = Float64Array.from(this.variables, (_, rank) => (rank < below.length ? 1 : -1));
    this.limits = Float64Array.from(
      this.variables,
      (at, rank) => (rank < below.length ? lower : upper)[at],
    );
    this.damping = Float64Array.from(this.variables, (at) =>
      upper[at] - lower[at] < Infinity ? 0 : DAMPING,
    );
    this.multipliers = new Float64Array(this.variables.length).fill(1);
  }

  distance(x: Float64Array, bound: number): number {
    return this.signs[bound] * (x[this.variables[bound]] - this.limits[bound]);
  }

  value(x: Float64Array, mu: number): number {
    let total = 0;
    for (let bound = 0; bound < this.limits.length; bound++) {
      const distance = this.distance(x, bound);
      total += this.damping[bound] * distance - Math.log(distance);
    }
    return mu * total;
  }

  addGradient(x: Float64Array, mu: number, into: Float64Array): void {
    for (let bound = 0; bound < this.limits.length; bound++)
      into[this.variables[bound]] +=
        this.signs[bound] * mu * (this.damping[bound] - 1 / this.distance(x, bound));
  }

  addCurvature(x: Float64Array, into: Float64Array): void {
    for (let bound = 0; bound < this.limits.length; bound++)
      into[this.variables[bound]] += this.multipliers[bound] / this.distance(x, bound);
  }

  subtractMultipliers(from: Float64Array): void {
    for (let bound = 0; bound < this.limits.length; bound++)
      from[this.variables[bound]] -= this.signs[bound] * this.multipliers[bound];
  }

  /** How far any distance times its multiplier is from μ. */
  complementarity(x: Float64Array, mu: number): number {
    let largest = 0;
    for (let bound = 0; bound < this.limits.length; bound++)
      largest = Math.max(largest, Math.abs(this.distance(x, bound) * this.multipliers[bound] - mu));
    return largest;
  }

  /** The longest step, up to 1, that uses at most `share` of each distance. */
  longestStep(x: Float64Array, step: Float64Array, share: number): number {
    let length = 1;
    for (let bound = 0; bound < this.limits.length; bound++) {
      const approach = -this.signs[bound] * step[this.variables[bound]];
      if (approach > 0) length = Math.min(length, (share * this.distance(x, bound)) / approach);
    }
    return length;
  }

  /** Takes the multipliers' Newton step that goes with `step` from `x`, which has led to `next`. */
  advance(
    x: Float64Array,
    step: Float64Array,
    next: Float64Array,
    mu: number,
    share: number,
  ): void {
    const { multipliers } = this;
    const changes = new Float64Array(multipliers.length);
    let length = 1;
    for (let bound = 0; bound < changes.length; bound++) {
      const z = multipliers[bound];
      const move = this.signs[bound] * step[this.variables[bound]];
      const change = (changes[bound] = (mu - z * move) / this.distance(x, bound) - z);
      if (change < 0) length = Math.min(length, (-share * z) / change);
    }
    for (let bound = 0; bound < changes.length; bound++) {
      const central = mu / this.distance(next, bound);
      const z = multipliers[bound] + length * changes[bound];
      multipliers[bound] = Math.min(Math.max(z, central / LARGEST_DRIFT), central * LARGEST_DRIFT);
    }
  }

  /** @param most no multiplier is made larger */
  recentre(x: Float64Array, mu: number, most: number = Infinity): void {
    for (let bound = 0; bound < this.limits.length; bound++)
      this.multipliers[bound] = Math.min(mu / this.distance(x, bound), most);
  }
}
