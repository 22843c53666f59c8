import { Worker } from "node:worker_threads";
import { packageFile } from "../files/package-file.js";

export async function startThread(): Promise<Worker> {
  return new Worker(packageFile("dist/solver-thread.js"), { execArgv: [] });
}
