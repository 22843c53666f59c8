import type { Worker } from "node:worker_threads";
import { packageFile } from "../files/package-file.js";

export async function startThread(): Promise<Worker> {
  const threads = process.getBuiltinModule("node:worker_threads");
  return new threads.Worker(packageFile("dist/thread.cjs"), { execArgv: [] });
}
