/** `solve --local` on the Hock-Schittkowski models, and beside Ipopt on a reactor. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { folderFrom, measure, median, printRow, PSEC, psecJson } from "./measure.js";

const STEPS = [3000, 30000];
const RUNS = 3;

/** Why a model is not solved, if it is not. */
function shortcoming(file: string): string | undefined {
  try {
    const { status, reason = "" } = psecJson("solve", file, "--local");
    return status === "optimal" || reason.includes("locally optimal") ? undefined : reason;
  } catch (failure) {
    return /error.*/.exec(String(failure))?.[0] ?? String(failure);
  }
}

export function hockSchittkowski(): void {
  const folder = folderFrom("PSEC_CUTE", "the CUTE models in AMPL");
  const files = readdirSync(folder).filter((name) => /^hs.*\.mod$/.test(name));
  let solved = 0;
  printRow(["not solved", "why"], true);
  for (const name of files) {
    const why = shortcoming(join(folder, name));
    if (why === undefined) solved++;
    else printRow([name, why]);
  }
  console.log(`\n${solved} of ${files.length} reach a point that meets the optimality conditions.`);
}

export function reactor(scratch: string): void {
  const model = join(folderFrom("PSEC_BENCH", "benchmark models"), "reactor.mod");
  const file = join(scratch, "reactor.nl");
  printRow(["steps", "yield", "psec, s", "Ipopt, s", "ratio"], true);
  for (const steps of STEPS) {
    const given = [model, "--set", `steps=${steps}`];
    measure([...PSEC, "compile", ...given, "--relax", "none", "-o", file]);
    const [ours, theirs] = [
      [...PSEC, "solve", ...given, "--local"],
      ["ipopt", file],
    ].map((command) => median(RUNS, () => measure(command)).seconds);
    const { objective } = psecJson("solve", ...given, "--local");
    printRow([
      steps,
      `${objective?.toFixed(5)}`,
      ...[ours, theirs, ours / theirs].map((figure) => figure.toFixed(2)),
    ]);
  }
}
