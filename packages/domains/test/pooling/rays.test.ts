import { expect, test } from "vitest";
import { context, misledContext } from "../../../../test/support/domains.js";
import { findRays } from "../../src/pooling/rays.js";
import { HAVERLY, networkOf } from "./networks.js";

/** Equal parts of sour and medium just make regular, and cost 8. */
const atPrice = (regular) =>
  networkOf({
    ...HAVERLY,
    supply_max: {},
    pool_capacity: {},
    demand_max: { premium: 200 },
    price: { regular },
  });

test("a ray must earn, if only a little", async () => {
  expect(await findRays(await context(), atPrice(8))).toEqual([]);
  expect(await findRays(await context(), atPrice(8 + 1e-6))).toHaveLength(1);
});

test("flows that earn only within the checker's tolerance are no ray", async () => {
  const lax = await misledContext(({ quality_max }) => ({
    quality_max: quality_max.map(([output, quality, level]) => [
      output,
      quality,
      level * (1 + 1e-7),
    ]),
  }));
  expect(await findRays(lax, atPrice(8))).toEqual([]);
});
