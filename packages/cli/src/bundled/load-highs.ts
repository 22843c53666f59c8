/** Stands in for the `highs` package in the API's build, so that a bundler need not find its WebAssembly. */
import { readFileSync } from "node:fs";
import type { Highs, InitOptions } from "highs";
import load from "psec:highs";
import { isBundled } from "../files/package-file.js";
import { installedFile, threadData } from "./installed.js";

declare const WebAssembly: {
  instantiate(bytes: Uint8Array, imports: object): Promise<{ instance: object }>;
};

export async function highsWasm(): Promise<Uint8Array> {
  if (threadData) return threadData.highsWasm;
  // Beside a bundle, the package may be of another version.
  const file = isBundled() ? undefined : installedFile("highs/runtime");
  return file
    ? readFileSync(file)
    : Buffer.from((await import("psec:highs-wasm")).default, "base64");
}

/** The loader ignores its `wasmBinary` option, so it is handed an instance. */
export default async function loadHighs(options: InitOptions): Promise<Highs> {
  const bytes = await highsWasm();
  return new Promise((resolve, reject) => {
    const instantiateWasm = (imports: object, receive: (instance: object) => void): void =>
      void WebAssembly.instantiate(bytes, imports)
        .then(({ instance }) => receive(instance))
        .catch(reject);
    load({ ...options, instantiateWasm } as InitOptions).then(resolve, reject);
  });
}
