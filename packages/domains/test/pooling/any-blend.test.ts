import { expect, test } from "vitest";
import { context } from "../../../../test/support/domains.js";
import { findAnyBlend } from "../../src/pooling/any-blend.js";
import { HAVERLY, networkOf } from "./networks.js";

/** 1 of sour must be used, and only sweet can dilute it. */
async function diluted(level) {
  const network = networkOf({
    ...HAVERLY,
    BYPASSES: [],
    supply_min: { sour: 1 },
    supply_max: {},
    pool_capacity: {},
    demand_max: {},
    quality_max: HAVERLY.OUTPUTS.map((output) => [output, "sulphur", level]),
  });
  return findAnyBlend(await context(), network);
}

test("an input's minimum is met through outputs that have none", async () => {
  expect((await diluted(1.5)).blend.flows.feed[0]).toBeGreaterThan(0.999999);
});

test("a search under limits of its own proves nothing", async () => {
  expect(await diluted(1.0001)).toEqual({ blend: undefined, bound: undefined });
});
