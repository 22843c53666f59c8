/** Stands in for `threads/start-thread.ts` in the API's build. */
import { Worker } from "node:worker_threads";
import { codeUrl } from "../files/code-url.js";
import { isBundled, packageFile } from "../files/package-file.js";
import type { ThreadData } from "./installed.js";
import { highsWasm } from "./load-highs.js";

export async function startThread(): Promise<Worker> {
  if (!isBundled()) return new Worker(packageFile("dist/solver-thread.js"), { execArgv: [] });
  const { default: source } = await import("psec:solver-thread");
  const psec: ThreadData = { highsWasm: await highsWasm() };
  const script = `const bundleUrl = ${JSON.stringify(codeUrl)};\n${source}`;
  return new Worker(script, { eval: true, execArgv: [], workerData: { psec } });
}
