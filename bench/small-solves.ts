/** Solves so small that starting and leaving are much of their time. */
import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { measure, median, printRow, PSEC, psecJson, ROOT } from "./measure.js";

const BLEND = `param cost{k in 1..8} default 10 + k; var use{1..8} >= 0, <= 40;
minimize spend: sum{k in 1..8} cost[k] * use[k];
s.t. amount: sum{k in 1..8} use[k] = 100;
s.t. quality{q in 1..5}: sum{k in 1..8} ((k * q * q + q) mod 7) * use[k] <= 350;`;

function seconds(runs: number, ...args: string[]): number {
  return median(runs, () => measure([...PSEC, ...args])).seconds;
}

export function sweepSpeed(scratch: string): void {
  const model = join(scratch, "blend.pse");
  writeFileSync(model, BLEND);
  const [one, many] = [
    seconds(9, "solve", model),
    seconds(9, "sweep", model, "--vary", "cost[1]=1..100"),
  ];
  printRow(["one solve, s", "100 points, s", "times"], true);
  printRow([one, many, many / one].map((figure) => figure.toFixed(2)));
}

export function tinySolve(scratch: string): void {
  const model = join(scratch, "one.pse");
  writeFileSync(model, "var x >= 0; minimize cost: x; s.t. least: x >= 1;");
  const [check, solve] = ["check", "solve"].map((command) => seconds(21, command, model));
  printRow(["check, s", "solve, s", "times"], true);
  printRow([check.toFixed(3), solve.toFixed(3), (solve / check).toFixed(2)]);
}

const GLPK_EXAMPLES = "/usr/share/doc/glpk-utils/examples";
const CBC_MILLISECONDS = 2000;

/** Gives CBC's median time, if the model is a MILP that it solves in time. */
function timeCbc(model: string, file: string): number | undefined {
  const { status } = spawnSync(PSEC[0], [PSEC[1], "compile", model, "-o", file], {
    stdio: "ignore",
    timeout: CBC_MILLISECONDS,
  });
  if (status !== 0 || !/^Generals$/m.test(readFileSync(file, "utf8"))) return undefined;
  const { stdout } = spawnSync("cbc", [file, "solve"], {
    encoding: "utf8",
    timeout: CBC_MILLISECONDS,
    killSignal: "SIGKILL",
  });
  if (!stdout.includes("Optimal solution found")) return undefined;
  return median(3, () => measure(["cbc", file, "solve"])).seconds;
}

/** psec is given the model, and CBC the LP file that psec wrote of it. */
export function smallMilps(scratch: string): void {
  cpSync(GLPK_EXAMPLES, scratch, { recursive: true });
  // Some of them write files.
  process.chdir(scratch);
  const idle = median(15, () => measure([process.execPath, "-e", "0"])).seconds;
  const logarithms: [number[], number[]] = [[], []];
  printRow(["model", "CBC, s", "psec after Node's start, s", "status"], true);
  for (const name of readdirSync(scratch).filter((each) => each.endsWith(".mod"))) {
    const model = join(scratch, name);
    const peer = timeCbc(model, join(scratch, "model.lp"));
    if (peer === undefined) continue;
    const times = [peer, seconds(3, "solve", model) - idle];
    times.forEach((time, at) => logarithms[at].push(Math.log(time)));
    printRow([name, ...times.map((time) => time.toFixed(3)), psecJson("solve", model).status]);
  }
  process.chdir(ROOT);
  const [peer, ours] = logarithms.map((all) => Math.exp(all.reduce((a, b) => a + b) / all.length));
  printRow([
    "geometric mean",
    peer.toFixed(3),
    ours.toFixed(3),
    `${(ours / peer).toFixed(1)} times`,
  ]);
}
