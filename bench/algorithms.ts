/** The domain commands at their target time limits, beside the reference values. */
import { readFileSync, writeFileSync } from "node:fs";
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

export function schedule(scratch: string): void {
  const plant = JSON.parse(
    readFileSync(resolve(ROOT, "models/scheduling/kondili.json"), "utf8"),
  ) as object;
  const file = join(scratch, "week.json");
  writeFileSync(
    file,
    JSON.stringify({
      ...plant,
      horizon: 168,
      stock_initial: { feed_a: 1e4, feed_b: 1e4, feed_c: 1e4 },
    }),
  );
  const { objective, bound, seconds } = psecJson("schedule", "solve", file, "--method", "rounding");
  printRow(["profit", "bound", "gap", "seconds"], true);
  printRow([
    `${objective}`,
    `${bound}`,
    percent((bound ?? Infinity) / (objective ?? 0) - 1),
    seconds,
  ]);
}
