import { solve } from "psec";
import { expect, test } from "vitest";
import { library } from "./support/command.js";

test.each(["p", "pq"])("%s.pse accepts pools with no feed or no draw", async (formulation) => {
  const values = {
    INPUTS: ["a"],
    POOLS: ["dry", "closed", "open"],
    OUTPUTS: ["x"],
    QUALITIES: ["s"],
    FEEDS: [
      ["a", "closed"],
      ["a", "open"],
    ],
    DRAWS: [
      ["dry", "x"],
      ["open", "x"],
    ],
    cost: { a: 1 },
    price: { x: 3 },
    supply_max: { a: 10 },
    quality: { a: { s: 1 } },
    quality_max: { x: { s: 2 } },
  };
  const { bound } = await solve({
    model: library(`pooling/${formulation}.pse`),
    data: [{ values }],
    relax: "mccormick",
  });
  expect(bound).toBeCloseTo(-20, 9);
});
