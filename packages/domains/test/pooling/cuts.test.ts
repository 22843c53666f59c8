import { rowActivity } from "@psec/problem";
import fc from "fast-check";
import { expect, test } from "vitest";
import { context } from "../../../../test/support/domains.js";
import { checkFlows } from "../../src/pooling/network/check-flows.js";
import { Formulation } from "../../src/pooling/network/formulation.js";
import { mixPools } from "../../src/pooling/network/mix-pools.js";
import { SeededRandom } from "../../src/seeded-random.js";
import { networkOf, randomValues } from "./networks.js";

/** Random flows, in a network whose limits are then drawn around them. */
function feasibleCase(seed) {
  const random = new SeededRandom(seed);
  const between = (least, most) => least + random.below(most - least + 1);
  const amount = () => between(0, 1) * between(1, 20);
  const values = randomValues([5, 3, 2, 2], between);
  const open = networkOf({
    ...values,
    FEEDS: values.FEEDS.filter((_, arc) => arc < 3 || between(0, 1)),
    supply_max: {},
    pool_capacity: {},
  });
  const offered = {
    feed: open.feed.map((_, arc) => amount() + (arc < 3 ? 0.01 : 0)),
    draw: open.draw.map(amount),
    bypass: open.bypass.map(amount),
    link: [],
  };
  const shares = mixPools(open, offered);
  const drawn = (pool) =>
    open.draw.reduce((total, { from }, arc) => total + (from === pool ? offered.draw[arc] : 0), 0);
  const flows = { ...offered, feed: open.feed.map(({ from, to }) => shares[to][from] * drawn(to)) };
  const room = () => 1e-12 + (between(0, 1) * between(1, 30)) / 10;
  const outputs = checkFlows(open, flows).outputs.map(({ amount: made, levels }, at) => ({
    ...open.outputs[at],
    most: (made || 1) + room(),
    floor: levels.map((level) => (made ? level : 4) - room()),
    ceiling: levels.map((level) => (made ? level : 4) + room()),
  }));
  return { network: { ...open, outputs }, flows, shares };
}

test("no cut takes away true flows", async () => {
  const given = await context();
  const property = fc.property(fc.noBias(fc.noShrink(fc.integer({ min: 1, max: 1e9 }))), (seed) => {
    const { network, flows, shares } = feasibleCase(seed);
    expect(checkFlows(network, flows).faults).toEqual([]);
    const plus = new Formulation(given, network, "pooling/pq-plus");
    const { rows, columns } = plus.problem;
    const point = new Float64Array(columns.count);
    for (const kind of ["feed", "draw", "bypass"])
      plus.arcs[kind].forEach(
        (column, arc) => (point[column] = flows[kind][arc] / plus.natural.flowUnit),
      );
    for (const {
      column,
      at: [input, pool],
    } of plus.columnsOf("share", "inputs", "pools"))
      point[column] = shares[pool][input];
    for (const {
      column,
      at: [input, pool, output],
    } of plus.columnsOf("path", "inputs", "pools", "outputs"))
      point[column] =
        shares[pool][input] *
        point[
          plus.arcs.draw[network.draw.findIndex(({ from, to }) => from === pool && to === output)]
        ];
    const excesses = rows.families
      .filter(({ name }) => name.endsWith("_cut"))
      .flatMap(({ start, tuples }) =>
        Array.from(
          { length: tuples.size },
          (_, at) => rowActivity(rows, start + at, point) - rows.upper[start + at],
        ),
      );
    expect(excesses.length).toBeGreaterThan(0);
    expect(Math.max(...excesses)).toBeLessThan(1e-9);
  });
  fc.assert(property, { seed: 16, numRuns: Number(process.env.PSEC_POOLING_RUNS ?? 100) });
});
