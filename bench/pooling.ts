/** `pooling solve` on large networks, public and generated, and beside the plain global search on small ones. */
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { SeededRandom } from "../packages/domains/src/seeded-random.js";
import { instances, percent, printRow, psecJson, ROOT } from "./measure.js";

const LIMITS = [10, 60];
/** Inputs, pools, outputs and qualities, as in Alfaki and Haugland's three classes. */
const GENERATED = [
  [20, 10, 15, 24],
  [35, 17, 21, 34],
  [60, 30, 40, 40],
];

/** @param bound by default, the one that the longest run proves */
function printGaps(networks: readonly { name: string; file: string; bound?: number }[]): void {
  printRow(["network", ...LIMITS.map((seconds) => `gap at ${seconds} s`)], true);
  const gaps = networks.map(({ name, file, bound }) => {
    const runs = LIMITS.map((seconds) =>
      psecJson("pooling", "solve", file, "--time-limit", `${seconds}`),
    );
    const own = runs.map(
      ({ objective }) => (bound ?? runs.at(-1)?.bound ?? NaN) / (objective ?? 0) - 1,
    );
    printRow([name, ...own.map(percent)]);
    return own;
  });
  printRow([
    "mean",
    ...LIMITS.map((_, at) =>
      percent(gaps.reduce((total, own) => total + own[at], 0) / gaps.length),
    ),
  ]);
}

export function randstd(): void {
  const all = instances<{ pq: number }>("pooling").filter(({ name }) => name.startsWith("randstd"));
  printGaps(all.map((instance) => ({ ...instance, bound: instance.pq })));
}

/** It has ceilings only, and what is cleaner costs and earns more. */
function generatedNetwork(sizes: readonly number[], random: SeededRandom): object {
  const [INPUTS, POOLS, OUTPUTS, QUALITIES] = sizes.map((count, kind) =>
    Array.from({ length: count }, (_, at) => `${"iljk"[kind]}${at}`),
  );
  const between = (least: number, most: number): number =>
    least + (most - least) * random.uniform();
  const arcs = (from: string[], to: string[], density: number): string[][] =>
    from.flatMap((a) => to.filter(() => random.uniform() < density).map((b) => [a, b]));
  const each = (keys: string[], valueOf: (key: string) => number): Record<string, number> =>
    Object.fromEntries(keys.map((key) => [key, valueOf(key)]));
  const [quality, ceiling] = (
    [
      [INPUTS, 1, 9],
      [OUTPUTS, 4.5, 8],
    ] as const
  ).map(([nodes, least, most]) =>
    Object.fromEntries(nodes.map((node) => [node, each(QUALITIES, () => between(least, most))])),
  );
  const mean = (levels: Record<string, number>): number =>
    Object.values(levels).reduce((a, b) => a + b) / QUALITIES.length;
  return {
    INPUTS,
    POOLS,
    OUTPUTS,
    QUALITIES,
    FEEDS: arcs(INPUTS, POOLS, 0.5),
    DRAWS: arcs(POOLS, OUTPUTS, 0.5),
    BYPASSES: arcs(INPUTS, OUTPUTS, 0.05),
    quality,
    quality_max: ceiling,
    cost: each(INPUTS, (input) => between(11, 17) - mean(quality[input])),
    price: each(OUTPUTS, (output) => between(14, 20) - mean(ceiling[output])),
    supply_max: each(INPUTS, () => between(20, 200)),
    pool_capacity: each(POOLS, () => between(50, 200)),
    demand_max: each(OUTPUTS, () => between(20, 200)),
  };
}

export function generatedPooling(scratch: string): void {
  const random = new SeededRandom();
  printGaps(
    GENERATED.map((sizes) => {
      const file = join(scratch, `${sizes.join("-")}.json`);
      writeFileSync(file, JSON.stringify(generatedNetwork(sizes, random)));
      return { name: sizes.join(" × "), file };
    }),
  );
}

export function poolingCuts(): void {
  const commands = [
    ["solve", resolve(ROOT, "models/pooling/pq.pse")],
    ["pooling", "solve"],
  ];
  const runs = instances("random-haverly").map(({ file }) =>
    commands.map((command) => psecJson(...command, file)),
  );
  printRow(["command", "proved", "seconds"], true);
  commands.forEach(([name], at) =>
    printRow([
      name,
      runs.filter((run) => run[at].status === "optimal").length,
      runs.reduce((total, run) => total + run[at].seconds, 0).toFixed(0),
    ]),
  );
}
