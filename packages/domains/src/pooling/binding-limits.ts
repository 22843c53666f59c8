/** Which limits hold a blend where it is. */
import { minimum } from "../library.js";
import type { Mixture } from "./network/check-flows.js";
import type { Network } from "./network/network.js";

/** The share of an amount, or of the inputs' range of a quality, within which it is at its limit. */
const NEAR = 1e-5;
export const MARKS = { upper: "▲", lower: "▼" };

function marks(isAtLower: boolean, isAtUpper: boolean): string {
  return (isAtLower ? MARKS.lower : "") + (isAtUpper ? MARKS.upper : "");
}

/** For an amount above 0. */
export function amountMarks(least: number, amount: number, most: number): string {
  return marks(amount - least <= NEAR * amount, most - amount <= NEAR * amount);
}

/** By quality. Under uncertainty, it is the worst case that meets a limit. */
export function qualityMarks(
  { inputs }: Network,
  { floor, ceiling }: Network["outputs"][number],
  { levels, doubts }: Mixture,
): string[] {
  return levels.map((level, k) => {
    const [lowest, highest] = [1, -1].map(
      (side) => side * minimum(inputs.map(({ quality }) => side * quality[k])),
    );
    const reach = doubts[k] + NEAR * (highest - lowest || Math.abs(level));
    return marks(level - floor[k] <= reach, ceiling[k] - level <= reach);
  });
}
