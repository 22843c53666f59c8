// Runs what a command runs, but starts no process and no thread.
import { matchesJob, poolingJob, psecOn, targetsJob } from "@psec/core";
import { engineInThisThread } from "@psec/solvers";
import { NODE_PLATFORM } from "../../packages/cli/src/platform/node-platform.js";

const PLATFORM = { ...NODE_PLATFORM, stoppableEngine: (backend) => engineInThisThread(backend) };
const SILENT = { warn: () => undefined, print: () => undefined };
const DOMAIN_JOBS = {
  "pooling solve": poolingJob,
  "heat targets": targetsJob,
  "heat matches": matchesJob,
};

/** What the command prints with `--json`, given this model or JSON data. */
export async function resultOf(command, text, options) {
  if (command === "solve")
    return psecOn(PLATFORM).solve({ ...options, model: { name: "case.pse", text } });
  const data = [{ name: "case.json", text }];
  return (await DOMAIN_JOBS[command](PLATFORM, { ...options, data }, SILENT)).result;
}
