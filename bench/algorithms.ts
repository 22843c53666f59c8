/** The domain commands at their target time limits, beside the reference values. */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { instances, percent, printRow, psecJson, ROOT } from "./measure.js";

export function heat(): void {
  const all = instances<{ best_published: number; heuristics: Record<string, number | null> }>(
    "matches",
  );
  let total = 0;
  printRow(["instance", "matches", "bound", "best heuristic", "best published", "seconds"], true);
  for (const { name, file, best_published: best, heuristics } of all) {
    const isLarge = name.startsWith("large");
    const { objective, bound, seconds } = psecJson(
      "heat",
      "matches",
      file,
      "--time-limit",
      isLarge ? "60" : "30",
    );
    const heuristic = Math.min(...Object.values(heuristics).map((count) => count ?? Infinity));
    if (!isLarge) total += objective ?? Infinity;
    printRow([name, `${objective}`, `${bound}`, heuristic, best, seconds]);
  }
  console.log(`\nTotal without the large instance: ${total}`);
}

export function heatDesign(): void {
  const streams = instances<object>("streams").filter(({ file }) => {
    const { HOT, COLD } = JSON.parse(readFileSync(file, "utf8")) as Record<string, unknown[]>;
    return HOT.length + COLD.length <= 22;
  });
  printRow(["instance", "status", "annual cost", "seconds"], true);
  for (const { name, file } of [
    { name: "Yee and Grossmann", file: resolve(ROOT, "models/heat/yee-grossmann.json") },
    ...streams,
  ]) {
    const { status, objective, seconds } = psecJson("heat", "design", file, "--quiet");
    printRow([name, status, `${objective?.toFixed(0)}`, seconds]);
  }
}

/** A job shop in JSPLIB's layout as a plant: a state between each two operations, and batches of 1. */
function shopPlant(text: string): object {
  const [[, machines], ...jobs] = text
    .split("\n")
    .filter((line) => /^\s*\d/.test(line))
    .map((line) => line.trim().split(/\s+/).map(Number));
  const steps = jobs.flatMap((row, job) =>
    Array.from({ length: machines }, (_, at) => ({
      task: `${job}.${at}`,
      unit: row[2 * at],
      time: row[2 * at + 1],
      next: `${job}.${at + 1}`,
    })),
  );
  const [CONSUMES, PRODUCES] = [
    steps.map(({ task }) => [task, task]),
    steps.map(({ task, next }) => [task, next]),
  ];
  return {
    STATES: [...new Set([...CONSUMES, ...PRODUCES].flat())],
    TASKS: steps.map(({ task }) => task),
    UNITS: [...new Set(steps.map(({ unit }) => unit))],
    ASSIGNMENTS: steps.map(({ task, unit }) => [task, unit]),
    CONSUMES,
    PRODUCES,
    duration: steps.map(({ task, unit, time }) => [task, unit, time]),
    batch_max: steps.map(({ task, unit }) => [task, unit, 1]),
    fraction_in: CONSUMES.map((pair) => [...pair, 1]),
    fraction_out: PRODUCES.map((pair) => [...pair, 1]),
    stock_initial: jobs.map((_, job) => [`${job}.0`, 1]),
    demand: jobs.map((_, job) => [`${job}.${machines}`, 1]),
  };
}

export function jobShops(scratch: string): void {
  const folder = process.env.PSEC_JSPLIB ?? "";
  if (!existsSync(join(folder, "instances")))
    throw new Error("set PSEC_JSPLIB to a copy of JSPLIB");
  printRow(["shop", "makespan", "bound", "optimum", "seconds"], true);
  for (const [name, optimum] of Object.entries({
    ft06: 55,
    la01: 666,
    la02: 655,
    la05: 593,
    ft10: 930,
    la16: 945,
    ft20: 1165,
    la21: 1046,
  })) {
    const file = join(scratch, `${name}.json`);
    writeFileSync(
      file,
      JSON.stringify(shopPlant(readFileSync(join(folder, "instances", name), "utf8"))),
    );
    const { objective, bound, seconds } = psecJson("schedule", "solve", file, "--time-limit", "30");
    printRow([name, `${objective}`, `${bound}`, optimum, seconds]);
  }
}

export function schedule(scratch: string): void {
  const plant = JSON.parse(
    readFileSync(resolve(ROOT, "models/scheduling/kondili.json"), "utf8"),
  ) as object;
  const stock_initial = { feed_a: 1e5, feed_b: 1e5, feed_c: 1e5 };
  const week = { horizon: 168, stock_initial: { feed_a: 1e4, feed_b: 1e4, feed_c: 1e4 } };
  const cases = [
    ["a week's profit", "rounding", week],
    ["a week's profit", "greedy", week],
    [
      "an order of over 1,000 batches",
      "greedy",
      { horizon: null, stock_initial, demand: { product_1: 10_000, product_2: 15_000 } },
    ],
  ] as const;
  printRow(["Kondili", "method", "objective", "bound", "gap", "seconds"], true);
  for (const [name, method, changes] of cases) {
    const file = join(scratch, "plant.json");
    writeFileSync(file, JSON.stringify({ ...plant, ...changes }));
    const { objective, bound, seconds } = psecJson("schedule", "solve", file, "--method", method);
    printRow([
      name,
      method,
      `${objective}`,
      `${bound}`,
      percent(Math.abs((bound ?? Infinity) / (objective ?? 0) - 1)),
      seconds,
    ]);
  }
}
