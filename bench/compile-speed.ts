/** Model and data to a file, whole process. */
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { folderFrom, measure, median, printRow, PSEC, ROOT, type Measurement } from "./measure.js";

const MODELS = ["facility", "stn", "transshipment", "chain"];

/** Each run starts with no output file, so that neither program pays to remove the last one. */
function timeWriting(runs: number, command: readonly string[], output: string): Measurement {
  return median(runs, () => {
    const measurement = measure([...command, output]);
    rmSync(output);
    return measurement;
  });
}

export function timePsec(
  runs: number,
  inputs: readonly string[],
  output: string,
  command: string = PSEC[1],
): Measurement {
  return timeWriting(runs, [PSEC[0], command, "compile", ...inputs, "-o"], output);
}

export function timeGlpsol([model, data]: readonly string[], output: string): Measurement {
  return timeWriting(1, ["glpsol", "--check", "-m", model, "-d", data, "--wfreemps"], output);
}

/** Gives the model and data file of each benchmark, by its name and the data's extension. */
export function benchmarkInputs(
  folder: string,
  scale: number,
): (name: string, extension?: string) => string[] {
  const models = folderFrom("PSEC_BENCH", "benchmark models and their make-data script");
  execFileSync("python3", [join(models, "make-data"), folder, `${scale}`]);
  return (name, extension = "dat") => [
    join(models, `${name}.mod`),
    join(folder, `${name}.${extension}`),
  ];
}

const BESIDE_GLPSOL = ["model", "glpsol s", "psec s", "times faster", "glpsol MB", "psec MB"];

function besideGlpsol(name: string, inputs: readonly string[], scratch: string): string[] {
  const output = join(scratch, "out.mps");
  const peer = timeGlpsol(inputs, output);
  const ours = timePsec(5, inputs, output);
  const times = [
    peer.seconds.toFixed(2),
    ours.seconds.toFixed(2),
    (peer.seconds / ours.seconds).toFixed(1),
  ];
  return [name, ...times, peer.megabytes.toFixed(0), ours.megabytes.toFixed(0)];
}

export function compileSpeed(scratch: string): void {
  const inputs = benchmarkInputs(scratch, 1);
  printRow([...BESIDE_GLPSOL, "to LP, s", "from JSON, s"], true);
  for (const name of MODELS) {
    const row = besideGlpsol(name, inputs(name), scratch);
    const others = [
      timePsec(3, inputs(name), join(scratch, "out.lp")),
      timePsec(3, inputs(name, "json"), join(scratch, "out.mps")),
    ];
    printRow([...row, ...others.map(({ seconds }) => seconds.toFixed(2))]);
  }
}

export function pyomo(scratch: string): void {
  const [model, data] = benchmarkInputs(scratch, 1)("facility", "json");
  const output = join(scratch, "out.lp");
  const peer = timeWriting(1, ["python3", resolve(ROOT, "bench/facility.py"), data], output);
  printRow(["facility, to LP", "s", "MB"], true);
  for (const [name, { seconds, megabytes }] of [
    ["Pyomo", peer],
    ["psec", timePsec(5, [model, data], output)],
  ] as const)
    printRow([name, seconds.toFixed(2), megabytes.toFixed(0)]);
}

export function osemosys(scratch: string): void {
  const checkout = folderFrom("PSEC_OSEMOSYS", "OSeMOSYS_GNU_MathProg");
  printRow(BESIDE_GLPSOL, true);
  printRow(
    besideGlpsol(
      "simplicity",
      ["src/osemosys.txt", "tests/simplicity.txt"].map((path) => join(checkout, path)),
      scratch,
    ),
  );
}

export function scaling(scratch: string): void {
  const [small, large] = [1, 10].map((scale) => benchmarkInputs(join(scratch, `${scale}`), scale));
  printRow(["model", "scale 10, s", "times scale 1", "scale 10, MB", "times scale 1"], true);
  for (const name of MODELS) {
    const output = join(scratch, "out.mps");
    const [before, after] = [timePsec(3, small(name), output), timePsec(1, large(name), output)];
    const figures = [
      after.seconds,
      after.seconds / before.seconds,
      after.megabytes,
      after.megabytes / before.megabytes,
    ];
    printRow([name, ...figures.map((figure) => figure.toFixed(1))]);
  }
}

export function startUp(scratch: string): void {
  const model = resolve(ROOT, "models/pooling/pq.pse");
  const corpus = folderFrom("PSEC_CORPUS", "public instances");
  printRow(["pq.pse on", "node -e 0, ms", "ms more"], true);
  for (const name of ["haverly1", "randstd57"]) {
    const idle = median(15, () => measure([process.execPath, "-e", "0"])).seconds;
    const { seconds } = timePsec(
      15,
      [model, join(corpus, `pooling/${name}.json`)],
      join(scratch, "out.lp"),
    );
    printRow([name, (1000 * idle).toFixed(0), (1000 * (seconds - idle)).toFixed(0)]);
  }
}
