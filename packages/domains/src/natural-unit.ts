/** The lower median of the sizes that are neither 0 nor infinite. A few outliers do not move it. */
export function typicalSize(values: readonly number[]): number | undefined {
  const sizes = values.map(Math.abs).filter((size) => size > 0 && size < Infinity);
  return sizes.sort((a, b) => a - b).at((sizes.length - 1) >> 1);
}

/** The unit in which the typical value is near a target. It is a power of two, so converting loses no digit. */
export function naturalUnit(values: readonly number[], target: number): number {
  return 2 ** Math.round(Math.log2((typicalSize(values) ?? target) / target));
}

/** A capacity that is this many times what can ever be used of it only harms the solvers. */
const WIDE = 16;

/** A capacity that allows just as much, given the most that can be used of it. It keeps clear of rounding. */
export function narrowed(capacity: number, usable: number): number {
  return capacity > WIDE * usable ? 2 * usable : capacity;
}
