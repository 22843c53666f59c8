import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const PSEC = [process.execPath, resolve(ROOT, "dist/psec.cjs")];

export interface Measurement {
  readonly seconds: number;
  readonly megabytes: number;
}

/** A folder that the environment must name. */
export function folderFrom(variable: string, holds: string): string {
  const folder = process.env[variable];
  if (folder === undefined) throw new Error(`set ${variable} to the folder of ${holds}`);
  return resolve(folder);
}

/** The wall time and peak resident memory of a whole process, by GNU time. */
export function measure(command: readonly string[], folder?: string): Measurement {
  const start = performance.now();
  const { status, stderr, error } = spawnSync("time", ["-f", "%M", ...command], {
    cwd: folder,
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
  });
  const seconds = (performance.now() - start) / 1000;
  if (error || status !== 0)
    throw new Error(`${command.join(" ")} failed: ${error?.message ?? stderr}`);
  return { seconds, megabytes: Number(stderr.trim().split("\n").at(-1)) / 1024 };
}

/** The run with the median time. */
export function median(runs: number, run: () => Measurement): Measurement {
  return Array.from({ length: runs }, run).sort((a, b) => a.seconds - b.seconds)[runs >> 1];
}

/** Prints one line of a Markdown table, and the rule under it if it is the heading. */
export function printRow(cells: readonly (string | number)[], isHeading: boolean = false): void {
  console.log(`| ${cells.join(" | ")} |`);
  if (isHeading) printRow(cells.map(() => "---"));
}

export function percent(share: number): string {
  return `${(100 * share).toFixed(2)}%`;
}

export interface Solved {
  readonly status: string;
  readonly objective: number | null;
  readonly bound: number | null;
  readonly reason?: string;
  readonly size?: { readonly nonzeros: number };
  readonly seconds: number;
}

/** What a psec command reports, with the wall time of its whole process. */
export function psecJson(...args: string[]): Solved {
  const start = performance.now();
  const { stdout, stderr } = spawnSync(PSEC[0], [PSEC[1], ...args, "--json"], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (stdout === "") throw new Error(stderr);
  return {
    ...(JSON.parse(stdout) as Solved),
    seconds: Math.round((performance.now() - start) / 100) / 10,
  };
}

/** The instances of one public collection, with their reference values. */
export function instances<Reference>(
  collection: string,
  extension: string = "json",
): (Reference & { name: string; file: string })[] {
  const corpus = folderFrom("PSEC_CORPUS", "public instances");
  const expected = JSON.parse(
    readFileSync(resolve(corpus, `expected/${collection}.json`), "utf8"),
  ) as Record<string, Reference>;
  return Object.entries(expected).map(([name, values]) => ({
    ...values,
    name,
    file: resolve(corpus, `${collection}/${name}.${extension}`),
  }));
}
