import { createRequire } from "node:module";
import { join } from "node:path";
import { workerData } from "node:worker_threads";
import { codeUrl } from "../files/code-url.js";

/** What a bundled psec gives its solver threads, which have no file of their own. */
export interface ThreadData {
  readonly highsWasm: Uint8Array;
}

export const threadData = (workerData as { psec?: ThreadData } | null)?.psec;

/** A file of a package that is installed beside this code, or in the working directory. */
export function installedFile(specifier: string): string | undefined {
  for (const from of [codeUrl, join(process.cwd(), "index.js")]) {
    try {
      return createRequire(from).resolve(specifier);
    } catch {
      // It may be in the next place.
    }
  }
  return undefined;
}
