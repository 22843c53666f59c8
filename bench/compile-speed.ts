/** Model and data to a file, whole process, beside glpsol. */
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { folderFrom, measure, median, printRow, PSEC, type Measurement } from "./measure.js";

const MODELS = ["facility", "stn", "transshipment", "chain"];

/** Each run starts with no output file, so that neither program pays to remove the last one. */
function timeWriting(runs: number, command: readonly string[], output: string): Measurement {
  return median(runs, () => {
    const measurement = measure([...command, output]);
    rmSync(output);
    return measurement;
  });
}

export function compileSpeed(scratch: string): void {
  const models = folderFrom("PSEC_BENCH", "benchmark models and their make-data script");
  execFileSync("python3", [join(models, "make-data"), scratch]);
  printRow(["model", "glpsol s", "psec s", "times faster", "glpsol MB", "psec MB"], true);
  for (const name of MODELS) {
    const [model, data, output] = [
      join(models, `${name}.mod`),
      join(scratch, `${name}.dat`),
      join(scratch, "out.mps"),
    ];
    const peer = timeWriting(
      1,
      ["glpsol", "--check", "-m", model, "-d", data, "--wfreemps"],
      output,
    );
    const ours = timeWriting(5, [...PSEC, "compile", model, data, "-o"], output);
    const times = [
      peer.seconds.toFixed(2),
      ours.seconds.toFixed(2),
      (peer.seconds / ours.seconds).toFixed(1),
    ];
    printRow([name, ...times, peer.megabytes.toFixed(0), ours.megabytes.toFixed(0)]);
  }
}
