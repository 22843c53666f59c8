// npm run invariance -- --help
import { fork } from "node:child_process";
import { once } from "node:events";
import { Command, InvalidArgumentError, Option } from "commander";
import { caseOf, FAMILIES, familyOf, seedsFrom } from "./cases.js";

const LEAST_SOLVED = 0.95;
/** How long past its time limit a case may run before its process is ended. */
const GRACE_SECONDS = 10;
const VERDICTS = ["solved", "open", "false"];

const atLeast =
  (least, isWhole = true) =>
  (text) => {
    const value = Number(text);
    if (value >= least && (!isWhole || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(
      `It must be a ${isWhole ? "whole " : ""}number, at least ${least}.`,
    );
  };

const options = new Command("npm run invariance --")
  .description("Solve problems whose optimum is known, in other units, and count the false claims.")
  .option("--runs <n>", "the number of cases", atLeast(1), 500)
  .option("--first <seed>", "the first seed", atLeast(0), 1)
  .addOption(new Option("--family <name>", "only this family").choices(Object.keys(FAMILIES)))
  .option("--seed <seed>", "only this case; its model or data goes to standard output", atLeast(0))
  .option("--time-limit <seconds>", "for each case", atLeast(0.01, false), 5)
  .option("--processes <n>", "cases to run side by side", atLeast(1), 1)
  .option("--unchanged", "leave the problems in their original form")
  .parse()
  .opts();
const { timeLimit } = options;
const isChanged = !options.unchanged;

async function startWorker() {
  const worker = fork(new URL("worker.ts", import.meta.url), {
    stdio: ["ignore", "ignore", "inherit", "ipc"],
  });
  await once(worker, "message");
  return worker;
}

/** Undefined if the worker died, or had to be ended. */
function ask(worker, seed) {
  return new Promise((resolve) => {
    const timer = setTimeout(() => worker.kill("SIGKILL"), 1000 * (timeLimit + GRACE_SECONDS));
    const finish = (outcome) => {
      clearTimeout(timer);
      worker.removeAllListeners("message").removeAllListeners("exit");
      resolve(outcome);
    };
    worker.on("message", finish).on("exit", () => finish(undefined));
    worker.send({ seed, isChanged, timeLimit });
  });
}

async function tryAll(seeds, onOutcome) {
  const waiting = seeds.toReversed();
  const work = async () => {
    let worker;
    while (waiting.length > 0) {
      const seed = waiting.pop();
      worker ??= await startWorker();
      const outcome = await ask(worker, seed);
      if (outcome === undefined) worker = undefined;
      onOutcome({ seed, ...(outcome ?? { verdict: "open", why: "error: it hung or crashed" }) });
    }
    worker?.kill();
  };
  await Promise.all(Array.from({ length: options.processes }, work));
}

function lineOf({ seed, verdict, why = "" }) {
  const { family, kind, solver } = caseOf(seed, isChanged);
  return `${verdict} ${seed} (${family}, ${kind}, ${solver}) ${why}`;
}

async function showOne(seed) {
  const { text, command, method, solver, optimum, objectiveUnit } = caseOf(seed, isChanged);
  console.log(text.trimEnd());
  console.error(`psec ${command} FILE --solver ${solver}${method ? ` --method ${method}` : ""}`);
  console.error(
    `right, as written: ${typeof optimum === "number" ? optimum * objectiveUnit : optimum}`,
  );
  await tryAll([seed], (outcome) => {
    console.error(`${JSON.stringify(outcome.result ?? null)}\n${lineOf(outcome)}`);
    process.exitCode = outcome.verdict === "solved" ? 0 : 1;
  });
}

async function countAll(seeds) {
  const outcomes = [];
  await tryAll(seeds, (outcome) => {
    outcomes.push({ seed: outcome.seed, verdict: outcome.verdict, family: familyOf(outcome.seed) });
    if (outcome.verdict !== "solved") console.error(lineOf(outcome));
  });
  const seedsOf = (family, verdict) =>
    outcomes
      .filter((outcome) => outcome.verdict === verdict && [outcome.family, "all"].includes(family))
      .map(({ seed }) => seed)
      .sort((left, right) => left - right);
  const families = options.family ? [options.family] : Object.keys(FAMILIES);
  for (const family of families)
    for (const verdict of ["open", "false"])
      if (seedsOf(family, verdict).length > 0)
        console.log(`${family} ${verdict}: ${seedsOf(family, verdict).join(" ")}`);
  const countsOf = (family) =>
    Object.fromEntries(VERDICTS.map((verdict) => [verdict, seedsOf(family, verdict).length]));
  console.table(
    Object.fromEntries([...families, "all"].map((family) => [family, countsOf(family)])),
  );
  const all = countsOf("all");
  process.exitCode = all.false === 0 && all.solved >= LEAST_SOLVED * seeds.length ? 0 : 1;
}

if (options.seed === undefined)
  await countAll(seedsFrom(options.first, options.runs, options.family));
else await showOne(options.seed);
