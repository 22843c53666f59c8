import { solve } from "psec";
import { expect, test } from "vitest";
import { library, scratch } from "./support/command.js";

test.each(["p", "q", "pq", "tp", "stp", "pq-plus", "general"])(
  "%s.pse accepts pools with no feed or no draw",
  async (formulation) => {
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
    const { objective } = await solve({
      model: library(`pooling/${formulation}.pse`),
      data: [{ values }],
    });
    expect(objective).toBeCloseTo(-20, 9);
  },
);

test.each([
  ["pooling/stp.pse", "pooling/adhya1.json", {}, -549.80305],
  ["pooling/pq-plus.pse", "pooling/adhya1.json", {}, -549.80305],
  ["pooling/general.pse", "pooling/adhya1.json", {}, -549.80305],
  ["scheduling/discrete.pse", "scheduling/kondili.json", { objective: "profit" }, 2744.375],
  ["scheduling/continuous.pse", "scheduling/bakery.json", {}, 5],
  ["heat/utility.pse", "heat/4sp1.json", {}, 0.383275],
  ["heat/multistage.pse", "heat/4sp1.json", { set: { stages: 1 } }, 0.383275],
  ["heat/multistage.pse", "heat/4sp1.json", { set: { stages: 2 } }, 0.383275],
  ["batch/design.pse", "batch/kocis-grossmann.json", {}, 167427.657],
  ["water/treatment.pse", "water/karuppiah-grossmann.json", {}, 381751.35],
  ["heat/design.pse", "heat/yee-grossmann.json", {}, 154997.33],
  ["heat/transshipment.pse", "heat/4sp1-matches.json", {}, 5],
  ["heat/transportation.pse", "heat/4sp1-matches.json", {}, 5],
])("%s on %s %j", async (model, data, options, optimum) => {
  const { status, objective } = await solve({
    model: library(model),
    data: [library(data)],
    ...options,
  });
  expect([status, objective / optimum]).toEqual(["optimal", expect.closeTo(1, 4)]);
});

test("the example that init suggests for each topic runs", () => {
  for (const { topic, example } of scratch().json("init")) {
    const folder = scratch();
    folder.psec("init", topic);
    expect(folder.psec(...example.split(" ").slice(1))).toMatchObject({ status: 0, stderr: "" });
  }
});
