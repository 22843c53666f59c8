import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test, vi } from "vitest";
import { library, PSEC, run, scratch } from "../support/command.js";
import { instances } from "../support/corpus.js";
import { startSlurm } from "../support/slurm.js";

const COUNT = Number(process.env.PSEC_SLURM_INSTANCES ?? 6);
const FILES = instances("random-haverly")
  .slice(0, COUNT)
  .map(({ file }) => file);
const COMPARE = [
  "compare",
  library("pooling/p.pse"),
  library("pooling/pq.pse"),
  ...FILES,
  "--search-time",
  "120",
  "--json",
];
const ON_SLURM = ["--work", "my 100% work", "--cluster", "slurm"];
const timeless = (text) => JSON.parse(text).map((row) => ({ ...row, seconds: 0 }));

async function cluster() {
  const options = { cwd: scratch().folder, env: await startSlurm() };
  const queue = () =>
    run("squeue", ["-h", "-r", "-o", "%i"], options).stdout.split("\n").filter(Boolean);
  return {
    queue,
    slurm: (...args) => run(args[0], args.slice(1), options),
    psec: (...args) => run(process.execPath, [PSEC, ...args], options),
    /** Its tasks wait in the queue until they are released. */
    async held(count, ...args) {
      const child = spawn(
        process.execPath,
        [PSEC, ...args, ...ON_SLURM, "--sbatch=--hold"],
        options,
      );
      let stdout = "";
      child.stdout.on("data", (text) => (stdout += text));
      const ended = once(child, "close").then(([status]) => ({ status, stdout }));
      await vi.waitUntil(() => queue().length === count, { timeout: 30_000, interval: 200 });
      return { child, ended, job: queue()[0].split("_")[0] };
    },
  };
}

test("a comparison on Slurm equals the local one, also after a task is cancelled and the command is killed", async () => {
  const { psec, slurm, held } = await cluster();
  const local = timeless(psec(...COMPARE).stdout);
  const { child, ended, job } = await held(COUNT, ...COMPARE);
  slurm("scancel", `${job}_1`);
  child.kill("SIGKILL");
  await ended;
  slurm("scontrol", "release", job);
  const resumed = psec(...COMPARE, ...ON_SLURM, "--sbatch=--time=10");
  expect(resumed.stderr).toContain("Submitted 1 task ");
  expect(timeless(resumed.stdout)).toEqual(local);
  expect(psec(...COMPARE, ...ON_SLURM).stderr).toBe(
    `${COUNT} of ${COUNT} tasks are kept from an earlier run.\n`,
  );
}, 900_000);

test("a lost task is one error row, which a second run repeats; Ctrl-C empties the queue", async () => {
  const { psec, slurm, held, queue } = await cluster();
  const sweep = (values) => [
    "sweep",
    library("pooling/pq.pse"),
    library("pooling/haverly1.json"),
    "--vary",
    `price[premium]=${values}`,
    "--json",
  ];
  const { ended, job } = await held(3, ...sweep("14..16"));
  slurm("scancel", `${job}_2`);
  slurm("scontrol", "release", job);
  const { status, stdout } = await ended;
  expect([status, JSON.parse(stdout).map((point) => point.status)]).toEqual([
    1,
    ["optimal", "optimal", "error"],
  ]);
  expect(timeless(psec(...sweep("14..16"), ...ON_SLURM).stdout)).toEqual(
    timeless(psec(...sweep("14..16")).stdout),
  );

  const second = await held(2, ...sweep("14..18"));
  second.child.kill("SIGINT");
  expect([JSON.parse((await second.ended).stdout).length, queue()]).toEqual([3, []]);
});
