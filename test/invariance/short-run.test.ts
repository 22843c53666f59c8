// A sample of `npm run invariance`. To see one case: npm run invariance -- --seed N
import { expect, test } from "vitest";
import { caseOf, FAMILIES, seedsFrom } from "./cases.js";
import { tryCase } from "./try-case.js";

const RUNS_PER_WEIGHT = 15;
/** Below the long run's share, as a small sample varies more. */
const LEAST_SOLVED = 0.85;

test.each(Object.entries(FAMILIES))(
  "%s: no change brings a false claim",
  async (family, { weight }) => {
    const outcomes = [];
    for (const seed of seedsFrom(1, RUNS_PER_WEIGHT * weight, family)) {
      const { verdict, why } = await tryCase(caseOf(seed));
      outcomes.push({ seed, verdict, why });
    }
    const having = (verdict) => outcomes.filter((outcome) => outcome.verdict === verdict);
    expect(having("false")).toEqual([]);
    expect(
      having("solved").length / outcomes.length,
      JSON.stringify(having("open")),
    ).toBeGreaterThanOrEqual(LEAST_SOLVED);
  },
);
