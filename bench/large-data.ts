/** A million values in each kind of file, a national energy model, and a long nonlinear one. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import * as xlsx from "@e965/xlsx";
import { benchmarkInputs, timeGlpsol, timePsec } from "./compile-speed.js";
import {
  folderFrom,
  measure,
  median,
  printRow,
  PSEC,
  psecJson,
  type Measurement,
} from "./measure.js";

const DATA = "set I; set J; param cost{I, J};";
const ASSIGNMENT = `${DATA} var x{I, J} >= 0;
minimize total: sum{i in I, j in J} cost[i,j] * x[i,j];
s.t. worker{i in I}: sum{j in J} x[i,j] <= 1;
s.t. task{j in J}: sum{i in I} x[i,j] >= 1;`;
/** It has a value to save for each cost, and leaves the solver nothing to do. */
const ECHO = `${DATA} var x{i in I, j in J} >= cost[i,j]; minimize total: sum{i in I, j in J} x[i,j];`;

/** Writes the costs of 1,000 workers in each of the formats, and gives the path by extension. */
function writeCosts(
  scratch: string,
  tasks: number,
  withWorkbook: boolean,
): (extension: string) => string {
  const path = (extension: string): string => join(scratch, `cost.${extension}`);
  const I = Array.from({ length: 1000 }, (_, at) => `w${at}`);
  const J = Array.from({ length: tasks }, (_, at) => `t${at}`);
  const cost = I.flatMap((i, a) =>
    J.map((j, b) => [i, j, (100 + ((a * 7919 + b * 104729) % 99_901)) / 100]),
  );
  const lines = (separator: string): string => cost.map((row) => row.join(separator)).join("\n");
  writeFileSync(path("mod"), ASSIGNMENT);
  writeFileSync(path("pse"), ECHO);
  writeFileSync(
    path("dat"),
    `set I := ${I.join(" ")};\nset J := ${J.join(" ")};\nparam cost :=\n${lines(" ")};\nend;\n`,
  );
  writeFileSync(path("json"), JSON.stringify({ I, J, cost }));
  writeFileSync(path("csv"), `I,J,cost\n${lines(",")}\n`);
  if (withWorkbook) {
    const sheet = xlsx.utils.aoa_to_sheet([["I", "J", "cost"], ...cost], { dense: true });
    const options = { type: "buffer", bookSST: true, compression: true } as const;
    writeFileSync(path("xlsx"), xlsx.write(xlsx.utils.book_new(sheet, "cost"), options) as Buffer);
  }
  return path;
}

const shown = ({ seconds, megabytes }: Measurement): string[] => [
  seconds.toFixed(2),
  megabytes.toFixed(0),
];

export function tables(scratch: string): void {
  const [path, output] = [writeCosts(scratch, 1000, false), join(scratch, "out.mps")];
  const peer = timeGlpsol([path("mod"), path("dat")], output);
  printRow(["a million costs", "s", "MB", "times faster"], true);
  printRow(["glpsol, .dat", ...shown(peer), ""]);
  for (const extension of ["dat", "json", "csv"]) {
    const ours = timePsec(5, [path("mod"), path(extension)], output);
    printRow([`psec, .${extension}`, ...shown(ours), (peer.seconds / ours.seconds).toFixed(1)]);
  }
}

export function workbooks(scratch: string): void {
  const output = join(scratch, "out.mps");
  printRow(["rows", "glpsol from .dat, s", "compile from .xlsx, s", "solve to .xlsx, s"], true);
  for (const tasks of [100, 1000]) {
    const path = writeCosts(scratch, tasks, true);
    const runs = [
      timeGlpsol([path("mod"), path("dat")], output),
      timePsec(3, [path("mod"), path("xlsx")], output),
      median(3, () =>
        measure([...PSEC, "solve", path("pse"), path("dat"), "-o", join(scratch, "out.xlsx")]),
      ),
    ];
    printRow([1000 * tasks, ...runs.map(({ seconds }) => seconds.toFixed(2))]);
  }
}

export function national(scratch: string): void {
  const checkout = folderFrom("PSEC_THAILAND", "ThaiOSeMOSYS");
  const release = folderFrom("PSEC_RELEASE", "a built checkout of psec 0.1.0");
  const inputs = [
    "OSeMOSYSModelLibrary/osemosys_code_cloud.txt",
    "ThaiStarterKitFiles/Thailand_NZv2.cloud_data.txt",
  ].map((path) => join(checkout, path));
  const output = join(scratch, "out.mps");
  printRow(["Thailand_NZv2", "s", "MB"], true);
  printRow(["0.1.0", ...shown(timePsec(3, inputs, output, join(release, "dist/psec.cjs")))]);
  printRow(["now", ...shown(timePsec(3, inputs, output))]);
}

export function longNl(scratch: string): void {
  const inputs = benchmarkInputs(scratch, 1);
  const reactor = [inputs("reactor")[0], "--set", "steps=1000000", "--relax", "none"];
  printRow(["model", "s", "MB", "ns a nonzero"], true);
  for (const [name, given, output] of [
    ["facility", inputs("facility"), join(scratch, "out.mps")],
    ["reactor", reactor, join(scratch, "out.nl")],
  ] as const) {
    const ours = timePsec(3, given, output);
    const nonzeros = psecJson("compile", ...given, "-o", output).size?.nonzeros ?? NaN;
    printRow([name, ...shown(ours), ((1e9 * ours.seconds) / nonzeros).toFixed(0)]);
  }
}
