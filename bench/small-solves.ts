/** Solves so small that starting and leaving are much of their time. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { measure, median, printRow, PSEC } from "./measure.js";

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
