import { sum } from "../library.js";
import type { Profiles } from "./loads.js";
import type { NaturalLoads } from "./natural-loads.js";

/**
 * Every stream needs at least as many partners as it takes of its largest ones to cover its load.
 * @param capacities the most that each pair can exchange, each to within the leeway of the loads
 */
export function coveringBound(
  { supply, demand, leeway }: NaturalLoads,
  capacities: Profiles,
): number {
  const partners = (profile: readonly number[], offers: readonly number[]): number => {
    let [rest, count] = [sum(profile), 0];
    for (const offer of offers.toSorted((a, b) => b - a)) {
      if (rest <= 0) break;
      rest -= offer + 2 * leeway;
      count++;
    }
    return count;
  };
  const toCold = (cold: number): number[] => capacities.map((row) => row[cold]);
  return Math.max(
    sum(supply.map((profile, hot) => partners(profile, capacities[hot]))),
    sum(demand.map((profile, cold) => partners(profile, toCold(cold)))),
  );
}
