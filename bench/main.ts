/** Runs the named benchmarks: `npm run bench -- NAME…`. */
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { heat, heatDesign, jobShops, schedule } from "./algorithms.js";
import { compileSpeed, osemosys, pyomo, scaling, startUp } from "./compile-speed.js";
import { compareThreads, globalSearch } from "./global-search.js";
import { longNl, national, tables, workbooks } from "./large-data.js";
import { hockSchittkowski, reactor } from "./local-solver.js";
import { generatedPooling, poolingCuts, randstd } from "./pooling.js";
import { smallMilps, sweepSpeed, tinySolve } from "./small-solves.js";
import { convexModels, minlplib } from "./nonlinear.js";

const BENCHMARKS = new Map<string, (scratch: string) => void>([
  ["compile", compileSpeed],
  ["osemosys", osemosys],
  ["pyomo", pyomo],
  ["scale", scaling],
  ["tables", tables],
  ["workbooks", workbooks],
  ["national", national],
  ["nl", longNl],
  ["start", startUp],
  ["sweep", sweepSpeed],
  ["tiny", tinySolve],
  ["milps", smallMilps],
  ["threads", compareThreads],
  ["global", globalSearch],
  ["minlplib", minlplib],
  ["convex", convexModels],
  ["hs", hockSchittkowski],
  ["reactor", reactor],
  ["pooling", randstd],
  ["generated", generatedPooling],
  ["cuts", poolingCuts],
  ["heat", heat],
  ["design", heatDesign],
  ["schedule", schedule],
  ["shops", jobShops],
]);

const names = process.argv.length > 2 ? process.argv.slice(2) : ["compile"];
const scratch = mkdtempSync(join(tmpdir(), "psec-bench-"));
try {
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
  for (const name of names) {
    const benchmark = BENCHMARKS.get(name);
    if (benchmark === undefined)
      throw new Error(`choose from: ${[...BENCHMARKS.keys()].join(", ")}`);
    console.log(`\n## ${name}\n`);
    benchmark(scratch);
  }
} catch (failure) {
  console.error(failure instanceof Error ? failure.message : failure);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
