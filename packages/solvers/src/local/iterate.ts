import type { StandardForm } from "./standard-form.js";

/** A point of a standard form, with its functions' values. */
export interface Iterate {
  readonly x: Float64Array;
  readonly objective: number;
  readonly misses: Float64Array;
  /** The sum of the misses' sizes. */
  readonly violation: number;
}

export function sumOfSizes(values: Float64Array): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += Math.abs(values[at]);
  return total;
}

export function dot(first: Float64Array, second: Float64Array): number {
  let total = 0;
  for (let at = 0; at < first.length; at++) total += first[at] * second[at];
  return total;
}

export function iterateAt(form: StandardForm, x: Float64Array): Iterate {
  const misses = new Float64Array(form.constraintCount);
  return { x, objective: form.evaluate(x, misses), misses, violation: sumOfSizes(misses) };
}

export function moved(from: Float64Array, step: Float64Array, length: number): Float64Array {
  const to = new Float64Array(from.length);
  for (let at = 0; at < to.length; at++) to[at] = from[at] + length * step[at];
  return to;
}

/** The right-hand side of a Newton system: both parts, negated. */
export function negatedSide(top: Float64Array, bottom: Float64Array): Float64Array {
  const side = new Float64Array(top.length + bottom.length);
  for (let at = 0; at < top.length; at++) side[at] = -top[at];
  for (let at = 0; at < bottom.length; at++) side[top.length + at] = -bottom[at];
  return side;
}
