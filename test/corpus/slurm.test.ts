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
  const { child, ended, job } = await held(2 * COUNT, ...COMPARE);
  slurm("scancel", `${job}_1`);
  child.kill("SIGKILL");
  await ended;
  slurm("scontrol", "release", job);
  const resumed = psec(...COMPARE, ...ON_SLURM, "--sbatch=--time=10");
  expect(resumed.stderr).toContain("Submitted 1 row ");
  expect(timeless(resumed.stdout)).toEqual(local);
  expect(psec(...COMPARE, ...ON_SLURM).stderr).not.toContain("Submitted");
}, 900_000);

test.each([
  ["row", 0, ["error", "relaxed"]],
  ["search", 1, ["relaxed", "error"]],
])(
  "a lost %s of a comparison is one error row, and only it is repeated",
  async (noun, round, statuses) => {
    const { psec, slurm, held, queue } = await cluster();
    const compare = [
      "compare",
      ...["p.pse", "pq.pse", "adhya1.json"].map((file) => library(`pooling/${file}`)),
      "--json",
    ];
    const { ended, job } = await held(2, ...compare);
    if (round === 0) slurm("scancel", `${job}_0`);
    slurm("scontrol", "release", job);
    const search = await vi.waitUntil(() => queue().find((id) => !id.startsWith(`${job}_`)), {
      timeout: 60_000,
      interval: 200,
    });
    slurm(...(round === 1 ? ["scancel"] : ["scontrol", "release"]), search);
    expect(JSON.parse((await ended).stdout).map(({ status }) => status)).toEqual(statuses);
    const again = psec(...compare, ...ON_SLURM);
    expect(again.stderr.match(/Submitted.*/g)).toEqual([`Submitted 1 ${noun} to Slurm.`]);
    expect(timeless(again.stdout)).toEqual(timeless(psec(...compare).stdout));
  },
);

test("a lost point is one error row, which a second run repeats; Ctrl-C empties the queue", async () => {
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
